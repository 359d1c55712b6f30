import { describe, expect, test } from "@jest/globals";
import { spawnSync } from "node:child_process";
import { readFileSync, statSync } from "node:fs";
import { delimiter, join } from "node:path";
import { dotnetPath } from "../../src/project/build/dotnet.js";
import { Migration } from "../../src/project/migration.js";
import { namesIn } from "../../src/project/paths.js";
import { classicProject, contentsOf, folderWith, sdkProject, writeFiles } from "./folders.js";
import { image, readResources } from "./res-file.js";

const start = "FUNCTION Start() AS VOID\nRETURN\n";
const ansi = (text: string) => Buffer.from(text.replaceAll("\n", "\r\n"), "latin1");
const wide = (text: string) => Buffer.from(text, "utf16le");

async function convert(input: string, options = {}) {
  const output = folderWith();
  const migration = await Migration.of({ ...options, inputs: [input], jobs: 1 });
  migration.write(output, migration.assemble({ folder: output }), { endOfLine: "lf" });
  const messages = migration.diagnostics.map(({ code, location }) => `${code} ${location?.line}`);
  return { output, messages, files: contentsOf(output) };
}

test("scripts come with what they name, and only wrong paths change", async () => {
  const untouched = ansi('#include "IDS.H"\nLogo Bitmap "art\\\\LOGO.bmp" // \xe9\n');
  const folder = folderWith({
    "App/App.xsproj": classicProject(`<PropertyGroup><IncludePaths>..\\Include</IncludePaths></PropertyGroup><ItemGroup>
      <Compile Include="Start.prg" /><NativeResource Include="A.rc" /><NativeResource Include="B.rc" />
      <VOBinary Include="Forms\\Main.xsfrm" /></ItemGroup>`),
    "App/Start.prg": start,
    "App/Start.Menu.xsmnu": "menu",
    "App/Forms/Main.xsfrm": "form",
    "App/Unused.rc": "",
    "App/A.rc": untouched,
    "App/ids.h": '#define SOUND "Art/ping.wav"\n',
    "App/Art/ping.wav": "wave",
    "App/Art/Logo.BMP": "logo",
    "App/Art/app.man": "manifest",
    "App/B.rc": ansi(`#include <shared.h>
#include "gone.h"
1 24 C:\\Cavo\\APP.MAN
Hand CURSOR DISCARDABLE d:\\vo\\hand.cur
; Old ICON old.ico
Up ICON "..\\Include\\up.ico"
Ask DIALOG 0, 0, 9, 9
CAPTION "\xe9.txt"
FONT 8, "a.b"
Begin
  LTEXT X "c.d"
End
`),
    "Include/Shared.h": "",
    "Include/up.ico": "icon",
  });
  const { output, files, messages } = await convert(join(folder, "App/App.xsproj"));
  expect(Object.keys(files)).toEqual(
    expect.arrayContaining(["ids.h", "Art/ping.wav", "Art/Logo.BMP", "Art/app.man", "Resources/up.ico"]),
  );
  expect([files["Start.Menu.xsmnu"], files["Forms/Main.xsfrm"], files["Unused.rc"]]).toEqual([
    "menu",
    "form",
    undefined,
  ]);
  expect(readFileSync(join(output, "A.rc"))).toEqual(untouched);
  expect(files["B.rc"].split("\n").slice(0, 9)).toEqual([
    '\uFEFF#include "Resources/Shared.h"',
    '#include "gone.h"',
    '1 24 "Art/app.man"',
    "// XC5060: 'd:\\vo\\hand.cur' is not found, so the resource Hand CURSOR is left out.",
    "// Hand CURSOR DISCARDABLE d:\\vo\\hand.cur",
    "; Old ICON old.ico",
    'Up ICON "Resources/up.ico"',
    "Ask DIALOG 0, 0, 9, 9",
    'CAPTION "é.txt"',
  ]);
  expect(messages.filter((each) => each.startsWith("XC506"))).toEqual(["XC5062 2", "XC5061 3", "XC5060 4"]);
});

test("a XIDE application has its editors' scripts first", async () => {
  const folder = folderWith({
    "App.viapp":
      "Application = App\nFile = %AppPath%\\Start.prg\nNativeResourceFile = External , %AppPath%\\icons.rc\n",
    "Start.prg": start,
    "Start.prg.rc": "",
    "Start.prg.wed": "designer",
    "Icons.rc": "",
  });
  const { files } = await convert(join(folder, "App.viapp"));
  expect(files["App.csproj"].match(/(?<=NativeResource Include=")[^"]+/g)).toEqual(["Start.prg.rc", "Icons.rc"]);
  expect(files["Start.prg.wed"]).toBe("designer");
});

