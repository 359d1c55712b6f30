import * as cs from "../../src/csharp/build.js";
import { printUnit } from "../../src/csharp/print.js";

export const [a, b, c, d, x] = ["a", "b", "c", "d", "x"].map(cs.name);
export const int = cs.keywordType("int");
export const named = (name, ...typeArguments) => ({ kind: "named", name, typeArguments });
export const prefix = (operator, operand) => ({ kind: "prefix", operator, operand });
export const parens = (operand) => ({ kind: "parenthesized", operand });
export const choose = (condition, whenTrue, whenFalse) => ({ kind: "conditional", condition, whenTrue, whenFalse });
export const lambda = (body) => ({ kind: "lambda", parameters: [{ name: "x" }], body });
export const invoke = (target, name, ...values) => cs.call(cs.member(target, name), ...values);
export const comment = (kind, text = "") => ({ kind, text });
export const method = (name, body, more = {}) => ({
  kind: "method",
  form: "method",
  modifiers: [],
  name,
  parameters: [],
  body,
  ...more,
});
export const field = (name, more = {}) => ({ kind: "field", modifiers: [], type: int, variables: [{ name }], ...more });

export const printMembers = (...members) => printUnit({ members }).text;

/** Without the method around them, but at its indentation's width. */
export function printStatements(...statements) {
  const lines = printMembers(method("M", cs.block(statements))).split("\n");
  return lines
    .slice(2, -2)
    .map((line) => line.replace(/^ {4}/, ""))
    .join("\n");
}

export const printValue = (value) => printStatements(cs.returns(value)).slice("return ".length, -1);
