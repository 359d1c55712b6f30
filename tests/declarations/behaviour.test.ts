import { beforeAll, expect, test } from "@jest/globals";
import { convertSolution, convertText, runAll } from "./converting.js";

const vo = { Dialect: "VO" };
const exe = { OutputType: "Exe" };
const say = (text: string) => `Console.WriteLine(${text})`;

const cases: Record<string, [() => ReturnType<typeof convertText>, string]> = {
  "_INIT procedures run by level, libraries first, and EXIT procedures last": [
    () =>
      convertSolution({
        Lib: {
          properties: vo,
          files: {
            "a.prg": `PROCEDURE L2() _INIT2\n${say('"lib 2"')}\nINTERNAL PROCEDURE L1() _INIT1\n${say('"lib 1"')}\nPROCEDURE LX() EXIT\n${say('"lib exit"')}\n`,
          },
        },
        App: {
          properties: { ...vo, ...exe },
          references: ["Lib"],
          files: { "a.prg": `PROCEDURE A1() _INIT1\n${say('"app 1"')}\nFUNCTION Start() AS VOID\n${say('"start"')}\n` },
        },
      }),
    "lib 1\napp 1\nlib 2\nstart\nlib exit",
  ],
  "a library's function of another configuration hides none of the runtime's": [
    () =>
      convertSolution({
        Lib: {
          properties: vo,
          files: { "a.prg": '#ifndef DEBUG\nFUNCTION Upper(c AS STRING) AS STRING\nRETURN "lib"\n#endif\n' },
        },
        App: {
          properties: { ...vo, ...exe },
          references: ["Lib"],
          files: { "a.prg": `FUNCTION Start() AS VOID\n${say('Upper("a")')}\n` },
        },
      }),
    "A",
  ],
  "under /cs an indexer is still found as Item": [
    () =>
      convertText(
        `CLASS Twice\nPROPERTY SELF[n AS INT] AS INT GET 2 * n\nEND CLASS\nFUNCTION Start() AS VOID\n${say("Twice{}:Item[4]")}\n`,
        { switches: ["/cs"] },
      ),
    "8",
  ],
  "InternalsVisibleTo may be given a constant expression": [
    () =>
      convertSolution({
        Lib: {
          files: {
            "a.prg": `[assembly: System.Runtime.CompilerServices.InternalsVisibleTo("A" + Suffix)]\nDEFINE Suffix := "pp"\nINTERNAL FUNCTION Secret() AS INT\nRETURN 7\n`,
          },
        },
        App: {
          properties: exe,
          references: ["Lib"],
          files: { "a.prg": `FUNCTION Start() AS VOID\n${say("Secret()")}\n` },
        },
      }),
    "7",
  ],
  "in Core with a reference to the runtime, its function wins over a method": [
    () =>
      convertText(
        `CLASS Box\nMETHOD Upper(c AS STRING) AS STRING\nRETURN "method"\nMETHOD Show() AS VOID\n${say('Upper("a")')}\nEND CLASS\nFUNCTION Start() AS VOID\nBox{}:Show()\n`,
        { switches: ["/r:XSharp.Core.dll"] },
      ),
    "A",
  ],
  "the project's own overload beats one that fits better in a library's base class": [
    () =>
      convertSolution({
        Lib: {
          properties: vo,
          files: { "a.prg": 'CLASS Log\nMETHOD Add(c AS STRING) AS STRING\nRETURN "lib"\nEND CLASS\n' },
        },
        App: {
          properties: { ...vo, ...exe },
          references: ["Lib"],
          files: {
            "a.prg": `CLASS Own INHERIT Log\nMETHOD Add(u AS USUAL) AS STRING\nRETURN "own"\nEND CLASS\nFUNCTION Start() AS VOID\n${say('Own{}:Add("x")')}\n`,
          },
        },
      }),
    "own",
  ],
  "IsByRef() tells how an argument was passed": [
    () =>
      convertText(
        `FUNCTION Probe(a, b)\nRETURN AsString(IsByRef(a)) + AsString(IsByRef(b))\nFUNCTION Start() AS VOID\nLOCAL n := 1\n${say("(STRING) Probe(n, REF n)")}\n`,
        { dialect: "vo" },
      ),
    ".F..T.",
  ],
  "each branch may give a Clipper constructor other arguments, and go on": [
    () =>
      convertText(
        `CLASS Fault INHERIT Exception\nCONSTRUCTOR(a, b)\nSUPER(NTrim(PCount()) + AsString(a))\nEND CLASS\nCLASS Own INHERIT Fault\nCONSTRUCTOR(l AS LOGIC)\nIF l\nSUPER("x")\n${say('Message + " one"')}\nELSE\nSUPER("y", 2)\n${say('Message + " two"')}\nENDIF\nEND CLASS\nFUNCTION Start() AS VOID\nOwn{TRUE}\nOwn{FALSE}\n`,
        { dialect: "vo" },
      ),
    "1x one\n2y two",
  ],
  "what follows a conditional SUPER() stays conditional": [
    () =>
      convertText(
        `CLASS Fault INHERIT Exception\nCONSTRUCTOR(c AS STRING)\nIF c != "no"\nSUPER(c)\n${say("Message")}\nENDIF\n${say('"end"')}\nEND CLASS\nFUNCTION Start() AS VOID\nFault{"yes"}\nFault{"no"}\n`,
        { dialect: "vo" },
      ),
    "yes\nend\nend",
  ],
  "Core projects that all have functions can call each other": [
    () =>
      convertSolution({
        One: { files: { "a.prg": "FUNCTION First() AS INT\nRETURN 1\nFUNCTION Shared() AS INT\nRETURN 100\n" } },
        Two: { files: { "a.prg": "FUNCTION Second() AS INT\nRETURN 2\n" } },
        App: {
          properties: exe,
          references: ["One", "Two"],
          files: {
            "a.prg": `FUNCTION Shared() AS INT\nRETURN 10\nFUNCTION Start() AS VOID\n${say("First() + Second() + Shared()")}\n`,
          },
        },
      }),
    "13",
  ],
  "a library's classes serve the late SUPER(), wider override and added ASSIGN of another project": [
    () =>
      convertSolution({
        Lib: {
          properties: { ...vo, VO3: "true" },
          files: {
            "a.prg": `CLASS Base
CONSTRUCTOR(cName)
    ${say("AsString(SELF:Describe(cName)) + SELF:Size:ToString()")}
METHOD Describe(cName)
    RETURN cName
ACCESS Size AS INT
    RETURN 0
END CLASS
`,
          },
        },
        App: {
          properties: { ...vo, ...exe, VO3: "true" },
          references: ["Lib"],
          files: {
            "a.prg": `CLASS Derived INHERIT Base
HIDDEN nSize AS INT
CONSTRUCTOR()
    SELF:Size := 4
    SUPER("x")
METHOD Describe(cName, cUnused)
    RETURN Upper(cName)
ACCESS Size AS INT
    RETURN nSize
ASSIGN Size(n AS INT)
    nSize := n
END CLASS
FUNCTION Start() AS VOID
    Derived{}
`,
          },
        },
      }),
    "X4",
  ],
  "a STATIC GLOBAL is ready when another global's initializer reads it": [
    () =>
      convertText(`GLOBAL nTotal := Read() AS INT
STATIC GLOBAL nBase := 5 AS INT
FUNCTION Read() AS INT
    RETURN nBase
FUNCTION Start() AS VOID
    ${say("nTotal")}
`),
    "5",
  ],
  "a field's initializer can read the object": [
    () =>
      convertText(`CLASS A
EXPORT n := 2 AS INT
EXPORT INITONLY m := n * SELF:n AS INT
END CLASS
CLASS B(x AS INT)
EXPORT y := x AS INT
END CLASS
FUNCTION Start() AS VOID
    ${say("A{}:m + B{10}:y")}
`),
    "14",
  ],
  "a constructor can pass SELF, and leave SUPER() to a base with defaults": [
    () =>
      convertText(
        `CLASS A
CONSTRUCTOR(u := 5 AS USUAL)
    ${say("ValType(u)")}
END CLASS
CLASS B INHERIT A
CONSTRUCTOR(x)
    SUPER(SELF)
END CLASS
CLASS C INHERIT A
END CLASS
CLASS D INHERIT A
CONSTRUCTOR()
END CLASS
FUNCTION Start() AS VOID
    B{}
    C{}
    D{}
`,
        { dialect: "vo" },
      ),
    "O\nN\nN",
  ],
  "a structure can call another constructor conditionally": [
    () =>
      convertText(
        `STRUCTURE Size
EXPORT n, m AS INT
CONSTRUCTOR(nNew AS INT)
    n := nNew
CONSTRUCTOR(lBig AS LOGIC)
    IF lBig
        SELF(100)
    ENDIF
    m := 2
END STRUCTURE
FUNCTION Start() AS VOID
    ${say("Size{TRUE}:n + Size{FALSE}:m")}
`,
        { dialect: "vo" },
      ),
    "102",
  ],
  "a PARTIAL METHOD is declared in one part and implemented in another": [
    () =>
      convertText(`PARTIAL CLASS A
PARTIAL METHOD Hook(n AS INT) AS VOID
END CLASS
PARTIAL CLASS A
PARTIAL METHOD hook(n AS INT) AS VOID
    ${say("n")}
END CLASS
FUNCTION Start() AS VOID
    A{}:Hook(3)
`),
    "3",
  ],
  "a subclass's ACCESS reaches an inherited INSTANCE variable of its name": [
    () =>
      convertText(
        `CLASS A
INSTANCE Age := 3 AS INT
END CLASS
CLASS B INHERIT A
ACCESS Age AS INT
    RETURN Age + 1
END CLASS
FUNCTION Start() AS VOID
    ${say("B{}:Age")}
`,
        { dialect: "vo" },
      ),
    "4",
  ],
  "a class with instance members can have extension methods": [
    () =>
      convertText(`CLASS Tools
EXPORT n AS INT
STATIC METHOD Twice<T>(SELF x AS T, cGap := "-" AS STRING) AS STRING
    RETURN x:ToString() + cGap + x:ToString()
END CLASS
FUNCTION Start() AS VOID
    ${say('"a":Twice() + Tools.Twice(1, "+")')}
`),
    "a-a1+1",
  ],
  "a constant can be its own name": [
    () =>
      convertText(
        `CLASS A\nCONST Key := nameof(Key) AS STRING\nEND CLASS\nFUNCTION Start() AS VOID\n${say("A.Key")}\n`,
      ),
    "Key",
  ],
  "a Clipper function fits a Clipper delegate": [
    () =>
      convertText(
        `DELEGATE Adder(a, b)
FUNCTION Sum(a, b)
    RETURN a + b
FUNCTION Start() AS VOID
    LOCAL oAdd := Sum AS Adder
    ${say("NTrim(oAdd(1, 2, 3))")}
`,
        { dialect: "vo" },
      ),
    "3",
  ],
  "late binding finds a renamed member": [
    () =>
      convertText(
        `CLASS Menu
METHOD Menu() AS STRING
    RETURN "found"
END CLASS
FUNCTION Start() AS VOID
    ${say("AsString(Send(Menu{}, #Menu))")}
`,
        { dialect: "vo" },
      ),
    "found",
  ],
  "types may share a name with their namespace or their class": [
    () =>
      convertText(`BEGIN NAMESPACE Shop
CLASS Till
    CLASS Till
    END CLASS
END CLASS
END NAMESPACE
CLASS Shop
    STATIC METHOD Name() AS STRING
        RETURN "shop"
END CLASS
FUNCTION Start() AS VOID
    ${say("Shop.Name() + (Shop.Till.Till{} != NULL):ToString()")}
`),
    "shopTrue",
  ],
  "a function named Main does not become the entry point": [
    () => convertText(`FUNCTION Main() AS VOID\n${say('"main"')}\nFUNCTION Start() AS VOID\n${say('"start"')}\n`),
    "start",
  ],
  "/main chooses a class's private Start": [
    () =>
      convertText(
        `CLASS App\nHIDDEN STATIC METHOD Start(args AS STRING[]) AS VOID\n${say("args:Length")}\nEND CLASS\nFUNCTION Start() AS VOID\n`,
        { switches: ["/main:App"] },
      ),
    "0",
  ],
  "Core code reaches the runtime's functions by their official class": [
    () => convertText(`FUNCTION Start() AS VOID\n${say('XSharp.Core.Functions.Left("abc", 2) + Upper("c")')}\n`),
    "abC",
  ],
  "braces stay balanced in each branch of a kept #if": [
    () =>
      convertText(`FUNCTION One() AS INT
    RETURN 1
#ifdef DEBUG
CLASS Probe
END CLASS
FUNCTION Mode() AS STRING
    RETURN "on"
#else
FUNCTION Mode() AS STRING
    RETURN "on"
#endif
CLASS Box
#ifdef DEBUG
    ACCESS Size AS INT
        RETURN 1
#else
    ACCESS Size AS INT
        RETURN 1
#endif
    ASSIGN Size(n AS INT)
END CLASS
FUNCTION Start() AS VOID
    ${say("Mode() + Box{}:Size:ToString()")}
`),
    "on1",
  ],
};

const printed = new Map<string, string>();

beforeAll(async () => {
  const migrations = [];
  for (const [convert] of Object.values(cases)) migrations.push(await convert());
  const outputs = await runAll(migrations);
  Object.keys(cases).forEach((name, index) => printed.set(name, outputs[index]!));
}, 600_000);

test.each(Object.keys(cases))("%s", (name) => {
  expect(printed.get(name)).toEqual(cases[name]![1]);
});
