import { arrayOf } from "../symbols/index.js";
import type { Binder } from "./binder.js";
import { assignTo, readLocal, type Bound } from "./bound.js";
import type { BodySyntax, BoundRoutine } from "./bound-code.js";
import { evaluate, type BoundStatement } from "./bound-statements.js";
import { newFunction } from "./context.js";
import { convert } from "./conversions/convert.js";
import { createBinder } from "./create-binder.js";
import { memVar } from "./dynamic-variables.js";
import { bindExpressionBody, isBlock, resultTypeOf } from "./expressions/lambdas.js";
import { withoutIdleFills } from "./fox/idle-fills.js";
import type { Local } from "./locals.js";
import type { RoutineShape } from "./routine.js";
import { create, functionCall, languageCall } from "./runtime-calls.js";
import { warnIfAssignsItself } from "./self-assignment.js";
import { missingResult } from "./statements/simple.js";
import { is } from "./type-categories.js";

function using(local: Local, initializer: Bound): BoundStatement {
  return { kind: "locals", isUsing: true, variables: [{ local, initializer, isImplied: true }] };
}

/** A Clipper routine takes its parameters from the array, and stores those it assigns for a caller who passed `@x`. */
function unpack(
  binder: Binder,
  array: Local,
  parameters: readonly Local[],
  prologue: BoundStatement[],
  epilogue: BoundStatement[],
): void {
  const usual = binder.type("usual");
  const canAlias = !binder.body.readsArgumentArray && !binder.routine.isAsync && !binder.function.isIterator;
  parameters.forEach((local, i) => {
    if (!local.isRead && !local.isAssigned) return;
    const slot = (name: string): Bound => languageCall(binder, name, usual, readLocal(array), binder.integer(i));
    const isAlias = local.isAssigned === true && canAlias && !local.isCaptured && is(local.type, "usual");
    if (isAlias) local.passing = "ref";
    const initializer = convert(binder, slot(isAlias ? "ArgumentSlot" : "Argument"), local.type);
    prologue.push({ kind: "locals", variables: [{ local, initializer }] });
    if (local.isAssigned && !isAlias)
      epilogue.push(evaluate(assignTo(slot("ArgumentSlot"), convert(binder, readLocal(local), usual))));
  });
  binder.body.memVarParameters.forEach(({ name, isAssigned }, i) => {
    if (!isAssigned) return;
    const slot = languageCall(binder, "ArgumentSlot", usual, readLocal(array), binder.integer(i));
    epilogue.push(evaluate(assignTo(slot, memVar(binder, binder.text(name)))));
  });
}

export function bindRoutine(routine: RoutineShape, syntax: BodySyntax): BoundRoutine {
  const outer = createBinder(routine, "start" in syntax ? syntax.start : (syntax[0]?.start ?? 0));
  const binder = outer.with({ function: newFunction(resultTypeOf(outer, routine.returnType, routine.isAsync), 0) });
  binder.body.syntax = "kind" in syntax ? [syntax] : syntax;
  const parameters = routine.parameters.map(({ name, csharpName, type, passing }) =>
    Object.assign(binder.declare(name, type, "parameter"), { name: csharpName, passing }),
  );
  if (routine.argumentArray !== undefined)
    binder.body.argumentArray = binder.temporary(routine.argumentArray, arrayOf(binder.type("usual")), "parameter");

  const defaults = routine.parameters.flatMap(({ defaultValue }, i): BoundStatement[] => {
    const local = parameters[i] as Local;
    if (!defaultValue) return [];
    local.isAssigned = true;
    const assignment = assignTo(readLocal(local), convert(binder, binder.bindValue(defaultValue), local.type));
    return [
      {
        kind: "if",
        branches: [
          {
            condition: functionCall(binder, "IsNil", binder.type("bool"), readLocal(local)),
            body: { statements: [evaluate(assignment)] },
          },
        ],
      },
    ];
  });
  const body = isBlock(syntax)
    ? binder.bindBlock(syntax)
    : bindExpressionBody(binder, "kind" in syntax ? [syntax] : syntax);
  warnIfAssignsItself(binder, body);

  const prologue: BoundStatement[] = [];
  const epilogue: BoundStatement[] = [];
  if (binder.body.argumentArray) unpack(binder, binder.body.argumentArray, parameters, prologue, epilogue);
  prologue.push(...defaults);
  if (binder.body.usesMemVarScope) {
    const type = binder.types.named("System.IDisposable");
    prologue.push(using(binder.temporary("memVars", type), languageCall(binder, "MemVarScope", type)));
  }
  if (binder.body.pszScope) prologue.push(using(binder.body.pszScope, create(binder.body.pszScope.type)));
  return {
    kind: "routine",
    ...binder.findings,
    syntax,
    parameters,
    argumentArray: binder.body.argumentArray,
    prologue,
    body: { ...withoutIdleFills(binder, body), fallback: missingResult(binder) },
    epilogue,
  };
}
