import { readLocal } from "../../binding/bound.js";
import type { BoundBlock, BoundStatementOf } from "../../binding/bound-statements.js";
import type { Local } from "../../binding/locals.js";
import { knownCall } from "../../binding/runtime-calls.js";
import { assign, keywordType, name, returns, statement } from "../../csharp/build.js";
import type * as cs from "../../csharp/tree/index.js";
import { outParameterCleared } from "../../diagnostics/catalogue/bodies.js";
import type { TypeParameter } from "../../symbols/index.js";
import type { BodyContext } from "../body-context.js";
import { plainDefault, rewriteTargetTyped } from "../expressions/literals.js";
import { rewriteExpression } from "../expressions/rewrite-expression.js";
import { rewriteBlock } from "./blocks.js";
import { reachesEnd } from "./reachability.js";

/** Makes C# take an OUT parameter for assigned. It keeps the caller's value, as in X#, where the framework allows that. */
function satisfyOut(context: BodyContext, local: Local, { span }: BoundBlock): cs.Statement {
  const { types, file } = context;
  const helper = types.findType("System.Runtime.CompilerServices.Unsafe");
  if (helper?.visibility === "public" && helper.findMembers("skipinit").length > 0 && local.type.kind !== "pointer") {
    return statement(
      rewriteExpression(
        context,
        knownCall(helper.type, "SkipInit", types.of("void"), [{ passing: "out", value: readLocal(local) }]),
      ),
    );
  }
  file.report(span?.start ?? context.code.start, outParameterCleared(local.name));
  return statement(assign(name(local.name), plainDefault(local.type)));
}

/** Adds what C# demands of a function and X# does not. */
export function finishBody(
  context: BodyContext,
  body: cs.Block,
  bound: BoundBlock,
  parameters: readonly Local[],
): cs.Block {
  const unset = parameters.filter((local) => local.passing === "out" && context.code.needsDefault.has(local));
  const statements = [...unset.map((local) => satisfyOut(context, local, bound)), ...body.statements];
  const hasFailed = bound.statements.at(-1)?.kind === "failed";
  if (!bound.fallback || hasFailed || !reachesEnd(statements, body.closing)) return { ...body, statements };
  return {
    ...body,
    closing: undefined,
    statements: [...statements, { ...returns(rewriteTargetTyped(context, bound.fallback)), leading: body.closing }],
  };
}

export function rewriteFunctionBody(
  context: BodyContext,
  bound: BoundBlock,
  parameters: readonly Local[] = [],
): cs.Block {
  const { beforeLoop, isInLambda } = context;
  context.isInLambda = true;
  context.beforeLoop = undefined;
  try {
    return finishBody(context, rewriteBlock(context, bound, context.commentWindow?.from), bound, parameters);
  } finally {
    [context.beforeLoop, context.isInLambda] = [beforeLoop, isInLambda];
  }
}

/** The block as `=> expression`, if it is no more than that. */
export function asExpressionBody(body: cs.Block): cs.Block | cs.Expression {
  const [only, other] = body.statements;
  if (!only || other || [body.opening, body.closing, only.leading, only.trailing].some((comments) => comments?.length))
    return body;
  if (only.kind === "expression") return only.expression;
  return (only.kind === "jump" && only.keyword === "return" && only.value) || body;
}

function rewriteTypeParameter(context: BodyContext, parameter: TypeParameter): cs.TypeParameter {
  const constraints = [
    ...(parameter.isValue || parameter.isReference ? [keywordType(parameter.isValue ? "struct" : "class")] : []),
    ...parameter.constraints.map((type) => context.typeName(type)),
    ...(parameter.hasConstructor && !parameter.isValue ? [keywordType("new()")] : []),
  ];
  return { name: parameter.name, constraints };
}

export function rewriteLocalFunction(context: BodyContext, bound: BoundStatementOf<"localFunction">): cs.Statement {
  const { method, defaults } = bound;
  const parameters = bound.parameters.map((local, i): cs.Parameter => {
    const modifiers = method.parameters[i]?.isParams
      ? ["params"]
      : local.passing && local.passing !== "value"
        ? [local.passing]
        : [];
    return {
      modifiers,
      type: context.typeName(local.type),
      name: local.name,
      defaultValue:
        defaults[i] &&
        (defaults[i].constant === undefined ? plainDefault(local.type) : rewriteTargetTyped(context, defaults[i])),
    };
  });
  const body = rewriteFunctionBody(context, bound.body, bound.parameters);
  return {
    kind: "localFunction",
    modifiers: bound.isAsync ? ["async"] : [],
    returnType: context.typeName(method.returnType),
    name: bound.local.name,
    typeParameters: method.typeParameters.map((parameter) => rewriteTypeParameter(context, parameter)),
    parameters,
    body: bound.isExpression ? asExpressionBody(body) : body,
  };
}
