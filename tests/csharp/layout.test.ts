import { expect, test } from "@jest/globals";
import * as cs from "../../src/csharp/build.js";
import { printUnit } from "../../src/csharp/print.js";
import { a, b, c, choose, comment, field, int, invoke, lambda, method, named, x } from "./trees.js";
import { printMembers, printStatements } from "./trees.js";

const long = (letter) => cs.name(letter.repeat(48));
const shorten = (text) => text.replace(/(\w)\1{47}/g, "$1…");
const [p, q, r] = ["p", "q", "r"].map(long);
const run = (value) => cs.statement(cs.call(value));
const blank = cs.blankLine;
const directive = (text) => comment("directive", text);

test("long statements break as CSharpier breaks them", () => {
  const text = printStatements(
    cs.statement(cs.call(a, p, q)),
    cs.local(int, "n", cs.binary(p, "+", q)),
    cs.statement(cs.assign(a, choose(b, p, q))),
    cs.statement(cs.assign(a, invoke(b, "One", p, q))),
    cs.statement(invoke(invoke(cs.name("orders"), "Where", lambda(p)), "Select", lambda(q))),
    cs.statement(invoke(a, "Any", lambda(cs.binary(p, "||", q)))),
    cs.statement(invoke(a, "ForEach", lambda(cs.block([run(x)])))),
    cs.statement(cs.assign(a, { kind: "new", type: named("T"), arguments: [], initializer: [p, q] })),
    cs.statement(cs.assign(a, { kind: "collection", elements: [p, q] })),
    { kind: "while", condition: cs.binary(p, "&&", cs.binary(q, "||", r)), body: cs.block([]) },
  );
  expect(shorten(text)).toBe(`a(
    p…,
    q…
);
int n =
    p…
    + q…;
a = b
    ? p…
    : q…;
a = b.One(
    p…,
    q…
);
orders
    .Where(x => p…)
    .Select(x => q…);
a.Any(x =>
    p…
    || q…
);
a.ForEach(x =>
{
    x();
});
a = new T
{
    p…,
    q…,
};
a =
[
    p…,
    q…,
];
while (
    p…
    && (
        q…
        || r…
    )
) { }`);
});

test("statements", () => {
  const body = cs.block([run(a)]);
  const stop = { kind: "jump", keyword: "break" };
  const text = printStatements(
    {
      kind: "if",
      branches: [
        { condition: a, body: { ...body, opening: [comment("line", " why")] } },
        { condition: b, body: { ...cs.block([]), leading: [comment("line", " next")] } },
      ],
      otherwise: { ...cs.block([]), closing: [blank, comment("line", " nothing"), blank] },
    },
    { kind: "do", body, condition: b, leading: [blank, blank] },
    {
      kind: "switch",
      value: a,
      sections: [
        { labels: [{ value: b }, { pattern: { type: int, name: "n" }, when: c }], statements: [stop] },
        { labels: [{}], statements: [cs.block([stop])] },
      ],
    },
    { kind: "try", body: cs.block([]), catches: [{ type: named("E"), name: "e", when: a, body: cs.block([]) }] },
    { kind: "for", body: cs.block([{ kind: "label", name: "next" }]) },
  );
  expect(text).toBe(`if (a) // why
{
    a();
}
// next
else if (b) { }
else
{
    // nothing
}

do
{
    a();
} while (b);
switch (a)
{
    case b:
    case int n when c:
        break;
    default:
    {
        break;
    }
}
try { }
catch (E e) when (a) { }
for (; ; )
{
    next: ;
}`);
});

