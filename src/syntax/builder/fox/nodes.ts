import type { Expression, Span, Statement } from "../../tree/index.js";
import { nameExpression } from "../tokens.js";

// Nodes for what FoxPro's syntax implies. Each has the place of the text that implies it.

export function named({ start, end }: Span, text: string): Expression {
  return nameExpression({ start, end, text });
}

export function memberOf(target: Expression, text: string): Expression {
  const { start, end } = target;
  return { kind: "member", start, end, target, separator: ":", name: { start, end, text } };
}

export function callOf(callee: Expression, ...values: readonly Expression[]): Expression {
  const passed = values.map((value) => ({ start: value.start, end: value.end, value }));
  return { kind: "call", start: callee.start, end: values.at(-1)?.end ?? callee.end, callee, arguments: passed };
}

export function textOf({ start, end }: Span, value: string): Expression {
  return { kind: "literal", start, end, literal: { type: "string", value } };
}

export function effectOf({ start, end }: Span, expression: Expression): Statement {
  return { kind: "expressions", start, end, expressions: [expression] };
}
