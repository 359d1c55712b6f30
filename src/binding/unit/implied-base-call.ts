import { BindError } from "../bind-error.js";
import { sourceDefault } from "../declarations/source-symbols.js";
import type { SourceType } from "../declarations/types/source-type.js";
import type { NameScope } from "../names/name-scope.js";
import type * as cs from "../../csharp/tree/index.js";
import { invalidDeclaration } from "../../diagnostics/catalogue/declarations.js";
import { findAttribute, type Parameter } from "../../symbols/index.js";
import type { Block, Expression } from "../../syntax/tree/index.js";
import { rewriteBody } from "../../rewrite/body.js";
import type { FileContext } from "../../rewrite/file-context.js";

function hasDefault(parameter: Parameter): boolean {
  const isDeclared = sourceDefault(parameter) ?? findAttribute(parameter, "DefaultParameterValueAttribute");
  return parameter.isOptional || parameter.isParams || isDeclared !== undefined;
}

/** The `: base(...)` that a constructor without SUPER() needs, when the base's defaults are not ones that C# fills in. */
export function impliedBaseCall(
  file: FileContext,
  scope: NameScope,
  type: SourceType,
  at: number,
): cs.MethodDeclaration["chain"] {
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
  const returnType = file.program.types.of("void");
  const mark = file.comments.mark();
  const { chain } = rewriteBody(
    file,
    {
      scope,
      name: type.name,
      form: "constructor",
      isStatic: false,
      isAsync: false,
      returnType,
      parameters: [],
      hasEndLine: true,
    },
    body,
  );
  file.comments.restore(mark);
  if (!chain) throw missing;
  return chain;
}
