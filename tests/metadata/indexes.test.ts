import { describe, expect, test } from "@jest/globals";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { runtimeFunctionsPage, runtimeFunctionsPath } from "../../scripts/indexes/runtime-functions-page.js";
import { shimSources } from "../../scripts/indexes/shim-sources.js";
import { AssemblySet } from "../../src/metadata/assembly-set.js";
import { openAssemblyFile } from "../../src/metadata/ecma335/assembly-file.js";
import { nearestFramework } from "../../src/metadata/frameworks.js";
import { IndexFile, openIndexFile } from "../../src/metadata/indexes/index-file.js";
import { writeIndex } from "../../src/metadata/indexes/index-writer.js";
import { indexPath } from "../../src/metadata/indexes/shipped.js";
import { MetadataError } from "../../src/metadata/metadata-error.js";
import { Library } from "../../src/metadata/symbols/library.js";
import { describeType, findAttribute } from "../../src/symbols/index.js";
import { walkLibrary } from "./walk.js";

const plain = { windowsForms: false, wpf: false };
const forms = { windowsForms: true, wpf: false };
const wpf = { windowsForms: false, wpf: true };

describe("the frameworks", () => {
  test.each([
    ["net10.0", plain, undefined, "System.Xml.XmlDocument", true],
    ["net10.0", plain, undefined, "System.Windows.Forms.Form", false],
    ["net8.0-windows", forms, undefined, "System.Windows.Forms.Form", true],
    ["net10.0-windows", forms, undefined, "System.Windows.Window", false],
    ["net10.0-windows", wpf, undefined, "System.Windows.Window", true],
    ["net48", plain, undefined, "System.Windows.Forms.Form", true],
    ["net48", plain, undefined, "System.Span", false],
    ["net48", plain, [], "System.Linq.Enumerable", true],
    ["net48", plain, [], "System.Xml.XmlDocument", false],
    ["net472", plain, ["system.xml"], "System.Xml.XmlDocument", true],
    ["net48", forms, [], "System.Drawing.Font", true],
    ["netstandard2.0", plain, undefined, "System.Windows.Forms.Form", false],
  ])("%s %j %j has %s: %s", (moniker, desktop, names, fullName, expected) => {
    const [, namespace, name] = /(.*)\.(.*)/.exec(fullName.toLowerCase());
    const assemblies = new AssemblySet(moniker).frameworkAssemblies(desktop, names);
    expect(assemblies.flatMap((assembly) => assembly.findTypes(namespace, name)).length).toBe(Number(expected));
  });

  test("monikers map to the nearest index", () => {
    const indexOf = (moniker) => nearestFramework(moniker).index;
    expect(new Set(["net35", "net403", "net481", "v4.6.1", "netstandard2.0"].map(indexOf))).toEqual(new Set(["net48"]));
    const modern = ["net5.0", "net10.0-windows7.0", "net11.0", "netcoreapp3.1", "netstandard2.1"];
    expect(new Set(modern.map(indexOf))).toEqual(new Set(["net10.0"]));
  });

  test.each([
    ["net10.0", "System.Collections"],
    ["net48", "mscorlib"],
  ])("%s has one definition of each type, in its real assembly", (moniker, assemblyName) => {
    const set = new AssemblySet(moniker);
    const list = set.findType("System.Collections.Generic.List`1");
    expect(list.assembly.name).toBe(assemblyName);
    expect(list.findMembers("count")[0].type).toBe(set.findType("System.Int32").type);
    const enumerator = set.findType("System.Collections.Generic.List`1+Enumerator");
    expect(list.findMembers("getenumerator")[0].returnType.definition).toBe(enumerator);
    const toList = set.frameworkAssemblies(plain)[0].findExtensions("system.linq", "tolist");
    expect(toList.map(({ returnType }) => describeType(returnType))).toContain("List<TSource>");
    const control = set.findType("System.Windows.Forms.Control");
    expect(control.baseType.definition).toBe(set.findType("System.ComponentModel.Component"));
  });

  test("a damaged index is a MetadataError", () => {
    const cut = (length) => new IndexFile("index", readFileSync(indexPath("net10.0")).subarray(0, length));
    expect(() => cut(4)).toThrow(MetadataError);
    expect(() => cut(50_000).findTypes("system", "string")).toThrow(MetadataError);
  });
});

describe("what `npx tsx scripts/build-indexes.ts shim` makes is current", () => {
  test("the index", () => {
    const fresh = new Set(new IndexFile("fresh", writeIndex(shimSources())).contents());
    const shipped = new Set(openIndexFile(indexPath("shim")).contents());
    expect([...fresh].filter((entry) => !shipped.has(entry)).slice(0, 3)).toEqual([]);
    expect([...shipped].filter((entry) => !fresh.has(entry)).slice(0, 3)).toEqual([]);
  });

  test("the list of functions", () => {
    const page = runtimeFunctionsPage(new AssemblySet("net10.0"));
    expect(page).toMatch(/^AllTrim\(\w+ AS STRING\) AS STRING$/m);
    expect(readFileSync(runtimeFunctionsPath, "utf8")).toBe(page);
  });
});

const officialFolder = process.env.XSHARP_DIR;

(officialFolder ? test : test.skip)("the official X# assemblies, from XSHARP_DIR", () => {
  const set = new AssemblySet("net10.0");
  const paths = ["XSharp.RT.dll", "XSharp.Core.dll"].map((name) => join(officialFolder, name));
  const [runtime] = paths.map((path) => set.load(path));

  expect(findAttribute(runtime, "ClassLibraryAttribute").arguments[0]).toBe("XSharp.RT.Functions");
  const [seek] = set.findType("XSharp.RT.Functions").findMembers("dbseek");
  expect(findAttribute(seek, "ClipperCallingConventionAttribute").arguments).toEqual([["uKey", "lSoftSeek", "lLast"]]);
  const libraries = paths.map((path) => new Library(openAssemblyFile(path), (_, name) => set.findType(name)));
  const missing = libraries.flatMap(walkLibrary).filter(({ kind }) => kind === "unknown");
  expect(missing).toEqual([]);
});
