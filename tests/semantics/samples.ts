import fc from "fast-check";
import {
  comparisons,
  type Expression,
  keywords,
  sourceOf,
  type Values,
  type Variable,
  variables,
} from "./expression.js";
import { type IntegerType, wrap } from "./integers.js";
import { evaluate } from "./reference-evaluator.js";
import type { Settings } from "./typing.js";

export interface Sample {
  readonly source: string;
  readonly values: Values;
  readonly expected: string;
}

const names = Object.keys(variables) as Variable[];
const name = fc.constantFrom(...names);
const oneOf = <const T>(...choices: T[]) => fc.constantFrom(...choices);
const node = (kind: Expression["kind"], parts: Record<string, fc.Arbitrary<unknown>>) =>
  fc.record({ kind: fc.constant(kind), ...parts }) as fc.Arbitrary<Expression>;
const weighted = (...choices: [number, fc.Arbitrary<Expression>][]) =>
  fc.oneof(...choices.map(([weight, arbitrary]) => ({ weight, arbitrary })));

const small = fc.bigInt(0n, 9n);
const edges = oneOf(
  100n,
  127n,
  200n,
  255n,
  256n,
  32767n,
  40000n,
  65535n,
  70000n,
  2147483647n,
  3000000000n,
  5000000000n,
);
const arithmetic = oneOf("+", "-", "*", "/", "%", "&", "|", "~", "<<", ">>");
const leaf = weighted(
  [6, node("variable", { name })],
  [4, node("literal", { value: fc.oneof(small, edges), suffix: oneOf("", "", "", "", "U") })],
);

const integer: fc.Memo<Expression> = fc.memo((depth) => {
  if (depth <= 1) return leaf;
  const operand = integer(depth - 1);
  const type = oneOf(...(Object.keys(keywords) as IntegerType[]));
  return weighted(
    [6, leaf],
    [14, node("binary", { operator: arithmetic, left: operand, right: operand })],
    [3, node("unary", { operator: oneOf("-", "-", "~", "~", "+"), operand })],
    [3, node("cast", { form: oneOf("parentheses", "function", "_CAST"), type, operand })],
    [3, node("iif", { condition: logical(depth - 1), whenTrue: operand, whenFalse: operand })],
    [3, node("assignment", { operator: fc.oneof(arithmetic, arithmetic, oneOf(":")), name, value: operand })],
    [1, node("step", { operator: oneOf("++", "--"), isPrefix: fc.boolean(), name })],
    [1, node("power", { left: operand, right: node("literal", { value: small, suffix: oneOf("") }) })],
  );
});

const logical: fc.Memo<Expression> = fc.memo((depth) => {
  const number = integer(Math.max(depth - 1, 1));
  const comparison = node("binary", { operator: oneOf(...comparisons), left: number, right: number });
  if (depth <= 1) return weighted([5, comparison], [1, node("logic", { value: fc.boolean() })]);
  const operand = logical(depth - 1);
  const operator = oneOf(".AND.", ".OR.", ".XOR.", ".AND.", ".OR.", "&", "|", "~", "==", "!=", "<", ">=");
  return weighted(
    [5, comparison],
    [5, node("binary", { operator, left: operand, right: operand })],
    [2, node("unary", { operator: oneOf("!"), operand })],
    [1, node("iif", { condition: operand, whenTrue: operand, whenFalse: operand })],
  );
});

const anyValue = fc.oneof(fc.bigInt(-9n, 9n), edges, fc.bigInt(-(2n ** 40n), 2n ** 40n));
const values = fc.record(
  Object.fromEntries(names.map((each) => [each, anyValue.map((value) => wrap(value, variables[each]))])),
) as fc.Arbitrary<Values>;

/** Expressions that X# accepts, with what they give. */
export function samples(settings: Settings): fc.Arbitrary<Sample> {
  return (
    fc
      .tuple(fc.oneof(integer(2), integer(3), integer(4), logical(3), logical(4)), values)
      .map(([node, values]) => ({ source: sourceOf(node), values, expected: evaluate(node, values, settings) }))
      // `a < b > c` could be a generic name.
      .filter(({ source, expected }) => expected !== undefined && !/[a-z] < [a-z]+ >/.test(source))
  );
}

/** A program that prints one line for each sample. */
export function programOf(batch: readonly Sample[]): string {
  const parameters = names.map((each) => `${each} AS ${keywords[variables[each]]}`).join(", ");
  return [
    `PROCEDURE Show(oValue AS OBJECT, ${parameters})`,
    `Console.WriteLine(String.Join(" ", <OBJECT>{oValue, oValue:GetType():Name, ${names.join(", ")}}))`,
    ...batch.flatMap(({ source }, index) => [
      `PROCEDURE Sample${index}(${parameters})`,
      `Show(${source}, ${names.join(", ")})`,
    ]),
    "FUNCTION Start() AS VOID",
    ...batch.map(({ values }, index) => `Sample${index}(${Object.values(values).join(", ")})`),
    "",
  ].join("\n");
}
