import { bracketed, softline, type Doc } from "../layout/docs.js";
import type { Argument, Expression } from "../tree/index.js";
import { printExpression, printInParentheses } from "./expressions.js";
import { identifier } from "./identifiers.js";
import { printLambda } from "./lambdas.js";
import { falseGenericEnds } from "./precedence.js";

/** A lone lambda keeps its parameters on the line of the call. */
export function printArguments(args: readonly Argument[]): Doc {
  const [first] = args;
  if (args.length === 1 && first?.value.kind === "lambda" && !first.name && !first.value.comments) {
    return ["(", printLambda(first.value, softline), ")"];
  }
  return bracketed("(", printArgumentItems(args), ")");
}

export function printArgumentItems(args: readonly Argument[]): Doc[] {
  const values = printListItems(args.map(({ value }) => value));
  return args.map(({ name, modifier }, i) => {
    const value = values[i] as Doc;
    return name || modifier ? [name ? `${identifier(name)}: ` : "", modifier ? `${modifier} ` : "", value] : value;
  });
}

/** Expressions that commas will separate. */
export function printListItems(values: readonly Expression[]): Doc[] {
  const guarded = new Set(falseGenericEnds(values));
  return values.map((value, i) => (guarded.has(i) ? printInParentheses(value) : printExpression(value)));
}
