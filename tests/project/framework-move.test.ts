import { expect, test } from "@jest/globals";
import { join } from "node:path";
import { Migration } from "../../src/project/migration.js";
import { csharpOf, problemsOf, runAll } from "../declarations/converting.js";
import { classicProject, folderWith } from "./folders.js";

function convert(source: string, { framework = "net10.0", properties = "", items = "", files = {} } = {}) {
  const folder = folderWith({
    "App.xsproj": classicProject(`<PropertyGroup><TargetFrameworkVersion>v4.8</TargetFrameworkVersion>
      <OutputType>Exe</OutputType>${properties}</PropertyGroup><ItemGroup><Compile Include="App.prg" />${items}</ItemGroup>`),
    "App.prg": source,
    ...files,
  });
  return Migration.of({ inputs: [join(folder, "App.xsproj")], framework, jobs: 1 });
}

function outputOf(migration: Migration): Record<string, string> {
  const { files } = migration.assemble({ folder: folderWith() });
  return Object.fromEntries(files.flatMap((file) => ("text" in file ? [[file.path, file.text]] : [])));
}

const start = "FUNCTION Start() AS VOID\nRETURN\n";
const forms = '<Reference Include="System.Windows.Forms" />';

test("names and calls mean what they meant on .NET Framework", async () => {
  const migration = await convert(
    `USING System
USING System.Collections.Generic
USING System.Linq
USING System.Text
USING Shop

FUNCTION Start() AS VOID
    LOCAL cText := "abc", cNothing := NULL AS STRING
    LOCAL aNumbers := <INT>{1, 2} AS INT[]
    Console.WriteLine(Range{0, 10}:Max)
    Console.WriteLine(cText:Contains('b'))
    Console.WriteLine(cText:Contains("b"))
    Console.WriteLine(cNothing?:StartsWith('a') == NULL)
    Console.WriteLine(aNumbers:DistinctBy({n => n}))
    Console.WriteLine(aNumbers:IndexOf(2))
    Console.WriteLine(aNumbers:Twice())
    Console.WriteLine(String.Format("{0}{1}{2}{3}", 1, 2, 3, cText))
    Console.WriteLine(TimeSpan.FromSeconds(90):TotalMinutes)
    LOCAL oWriter := Writer{} AS System.IO.TextWriter
    oWriter:Write(StringBuilder{"object"})
    Console.WriteLine(Math.Clamp(5, 1, 3))
RETURN

BEGIN NAMESPACE Shop
    CLASS Range
        PROPERTY Max AS INT AUTO
        CONSTRUCTOR(nMin AS INT, nMax AS INT)
            Max := nMax
    END CLASS

    CLASS Writer INHERIT System.IO.StringWriter
        OVERRIDE METHOD Write(oValue AS OBJECT) AS VOID
            Console.WriteLine(oValue)
        METHOD Write(oValue AS StringBuilder) AS VOID
            Console.WriteLine("captured")
    END CLASS

    STATIC CLASS Own
        STATIC METHOD Contains(SELF cText AS STRING, cLetter AS CHAR) AS STRING
            RETURN "own Contains"
        STATIC METHOD StartsWith(SELF cText AS STRING, cLetter AS CHAR) AS INT
            RETURN 1
        STATIC METHOD DistinctBy<T, K>(SELF aItems AS IEnumerable<T>, oKey AS Func<T, K>) AS STRING
            RETURN "own DistinctBy"
        STATIC METHOD IndexOf<T>(SELF aItems AS IEnumerable<T>, oItem AS T) AS STRING
            RETURN "own IndexOf"
        STATIC METHOD Twice(SELF aItems AS INT[]) AS INT
            RETURN 2 * aItems:Length
    END CLASS
END NAMESPACE
`,
  );
  const [printed] = await runAll([migration]);
  expect(printed.split("\n")).toEqual(
    "10|own Contains|True|True|own DistinctBy|own IndexOf|4|123abc|1.5|object|3".split("|"),
  );
  const csharp = csharpOf(migration);
  for (const kept of ["aNumbers.Twice()", 'Format("{0}{1}{2}{3}", 1, 2, 3, cText)', "Own.Contains(cText, 'b')"])
    expect(csharp).toContain(kept);
  expect(csharp).not.toContain("override void Write(StringBuilder");
});

