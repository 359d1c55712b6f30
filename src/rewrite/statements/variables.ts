import { asWritten, constantValue, withoutParentheses, type Bound } from "../../binding/bound.js";
import type { BoundStatementOf, BoundVariable } from "../../binding/bound-statements.js";
import { staticFieldStem } from "../../binding/declarations/usage/static-locals.js";
import type { Local } from "../../binding/locals.js";
import { addedMemberName, freeName, isTakenInClass } from "../../binding/names/added-names.js";
import { containsPointer } from "../../binding/type-categories.js";
import { assign, block, keywordType, local as declare, name, statement, token } from "../../csharp/build.js";
import type * as cs from "../../csharp/tree/index.js";
import { sameType, type Type } from "../../symbols/index.js";
import type { BodyContext } from "../body-context.js";
import { plainDefault, rewriteTargetTyped } from "../expressions/literals.js";
import { rewriteExpression } from "../expressions/rewrite-expression.js";
import { rewriteLeading } from "../expressions/sequences.js";
import { asSequence } from "../expressions/setters.js";

function isUnnameable(type: Type): boolean {
  if (type.kind === "named") return type.typeArguments.some(isUnnameable);
  return type.kind === "anonymous" || type.kind === "unknown" || (type.kind === "array" && isUnnameable(type.element));
}

/** `var` where the source inferred the type and C# infers the same. */
export function variableType(context: BodyContext, { local, initializer, isImplied }: BoundVariable): cs.TypeName {
  const seen = initializer && asWritten(initializer);
  const infersSame =
    !seen ||
    (sameType(seen.type, local.type) && !(seen.kind === "new" && seen.created) && local.constant === undefined);
  context.note(local.type);
  return (isImplied && infersSame) || isUnnameable(local.type) ? keywordType("var") : context.typeName(local.type);
}

function initialValue(
  context: BodyContext,
  { local, initializer, startValue }: BoundVariable,
  type: cs.TypeName,
): cs.Expression | undefined {
  if (!initializer) {
    if (!context.code.needsDefault.has(local) && !context.hasConditionalCode) return undefined;
    return startValue ? rewriteTargetTyped(context, startValue, local.type) : plainDefault(local.type);
  }
  const isVar = type.kind === "keyword" && type.keyword === "var";
  const value = isVar ? rewriteExpression(context, initializer) : rewriteTargetTyped(context, initializer, local.type);
  // `Ledger ledger = new(...)` says the type once.
  const repeatsType =
    !isVar &&
    initializer.kind === "new" &&
    !initializer.created &&
    initializer.arguments.length + Number(!initializer.initializer) > 0;
  return repeatsType &&
    value.kind === "new" &&
    !initializer.arguments.some((argument) => argument.value.type.kind === "dynamic")
    ? { ...value, type: undefined }
    : value;
}

export function rewriteVariables(context: BodyContext, variables: readonly BoundVariable[]): cs.Variables {
  const [first] = variables as [BoundVariable];
  const type = variables.length === 1 ? variableType(context, first) : context.typeName(first.local.type);
  return {
    type,
    variables: variables.map((variable) => ({
      name: context.names.of(variable.local),
      initializer: initialValue(context, variable, type),
    })),
  };
}

/** Other files of a partial class are rewritten apart, so the names that earlier ones take are passed over. */
function staticFieldName({ file, code, scope }: BodyContext, local: Local): string {
  const { usage, options, functions } = file.program;
  const owner = scope.type ?? functions;
  const rivals = (name: string): readonly string[] =>
    usage.filesWithStaticLocal(options.assemblyName, scope.type?.parts[0]?.syntax.name.text ?? "", name);
  const stem = staticFieldStem(code.shape.name, local.name);
  let earlier = Math.max(rivals(stem).indexOf(file.unit.path), 0);
  const isUsable = (name: string): boolean =>
    !isTakenInClass(owner, name) && (name === stem || rivals(name).length === 0);
  const isTaken = (name: string): boolean => !isUsable(name) || earlier-- > 0 || file.staticFieldNames.has(name);
  const fieldName = freeName(stem, isTaken);
  file.staticFieldNames.add(fieldName);
  return fieldName;
}

/** A STATIC LOCAL is a field. A value that is no constant is computed when the declaration is first reached. */
function rewriteStatic(context: BodyContext, { local, initializer }: BoundVariable): cs.Statement[] {
  local.name = staticFieldName(context, local);
  const addField = (type: Type, fieldName: string, value?: cs.Expression, storage = "static"): void => {
    const modifiers = ["private", storage, ...(containsPointer(type) ? ["unsafe"] : [])];
    context.staticFields.push({
      kind: "field",
      modifiers,
      type: context.typeName(type),
      variables: [{ name: fieldName, initializer: value }],
    });
  };
  const value = initializer && rewriteTargetTyped(context, initializer, local.type);
  const seen = initializer && asWritten(initializer);
  if (
    !value ||
    seen?.constant !== undefined ||
    seen?.kind === "default" ||
    (local.isDim && seen?.kind === "newArray" && seen.sizes?.every(({ constant }) => constant))
  ) {
    addField(local.type, local.name, value, local.constant === undefined ? "static" : "const");
    return [];
  }
  const flag = addedMemberName(context.scope.type ?? context.file.program.functions, `${local.name}IsSet`);
  addField(local.type, local.name);
  addField(context.types.of("bool"), flag);
  const body = block([statement(assign(name(local.name), value)), statement(assign(name(flag), token("true")))]);
  return [{ kind: "if", branches: [{ condition: { kind: "prefix", operator: "!", operand: name(flag) }, body }] }];
}

