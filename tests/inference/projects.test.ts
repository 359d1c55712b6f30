import { expect, test } from "@jest/globals";
import { convertSolution, csharpOf, runAll } from "../declarations/converting.js";

const vo = { Dialect: "VO", LB: "true", VO3: "true" };
const library = {
  properties: { ...vo, OutputType: "Library" },
  files: {
    "Shelf.prg": `CLASS Shelf
  PROTECT oItem := Item{} AS Item
  ACCESS First
    RETURN oItem
  METHOD Label(cPrefix)
    RETURN SELF:Joined(cPrefix, SELF:First:Name())
  HIDDEN METHOD Joined(cLeft, cRight)
    RETURN "<" + cLeft + cRight
END CLASS
CLASS Item
  METHOD Name()
    RETURN "item"
END CLASS
FUNCTION Kind(u)
  RETURN ValType(u)
FUNCTION OwnKind()
  RETURN Kind(1)`,
  },
};
const program = (text, references = []) => ({
  properties: { ...vo, OutputType: "Exe" },
  references,
  files: { "Start.prg": text },
});
const app = program(`FUNCTION Start()\n  ? Shelf{}:Label("the ")`, ["Lib"]);

test("public signatures change only with wholeProgram, and then across projects", async () => {
  const [kept, whole] = [
    await convertSolution({ Lib: library, App: app }),
    await convertSolution({ Lib: library, App: app }, { wholeProgram: true }),
  ];
  expect(csharpOf(kept)).toContain("public virtual Usual First");
  expect(csharpOf(kept)).toContain("public virtual Usual Label(Usual cPrefix = default)");
  expect(csharpOf(kept)).toContain("private string Joined(");
  expect(csharpOf(kept)).not.toContain("First.Name()");
  expect(csharpOf(whole)).toContain("public virtual Item First");
  expect(csharpOf(whole)).toContain("public virtual string Label(string cPrefix)");
  expect(csharpOf(whole)).toContain("First.Name()");
  expect(await runAll([kept, whole])).toEqual(["<the item", "<the item"]);
}, 120_000);

test("a project that loads assemblies may call those that it does not reference", async () => {
  const convert = async (text) =>
    csharpOf(await convertSolution({ Lib: library, App: program(text) }, { wholeProgram: true }));
  expect(await convert("FUNCTION Start()\n  ? 1")).toContain("Kind(int u)");
  expect(await convert('FUNCTION Start()\n  XSharpLoadLibrary("Lib.dll")')).toContain("Kind(Usual u = default)");
});

test("without inference nothing gets a type", async () => {
  const csharp = csharpOf(await convertSolution({ Lib: library, App: app }, { infer: false }));
  expect(csharp).toContain("private Usual Joined(");
});