test("a member that a base class has gained does not hide a global", async () => {
  const migration = await convert(
    `GLOBAL DataContext AS STRING
CLASS Orders INHERIT System.Windows.Forms.Form
    METHOD Size2() AS INT
        RETURN DataContext:Length
END CLASS
${start}`,
    { items: forms },
  );
  expect(problemsOf(migration)).toEqual([]);
  expect(csharpOf(migration)).toContain("Functions.DataContext.Length");
});

const changes = `USING System.Diagnostics
USING System.Runtime.Remoting.Channels
FUNCTION Start() AS VOID
    LOCAL r := 0.1 AS REAL8
    Console.WriteLine(System.Text.Encoding.Default:WebName) // XC4102
    Console.WriteLine(r:ToString("F2")) // XC4103
    Console.WriteLine(i"{r}") // XC4103
    Console.WriteLine(r) // XC4103
    Console.WriteLine((DWORD) r) // XC4105
    Console.WriteLine(Convert.ToInt32(r))
    Process.Start("manual.pdf") // XC4104
    Process.Start(ProcessStartInfo{"manual.pdf"}) // XC4104
    System.Threading.Thread.CurrentThread:Abort() // XC4101
    LOCAL oAction := {=> Quiet()} AS Action
    oAction:BeginInvoke(NULL, NULL) // XC4101
    Console.WriteLine(typeof(INT):Assembly:Location) // XC4106
    System.IO.Directory.GetFiles(".", "*.xls") // XC4106
    System.Windows.Forms.MainMenu{} // XC4101
    System.Runtime.InteropServices.Marshal.GetActiveObject("Excel.Application") // XC4100
    ChannelServices.RegisterChannel(NULL, TRUE) // XC4100
    LOCAL oTest := "abc":Contains AS Func<CHAR, LOGIC> // XC4107
    LOCAL oQueue AS System.Web.HttpContext // XC4100
RETURN
FUNCTION Contains(SELF cText AS STRING, cLetter AS CHAR) AS LOGIC
RETURN TRUE
FUNCTION Quiet() AS VOID
    Process.Start(ProcessStartInfo{"manual.pdf"}{UseShellExecute := TRUE})
RETURN
`;

test("each line that behaves differently on .NET is named, and none on .NET Framework", async () => {
  const ofMove = (migration: Migration) => problemsOf(migration).filter((each) => each.includes("XC41"));
  const expected = changes
    .split("\n")
    .flatMap((line, index) => (line.includes("//") ? `${index + 1} ${line.slice(-6)}` : []));
  expect(ofMove(await convert(changes, { items: forms }))).toEqual(expected);
  expect(ofMove(await convert(changes, { items: forms, framework: "net48" }))).toEqual([]);
});

test("the project keeps 32 bits, the code pages, the sort order and the default font", async () => {
  const source = `CLASS Orders INHERIT System.Windows.Forms.Form\nEND CLASS\n${start}`;
  const moved = outputOf(await convert(source, { items: forms }));
  expect(moved["App.csproj"]).toMatch(/<PlatformTarget Condition=".*">x86<[^]*WFO1000[^]*UseNls" Value="true"/);
  expect(moved["App.csproj"]).not.toContain("Prefer32Bit");
  expect(moved["FrameworkDefaults.cs"]).toMatch(/RegisterProvider[^]*SetDefaultFont/);

  const wide = outputOf(await convert(start, { properties: "<Prefer32Bit>false</Prefer32Bit>" }));
  expect(wide["App.csproj"]).not.toContain("x86");
  expect(wide["FrameworkDefaults.cs"]).not.toContain("Font");

  const staying = outputOf(await convert(source, { items: forms, framework: "net48" }));
  expect(staying["App.csproj"]).toContain("<Prefer32Bit>true</Prefer32Bit>");
  expect(staying["FrameworkDefaults.cs"]).toBeUndefined();
});

test("libraries that became packages are referenced, and App.config is checked", async () => {
  const migration = await convert(`USING System.Data.Odbc\n// System.IO.Ports\n${start}`, {
    items: '<None Include="App.config" />',
    files: { "App.config": "<configuration>\n<!-- <system.net> -->\n<system.diagnostics />\n</configuration>" },
  });
  expect(outputOf(migration)["App.csproj"].match(/(?<=PackageReference Include=")[^"]+/g)).toEqual([
    "System.Data.Odbc",
  ]);
  expect(problemsOf(migration).filter((each) => each.includes("XC5070"))).toEqual(["3 XC5070"]);
});
