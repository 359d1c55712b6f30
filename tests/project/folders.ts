import { afterAll } from "@jest/globals";
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, relative } from "node:path";
import { walkFiles } from "../../src/project/file-walk.js";
import { type ConversionOptions, toPlanRequest } from "../../src/project/options.js";
import { toPosix } from "../../src/project/paths.js";
import { planConversion } from "../../src/project/plan.js";

const top = realpathSync(mkdtempSync(join(tmpdir(), "xs2cs-test-")));
afterAll(() => rmSync(top, { recursive: true, force: true }));

export function writeFiles(folder: string, files: Record<string, string | Uint8Array>) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return folder;
}

/** A new temporary folder with these files in it. */
export function folderWith(files: Record<string, string | Uint8Array> = {}) {
  return writeFiles(mkdtempSync(join(top, "case")), files);
}

export function contentsOf(folder: string) {
  const paths = walkFiles(folder, () => true);
  return Object.fromEntries(paths.map((path) => [toPosix(relative(folder, path)), readFileSync(path, "utf8")]));
}

export function planFor(folder: string, input: string, options: ConversionOptions = {}) {
  return planConversion(toPlanRequest({ ...options, inputs: [join(folder, input)] }));
}

export function classicProject(body = "") {
  const tools = '<Import Project="$(XSharpMsBuildDir)\\XSharp.Default.props" />';
  return `<?xml version="1.0"?>\n<Project xmlns="http://schemas.microsoft.com/developer/msbuild/2003">${tools}\n${body}</Project>`;
}

export function sdkProject(properties = "", items = "") {
  return `<Project Sdk="Microsoft.NET.Sdk"><PropertyGroup><TargetFramework>net10.0</TargetFramework>${properties}</PropertyGroup><ItemGroup>${items}</ItemGroup></Project>`;
}

export function solution(...paths: string[]) {
  const entries = paths.map((path, index) => `Project("{0}") = "P${index}", "${path}", "{${index}}"\r\nEndProject\r\n`);
  return `\uFEFF\r\nMicrosoft Visual Studio Solution File, Format Version 12.00\r\n${entries.join("")}`;
}

export const xideProject = `[General]
PROJECT = Office
OutputFolder = %ProjectPath%\\Bin\\
[Application Groups]
ApplicationGroup = Live,G1,P
ApplicationGroup = Tools, old,G2,G1
[Applications]
ApplicationGroup = G2
Application = Till - the /vo3 one
Target = 1
Platform = x86
Language = XSharp
Dialect = VO
Folder = %ProjectPath%\\Apps\\Till\\
NameSpace = Office
Assembly = Till
GUID = A1
[Till Files]
File = %AppPath%\\Prg\\main.prg
FileType = Code
File = %AppPath%\\Prg\\notes.prg
FileType = Text
NativeResourceFile = External , %AppPath%\\Menu.rc
[Till References]
ReferenceGAC = CLR4,System.Windows.Forms,1,0,4.0.0.0
ReferenceGAC = CLR4,VulcanRTFuncs,1,0,3.0.0.0
ReferenceProject = B2,1,0,Common
[Till General Options]
Switches=/vo9+\`/d:SHOP
ZeroArrays=1
VO3=1
LateBound=1
[Till Configurations]
AppConfig = Debug,1
  DefineDebug=1
AppConfig = Release,2
  Switches=/d:FAST
ENDApplication = Till
Application = Common
Target = 2
Dialect = Core
Folder = %ProjectPath%\\Apps\\Common\\
GUID = B2
ENDApplication = Common
Application = Fox
Dialect = dBase
GUID = C3
ENDApplication = Fox
`;
