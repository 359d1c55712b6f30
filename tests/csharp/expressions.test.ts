import { describe, expect, test } from "@jest/globals";
import * as cs from "../../src/csharp/build.js";
import { a, b, c, choose, d, int, invoke, lambda, named, parens, prefix, printValue, x } from "./trees.js";

const { binary } = cs;
const array = (element, rank = 1) => ({ kind: "array", element, rank });
const at = (target, value) => ({ kind: "index", target, arguments: [{ value }] });
const interpolate = (...parts) => ({ kind: "interpolated", parts });
const maybe = (target, name) => ({ kind: "member", target, name, operator: "?." });

describe("parentheses", () => {
  test.each([
    ["a + b * c", binary(a, "+", binary(b, "*", c))],
    ["(a + b) * c", binary(binary(a, "+", b), "*", c)],
    ["a - (b - c)", binary(a, "-", binary(b, "-", c))],
    ["a + (b * c)", binary(a, "+", parens(binary(b, "*", c)))],
    ["a(b + c)", cs.call(parens(a), parens(binary(b, "+", c)))],
    ["a || (b && c)", binary(a, "||", binary(b, "&&", c))],
    ["a < b && c == d", binary(binary(a, "<", b), "&&", binary(c, "==", d))],
    ["(a + b) << c", binary(binary(a, "+", b), "<<", c)],
    ["a | (b & c) | d", binary(binary(a, "|", binary(b, "&", c)), "|", d)],
    ["(a < b) > c", binary(binary(a, "<", b), ">", c)],
    ["x(a < b, (c > (int)d))", cs.call(x, binary(a, "<", b), binary(c, ">", cs.cast(int, d)))],
    ["(T)(-x)", cs.cast(named("T"), prefix("-", x))],
    ["(T)(-1)", cs.cast(named("T"), cs.token("-1"))],
    ["(int)-x", cs.cast(int, prefix("-", x))],
    ["-(-x)", prefix("-", prefix("-", x))],
    ["-(--x)", prefix("-", prefix("--", x))],
    ["(-1).ToString()", invoke(cs.token("-1"), "ToString")],
    ["((int)a).b", cs.member(cs.cast(int, a), "b")],
    ["a?.b.c", cs.member(maybe(a, "b"), "c")],
    ["(a?.b).c", cs.member(parens(maybe(a, "b")), "c")],
    ["(T)(x => x)", cs.cast(named("T"), lambda(x))],
    ["a ? b : c ? d : x", choose(a, b, choose(c, d, x))],
    ["a ?? throw b", binary(a, "??", prefix("throw", b))],
    ["new int[a][,]", { kind: "newArray", type: array(array(int, 2)), sizes: [a] }],
    ["(new int[a])[b]", at({ kind: "newArray", type: array(int), sizes: [a] }, b)],
    ['$"{(a ? b : c)}"', interpolate({ value: choose(a, b, c) })],
    [
      '$"{(global::T.a)}"',
      interpolate({ value: cs.member(cs.typeExpression({ ...named("T"), qualifier: "global" }), "a") }),
    ],
  ])("%s", (expected, value) => expect(printValue(value)).toBe(expected));
});

describe("text", () => {
  test.each([
    [String.raw`"say \"hi\"\r\n\0"`, cs.string('say "hi"\r\n\0')],
    [String.raw`@"C:\a ""b""\c"`, cs.string('C:\\a "b"\\c')],
    [String.raw`"C:\\a\t"`, cs.string("C:\\a\t")],
    ['"é😀\\u0085\\u2028\\u2029\\u00A0\\u202E\\uD800"', cs.string("é😀\u0085\u2028\u2029\u00a0\u202e\ud800")],
    [String.raw`'\''`, { kind: "char", value: "'" }],
    [`'"'`, { kind: "char", value: '"' }],
    ['$"{{{a,5:N2}}}\\n"', interpolate("{", { value: a, alignment: cs.token("5"), format: "N2" }, "}\n")],
    [String.raw`$@"{a:hh\:mm}"`, interpolate({ value: a, format: "hh\\:mm" })],
    [
      "@class.@event(@await, field, from)",
      invoke(cs.name("class"), "event", ...["await", "field", "from"].map(cs.name)),
    ],
    [
      "from @on in a select @on",
      {
        kind: "query",
        clauses: [
          { kind: "from", name: "on", source: a },
          { kind: "select", value: cs.name("on") },
        ],
      },
    ],
  ])("%s", (expected, value) => expect(printValue(value)).toBe(expected));
});

describe("5,000 terms", () => {
  const nest = (wrap) => Array.from({ length: 5000 }).reduce((inner) => wrap(inner), cs.name("first"));

  test.each([
    ["+ b", (inner) => binary(inner, "+", b)],
    ["&& b", (inner) => binary(inner, "&&", b)],
    [".Append(b)", (inner) => invoke(inner, "Append", b)],
    [".Next", (inner) => cs.member(inner, "Next")],
  ])("%s", (line, wrap) => {
    expect(printValue(nest(wrap))).toBe(`first${`\n    ${line}`.repeat(5000)}`);
  });

  test("?:", () => {
    expect(printValue(nest((inner) => choose(a, b, inner)))).toBe(`${"a ? b\n    : ".repeat(5000)}first`);
  });
});
