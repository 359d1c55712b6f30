import { group, indent, indentIfBreak, line, type Doc } from "../layout/docs.js";
import { commentMarks } from "../layout/marks.js";
import type { Expression, Variables } from "../tree/index.js";
import { printCollection } from "./creation.js";
import { printExpression, printWithoutComments } from "./expressions.js";
import { identifier } from "./identifiers.js";
import { withoutParentheses } from "./precedence.js";
import { printType } from "./types.js";

/** An expression that ends its line, where a comment after it is no reason to break it. */
export function printFinal(value: Expression, isAligned = false): Doc {
  const doc = printWithoutComments(value, isAligned);
  return value.comments ? [doc, commentMarks(value.comments)] : doc;
}

export function printAssignment(target: Doc, operator: string, value: Expression): Doc {
  const node = withoutParentheses(value);
  if (value.kind === "collection") {
    return [target, " ", operator, printCollection(value.elements, line), commentMarks(value.comments)];
  }
  if (startsOnNextLine(node)) return [target, " ", operator, group(indent([line, printFinal(value, true)]))];
  if (node.kind === "lambda" || node.kind === "initializer") return [target, " ", operator, " ", printFinal(value)];
  // Moves to the next line only when not even the value's first piece fits.
  const id = Symbol();
  return [target, " ", operator, group(indent(line), { id }), indentIfBreak(printFinal(value), { groupId: id })];
}

function startsOnNextLine(value: Expression): boolean {
  if (value.kind !== "conditional") return value.kind === "binary" || value.kind === "query";
  return withoutParentheses(value.condition).kind === "binary" || value.whenFalse.kind === "conditional";
}

export function printVariables({ type, variables }: Variables): Doc {
  const printed = variables.map(({ name, initializer, fixedSize }): Doc => {
    const declared = fixedSize ? [identifier(name), "[", printExpression(fixedSize), "]"] : identifier(name);
    return initializer ? printAssignment(declared, "=", initializer) : declared;
  });
  const [first = "", ...rest] = printed;
  if (rest.length === 0) return [printType(type), " ", first];
  return group([printType(type), " ", first, indent(rest.map((variable) => [",", line, variable]))]);
}

export function printExpressionBody(value: Expression): Doc {
  return [" =>", group(indent([line, printFinal(value, true)])), ";"];
}
