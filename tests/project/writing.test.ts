import { expect, test } from "@jest/globals";
import { existsSync, mkdirSync, rmdirSync, statSync, symlinkSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { findDifferences } from "../../src/project/output/differences.js";
import { compressed } from "../../src/project/output/file-content.js";
import { writeOutput } from "../../src/project/output/write.js";
import { contentsOf, folderWith, writeFiles } from "./folders.js";

const manifest = "xs2cs.manifest.json";
const filesOf = (texts: Record<string, string>) => Object.entries(texts).map(([path, text]) => ({ path, text }));
const first = filesOf({ "A.cs": "a\n", "old/B.cs": "b\n" });
const second = filesOf({ "A.cs": "a2\n", "new/C.cs": "c\n" });

function written() {
  const folder = folderWith();
  writeOutput(folder, first);
  return folder;
}

function textsIn(folder: string) {
  return Object.fromEntries(Object.entries(contentsOf(folder)).filter(([path]) => path !== manifest));
}

test("only its own stale files are removed", () => {
  const folder = writeFiles(written(), { "Mine.cs": "mine" });
  expect(writeOutput(folder, second)).toEqual({ written: 2, unchanged: 0, removed: 1 });
  expect(textsIn(folder)).toEqual({ "A.cs": "a2\n", "Mine.cs": "mine", "new/C.cs": "c\n" });
  expect(existsSync(join(folder, "old"))).toBe(false);
});

test("an unchanged file is not touched, even after git has changed its line ends", () => {
  const folder = writeFiles(written(), { "A.cs": "a\r\n" });
  const paths = ["A.cs", "old/B.cs", manifest].map((path) => join(folder, path));
  for (const path of paths) utimesSync(path, 1, 1);
  expect(writeOutput(folder, first).written).toBe(0);
  expect(paths.map((path) => statSync(path).mtimeMs)).toEqual([1000, 1000, 1000]);
  expect(findDifferences(folder, first)).toEqual([]);
});

test("the chosen line ends are written, and remembered", () => {
  const folder = written();
  writeOutput(folder, first, { endOfLine: "crlf" });
  expect(textsIn(folder)["old/B.cs"]).toBe("b\r\n");
  writeOutput(folder, second);
  expect(textsIn(folder)["new/C.cs"]).toBe("c\r\n");
});

test.each([
  ["an edited file", { "A.cs": "edit" }, "was edited"],
  ["an edited stale file", { "old/B.cs": "edit" }, "was edited"],
  ["someone else's file", { "new/C.cs": "mine" }, "was not written by xs2cs"],
  ["a damaged manifest", { [manifest]: "<<<<<<< HEAD" }, "not valid JSON"],
  ["a later manifest", { [manifest]: '{ "version": 2 }' }, "a later version"],
])("%s stops all writing, unless it is forced", (_, files, problem) => {
  const folder = writeFiles(written(), files);
  const before = contentsOf(folder);
  expect(() => writeOutput(folder, second)).toThrow(problem);
  expect(contentsOf(folder)).toEqual(before);
  writeOutput(folder, second, { force: true });
  expect(textsIn(folder)).toMatchObject({ "A.cs": "a2\n", "new/C.cs": "c\n" });
});

test("the run after an interrupted one recovers", () => {
  const folder = written();
  mkdirSync(join(folder, "new/C.cs"), { recursive: true });
  expect(() => writeOutput(folder, second)).toThrow("Cannot write");
  expect(textsIn(folder)).toEqual({ "A.cs": "a2\n" });
  rmdirSync(join(folder, "new/C.cs"));
  writeFiles(folder, { "new/C.cs.xs2cs-tmp": "half" });
  writeOutput(folder, filesOf({ "A.cs": "a3\n" }));
  expect(textsIn(folder)).toEqual({ "A.cs": "a3\n" });
});

test("an interrupted change of line ends can be taken back", () => {
  const folder = written();
  mkdirSync(join(folder, "z.cs"));
  expect(() => writeOutput(folder, [...first, { path: "z.cs", text: "" }], { endOfLine: "crlf" })).toThrow();
  expect(textsIn(folder)["A.cs"]).toBe("a\r\n");
  writeOutput(folder, first);
  expect(textsIn(folder)).toEqual({ "A.cs": "a\n", "old/B.cs": "b\n" });
});

// Users have committed manifests like this one. It must never need a change to pass.
test("a manifest of version 1 is read, whatever keys were added to it", () => {
  const files = { "A.cs": "87428fc522803d31065e7bce3cf03fe4", "old/B.cs": "0263829989b6fd954f72baaf2fc64bc2" };
  const folder = folderWith({
    [manifest]: JSON.stringify({ version: 1, endOfLine: "crlf", files, later: {} }),
    "A.cs": "a\r\n",
    "old/B.cs": "b\r\n",
  });
  writeOutput(folder, second.map(compressed));
  expect(textsIn(folder)).toEqual({ "A.cs": "a2\r\n", "new/C.cs": "c\r\n" });
});

test("nothing outside the folder is written or removed", () => {
  const top = folderWith({
    "Precious.txt": "keep",
    [`out/${manifest}`]: '{ "version": 1, "files": { "../Precious.txt": "x" } }',
  });
  symlinkSync(top, join(top, "out", "up"), "junction");
  expect(() => writeOutput(join(top, "out"), filesOf({ "up/Precious.txt": "" }), { force: true })).toThrow(
    "a link leads it out",
  );
  writeOutput(join(top, "out"), first, { force: true });
  expect(contentsOf(top)).toEqual({ "Precious.txt": "keep" });
});

test("an input in the output folder is never overwritten, nor taken over", () => {
  const folder = folderWith({ "Logo.png": "logo" });
  const source = join(folder, "Logo.png");
  expect(() => writeOutput(folder, filesOf({ "Logo.png": "" }), { force: true, inputs: new Set([source]) })).toThrow(
    "it is an input",
  );
  writeOutput(folder, [{ path: "Logo.png", copyOf: source }]);
  writeOutput(folder, []);
  expect(textsIn(folder)).toEqual({ "Logo.png": "logo" });
});

test("an input is known by any path that leads to it", () => {
  const folder = folderWith({ "in/Logo.png": "logo" });
  symlinkSync(join(folder, "in"), join(folder, "alias"), "junction");
  const [output, source] = [join(folder, "in"), join(folder, "alias", "Logo.png")];
  expect(() => writeOutput(output, filesOf({ "Logo.png": "" }), { force: true, inputs: [source] })).toThrow("an input");
  writeOutput(output, [{ path: "Logo.png", copyOf: source }]);
  writeOutput(output, []);
  expect(textsIn(output)).toEqual({ "Logo.png": "logo" });
});

test("a copy in the output can serve as its own source", () => {
  const folder = written();
  expect(findDifferences(folder, [{ path: "A.cs", copyOf: join(folder, "A.cs") }, first[1]])).toEqual([]);
});

test("differences are unified diffs, with added and stale files", () => {
  expect(findDifferences(written(), second)).toEqual([
    { path: "A.cs", kind: "changed", patch: "--- a/A.cs\n+++ b/A.cs\n@@ -1,1 +1,1 @@\n-a\n+a2\n" },
    { path: "new/C.cs", kind: "added", patch: "--- /dev/null\n+++ b/new/C.cs\n@@ -0,0 +1,1 @@\n+c\n" },
    { path: "old/B.cs", kind: "stale", patch: "--- a/old/B.cs\n+++ /dev/null\n@@ -1,1 +0,0 @@\n-b\n" },
  ]);
});
