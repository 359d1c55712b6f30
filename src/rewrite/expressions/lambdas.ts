import type { BoundClause, BoundLambda } from "../../binding/bound.js";
import type { Local } from "../../binding/locals.js";
import type * as cs from "../../csharp/tree/index.js";
import type { BodyContext } from "../body-context.js";
import { asExpressionBody, rewriteFunctionBody } from "../statements/functions.js";
import { rewriteExpression, rewriteItem } from "./rewrite-expression.js";

export function rewriteLambda(context: BodyContext, lambda: BoundLambda): cs.Expression {
  const parameters = lambda.parameters?.map((local) => ({
    name: context.names.of(local),
    type: lambda.showsTypes ? context.typeName(local.type) : undefined,
    modifiers: local.passing === "ref" || local.passing === "out" ? [local.passing] : undefined,
  }));
  const body = rewriteFunctionBody(context, lambda.body);
  for (const local of lambda.parameters ?? []) context.names.release(local);
  return {
    kind: "lambda",
    isAsync: lambda.isAsync,
    parameters,
    body: lambda.isExpression ? asExpressionBody(body) : body,
  };
}

function rewriteClause(context: BodyContext, clause: BoundClause): cs.QueryClause {
  const typeOf = (variable: Local, isShown: boolean): cs.TypeName | undefined =>
    isShown ? context.typeName(variable.type) : undefined;
  switch (clause.kind) {
    case "from":
      return {
        kind: "from",
        type: typeOf(clause.variable, clause.showsType),
        name: clause.variable.name,
        source: rewriteExpression(context, clause.source),
      };
    case "let":
      return { kind: "let", name: clause.variable.name, value: rewriteExpression(context, clause.value) };
    case "where":
    case "select":
      return { kind: clause.kind, value: rewriteExpression(context, clause.value) };
    case "join": {
      const [source, outerKey, innerKey] = [clause.source, clause.outerKey, clause.innerKey].map((part) =>
        rewriteExpression(context, part),
      ) as [cs.Expression, cs.Expression, cs.Expression];
      return {
        kind: "join",
        type: typeOf(clause.variable, clause.showsType),
        name: clause.variable.name,
        source,
        outerKey,
        innerKey,
        into: clause.into?.name,
      };
    }
    case "orderBy":
      return {
        kind: "orderBy",
        keys: clause.keys.map(({ value, descending }) => ({ value: rewriteItem(context, value), descending })),
      };
    case "group":
      return {
        kind: "group",
        value: rewriteExpression(context, clause.value),
        key: rewriteExpression(context, clause.key),
      };
    case "into":
      return { kind: "into", name: clause.variable.name };
  }
}

export function rewriteQuery(context: BodyContext, clauses: readonly BoundClause[]): cs.Expression {
  const select = context.types.named("System.Linq.Enumerable").definition.findMembers("select")[0];
  if (select?.kind === "method") context.file.namer.useExtension(select);
  return {
    kind: "query",
    clauses: clauses.map((clause) => ({
      ...rewriteClause(context, clause),
      comments: context.commentsUpTo(clause.end + 1),
    })),
  };
}
