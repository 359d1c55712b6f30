import { describe, expect, test } from "@jest/globals";
import type { PartialOptions } from "../../src/options/defaults.js";
import type { Expression, StatementOf } from "../../src/syntax/tree/index.js";
import { bodyOf, parse, parseClean, problemsOf, sketch, vo } from "./parsing.js";

function expression(text: string, options?: PartialOptions): Expression {
  return (bodyOf(parseClean(`FUNCTION F\nRETURN ${text}`, options))[0] as StatementOf<"return">).value!;
}

function check(options: PartialOptions, cases: readonly (readonly [string, string])[]): void {
  test.each(cases)("%s", (text, tree) => expect(sketch(expression(text, options))).toBe(tree));
}

describe("precedence", () => {
  check({}, [
    ["a + b * c - d", "((a + (b * c)) - d)"],
    ["!a == b .AND. c", "(prefix(not (a == b)) and c)"],
    ["a + !b == c", "(a + prefix(not (b == c)))"],
    ["a == b < c", "((a == b) < c)"],
    ["a & 1 == 0", "(a & (1 == 0))"],
    ["a | b ~ c & d", "(a | (b ~ (c & d)))"],
    ["a >> 1 << 2", "(a >> (1 << 2))"],
    ["-2 ^ 2 ** 3", "((prefix(- 2) ^ 2) ^ 3)"],
    ["a || b .XOR. c && d", "(a or (b xor (c and d)))"],
    ["a <> b # c", "((a != b) != c)"],
    ["a + b IS T", "(a + is(b T))"],
    ["-a ASTYPE T DEFAULT b ?? c", "((asType(prefix(- a) T) ?? b) ?? c)"],
    ["a := b += c .OR. d", "assignment(a assignment(+ b (c or d)))"],
    ["a **= 2", "assignment(^ a 2)"],
    ["a >>= 2", "assignment(>> a 2)"],
    ["AWAIT a:b() + 1", "(await(call(member(a b))) + 1)"],
    ["a[1..^2, 3.., ..n]", "index(a [range(1 prefix(^ 2)) range(3) range(n)])"],
    ["a++ - --b", "(postfix(++ a) - prefix(-- b))"],
  ]);
});

describe("cast or parenthesis", () => {
  check({}, [
    ["(WORD) -1", "cast(cast WORD prefix(- 1))"],
    ["(n) - 1", "(parenthesized([n]) - 1)"],
    ["(n) ^ 2", "(parenthesized([n]) ^ 2)"],
    ["(A.B) x:y + 1", "(cast(cast A.B member(x y)) + 1)"],
    ["(List<INT[]>) (x)", "cast(cast List<arrayType(INT [1])> parenthesized([x]))"],
    ["(BYTE PTR) @b", "cast(cast pointerType(BYTE) prefix(@ b))"],
    ["(T) value", "cast(cast T value)"],
    ["(n):ToString()", "call(member(parenthesized([n]) ToString))"],
    ["(x) IS NOT NULL", "is(parenthesized([x]) negated)"],
    ["(a, b)", "parenthesized([a b])"],
  ]);
});

describe("angle brackets", () => {
  check({}, [
    ["F<INT, A.B>(x)", "call(F<INT A.B> [x])"],
    ["F(a < b, c > d)", "call(F [(a < b) (c > d)])"],
    ["IIF(a < b, c > (d), e)", "iif((a < b) (c > parenthesized([d])) e)"],
    ["List<List<INT>>{}", "new(List<List<INT>>)"],
    ["Comparer<T>.Default", "member(Comparer<T> Default)"],
    ["STACKALLOC <INT>{1}", "stackAlloc(arrayLiteral(INT [1]))"],
    ["<INT>{1, 2}", "arrayLiteral(INT [1 2])"],
    ["TYPEOF(Dictionary<,>)", "typeOf(Dictionary<omittedType omittedType>)"],
    ["TYPEOF(List<>)", "typeOf(List<omittedType>)"],
  ]);
});

