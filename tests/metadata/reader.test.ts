import { beforeAll, describe, expect, test } from "@jest/globals";
import fc from "fast-check";
import { copyFileSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { AssemblySet } from "../../src/metadata/assembly-set.js";
import { AssemblyFile, openAssemblyFile } from "../../src/metadata/ecma335/assembly-file.js";
import { IndexFile } from "../../src/metadata/indexes/index-file.js";
import { writeIndex } from "../../src/metadata/indexes/index-writer.js";
import { MetadataError, readingFrom } from "../../src/metadata/metadata-error.js";
import { Library } from "../../src/metadata/symbols/library.js";
import { describeType, findAttribute } from "../../src/symbols/index.js";
import { buildFixture } from "../dotnet-fixture.js";
import { walkLibrary } from "./walk.js";

let samplePath, friendPath;

beforeAll(() => {
  const folder = buildFixture("metadata");
  [samplePath, friendPath] = [join(folder, "Sample.dll"), join(folder, "Friend.dll")];
});

const fromDll = (set) => set.load(samplePath);
const fromIndex = (set) => {
  const index = new IndexFile("sample", writeIndex([{ file: openAssemblyFile(samplePath) }]));
  return new Library(index, (_, fullName) => set.findType(fullName)).assemblies[0];
};

describe.each([
  ["a DLL", fromDll],
  ["an index", fromIndex],
])("symbols from %s", (_, open) => {
  let set, assembly;
  const type = (name) => assembly.findTypes("sample", name)[0];
  const member = (name) => type("shapes").findMembers(name)[0];

  beforeAll(() => {
    set = new AssemblySet("net10.0");
    set.load(friendPath);
    assembly = open(set);
  });

  test("forms of types", () => {
    const forms = ["wide", "map", "buffer", "icom", "outer"].map((name) => type(name).form);
    expect(forms).toEqual(["enum", "delegate", "struct", "interface", "class"]);
    expect(type("wide").enumUnderlyingType).toBe(set.findType("System.UInt64").type);
    expect([type("shapes").isStatic, type("shapes").isAbstract, type("outer").isAbstract]).toEqual([true, false, true]);
    expect(type("derived").baseType.definition.assembly.name).toBe("Friend");
    expect(assembly.namespaces).toEqual(["Sample", "XSharp.Internal"]);
  });

  test("generics", () => {
    const outer = type("outer");
    const [nested] = outer.findNestedTypes("nested");
    const [t, u] = nested.typeParameters;
    expect(nested.fullName).toBe("Sample.Outer`1+Nested`1");
    expect(t).toBe(outer.typeParameters[0]);
    expect([t.isReference, t.hasConstructor, t.constraints.map(describeType)]).toEqual([
      true,
      true,
      ["IComparable<T>"],
    ]);
    expect([u.isValue, u.constraints]).toEqual([true, []]);
    expect(describeType(nested.findMembers("table")[0].type)).toBe("Dictionary<T, U[,]>");
    expect(type("map").typeParameters.map(({ variance }) => variance)).toEqual(["in", "out"]);
    const [pick] = outer.findMembers("pick");
    expect(pick.returnType).toBe(pick.typeParameters[0]);
    expect(pick.typeParameters[0].constraints[0]).toBe(t);
  });

  test("accessors, explicit implementations and internals are hidden", () => {
    const outer = type("outer");
    const names = outer.allMembers().map(({ name }) => name);
    expect(names.sort()).toEqual([".ctor", "Cell", "Changed", "Count", "Pick", "ToString"]);
    const [indexer] = outer.findMembers("[]");
    expect([indexer.isIndexer, indexer.setter, indexer.parameters[0].name]).toEqual([true, "protected", "row"]);
    expect(outer.findMembers("cell")[0]).toBe(indexer);
    expect(outer.findMembers("count")[0].setter).toBeUndefined();
    const [override] = outer.findMembers("tostring");
    expect([override.isOverride, override.isOverridable]).toEqual([true, false]);
    expect([type("ihidden"), type("derived").interfaces]).toEqual([undefined, []]);
  });

  test("constants", () => {
    const constants = ["letter", "text", "notanumber", "small", "price"].map((name) => member(name).constant);
    expect(constants).toEqual(["é", "a\0b", NaN, -2n, -12.5]);
    const defaults = member("optional").parameters.map(({ defaultValue }) => defaultValue);
    expect(defaults).toEqual([null, -1n, 0.25, null, 2n ** 64n - 1n]);
  });

  test("parameters and results", () => {
    expect(member("pass").parameters.map(({ passing }) => passing)).toEqual(["ref", "out", "in", "in"]);
    expect(member("pass").returnType.kind).toBe("dynamic");
    const overloads = type("shapes").findMembers("many");
    expect(overloads.map(({ parameters }) => parameters[0].isParams)).toEqual([true, true]);
    expect(member("variadic").isVariadic).toBe(true);
    expect(assembly.findExtensions("sample", "twice")[0]).toBe(member("twice"));
    expect(assembly.findExtensions("sample", "pass")).toEqual([]);
  });

  test("types that a signature cannot hold", () => {
    const pair = member("pair").type;
    expect(pair.tupleNames).toEqual(["Id", "More"]);
    expect(pair.typeArguments[1].tupleNames).toEqual([undefined, "Name"]);
    expect(describeType(pair)).toBe("ValueTuple<Int32, ValueTuple<DYNAMIC, String>>");
    const [data] = type("buffer").findMembers("data");
    expect([data.isFixedBuffer, describeType(data.type)]).toEqual([true, "Int16 PTR"]);
    expect(member("callback").type.kind).toBe("unknown");
  });

  test("attributes", () => {
    expect(findAttribute(assembly, "TagAttribute").arguments).toEqual(["Sample.Shapes", ["a", null]]);
    const tagged = member("tagged");
    expect(tagged.attributes).toEqual([{ fullName: "System.ObsoleteAttribute", arguments: ["gone"] }]);
    const boxed = tagged.parameters.map(({ attributes }) => attributes[0].arguments);
    expect(boxed).toEqual([[1.5, 0n], [2n ** 64n - 1n, 1n], [null, 2n], []]);
    expect(findAttribute(type("icom"), "ComImportAttribute")).toBeDefined();
    expect(findAttribute(type("icom"), "CoClassAttribute").arguments).toEqual(["Sample.Derived"]);
    expect(findAttribute(type("scoped"), "IsByRefLikeAttribute")).toBeDefined();
  });
});

describe("loading", () => {
  test("InternalsVisibleTo shows internals", () => {
    const friend = new AssemblySet("net10.0").load(friendPath);
    expect(friend.findTypes("friend", "inner")[0].visibility).toBe("internal");
    const members = friend.findTypes("friend", "base")[0].allMembers();
    expect(members.map(({ name }) => name)).toEqual(["Shared", ".ctor"]);
  });

  test("type forwarders", () => {
    expect(openAssemblyFile(friendPath).forwardedTo("System.Uri")).toBe("System.Runtime");
  });

  test("a missing base class is named", () => {
    const [derived] = new AssemblySet("net48").load(samplePath).findTypes("sample", "derived");
    expect([derived.baseType.definition.fullName, derived.missingBaseType]).toEqual(["System.Object", "Friend.Base"]);
  });

  test("a second copy of a DLL is the same assembly", () => {
    const folder = mkdtempSync(join(tmpdir(), "xs2cs-"));
    try {
      const set = new AssemblySet("net10.0");
      copyFileSync(samplePath, join(folder, "Copy.dll"));
      expect(set.load(join(folder, "Copy.dll"))).toBe(set.load(samplePath));
    } finally {
      rmSync(folder, { recursive: true });
    }
  });

  test.each([
    ["missing.dll", "unreadable"],
    ["tests", "unreadable"],
    ["package.json", "notManaged"],
  ])("%s is refused", (path, problem) => {
    expect(() => new AssemblySet("net10.0").load(path)).toThrow(expect.objectContaining({ path, problem }));
  });
});

test("a damaged DLL reads, or gives a MetadataError", () => {
  const original = readFileSync(samplePath);
  const set = new AssemblySet("net10.0");
  const outcomes = { read: 0, refused: 0 };
  const inMetadata = fc.integer({ min: original.indexOf("BSJB"), max: original.length - 1 });
  const position = fc.noBias(fc.oneof(fc.nat(600), { weight: 8, arbitrary: inMetadata }));
  const edits = fc.array(fc.tuple(position, fc.nat(255)), { minLength: 1, maxLength: 12 });
  const length = fc.oneof({ weight: 20, arbitrary: fc.constant(original.length) }, fc.nat(original.length));
  const property = fc.property(edits, length, (changes, end) => {
    const bytes = Buffer.from(original);
    for (const [at, value] of changes) bytes[at] = value;
    try {
      const file = readingFrom("damaged", () => new AssemblyFile("damaged", bytes.subarray(0, end), {}));
      const library = new Library(file, (_, fullName) => set.findType(fullName));
      walkLibrary(library).forEach(describeType);
      library.assemblies[0].findExtensions("sample", "twice");
      outcomes.read++;
    } catch (error) {
      if (!(error instanceof MetadataError)) throw error;
      outcomes.refused++;
    }
  });
  fc.assert(property, { seed: 335, numRuns: Number(process.env.FUZZ_RUNS ?? 1000) });
  expect(Math.min(outcomes.read, outcomes.refused)).toBeGreaterThan(100);
});

test("a COM type that a DLL embeds is the interop assembly's", () => {
  const set = new AssemblySet("net10.0");
  const [friend, interop] = [friendPath, friendPath.replace(/Friend\.dll$/, "Interop.dll")].map((path) =>
    set.load(path),
  );
  const [open] = friend.findTypes("friend", "office")[0].findMembers("open");
  expect(friend.findTypes("sheets", "ibook")).toEqual([]);
  expect(open.returnType.definition === interop.findTypes("sheets", "ibook")[0]).toBe(true);
});
