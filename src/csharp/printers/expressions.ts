import { bracketed, type Doc } from "../layout/docs.js";
import { withComments } from "../layout/marks.js";
import type { Expression } from "../tree/index.js";
import { printArgumentItems } from "./arguments.js";
import { printAssignment } from "./assignments.js";
import { printChain } from "./chains.js";
import { printCollection, printInitializer, printNew, printNewArray } from "./creation.js";
import { designation, identifier } from "./identifiers.js";
import { printInterpolated } from "./interpolation.js";
import { printLambda } from "./lambdas.js";
import { printChar, printString } from "./literals.js";
import { printBinary, printCast, printConditional, printPrefix } from "./operators.js";
import { Precedence, precedenceOf, withoutParentheses } from "./precedence.js";
import { printQuery } from "./queries.js";
import { printType, printTypeArguments } from "./types.js";

/** `isAligned` says that the place is indented already, so the lines of an operator chain stand under its first. */
export function printExpression(expression: Expression, isAligned = false): Doc {
  return withComments(printWithoutComments(expression, isAligned), expression.comments);
}

/** In parentheses when it binds less tightly than `least`, or is an operator that the author put in them. */
export function printOperand(expression: Expression, least: number): Doc {
  const precedence = precedenceOf(expression);
  const isKept = expression.kind === "parenthesized" && precedence < Precedence.Unary;
  return precedence < least || isKept ? printInParentheses(expression) : printExpression(expression);
}

export function printInParentheses(expression: Expression): Doc {
  const inner = withoutParentheses(expression);
  const isAligned = inner.kind === "binary" || inner.kind === "query";
  return withComments(bracketed("(", [printWithoutComments(expression, isAligned)], ")"), expression.comments);
}

/** Leaves out the comments of this node alone, for callers that put them after a closing token. */
export function printWithoutComments(node: Expression, isAligned = false): Doc {
  switch (node.kind) {
    case "token":
      return node.text;
    case "string":
      return printString(node.value);
    case "char":
      return printChar(node.value);
    case "interpolated":
      return printInterpolated(node.parts);
    case "name":
      return identifier(node.name) + printTypeArguments(node.typeArguments);
    case "type":
      return printType(node.type);
    case "member":
    case "call":
    case "index":
      return printChain(node);
    case "new":
      return printNew(node);
    case "newArray":
      return printNewArray(node);
    case "initializer":
      return printInitializer("", node.elements, false);
    case "collection":
      return printCollection(node.elements, "");
    case "tuple":
      return bracketed("(", printArgumentItems(node.elements), ")");
    case "declaration":
      return `${printType(node.type)} ${identifier(node.name)}`;
    case "cast":
      return printCast(node);
    case "prefix":
      return printPrefix(node);
    case "postfix":
      return [printOperand(node.operand, Precedence.Primary), node.operator];
    case "binary":
      return printBinary(node, isAligned);
    case "range":
      return [
        node.left ? printOperand(node.left, Precedence.Unary) : "",
        "..",
        node.right ? printOperand(node.right, Precedence.Unary) : "",
      ];
    case "assignment":
      return printAssignment(printOperand(node.target, Precedence.Unary), `${node.operator ?? ""}=`, node.value);
    case "conditional":
      return printConditional(node, isAligned);
    case "is": {
      const pattern = node.type ? printType(node.type) + designation(node.name) : "null";
      return [printOperand(node.operand, Precedence.Range), node.negated ? " is not " : " is ", pattern];
    }
    case "as":
      return [printOperand(node.operand, Precedence.Range), " as ", printType(node.type)];
    case "typeOperator":
      return `${node.operator}(${printType(node.type)})`;
    case "checked":
      return bracketed(node.isChecked ? "checked(" : "unchecked(", [printExpression(node.operand, true)], ")");
    case "lambda":
      return printLambda(node, "");
    case "query":
      return printQuery(node.clauses);
    case "parenthesized":
      return printExpression(node.operand, isAligned);
  }
}
