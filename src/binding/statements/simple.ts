import { baseTypeOf, type NamedType } from "../../symbols/index.js";
import type { Expression, ExpressionOf, StatementOf } from "../../syntax/tree/index.js";
import type { Binder } from "../binder.js";
import { asWritten, byValue, literal, withoutParentheses, type Bound, type BoundOf } from "../bound.js";
import { evaluate, type BoundStatement } from "../bound-statements.js";
import { convert } from "../conversions/convert.js";
import { defaultOf } from "../conversions/steps.js";
import { SourceType } from "../declarations/types/source-type.js";
import { bindIncrement } from "../expressions/assignment.js";
import { bindArguments } from "../expressions/bind-arguments.js";
import { formatted } from "../expressions/literals.js";
import { noValue } from "../fox/fox-language.js";
import { constructorsOf } from "../member-lookup.js";
import { passArguments } from "../overloads/arguments.js";
import { resolve } from "../overloads/resolve.js";
import { create, functionCall, knownCall, staticCall } from "../runtime-calls.js";
import { is } from "../type-categories.js";
import { withGettersInPlace } from "./early-properties.js";

/** An expression whose value is not used. */
export function bindEffect(binder: Binder, syntax: Expression): Bound {
  let effect: Bound;
  binder.body.effect = syntax;
  if (syntax.kind === "postfix") {
    effect = bindIncrement(binder, syntax.operator, false, syntax.operand, true);
  } else if (syntax.kind === "parenthesized") {
    const before = syntax.expressions.map((expression) => bindEffect(binder, expression));
    const value = before.pop() as Bound;
    effect =
      before.length === 0 ? value : { kind: "sequence", type: value.type, temporaries: [], before, value, after: [] };
  } else return binder.bindValue(syntax);
  effect.end = syntax.end;
  return effect;
}

function constructorTarget(binder: Binder, syntax: Expression): "self" | "super" | undefined {
  if (syntax.kind !== "call") return undefined;
  const { callee } = syntax;
  const isInit =
    callee.kind === "member" && callee.name.text.toLowerCase() === "init" && binder.has("vo1") && binder.hasRuntime;
  const target = isInit ? callee.target : callee;
  return target?.kind === "self" || target?.kind === "super" ? target.kind : undefined;
}

function bindConstructorCall(binder: Binder, syntax: ExpressionOf<"call">, isBase: boolean): BoundStatement {
  const own = binder.scope.type?.type;
  if (!own || binder.routine.form !== "constructor")
    return binder.reject("A constructor can only be called from a constructor");
  const type: NamedType = isBase ? (baseTypeOf(own) ?? binder.type("object")) : own;
  const uses = binder.body.variableUses;
  const written = bindArguments(binder, syntax.arguments);
  const values = type.definition instanceof SourceType ? written : withGettersInPlace(binder, written);
  const rivals = constructorsOf(binder, type);
  if (rivals.length === 0 && values.length === 0) return { kind: "nothing" };
  const choice = resolve(binder, type.definition.name, rivals, values);
  const { arguments: passed, steps } = passArguments(binder, choice, values);
  return {
    kind: "constructorCall",
    isBase,
    constructor: choice.candidate.member,
    arguments: passed,
    usesLocals: binder.body.variableUses > uses,
    temporaries: steps.temporaries,
    before: steps.before,
    after: steps.after,
  };
}

export function bindExpressions(binder: Binder, expressions: readonly Expression[]): BoundStatement {
  const [first] = expressions;
  const target = first && expressions.length === 1 ? constructorTarget(binder, first) : undefined;
  if (target && first?.kind === "call") return bindConstructorCall(binder, first, target === "super");
  return evaluate(...expressions.map((expression) => bindEffect(binder, expression)));
}

export function bindDo(binder: Binder, { name, arguments: values, start, end }: StatementOf<"do">): BoundStatement {
  // DO passes plain variables by reference.
  const passed = values.map((argument) =>
    argument.value?.kind === "name" && !argument.modifier ? { ...argument, modifier: "ref" as const } : argument,
  );
  return evaluate(
    binder.bindValue({ kind: "call", start, end, callee: { kind: "name", start, end, name }, arguments: passed }),
  );
}

/** What a routine returns where X# supplies the missing value. */
export function missingResult(binder: Binder): Bound | undefined {
  const { resultType: type, isIterator } = binder.function;
  if (!type || is(type, "void") || isIterator) return undefined;
  if (is(type, "string")) return binder.text("");
  if (is(type, "psz") || is(type, "symbol")) return create(type, binder.text(""));
  return is(type, "usual") ? noValue(binder) : defaultOf(type);
}

