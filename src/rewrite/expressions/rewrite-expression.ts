import { is } from "../../binding/type-categories.js";
import { sameType } from "../../symbols/index.js";
import { asWritten, withoutParentheses, type Bound, type BoundArgument, type NamedBound } from "../../binding/bound.js";
import { cast, keywordType, name, token } from "../../csharp/build.js";
import type * as cs from "../../csharp/tree/index.js";
import type { BodyContext } from "../body-context.js";
import { rewriteAddress } from "./addresses.js";
import { rewriteLambda, rewriteQuery } from "./lambdas.js";
import { rewriteDefault, rewriteLiteral } from "./literals.js";
import {
  memberAccess,
  rewriteConditionalAccess,
  rewriteIndexedProperty,
  rewriteLocal,
  rewriteMember,
  rewriteMethod,
} from "./members.js";
import { rewriteAssignment, rewriteBinary, rewriteConversion, rewriteTypeTest, unchecked } from "./operators.js";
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

function rewriteNamed(context: BodyContext, { name: label, value }: NamedBound): cs.Expression {
  const rewritten = rewriteItem(context, value);
  return label === undefined ? rewritten : { kind: "assignment", target: name(label), value: rewritten };
}

function isLogical(bound: Bound): boolean {
  return bound.kind === "binary" && (bound.operator === "&&" || bound.operator === "||");
}

function dispatch(context: BodyContext, bound: Bound): cs.Expression {
  const rewrite = (operand: Bound): cs.Expression => rewriteExpression(context, operand);
  const all = (items: readonly Bound[]): cs.Expression[] => items.map((item) => rewriteItem(context, item));
  switch (bound.kind) {
    case "literal":
      return rewriteLiteral(bound);
    case "default":
      return rewriteDefault(context, bound.type);
    case "interpolated":
      return context.within(undefined, undefined, () => ({
        kind: "interpolated",
        parts: bound.parts.map((part) =>
          typeof part === "string"
            ? part
            : { ...part, value: rewrite(part.value), alignment: part.alignment && rewrite(part.alignment) },
        ),
      }));
    case "local":
      return rewriteLocal(context, bound.local);
    case "declaration":
      return bound.local
        ? {
            kind: "declaration",
            type: bound.showsType ? context.typeName(bound.type) : keywordType("var"),
            name: bound.local.name,
          }
        : name("_");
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
    case "index": {
      const isConditional = bound.receiver.kind === "conditionalReceiver";
      const target =
        bound.receiver.kind === "member" ? rewriteMember(context, bound.receiver, true) : rewrite(bound.receiver);
      context.note(bound.receiver.type);
      return { kind: "index", target, isConditional, arguments: rewriteArguments(context, bound.arguments) };
    }
    case "conditionalAccess":
      return rewriteConditionalAccess(context, bound);
    case "conditionalReceiver":
      return context.conditionalReceiver ?? context.reject("'?' needs a value before it", bound.end);
    case "new": {
      const hasList = bound.arguments.length > 0 || !bound.initializer;
      const type = context.typeName(bound.created ?? bound.type);
      return {
        kind: "new",
        type,
        arguments: hasList ? rewriteArguments(context, bound.arguments) : undefined,
        initializer: bound.initializer && all(bound.initializer),
      };
    }
    case "memberInitializer":
      return rewriteNamed(context, bound);
    case "initializer":
      return { kind: "initializer", elements: all(bound.elements) };
    case "newArray": {
      const { type: array, elements, sizes, isStackAlloc } = bound;
      const isInferred =
        array.kind === "array" &&
        !sizes &&
        elements?.length &&
        elements.every((element) => sameType(asWritten(element).type, array.element) && !("created" in element));
      const type =
        isInferred && !isStackAlloc
          ? undefined
          : context.typeName(array.kind === "pointer" ? { kind: "array", rank: 1, element: array.element } : array);
      return {
        kind: "newArray",
        type,
        sizes: bound.sizes && all(bound.sizes),
        elements: bound.elements && all(bound.elements),
        isStackAlloc: bound.isStackAlloc,
      };
    }
    case "anonymous":
      return { kind: "new", initializer: bound.members.map((member) => rewriteNamed(context, member)) };
    case "tuple":
      return { kind: "tuple", elements: rewriteArguments(context, bound.elements) };
    case "convert":
      return rewriteConversion(context, bound);
    case "unary": {
      const inner = withoutParentheses(bound.operand);
      if (bound.operator === "!" && inner.kind === "is") return rewrite({ ...inner, negated: !inner.negated });
      const result: cs.Expression = { kind: "prefix", operator: bound.operator, operand: rewrite(bound.operand) };
      return bound.overflows ? unchecked(result) : result;
    }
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
    case "typeOperator": {
      if (bound.operator === "sizeof" && bound.constant === undefined)
        context.note({ kind: "pointer", element: bound.operand });
      const type = context.typeName(bound.operand);
      const isOpen = bound.isUnbound && type.kind === "named";
      return {
        kind: "typeOperator",
        operator: bound.operator,
        type: isOpen ? { ...type, typeArguments: type.typeArguments?.map(() => keywordType("")) } : type,
      };
    }
    case "checked": {
      const outer = context.isChecked;
      context.isChecked = bound.isChecked;
      const operand = rewrite(bound.operand);
      context.isChecked = outer;
      return { kind: "checked", isChecked: bound.isChecked, operand };
    }
    case "nameOf":
      return {
        kind: "call",
        callee: token("nameof"),
        arguments: [
          { value: "type" in bound.operand ? rewrite(bound.operand) : context.typeExpression(bound.operand) },
        ],
      };
    case "pointerCall": {
      const parameters = bound.arguments.map(({ passing, value }) =>
        context.typeName(passing ? { kind: "pointer", element: value.type } : value.type),
      );
      const type: cs.TypeName = {
        kind: "functionPointer",
        convention: bound.convention,
        types: [...parameters, context.typeName(bound.type)],
      };
      const values = bound.arguments.map(({ passing, value }) => ({
        value: passing ? rewriteAddress(context, value, value.end) : rewriteItem(context, value),
      }));
      return { kind: "call", callee: cast(type, rewrite(bound.pointer)), arguments: values };
    }
    case "query":
      return rewriteQuery(context, bound.clauses);
    case "parenthesized":
      // Those around a comparison are a habit from dialects where NOT and AND bind otherwise.
      return is(bound.type, "bool") && !isLogical(bound.operand)
        ? rewrite(bound.operand)
        : { kind: "parenthesized", operand: rewrite(bound.operand) };
    case "sequence":
      return rewriteSequence(context, bound);
  }
}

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