describe("keyword or name", () => {
  check({}, [
    ["o:End + @@class + from + step", "(((member(o End) + class) + from) + step)"],
    ["Array.IndexOf(a)", "call(member(Array IndexOf) [a])"],
    ["Shape.N.Count", "member(member(Shape N) Count)"],
    ["await + checked + tuple + default", "(((await + checked) + tuple) + default)"],
    ["F(ref, OUT out, REF x)", "call(F [ref (out out) (ref x)])"],
    ["F(OUT VAR a, OUT b AS INT, OUT NULL)", "call(F [(out a) (out (b INT)) out])"],
    ["global::System.Math", "member((System global) Math)"],
    ["DEFAULT(INT) + NULL(T)", "(default(INT) + default(T))"],
  ]);
});

describe("objects, lambdas and queries", () => {
  check({}, [
    ["INT[,]{2, 3}", "new(arrayType(INT [2]) [2 3])"],
    ["P{1}{X := 1, Y = {2}}", "new(P [1] objectInitializer([(X 1) (Y collectionInitializer([2]))]))"],
    ["D{}{{1, a}, b}", "new(D collectionInitializer([collectionInitializer([1 a]) b]))"],
    ["CLASS{A := 1, o:B}", "anonymousObject([(A 1) member(o B)])"],
    ["TUPLE{a := 1, 2}", "tuple([(a 1) 2])"],
    [
      "a?:b?[1]:c",
      "conditionalAccess(a conditionalAccess(member(conditionalReceiver b) member(index(conditionalReceiver [1]) c)))",
    ],
    ["{a, b => a | b}", "lambda(lambda [a b] [(a | b)])"],
    ["{n REF INT => }", "lambda(lambda [(n ref INT)])"],
    [
      "{ =>\nIF a\nRETURN {x => x}\nENDIF\n}:Invoke()",
      "call(member(lambda(lambda {if([(a {return(lambda(lambda [x] [x]))})])}) Invoke))",
    ],
    ["ASYNC DELEGATE(n AS INT) {n}", "lambda(delegate isAsync [(n as INT)] [n])"],
    [
      "FROM a IN (b) WHERE (a) ORDERBY a DESCENDING, c GROUP a BY k INTO g SELECT g",
      "query([from(a parenthesized([b])) where(parenthesized([a])) orderBy([(a descending) c]) group(a k) into(g) select(g)])",
    ],
    [
      "F(FROM a AS INT IN b JOIN c IN d ON a EQUALS c INTO e LET f := 1 SELECT f, 2)",
      "call(F [query([from(a INT b) join(c d a c e) let(f 1) select(f)]) 2])",
    ],
  ]);
});

describe("VO forms", () => {
  check(vo, [
    ["{|a, b| a, b}", "lambda(codeblock [a b] [a b])"],
    ["{||}", "lambda(codeblock)"],
    ["{1,,2}", "arrayLiteral([1 _ 2])"],
    ["F(,1,)", "call(F [(_) 1 (_)])"],
    ["INT(_CAST, x) + LONG(y)", "(cast(reinterpret INT x) + cast(conversion INT y))"],
    ["PTR(BYTE, p)", "cast(pointer BYTE p)"],
    ["Date(n) - Date(2024, 1, 2) - Date()", "((cast(conversion DATE n) - call(Date [2024 1 2])) - call(Date))"],
    ["UsualType(u) == LONG", "(call(UsualType [u]) == typeKeyword(INT))"],
    ["IF(a, , 2)", "iif(a 2)"],
    ["_AND(a, _NOT(b), c)", "bitwise(and [a bitwise(not [b]) c])"],
    ["cust->Date + _FIELD->a + FIELD->c->b + M->x", "(((field(cust Date) + field(a)) + field(c b)) + memvar(x))"],
    ["!(n)->(Eof()) .AND. b", "(prefix(not aliased(n call(Eof))) and b)"],
    ["cust->Eof() .AND. b", "aliased(cust (call(Eof) and b))"],
    ["&a + &(b) + o:&c + ::d", "(((macro(a) + macro(b)) + lateMember(o c)) + member(self d))"],
    ["[it's] + 'a' + a[1]", '(("it\'s" + "a") + index(a [1]))'],
    ["a#b .or. a == #b", "((a != b) or (a == B))"],
    ["1.and..T.", "(1 and true)"],
    ["List<INT>[]{2}", "new(arrayType(List<INT> [1]) [2])"],
    ["a && b", "a"],
    ["50.50.50", "null_date"],
  ]);
  check({ dialect: "vulcan" }, [["a && b", "(a and b)"]]);
});

