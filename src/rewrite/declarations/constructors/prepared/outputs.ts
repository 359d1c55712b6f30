import * as build from "../../../../csharp/build.js";
import type * as cs from "../../../../csharp/tree/index.js";
import { mentionedNames } from "../../../../csharp/variables.js";
import { isPlainLocal } from "./constructor-prelude.js";
import { hasReturn } from "./early-returns.js";

/** The statements of the preparing method, with the variables that the constructor needs turned into `out` parameters. */
export interface Outputs {
  readonly statements: readonly cs.Statement[];
  readonly parameters: readonly cs.Parameter[];
  /** One of them was an alias of a Clipper argument, and is now a copy. */
  readonly copiesAlias: boolean;
}

/** Whether the first statement that mentions a variable only assigns it. */
function isAssignedFirst(name: string, statements: readonly cs.Statement[]): boolean {
  const first = statements.find((statement) => mentionedNames(statement).has(name));
  const assignment =
    first?.kind === "expression" && first.expression.kind === "assignment" ? first.expression : undefined;
  return assignment?.target.kind === "name" && !assignment.operator && !mentionedNames(assignment.value).has(name);
}

export function declareOutputs(early: readonly cs.Statement[], neededLater: ReadonlySet<string>): Outputs {
  const parameters: cs.Parameter[] = [];
  let copiesAlias = false;
  // Below a RETURN, an output has been cleared at the start of the method.
  const isAssignedAnyway = (name: string, position: number): boolean =>
    hasReturn(early) ? hasReturn(early.slice(0, position)) : isAssignedFirst(name, early.slice(position + 1));
  const statements = early.map((moved, position): cs.Statement => {
    const variable = moved.kind === "local" && isPlainLocal(moved) ? moved.variables[0] : undefined;
    if (moved.kind !== "local" || !variable) return moved;
    const initializer = variable.initializer ?? build.token("default");
    if (!neededLater.has(variable.name)) return { ...moved, variables: [{ ...variable, initializer }] };
    parameters.push({ name: variable.name, type: moved.type, modifiers: ["out"] });
    if (!variable.initializer && isAssignedAnyway(variable.name, position)) return build.commentsOf(moved);
    const isAlias = initializer.kind === "prefix" && initializer.operator === "ref";
    copiesAlias ||= isAlias;
    const assignment = build.assign(build.name(variable.name), isAlias ? initializer.operand : initializer);
    return { ...build.statement(assignment), leading: moved.leading, trailing: moved.trailing };
  });
  return { statements, parameters, copiesAlias };
}
