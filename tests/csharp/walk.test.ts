import { expect, test } from "@jest/globals";
import * as cs from "../../src/csharp/build.js";
import { assignedNames, declaredNames, mentionedNames } from "../../src/csharp/variables.js";
import { visitBlock, visitExpression } from "../../src/csharp/walk.js";
import { a, b, c, d, int, lambda, x } from "./trees.js";

const body = cs.block([
  cs.local(int, "n", a),
  { kind: "while", condition: b, body: cs.block([cs.statement(cs.assign(c, cs.call(d, lambda(x))))]) },
]);

test("nodes are visited in the order of the text, inside lambdas too", () => {
  expect([...mentionedNames(body)]).toEqual(["a", "b", "c", "d", "x"]);
  expect(declaredNames(body)).toEqual(["n", "x"]);
  expect([...assignedNames(body)]).toEqual(["c"]);
});

test("only the path to a replaced node is copied", () => {
  expect(visitBlock(body, { expression: { leave: (node) => node } })).toBe(body);
  const changed = visitBlock(body, { expression: { leave: (node) => (node === a ? b : node) } });
  expect(changed.statements[0]).toEqual(cs.local(int, "n", b));
  expect(changed.statements[1]).toBe(body.statements[1]);
  expect(body.statements[0]).toEqual(cs.local(int, "n", a));
});

test("a node that is replaced on entry is not entered", () => {
  const left = [];
  const inner = cs.binary(a, "*", b);
  const sum = cs.binary(cs.binary(inner, "+", c), "+", d);
  const expression = {
    enter: (node) => (node === inner ? x : undefined),
    leave: (node) => void left.push(node.name ?? node.operator),
  };
  expect(visitExpression(sum, { expression })).toEqual(cs.binary(cs.binary(x, "+", c), "+", d));
  expect(left).toEqual(["c", "+", "d", "+"]);
});

test("a chain of 100,000 operators needs no deep stack", () => {
  let sum = a;
  for (let i = 0; i < 100_000; i++) sum = cs.binary(sum, "+", b);
  expect([
    ...mentionedNames(visitExpression(sum, { expression: { leave: (node) => (node === a ? c : node) } })),
  ]).toEqual(["c", "b"]);
});
