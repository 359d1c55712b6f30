import type { Bound, BoundArgument } from "../../binding/bound.js";
import { token } from "../../csharp/build.js";
import type * as cs from "../../csharp/tree/index.js";
import type { BodyContext } from "../body-context.js";
import { rewriteAddress, rewritePointerCall } from "./addresses.js";
import {
  rewriteItems,
  rewriteAnonymousMember,
  rewriteMemberInitializer,
  rewriteNew,
  rewriteNewArray,
} from "./creation.js";
import { rewriteLambda, rewriteQuery } from "./lambdas.js";
import { rewriteDefault, rewriteLiteral, rewriteInterpolated } from "./literals.js";
import {
  rewriteNameOf,
  memberAccess,
  rewriteConditionalAccess,
  rewriteIndexedProperty,
  rewriteLocal,
  rewriteMember,
  rewriteMethod,
  rewriteDeclaration,
  rewriteIndex,
} from "./members.js";
import {
  rewriteAssignment,
  rewriteBinary,
  rewriteConversion,
  rewriteTypeTest,
  rewriteChecked,
  rewriteParenthesized,
  rewriteTypeOperator,
  rewriteUnary,
} from "./operators.js";
import { rewriteSequence } from "./sequences.js";

/** An item of a list or the left side of an operator: it also takes the comment that follows its separator. */
export function rewriteItem(context: BodyContext, bound: Bound): cs.Expression {
  return withComments(
    context,
    rewriteExpression(context, bound),
    bound.end ?? (bound.kind === "convert" ? bound.operand.end : undefined),
    2,
  );
}

export function rewriteArguments(context: BodyContext, values: readonly BoundArgument[]): cs.Argument[] {
  return values.map(({ name: label, passing, value }) => ({
    name: label,
    modifier: passing,
    value: rewriteItem(context, value),
  }));
}

function dispatch(context: BodyContext, bound: Bound): cs.Expression {
  const rewrite = (operand: Bound): cs.Expression => rewriteExpression(context, operand);
  switch (bound.kind) {
    case "literal":
      return rewriteLiteral(bound);
    case "default":
      return rewriteDefault(context, bound.type);
    case "interpolated":
      return rewriteInterpolated(context, bound);
    case "local":
      return rewriteLocal(context, bound.local);
    case "declaration":
      return rewriteDeclaration(context, bound);
    case "self":
      return token("this");
    case "base":
      return token("base");
    case "argList":
      return token("__arglist");
    case "member":
      return rewriteMember(context, bound);
    case "looseMember":
      return memberAccess(context, bound.receiver, bound.name);
    case "indexedProperty":
      return rewriteIndexedProperty(context, bound);
    case "method":
      return rewriteMethod(context, bound);
    case "lateMember":
    case "methodGroup":
    case "unboundLambda":
      return context.reject(
        `${bound.kind === "methodGroup" ? `The method '${bound.name}'` : "This"} is neither called nor given to a delegate`,
        bound.end,
      );
    case "lambda":
      return rewriteLambda(context, bound.lambda);
    case "call":
      return { kind: "call", callee: rewrite(bound.callee), arguments: rewriteArguments(context, bound.arguments) };
    case "index":
      return rewriteIndex(context, bound);
    case "conditionalAccess":
      return rewriteConditionalAccess(context, bound);
    case "conditionalReceiver":
      return context.conditionalReceiver ?? context.reject("'?' needs a value before it", bound.end);
    case "new":
      return rewriteNew(context, bound);
    case "memberInitializer":
      return rewriteMemberInitializer(context, bound);
    case "initializer":
      return { kind: "initializer", elements: rewriteItems(context, bound.elements) };
    case "newArray":
      return rewriteNewArray(context, bound);
    case "anonymous":
      return { kind: "new", initializer: bound.members.map((member) => rewriteAnonymousMember(context, member)) };
    case "tuple":
      return { kind: "tuple", elements: rewriteArguments(context, bound.elements) };
    case "convert":
      return rewriteConversion(context, bound);
    case "unary":
      return rewriteUnary(context, bound);
    case "address":
      return rewriteAddress(context, bound.operand, bound.end);
    case "fixedAddress":
      return { kind: "prefix", operator: "&", operand: rewrite(bound.operand) };
    case "increment":
      return { kind: bound.isPrefix ? "prefix" : "postfix", operator: bound.operator, operand: rewrite(bound.operand) };
    case "binary":
      return rewriteBinary(context, bound);
    case "range":
      return { kind: "range", left: bound.left && rewrite(bound.left), right: bound.right && rewrite(bound.right) };
    case "assignment":
      return rewriteAssignment(context, bound);
    case "conditional":
      return {
        kind: "conditional",
        condition: rewriteItem(context, bound.condition),
        whenTrue: rewriteItem(context, bound.whenTrue),
        whenFalse: rewrite(bound.whenFalse),
      };
    case "is":
      return rewriteTypeTest(context, bound);
    case "as":
      return { kind: "as", operand: rewrite(bound.operand), type: context.typeName(bound.type) };
    case "typeOperator":
      return rewriteTypeOperator(context, bound);
    case "checked":
      return rewriteChecked(context, bound);
    case "nameOf":
      return rewriteNameOf(context, bound);
    case "pointerCall":
      return rewritePointerCall(context, bound);
    case "query":
      return rewriteQuery(context, bound.clauses);
    case "parenthesized":
      return rewriteParenthesized(context, bound);
    case "sequence":
      return rewriteSequence(context, bound);
  }
}

/** Adds the comments that follow token `end`. With a `reach` of 2, also a line comment after the next token. */
export function withComments(
  context: BodyContext,
  expression: cs.Expression,
  end: number | undefined,
  reach = 1,
): cs.Expression {
  if (!context.commentWindow || end === undefined) return expression;
  // After a separator, a block comment is about what follows it.
  const comments = context.commentsUpTo(
    reach > 1 && context.file.comments.endsLineAt(end + reach) ? end + reach : end + 1,
  );
  return comments.length > 0 ? { ...expression, comments: [...(expression.comments ?? []), ...comments] } : expression;
}

export function rewriteExpression(context: BodyContext, bound: Bound): cs.Expression {
  if (bound.type.kind !== "named") context.note(bound.type);
  return withComments(context, dispatch(context, bound), bound.end);
}
