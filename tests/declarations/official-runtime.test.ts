import { expect, test } from "@jest/globals";
import { existsSync } from "node:fs";
import { join } from "node:path";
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
    HIDDEN cSecret := "!" AS STRING
    METHOD SecretOf(uOther)
        uOther:cSecret += "!"
        RETURN uOther:cSecret
    METHOD NoMethod()
        RETURN "?"
END CLASS
STATIC FUNCTION Twice(n)
    RETURN n * 2
FUNCTION Start() AS VOID
    LOCAL o := Greeter{} AS OBJECT
    Console.WriteLine(AsString(o:Greet("ann", 1)) + AsString(o:Pad()) + NTrim(Twice(2)) + AsString(Greeter{}:Unknown()) + Greeter{}:SecretOf(o))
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
    expect(csharp).toMatch(/\[ClipperCallingConvention\(\["cName"\]\)\]\s+public Usual Greet\(params Usual\[\] args\)/);
    expect(csharp).toContain("Twice(Usual n = default)");
    for (const attribute of [
      "VoStruct(8, 4)",
      "IsInstance",
      "DefaultParameterValue(3, 0)",
      "assembly: ClassLibrary(",
    ]) {
      expect(csharp).toContain(`[${attribute}`);
    }
    expect(await runAll([migration])).toEqual(["hello annxxx4?!!"]);
  },
  300_000,
);

// ListBox overrides the ACCESS CurrentItemNo and adds the ASSIGN. To C# that is no property, but two methods.
const picker = `CLASS Picker INHERIT ListBox
    ASSIGN CurrentItemNo(nItem)
        SUPER:CurrentItemNo := nItem + 1
END CLASS
FUNCTION Advance(oList AS ListBox, oPicker AS Picker) AS USUAL
    oList:CurrentItemNo := 1
    oList:CurrentItemNo += 1
    oPicker:CurrentItemNo++
    RETURN oPicker:CurrentItem[1]
`;

(folder && existsSync(join(folder, "VOGUIClasses.dll")) ? test : test.skip)(
  "with the VO GUI classes in XSHARP_DIR, a property with one overriding accessor is read, assigned and overridden",
  async () => {
    const migration = await convertText(picker, {
      dialect: "vo",
      switches: ["/ins", "/vo16", "/target:library", "/r:VOGUIClasses.dll", "/r:VOSystemClasses.dll"],
      runtime: "xsharp",
      xsharpDir: [folder!],
    });
    expect(await runAll([migration])).toEqual([""]);
    expect(csharpOf(migration)).toContain("public override void set_CurrentItemNo(Usual nItem)");
    expect(csharpOf(migration)).toContain("oList.set_CurrentItemNo(oList.get_CurrentItemNo() + 1);");
  },
  300_000,
);