/** In FoxPro a bare RETURN gives TRUE. */
function impliedResult(binder: Binder): Bound | undefined {
  const { resultType } = binder.function;
  const givesTrue = binder.dialect.hasLogicalNil && resultType !== undefined && is(resultType, "usual");
  return givesTrue ? literal(binder.type("bool"), true) : undefined;
}

function returnedChainCall(binder: Binder, syntax: Expression | undefined): "self" | "super" | undefined {
  return syntax && binder.routine.form === "constructor" ? constructorTarget(binder, syntax) : undefined;
}

export function bindReturn(binder: Binder, syntax: Expression | undefined): BoundStatement {
  const { resultType, returned } = binder.function;
  const isChainCall = returnedChainCall(binder, syntax);
  if (isChainCall && syntax?.kind === "call") {
    return {
      kind: "scope",
      form: "scope",
      body: {
        statements: [bindConstructorCall(binder, syntax, isChainCall === "super"), { kind: "jump", form: "return" }],
      },
    };
  }
  // Xbase++'s initClass ends in RETURN SELF, as init does.
  if (syntax?.kind === "self" && binder.routine.form === "constructor" && binder.routine.isStatic)
    return { kind: "jump", form: "return" };
  const value = syntax ? binder.bindValue(syntax) : impliedResult(binder);
  if (value && (is(value.type, "void") || (resultType && is(resultType, "void")))) {
    return { kind: "jump", form: "return", before: [value], value: missingResult(binder) };
  }
  if (value) returned.push(value);
  if (!value && binder.function.isIterator) return { kind: "jump", form: "yield break" };
  return {
    kind: "jump",
    form: "return",
    value: value ? (resultType ? convert(binder, value, resultType) : value) : missingResult(binder),
  };
}

export function bindYield(binder: Binder, syntax: Expression | undefined): BoundStatement {
  const { resultType } = binder.function;
  binder.function.isIterator = true;
  const element = (resultType?.kind === "named" && resultType.typeArguments[0]) || binder.type("object");
  return {
    kind: "jump",
    form: "yield return",
    value: syntax ? convert(binder, binder.bindValue(syntax), element) : defaultOf(element),
  };
}

function printInCore(binder: Binder, newLine: boolean, values: readonly Bound[]): BoundStatement {
  const [console, type, string] = [binder.types.named("System.Console"), binder.type("void"), binder.type("string")];
  const [first] = values;
  if (!first) return newLine ? evaluate(staticCall(console, "WriteLine", type)) : { kind: "nothing" };
  // A lone array of objects becomes the list of format arguments.
  if (
    values.length === 1 &&
    first.type.kind === "array" &&
    first.type.element.kind === "named" &&
    first.type.element.definition.form !== "struct"
  ) {
    return evaluate(knownCall(console, "Write", type, byValue([binder.text(newLine ? "\r\n{0}" : "{0}"), first])));
  }
  const parts: BoundOf<"interpolated">["parts"][number][] = [];
  const add = (part: (typeof parts)[number]): void => {
    const last = parts.at(-1);
    if (typeof part === "string" && typeof last === "string") parts[parts.length - 1] = last + part;
    else parts.push(part);
  };
  values.forEach((written, i) => {
    const value = asWritten(withoutParentheses(written));
    add(i > 0 ? " " : newLine ? "\r\n" : "");
    if (value.kind === "literal" && typeof value.constant === "string") add(value.constant);
    else if (value.kind === "interpolated") value.parts.forEach(add);
    else add({ value: formatted(binder, value) });
  });
  const [only] = parts;
  const text: Bound =
    parts.length === 1 && typeof only === "string" ? binder.text(only) : { kind: "interpolated", type: string, parts };
  return evaluate(staticCall(console, "Write", type, text));
}

export function bindPrint(binder: Binder, { newLine, values }: StatementOf<"print">): BoundStatement {
  if (!binder.hasRuntime)
    return printInCore(
      binder,
      newLine,
      values.map((value) => binder.bindValue(value)),
    );
  if (!newLine && values.length === 0) return { kind: "nothing" };
  const usuals = values.map((value) => convert(binder, binder.bindValue(value), binder.type("usual")));
  return evaluate(functionCall(binder, newLine ? "QOut" : "QQOut", binder.type("void"), ...usuals));
}