test("members, blank lines and directives", () => {
  const property = (name, accessors, more = {}) => ({
    kind: "property",
    modifiers: [],
    type: int,
    name,
    accessors,
    ...more,
  });
  const accessor = (keyword, body, modifiers = []) => ({ keyword, body, modifiers });
  const members = [
    field("a", { leading: [blank, directive("#region Data")], modifiers: ["readonly", "static", "private"] }),
    field("b"),
    property("C", [accessor("get"), accessor("set", undefined, ["private"])], { initializer: a }),
    property("D", [accessor("get", cs.name("field"))], { leading: [blank] }),
    property("E", [accessor("get", a), accessor("set", cs.block([]))], { leading: [directive("#endregion")] }),
    method("T", cs.block([]), {
      form: "constructor",
      chain: { keyword: "base", arguments: [] },
      leading: [directive("#if DEBUG"), comment("doc", " <summary/>")],
    }),
    method("F", a, {
      leading: [directive("#endif")],
      returnType: int,
      attributes: [{ type: named("Pure"), arguments: [] }],
    }),
    { kind: "nothing", leading: [directive("#error XC1234: no"), comment("line", " METHOD G")] },
    field("h"),
  ];
  const typeParameters = [{ name: "U", constraints: [cs.keywordType("new()"), cs.keywordType("class")] }];
  const type = {
    kind: "type",
    keyword: "class",
    modifiers: [],
    name: "T",
    baseTypes: [named("B")],
    typeParameters,
    members,
  };
  const text = printMembers(
    { kind: "using", target: named("System") },
    { kind: "using", isStatic: true, target: named("F") },
    { kind: "namespace", name: ["A", "event"], isFileScoped: true, members: [type] },
  );
  expect(text).toBe(`using System;
using static F;

namespace A.@event;

class T<U> : B
    where U : class, new()
{
    #region Data
    private static readonly int a;
    int b;
    int C { get; private set; } = a;

    int D => @field;
    #endregion

    int E
    {
        get => a;
        set { }
    }

#if DEBUG
    /// <summary/>
    T()
        : base() { }
#endif

    [Pure]
    int F() => a;

#error XC1234: no
    // METHOD G

    int h;
}
`);
});

test("comments keep their order, and never swallow code", () => {
  const after = (node, ...comments) => ({ ...node, comments });
  const text = printStatements(
    cs.statement(cs.call(a, after(b, comment("line", "1")), after(c, comment("block", "2")))),
    {
      ...cs.statement(cs.cast(int, after(prefix(after(a, comment("line", "3"))), comment("block", "4")))),
      trailing: [comment("line", "5")],
    },
    cs.returns({ kind: "interpolated", parts: [{ value: after(a, comment("line", "6")) }] }),
    cs.statement(invoke(after(invoke(cs.name("items"), "A"), comment("line", "7")), "B")),
    cs.statement(invoke(a, "B", lambda(cs.block([{ ...run(b), leading: [directive("#if X"), directive("#endif")] }])))),
  );
  expect(text).toBe(`a(
    b, //1
    c /*2*/
);
(int)-a; //3
/*4*/
//5
return $"{a}"; //6
items
    .A() //7
    .B();
a.B(x =>
{
#if X
#endif
    b();
});`);

  function prefix(operand) {
    return { kind: "prefix", operator: "-", operand };
  }
});

test("a comment's text cannot end it, nor become a directive", () => {
  const leading = [
    comment("line", "a\u2028b\u0085c\x01"),
    comment("block", "d */ e"),
    comment("block", "\n#ifdef f\n"),
    comment("block", "\n\t\tg\n\t\t  h\n\t\t"),
    directive("#region i\u2029j"),
  ];
  expect(printStatements({ kind: "nothing", leading })).toBe(
    "//a\n//b\n//c␁\n/*d * / e*/\n//\n//#ifdef f\n//\n/*\ng\n  h\n*/\n#region i j",
  );
});

test("the line map reaches into lambdas, past comments and broken lines", () => {
  const inner = { ...run(b), sourceLine: 30, leading: [comment("block", "x\ny")] };
  const body = cs.block([
    { ...cs.statement(cs.call(a, p, q)), sourceLine: 10 },
    { ...cs.statement(cs.call(c, lambda(cs.block([inner])))), sourceLine: 20 },
  ]);
  const { text, lineMap } = printUnit({ members: [method("M", body, { sourceLine: 5, leading: [comment("doc")] })] });
  const lines = text.split("\n");
  expect(lineMap.map(([line, source]) => [lines[line - 1].trim(), source])).toEqual([
    ["void M()", 5],
    ["a(", 10],
    ["c(x =>", 20],
    ["b();", 30],
  ]);
});