/** A local that keeps its value from one pass to the next is declared once, above the outermost loop. */
function declareAbove(context: BodyContext, local: Local, beforeLoop: cs.Statement[]): void {
  context.names.widen(local);
  beforeLoop.push(declare(context.typeName(local.type), local.name, plainDefault(local.type)));
}

/** A Clipper parameter that stands for its slot in the array of arguments. */
function declareAlias(context: BodyContext, local: Local, slot: Bound): cs.Statement {
  const operand = rewriteExpression(context, slot);
  return declare(context.typeName(local.type), local.name, { kind: "prefix", operator: "ref", operand }, ["ref"]);
}

/** C# wants a variable assigned before its own initializer names it. */
function declareThenAssign(context: BodyContext, variable: BoundVariable): cs.Statement[] {
  const { local } = variable;
  const value = rewriteVariables(context, [variable]).variables[0]?.initializer ?? token("default");
  return [
    declare(context.typeName(local.type), local.name, plainDefault(local.type)),
    statement(assign(name(local.name), value)),
  ];
}

/** For the only variable of a line: the steps of a sequence in its initializer become statements above it. */
function declareFirst(context: BodyContext, variable: BoundVariable): cs.Variables {
  const { local, initializer } = variable;
  if (!initializer || !asSequence(withoutParentheses(asWritten(initializer))))
    return rewriteVariables(context, [variable]);
  const type = variableType(context, variable);
  return { type, variables: [{ name: context.names.of(local), initializer: rewriteLeading(context, initializer) }] };
}

function modifierOf(
  { local, initializer }: BoundVariable,
  isUsing: boolean | undefined,
): "using" | "const" | undefined {
  if (isUsing) return "using";
  return local.constant !== undefined && initializer && constantValue(initializer) !== undefined ? "const" : undefined;
}

function rewriteOne(
  context: BodyContext,
  variable: BoundVariable,
  isUsing: boolean | undefined,
  isOnly: boolean,
): cs.Statement[] {
  const { local, initializer } = variable;
  const { code, beforeLoop } = context;
  if (local.role === "static") return rewriteStatic(context, variable);
  if (local.survivesPasses && code.needsDefault.has(local) && beforeLoop) {
    declareAbove(context, local, beforeLoop);
    return [];
  }
  if (local.passing === "ref" && initializer) return [declareAlias(context, local, initializer)];
  const modifier = modifierOf(variable, isUsing);
  const readsItself = initializer !== undefined && code.readsItself.has(local);
  if (readsItself && !modifier) return declareThenAssign(context, variable);
  const declaration = isOnly && !readsItself ? declareFirst(context, variable) : rewriteVariables(context, [variable]);
  return [{ kind: "local", modifiers: modifier && [modifier], ...declaration }];
}

export function rewriteLocals(
  context: BodyContext,
  { variables, isUsing }: BoundStatementOf<"locals">,
): cs.Statement[] {
  const statements: cs.Statement[] = [];
  let previous: BoundVariable | undefined;
  for (const variable of variables) {
    const [first, ...rest] = rewriteOne(context, variable, isUsing, variables.length === 1);
    const last = statements.at(-1);
    // `LOCAL a, b AS INT` stays one line.
    const joins =
      previous && !previous.initializer && !variable.initializer && sameType(previous.local.type, variable.local.type);
    if (joins && first?.kind === "local" && last?.kind === "local")
      last.variables = [...last.variables, ...first.variables];
    else if (first) statements.push(first, ...rest);
    previous = first && variable;
  }
  return statements;
}

/** X# keeps a DIM array in place from its declaration on. Gives the list that the rest of the block goes into. */
export function pinArrays(
  context: BodyContext,
  variables: readonly BoundVariable[],
  statements: cs.Statement[],
): cs.Statement[] {
  let current = statements;
  for (const { local } of variables) {
    if (!local.pin) continue;
    const inner: cs.Statement[] = [];
    const resource = {
      type: context.typeName(local.pin.type),
      variables: [{ name: context.names.of(local.pin), initializer: name(local.name) }],
    };
    current.push({ kind: "guarded", keyword: "fixed", resource, body: block(inner) });
    current = inner;
  }
  return current;
}
