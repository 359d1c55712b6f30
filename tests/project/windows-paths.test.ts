import { expect, test } from "@jest/globals";
import { win32 } from "node:path";
import { callStaticFunction } from "../../src/project/msbuild/property-functions.js";
import { inMsbuildOrder, searchesWholeDrive, wildcardMatcher } from "../../src/project/msbuild/wildcards.js";
import { commonFolder, foldersUpFrom, isInside } from "../../src/project/paths.js";

const share = "\\\\server\\share\\";

test.each([
  ["C:\\App", `${share}lib\\*.prg`, `${share}Lib\\a.PRG`, true],
  ["C:\\App", `${share}lib\\a.prg`, `${share}lib\\a.prg`, true],
  ["C:\\App", `${share}lib\\*.prg`, "C:\\server\\share\\lib\\a.prg", false],
  [share, "**\\*.prg", `${share}x\\a.prg`, true],
  [`${share}App`, "..\\lib\\\\*.prg", `${share}lib\\a.prg`, true],
  ["X:\\", "*.prg", "X:\\a.prg", true],
  ["X:\\", "X:\\\\**\\*.prg", "x:\\d\\a.prg", true],
  ["X:\\App", "..\\*.prg", "X:\\a.prg", true],
  ["X:\\App", "\\*.prg", "Y:\\a.prg", false],
])("from %s, %s matches %s: %s", (folder, pattern, path, expected) => {
  expect(wildcardMatcher(folder, pattern, win32)(path)).toBe(expected);
});

test.each([
  ["X:\\", "**\\*.prg", false],
  [share, `${share}**`, false],
  ["X:\\App", "..\\*.prg", false],
  ["X:\\App", "\\**\\*.prg", true],
])("from %s, %s is refused as a search of a whole drive: %s", (folder, pattern, expected) => {
  expect(searchesWholeDrive(folder, pattern, win32)).toBe(expected);
});

test.each([
  ["System.IO.Path::GetFullPath", [`${share}a\\..\\b`], `${share}b`],
  ["System.IO.Path::Combine", ["a", `${share}b`], `${share}b`],
  ["System.IO.Path::GetDirectoryName", ["C:\\a.txt"], "C:\\"],
  ["MSBuild::NormalizePath", ["a", "D:\\b", "..\\c"], "D:\\c"],
  ["MSBuild::MakeRelative", ["C:\\App\\x", "C:\\App\\y\\z"], "..\\y\\z"],
])("%s of %j is %s", (name, args, expected) => {
  expect(callStaticFunction(name, args, "C:\\App", win32)).toBe(expected);
});

test("folders end at the root of their drive or share", () => {
  expect(foldersUpFrom(`${share}a`, win32)).toEqual([`${share}a`, share]);
  expect([isInside("C:\\", "c:\\a", win32), isInside("C:\\a", "D:\\a", win32)]).toEqual([true, false]);
  expect(commonFolder(["C:\\w\\a", "D:\\lib", "c:\\W\\b"], win32)).toBe("C:\\w");
});

test("files are in Windows' order, whatever the system", () => {
  expect(inMsbuildOrder(["a/z", "a_b", "AB", "a.b"])).toEqual(["a.b", "AB", "a/z", "a_b"]);
});