describe("literals", () => {
  test.each([
    ["0xFF_FFL", { type: "integer", value: 65535n, digits: "0xFFFF", suffix: "l" }],
    ["0b101u", { type: "integer", value: 5n, digits: "0b101", suffix: "u" }],
    ["010", { type: "integer", value: 10n, digits: "010", suffix: "" }],
    ["1.5e-3s", { type: "real", digits: "1.5e-3", suffix: "s" }],
    ["10m", { type: "real", digits: "10", suffix: "m" }],
    ["$.5", { type: "real", digits: ".5", suffix: "$" }],
    ["2024.02.29", { type: "date", parts: [2024, 2, 29] }],
    ["{^2024-01-31 1:02:03 pm}", { type: "dateTime", parts: [2024, 1, 31, 13, 2, 3] }],
    ["{ ^ 2024 - 1 - 31 }", { type: "date", parts: [2024, 1, 31] }],
    ["2024 . 1 . 31", { type: "date", parts: [2024, 1, 31] }],
    ["0h0A0b", { type: "binary", bytes: [10, 11] }],
    [".n.", { type: "logic", value: false }],
    ["'\\''", { type: "char", value: "'" }],
    ['c"\\u0041"', { type: "char", value: "A" }],
    ['"a\\n""b"', { type: "string", value: 'a\\n"b' }],
    ['e"\\N\\q\\x41\\"""\\\\"', { type: "string", value: '\nqA""\\' }],
    ['i"{{}}"', { type: "string", value: "{{}}" }],
  ])("%s", (text, literal) => expect(expression(text)).toMatchObject({ literal }));

  test.each(["2023.02.29", "18446744073709551616", "1_", "0h123", "'ab'", "1e999", 'i"{a"', 'i"a}"'])(
    "%s is refused",
    (text) => expect(problemsOf(parse(`FUNCTION F\nRETURN ${text}`))).toEqual([expect.stringMatching(/^2:8 XC1008/)]),
  );
});

describe("interpolation", () => {
  check({}, [
    ['i"{{a}} {o:X} {n::F2}"', "interpolated([{a}  member(o X)   (n F2)])"],
    ['i"{F(""a"", {1})}"', 'interpolated([call(F ["a" arrayLiteral([1])])])'],
    ['ie"\\t{F(\\"a\\")}"', 'interpolated([\t call(F ["a"])])'],
  ]);
  check({ switches: { allowdot: true } }, [['i"{n:F2}"', "interpolated([(n F2)])"]]);

  test("the nodes of a hole stand at the string", () => {
    const { start, parts } = expression('i"{a + b}"') as Extract<Expression, { kind: "interpolated" }>;
    expect(parts).toMatchObject([{ value: { start, end: start, right: { start, end: start } } }]);
  });

  test("a width is dropped, as in X#, with a warning", () => {
    expect(problemsOf(parse('FUNCTION F\n? i"{a,5}"'))).toEqual([expect.stringMatching(/^2:3 XC1011 .*',5'/)]);
  });
});

describe("named arguments", () => {
  check({ switches: { namedargs: false } }, [["F(a := 1)", "call(F [assignment(a 1)])"]]);
  check({ switches: { namedargs: true } }, [["F(a := 1, b := REF c)", "call(F [(a 1) (b ref c)])"]]);
});
