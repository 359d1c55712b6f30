import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import * as cs from "../../src/csharp/build.js";
import { buildFixture } from "../dotnet-fixture.js";
import { choose, comment, int, lambda, named, parens, prefix, printStatements } from "./trees.js";

const operators = "* / % + - << >> < < < > > > <= == != & ^ | && ||".split(" ");
const text = fc.string({ unit: fc.constantFrom(..."a \\\"'{}*/#\n\r\t\0\u0085\u2028é😀"), maxLength: 6 });
const codeUnits = (value) => `"${value.replace(/[^]/g, (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, "0")}`)}"`;

/** Pairs of a tree, and C# for it that has every part in parentheses. */
const { expression } = fc.letrec((tie) => {
  const e = tie("expression");
  const shape = (parts, make) =>
    fc.tuple(...parts).map((values) => {
      const [node, plain] = make(...values);
      return { node, plain: `(${plain})` };
    });
  const type = fc.constantFrom([named("T"), "T"], [int, "int"], [named("G", named("T")), "G<T>"]);
  const commented = fc.record({ kind: fc.constantFrom("line", "block"), text });
  return {
    expression: fc.oneof(
      { maxDepth: 5, depthSize: "xlarge" },
      { weight: 6, arbitrary: shape([fc.constantFrom("a", "b", "class")], (n) => [cs.name(n), `@${n}`]) },
      shape([text], (value) => [cs.string(value), codeUnits(value)]),
      shape([], () => [cs.token("-1"), "-1"]),
      {
        weight: 6,
        arbitrary: shape([e, fc.constantFrom(...operators), e], (l, op, r) => [
          cs.binary(l.node, op, r.node),
          `${l.plain} ${op} ${r.plain}`,
        ]),
      },
      shape([fc.constantFrom(..."+-!~&*^", "++", "--"), e], (op, v) => [prefix(op, v.node), op + v.plain]),
      shape([type, e], ([t, name], v) => [cs.cast(t, v.node), `(${name})${v.plain}`]),
      shape([e, type], (v, [t, name]) => [{ kind: "as", operand: v.node, type: t }, `${v.plain} as ${name}`]),
      shape([e, type], (v, [t, name]) => [{ kind: "is", operand: v.node, type: t }, `${v.plain} is ${name}`]),
      shape([e, e, e], (c, t, f) => [choose(c.node, t.node, f.node), `${c.plain} ? ${t.plain} : ${f.plain}`]),
      shape([e], (v) => [cs.assign(cs.name("a"), v.node), `a = ${v.plain}`]),
      shape([e], (v) => [lambda(v.node), `x => ${v.plain}`]),
      shape([e], (v) => [cs.member(v.node, "M"), `${v.plain}.M`]),
      shape([e, e], (v, i) => [
        { kind: "index", target: v.node, arguments: [{ value: i.node }] },
        `${v.plain}[${i.plain}]`,
      ]),
      shape([e, e], (l, r) => [cs.call(cs.name("F"), l.node, r.node), `F(${l.plain}, ${r.plain})`]),
      shape([e, e], (l, r) => [
        { kind: "tuple", elements: cs.positional([l.node, r.node]) },
        `(${l.plain}, ${r.plain})`,
      ]),
      shape([e], (v) => [{ kind: "collection", elements: [v.node] }, `[${v.plain}]`]),
      shape([e], (v) => [
        { kind: "newArray", type: { kind: "array", element: int, rank: 1 }, sizes: [v.node] },
        `new int[${v.plain}]`,
      ]),
      shape([e], (v) => [{ kind: "interpolated", parts: [{ value: v.node }] }, `$"{${v.plain}}"`]),
      shape([e], (v) => [parens(v.node), v.plain]),
      shape([e, commented], (v, { kind, text }) => [{ ...v.node, comments: [comment(kind, text)] }, v.plain]),
    ),
  };
});

test("the C# compiler reads random trees as they were meant", () => {
  const samples = fc.sample(expression, { seed: 335, numRuns: 4000 });
  const printed = samples.map(({ node }) => printStatements(cs.returns(node)));
  const program = join(buildFixture("parse-shapes"), "ParseShapes.dll");
  const input = JSON.stringify([...printed, ...samples.map(({ plain }) => `return ${plain};`)]);
  const shapes = JSON.parse(execFileSync("dotnet", [program], { input, encoding: "utf8", maxBuffer: 1 << 28 }));

  expect(shapes.slice(samples.length).filter((shape) => shape.includes("error CS"))).toEqual([]);
  const misread = printed.filter((_, i) => shapes[i] !== shapes[samples.length + i]);
  expect(misread.sort((p, q) => p.length - q.length).slice(0, 10)).toEqual([]);
});
