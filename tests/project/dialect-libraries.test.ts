import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@jest/globals";
import { convertProject } from "../../src/index.js";
import { folderWith, sdkProject } from "./folders.js";

async function converted(dialect: string, references: string[], code: string) {
  const items = ["XSharp.Core", "XSharp.RT", ...references].map((name) => `<Reference Include="${name}" />`).join("");
  const folder = folderWith({ "App.xsproj": sdkProject(`<Dialect>${dialect}</Dialect>`, items), "App.prg": code });
  const output = folderWith();
  const { diagnostics } = await convertProject(join(folder, "App.xsproj"), { output, jobs: 1 });
  expect(diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
  return {
    startUp: readFileSync(join(output, "Program.cs"), "utf8"),
    shim: ["VoRuntime", "VoRuntime.Data", "VoRuntime.Xpp"].filter((name) => existsSync(join(output, name))),
  };
}

test("Harbour's settings apply only if the project references its library", async () => {
  const code = "FUNCTION Start() AS VOID\n? 1.5\n";
  expect((await converted("Harbour", ["XSharp.Harbour"], code)).startUp).toContain("HarbourFunctions");
  expect((await converted("Harbour", [], code)).startUp).not.toContain("HarbourFunctions");
});

test("the Xbase++ library is copied only for code that calls it", async () => {
  const classes = "CLASS Thing\nENDCLASS\nPROCEDURE Main()\n? Thing()\n";
  expect((await converted("XPP", ["XSharp.XPP"], classes)).shim).toEqual(["VoRuntime"]);
  expect((await converted("XPP", ["XSharp.XPP"], 'PROCEDURE Main()\n? PosUpper("aB")\n')).shim).toEqual([
    "VoRuntime",
    "VoRuntime.Data",
    "VoRuntime.Xpp",
  ]);
});

test("Main gets the command line, and the C# entry point does not call itself", async () => {
  const { startUp } = await converted("XPP", ["XSharp.XPP"], "PROCEDURE Main(cFile)\n? cFile\n");
  expect(startUp).toContain("Functions.Main([..args]);");
});