test("the switches for a compiled .res file and for 32 bits reach the project", async () => {
  const folder = folderWith({ "App.prg": start, "App.res": "compiled" });
  const switches = [`/win32res:${join(folder, "App.res")}`, "/platform:anycpu32bitpreferred"];
  const { files } = await convert(join(folder, "App.prg"), { switches, framework: "net48" });
  expect(files["App.csproj"]).toMatch(/<Prefer32Bit>true<[^]*<Win32Resource>App.res</);
  expect(files["App.res"]).toBe("compiled");
});

const hasCompiler =
  process.platform === "win32" ||
  process.env.PATH!.split(delimiter).some((folder) => namesIn(folder).some((name) => /^llvm-rc|windres$/.test(name)));

(hasCompiler ? describe : describe.skip)("with llvm-rc or windres installed", () => {
  test("dotnet build compiles the scripts, again only after a change, and locates a mistake", async () => {
    const folder = folderWith({
      "App.xsproj":
        sdkProject(`<OutputType>Exe</OutputType><DefineConstants>PRO</DefineConstants><Version>2.5.1</Version>
        <ApplicationIcon>app.ico</ApplicationIcon><ApplicationManifest>app.manifest</ApplicationManifest>`),
      "Start.prg": start,
      "app.ico": image("icon"),
      "app.manifest": '<assembly xmlns="urn:schemas-microsoft-com:asm.v1" manifestVersion="1.0" />',
      "Art/Logo.bmp": image("bitmap"),
      "ids.h": "#pragma once\nint ignored(void);\n#define BASE 100\n#define ID(n) (BASE + n)\n#define TEXT(x) #x\n",
      "A.rc": ansi(`#include "IDS.H"
logo Bitmap art\\LOGO.BMP ; unquoted
ID_FIRST RCDATA { "\xe9", ID(1), TEXT(ok) }
Asks DialogEx 0, 0, 90, 40
Caption "Caf\xe9 \x80 \\251 ""1"""
Begin
#if defined(PRO) && BASE * 2 > 0xC7
  Control "Pro", ID(2), "Button", 0x10000l, 1, 1, 40, 12
#else
#error not taken
#endif
End
`),
      "B.rc": ansi('#pragma code_page(1250)\nSTRINGTABLE { BASE "\xe8aj" }\n'),
    });
    const { output, messages } = await convert(join(folder, "App.xsproj"));
    expect(messages).toEqual([]);
    const run = (...args: string[]) =>
      spawnSync(dotnetPath(), [...args, "-nodeReuse:false", "-tl:off"], { cwd: output, encoding: "utf8" }).stdout;
    const compile = () => run("msbuild", "-t:NativeResources");
    const result = join(output, "obj/Debug/net10.0/NativeResources.res");

    expect(run("build")).toContain("0 Error(s)");
    const resources = readResources(result);
    expect(Object.keys(resources).sort().join(" ")).toBe("10/ID_FIRST 14/32512 16/1 2/LOGO 24/1 3/1 5/ASKS 5/~~ 6/7");
    expect(resources["10/ID_FIRST"]).toEqual(Buffer.from("\xe9\x65\0ok", "latin1"));
    expect(resources["5/ASKS"].includes(wide('Café € © "1"\0'))).toBe(true);
    expect(resources["5/ASKS"].includes(wide("\x66\0\uffff\x80Pro\0"))).toBe(true);
    expect(resources["6/7"].includes(wide("čaj"))).toBe(true);
    expect(resources["16/1"].includes(wide("2.5.1.0"))).toBe(true);
    // Behind a name of even length the compiler would put it between two DWORDs.
    expect(readFileSync(join(output, "bin/Debug/net10.0/App.dll")).indexOf(resources["5/ASKS"]) % 4).toBe(0);

    const { mtimeMs } = statSync(result);
    compile();
    expect(statSync(result).mtimeMs).toBe(mtimeMs);
    writeFiles(output, { "ids.h": "#define BASE 100\n#define ID(n) n\n#define TEXT(x) nonsense\n" });
    expect(compile()).toMatch(/A\.rc\(3,1\): error XC5065: ID_FIRST RCDATA/);
  }, 300_000);
});
