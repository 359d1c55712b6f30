import { invalidDeclaration } from "../../diagnostics/catalogue/declarations.js";
import { findAttribute, type Parameter } from "../../symbols/index.js";
import type { Block, Expression } from "../../syntax/tree/index.js";
import { BindError } from "../bind-error.js";
import { bindRoutine } from "../bind-routine.js";
import type { BoundRoutine } from "../bound-code.js";
import { sourceDefault } from "../declarations/source-symbols.js";
import type { SourceType } from "../declarations/types/source-type.js";
import type { NameScope } from "../names/name-scope.js";
import { suppliedShape } from "./routine-shapes.js";

function hasDefault(parameter: Parameter): boolean {
  const isDeclared = sourceDefault(parameter) ?? findAttribute(parameter, "DefaultParameterValueAttribute");
  return parameter.isOptional || parameter.isParams || isDeclared !== undefined;
}

/** The SUPER() that X# supplies in a constructor without one, if the base's defaults are not ones that C# fills in. */
export function bindImpliedBaseCall(scope: NameScope, type: SourceType, at: number): BoundRoutine | undefined {
  const constructors = type.form === "class" ? (type.baseType?.definition.findMembers(".ctor") ?? []) : [];
  const needsArguments = constructors.every(
    (member) =>
      member.kind === "method" && member.parameters.some(({ isOptional, isParams }) => !isOptional && !isParams),
  );
  if (constructors.length === 0 || !needsArguments) return undefined;
  const missing = new BindError(
    at,
    invalidDeclaration(`The constructor of '${type.name}' must call SUPER() with arguments`),
  );
  if (!constructors.some((member) => member.kind === "method" && member.parameters.every(hasDefault))) throw missing;
  const span = { start: at, end: at };
  const call: Expression = { kind: "call", callee: { kind: "super", ...span }, arguments: [], ...span };
  const body: Block = { kind: "block", statements: [{ kind: "expressions", expressions: [call], ...span }], ...span };
  const routine = bindRoutine(suppliedShape(scope, type.name, "constructor"), body);
  if (routine.body.statements[0]?.kind !== "constructorCall") throw missing;
  return routine;
}
