import { expect, test } from "@jest/globals";
import { join } from "node:path";
import { refusedSwitches, resolveOptions } from "../../src/options/defaults.js";
import { isCompilerArgument, parseSwitches } from "../../src/options/switches.js";
import { folderWith } from "./folders.js";

const optionsOf = (...args: string[]) => resolveOptions(parseSwitches(args).options);
const switchesOn = (...args: string[]) =>
  Object.entries(optionsOf(...args).switches).flatMap(([name, isOn]) => (isOn ? name : []));

test.each(["Core", "VO", "Vulcan.NET"])("every switch starts off in %s", (dialect) => {
  expect(switchesOn(`/dialect:${dialect}`)).toEqual([]);
});

test("switches take either prefix, any case and a sign, and the last one wins", () => {
  expect(switchesOn("/dialect:vo", "-AZ", "/vo3+", "/lb", "/lb-", "/memvars", "/namedarguments+")).toEqual([
    "vo3",
    "memvar",
    "az",
    "namedargs",
  ]);
});

test("/ovf, /fovf and /checked are one switch", () => {
  expect(switchesOn("/checked")).toEqual(["ovf", "fovf"]);
  expect(switchesOn("/fovf", "/ovf-")).toEqual([]);
});

test("Core lacks the switches that need the runtime", () => {
  expect(switchesOn("/vo7", "/vo3")).toEqual(["vo3"]);
  expect(refusedSwitches(parseSwitches(["/vo7", "/vo3"]).options)).toEqual(["vo7"]);
});

test("values", () => {
  const args = [
    "/d:A;B",
    "-define:C,A",
    '/ns:"My App"',
    "/out:bin\\Till.exe",
    "/t:winexe",
    "/platform:x86",
    "/nostddefs",
    "/stddefs:own.xh",
  ];
  expect(optionsOf(...args, "/nowarn:165", "/debug+")).toMatchObject({
    ...{
      defines: ["A", "B", "C"],
      defaultNamespace: "My_App",
      assemblyName: "Till",
      target: "winexe",
      platform: "x86",
    },
    ...{ standardHeader: "own.xh", switches: { nostddefs: false } },
  });
});

test("a response file has comments, quotes, nested files and paths of its own", () => {
  const folder = folderWith({
    "a.rsp": Buffer.from(
      '\uFEFF# all\r\n/az /r:"my lib\\One.dll";System.Xml # /cs\r\n@b.rsp\r\n"Main file.prg"',
      "utf16le",
    ),
    "b.rsp": "/d:NESTED",
    "my lib/One.dll": "",
    "Main file.prg": "",
  });
  expect(parseSwitches([`@${join(folder, "a.rsp")}`])).toMatchObject({
    options: { switches: { az: true }, defines: ["NESTED"] },
    references: [join(folder, "my lib", "One.dll"), "System.Xml"],
    sources: [join(folder, "Main file.prg")],
  });
});

test.each([
  ["/dialect:dBase", "The dBase dialect is not supported"],
  ["/dialect:cobol", "expected Core, VO, Vulcan"],
  ["/dailect:vo", "Did you mean '/dialect'?"],
  ["/ns", "needs a value"],
  ["/az:yes", "takes no value"],
  ["@absent.rsp", "it does not exist"],
])("%s is refused", (argument, message) => {
  expect(() => parseSwitches([argument])).toThrow(message);
});

test("a response file that includes itself is refused", () => {
  expect(() => parseSwitches(["@a.rsp"], folderWith({ "a.rsp": "@a.rsp" }))).toThrow("includes itself");
});

test("an absolute Unix path is not a switch", () => {
  expect(["/r/main.prg", "/home/d:x.prg", "/main.prg", "-", "/r:/lib/a.dll"].filter(isCompilerArgument)).toEqual([
    "/r:/lib/a.dll",
  ]);
});

test("a switch of one dialect is off in the others", () => {
  const { options } = parseSwitches(["/fox1", "/fox2", "/fox3", "/xpp1"]);
  const activeIn = (dialect: Dialect) =>
    Object.entries(resolveOptions({ ...options, dialect }).switches).flatMap(([name, isOn]) => (isOn ? name : []));
  expect((["foxpro", "xpp", "vo"] as const).map(activeIn)).toEqual([["fox2", "fox3"], ["xpp1"], []]);
});
