import { sourceTextOf } from "../../syntax/locations.js";
import { arrayOf, noType, sameTypes, sameType, type Type } from "../../symbols/index.js";
import type { Block, Expression, ExpressionOf } from "../../syntax/tree/index.js";
import { BindError } from "../bind-error.js";
import { newFunction, type Binder } from "../binder.js";
import { byValue, readLocal, type Bound, type BoundLambda } from "../bound.js";
import { evaluate, type BoundBlock, type BoundStatement } from "../bound-statements.js";
import { convert } from "../conversions/convert.js";
import type { Local } from "../locals.js";
import { bestCommonType } from "../overloads/inference.js";
import { languageCall, languageType, nil, staticCall } from "../runtime-calls.js";
import { bindBlock } from "../statements/bind-statement.js";
import { bindEffect, missingResult } from "../statements/simple.js";
import { is } from "../type-categories.js";
import { bindValue } from "./bind-expression.js";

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
  let value = last && bindValue(binder, last);
  if (!value || is(value.type, "void")) {
    if (value) statements.push(evaluate(value));
    if (!resultType) return { statements };
    value = is(resultType, "usual") ? nil(binder) : binder.reject("This needs a value");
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

function bindWith(
  binder: Binder,
  syntax: ExpressionOf<"lambda">,
  parameterTypes: readonly Type[],
  returnType: Type | undefined,
  outer = binder.locals,
): BoundLambda {
  const { isAsync, body } = syntax;
  const context = newFunction(returnType && resultTypeOf(binder, returnType, isAsync), binder.function.depth + 1);
  return binder.inFunction(
    context,
    () => {
      const parameters = syntax.parameters?.map(({ name, passing }, i) => {
        const local = binder.declare(name, parameterTypes[i] as Type, "parameter");
        if (passing === "ref" || passing === "out") local.passing = passing;
        return local;
      });
      const bound = isBlock(body)
        ? { ...bindBlock(binder, body), fallback: missingResult(binder) }
        : bindExpressionBody(binder, body);
      const result =
        bestCommonType(
          binder,
          context.returned.map(({ type }) => type),
        ) ?? (context.returned.length > 0 ? noType : binder.type("void"));
      const task = (): Type =>
        is(result, "void")
          ? binder.types.named("System.Threading.Tasks.Task")
          : binder.types.named("System.Threading.Tasks.Task`1", [result]);
      const showsTypes = syntax.parameters?.some(({ type }) => type) === true;
      const isExpression = !isBlock(body) && bound.statements.length === 1 && parameters !== undefined;
      return {
        parameters,
        showsTypes,
        isAsync,
        body: bound,
        isExpression,
        returnType: returnType ?? (isAsync ? task() : result),
      };
    },
    outer,
  );
}

const mostBlockParameters = 8;

function bindCodeblock(binder: Binder, syntax: ExpressionOf<"lambda">, outer = binder.locals): Bound {
  const [usual, type, block] = [binder.type("usual"), binder.type("codeblock"), languageType(binder, "Block")];
  const count = syntax.parameters?.length ?? 0;
  const { fieldUses } = binder;
  const lambda = bindWith(
    binder,
    { ...syntax, parameters: syntax.parameters ?? [] },
    Array<Type>(count).fill(usual),
    usual,
    outer,
  );
  // A block that reads fields may end up as an index key, whose text is stored in the file.
  const mayBeKey = count === 0 && binder.fieldUses > fieldUses;
  const source = (binder.keepsBlockText ?? mayBeKey) ? sourceTextOf(binder.scope.unit, syntax) : "";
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
  if (syntax.form === "codeblock" && binder.hasRuntime && !binder.expectsDelegate) return bindCodeblock(binder, syntax);
  binder.expectsDelegate = false;
  const { parameters, isAsync } = syntax;
  const { locals } = binder;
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
        attempt = { inputs, result, outcome: bindWith(binder, syntax, inputs, result, locals) };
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
    asCodeblock: () => bindCodeblock(binder, syntax, locals),
  };
}
