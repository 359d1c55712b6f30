import { arrayOf, noType, sameType, sameTypes, type Type } from "../../symbols/index.js";
import { sourceTextOf } from "../../syntax/locations.js";
import type { Block, Expression, ExpressionOf } from "../../syntax/tree/index.js";
import type { Binder } from "../binder.js";
import { BindError } from "../bind-error.js";
import { byValue, readLocal, type Bound, type BoundLambda } from "../bound.js";
import { evaluate, type BoundBlock, type BoundStatement } from "../bound-statements.js";
import { convert } from "../conversions/convert.js";
import type { Local } from "../locals.js";
import { bestCommonType } from "../overloads/inference.js";
import { languageCall, languageType, staticCall } from "../runtime-calls.js";
import { bindEffect, missingResult } from "../statements/simple.js";
import { is } from "../type-categories.js";
import { noValue } from "../fox/fox-language.js";

/** What RETURN gives in a routine that is declared to return `type`. */
export function resultTypeOf(binder: Binder, type: Type, isAsync: boolean): Type {
  if (!isAsync || type.kind !== "named") return type;
  const isTask = type.definition.namespace === "System.Threading.Tasks";
  return isTask ? (type.typeArguments[0] ?? binder.type("void")) : type;
}

/** A body of expressions: all run, and the last is the result. */
export function bindExpressionBody(binder: Binder, expressions: readonly Expression[]): BoundBlock {
  const { resultType, returned } = binder.function;
  const isVoid = resultType !== undefined && is(resultType, "void");
  const effects = isVoid ? expressions : expressions.slice(0, -1);
  const statements: BoundStatement[] = effects.map((expression) => evaluate(bindEffect(binder, expression)));
  if (isVoid) return { statements };
  const last = expressions.at(-1);
  let value = last && binder.bindValue(last);
  if (!value || is(value.type, "void")) {
    if (value) statements.push(evaluate(value));
    if (!resultType) return { statements };
    value = is(resultType, "usual") ? noValue(binder) : binder.reject("This needs a value");
  }
  returned.push(value);
  return {
    statements: [
      ...statements,
      { kind: "jump", form: "return", value: resultType ? convert(binder, value, resultType) : value },
    ],
  };
}

export function isBlock(body: Block | Expression | readonly Expression[]): body is Block {
  return "kind" in body && body.kind === "block";
}

function inferredResult(binder: Binder, isAsync: boolean): Type {
  const types = binder.function.returned.map(({ type }) => type);
  const result = bestCommonType(binder, types) ?? (types.length > 0 ? noType : binder.type("void"));
  if (!isAsync) return result;
  return is(result, "void")
    ? binder.types.named("System.Threading.Tasks.Task")
    : binder.types.named("System.Threading.Tasks.Task`1", [result]);
}

/** Without `returnType`, infers it. */
function bindWith(
  outer: Binder,
  syntax: ExpressionOf<"lambda">,
  parameterTypes: readonly Type[],
  returnType: Type | undefined,
): BoundLambda {
  const { isAsync, body } = syntax;
  const binder = outer.inFunction(returnType && resultTypeOf(outer, returnType, isAsync));
  const parameters = syntax.parameters?.map(({ name, passing }, i) => {
    const local = binder.declare(name, parameterTypes[i] as Type, "parameter");
    if (passing === "ref" || passing === "out") local.passing = passing;
    return local;
  });
  const { at } = binder;
  let bound: BoundBlock;
  try {
    bound = isBlock(body)
      ? { ...binder.bindBlock(body), fallback: missingResult(binder) }
      : bindExpressionBody(binder, body);
  } finally {
    // If the body does not fit this overload, binding goes on with the next.
    binder.body.at = at;
  }
  return {
    parameters,
    showsTypes: syntax.parameters?.some(({ type }) => type) === true,
    isAsync,
    body: bound,
    isExpression: !isBlock(body) && bound.statements.length === 1 && parameters !== undefined,
    returnType: returnType ?? inferredResult(binder, isAsync),
  };
}

const mostBlockParameters = 8;

function bindCodeblock(binder: Binder, syntax: ExpressionOf<"lambda">): Bound {
  const [usual, type, block] = [binder.type("usual"), binder.type("codeblock"), languageType(binder, "Block")];
  const count = syntax.parameters?.length ?? 0;
  const lambda = bindWith(
    binder,
    { ...syntax, parameters: syntax.parameters ?? [] },
    Array<Type>(count).fill(usual),
    usual,
  );
  binder.body.hasCodeblocks = true;
  // X# keeps the text of every block. A later pass drops those that nothing reads.
  const source = sourceTextOf(binder.scope.unit, syntax);
  const text = source.startsWith("{") ? [binder.text(source)] : [];
  if (count <= mostBlockParameters)
    return {
      kind: "new",
      type,
      created: block,
      arguments: byValue([{ kind: "lambda", type: noType, lambda }, ...text]),
    };
  const all: Local = binder.temporary("values", arrayOf(usual));
  const variables = (lambda.parameters ?? []).map((local, i) => ({
    local,
    initializer: languageCall(binder, "Argument", usual, readLocal(all), binder.integer(i)),
  }));
  const body = { ...lambda.body, statements: [{ kind: "locals", variables } as const, ...lambda.body.statements] };
  return staticCall(block, "Variadic", type, binder.integer(count), {
    kind: "lambda",
    type: noType,
    lambda: { ...lambda, parameters: [all], isExpression: false, body },
  });
}

export function bindLambda(binder: Binder, syntax: ExpressionOf<"lambda">): Bound {
  if (syntax.form === "codeblock" && binder.hasRuntime && !binder.context.expectsDelegate)
    return bindCodeblock(binder, syntax);
  const { parameters, isAsync } = syntax;
  const declared = parameters?.flatMap(({ type }) => (type ? binder.scope.resolveType(type) : []));
  // Every overload that is tried asks for a binding; nested lambdas would multiply that.
  const attempts: { inputs: readonly Type[]; result: Type | undefined; outcome: BoundLambda | BindError }[] = [];
  const bind = (inputs: readonly Type[], result?: Type): BoundLambda => {
    let attempt = attempts.find(
      (other) =>
        sameTypes(other.inputs, inputs) &&
        (other.result && result ? sameType(other.result, result) : other.result === result),
    );
    if (!attempt) {
      try {
        attempt = { inputs, result, outcome: bindWith(binder, syntax, inputs, result) };
      } catch (error) {
        if (!(error instanceof BindError)) throw error;
        attempt = { inputs, result, outcome: error };
      }
      attempts.push(attempt);
    }
    if (attempt.outcome instanceof BindError) throw attempt.outcome;
    return attempt.outcome;
  };
  const declaredTypes =
    declared && declared.length > 0 && declared.length === parameters?.length ? declared : undefined;
  return {
    kind: "unboundLambda",
    type: noType,
    parameterCount: parameters?.length,
    declaredTypes,
    isAsync,
    bind,
    asCodeblock: () => bindCodeblock(binder, syntax),
  };
}
