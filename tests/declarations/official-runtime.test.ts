import { expect, test } from "@jest/globals";
import { convertText, csharpOf, runAll } from "./converting.js";

const folder = process.env.XSHARP_DIR;

const text = `VOSTRUCT Pair
    MEMBER a AS BYTE
    MEMBER b AS DWORD
CLASS Greeter
    INSTANCE cLast AS STRING
    METHOD Greet(cName)
        RETURN "hello " + cName
    METHOD Pad(uWidth := 3 AS USUAL) AS STRING STRICT
        RETURN Replicate("x", uWidth)
END CLASS
STATIC FUNCTION Twice(n)
    RETURN n * 2
FUNCTION Start() AS VOID
    LOCAL o := Greeter{} AS OBJECT
    Console.WriteLine(AsString(o:Greet("ann", 1)) + AsString(o:Pad()) + NTrim(Twice(2)))
`;

(folder ? test : test.skip)(
  "on the official runtime, from XSHARP_DIR, declarations keep what X# callers and late binding need",
  async () => {
    const migration = await convertText(text, {
      dialect: "vo",
      switches: ["/lb"],
      runtime: "xsharp",
      xsharpDir: [folder!],
    });
    const csharp = csharpOf(migration);
    expect(csharp).toMatch(
      /\[ClipperCallingConvention\(\["cName"\]\)\]\s+public __Usual Greet\(params __Usual\[\] args\)/,
    );
    expect(csharp).toContain("Twice(__Usual n = default)");
    for (const attribute of [
      "VoStruct(8, 4)",
      "IsInstance",
      "DefaultParameterValue(3, 0)",
      "assembly: ClassLibrary(",
    ]) {
      expect(csharp).toContain(`[${attribute}`);
    }
    expect(await runAll([migration])).toEqual(["hello annxxx4"]);
  },
  300_000,
);
