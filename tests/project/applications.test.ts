import { expect, test } from "@jest/globals";
import { convertProject } from "../../src/index.js";
import { folderWith, sdkProject, solution } from "./folders.js";

async function convert(files: Record<string, string>) {
  const result = await convertProject(folderWith(files));
  const texts = Object.fromEntries(result.files.map((file) => [file.path, file.text]));
  return { texts, diagnostics: result.diagnostics.filter(({ severity }) => severity !== "info") };
}

test("a web application keeps its SDK and content, and gets ASP.NET Core from it or from a reference", async () => {
  const use = "FUNCTION Use() AS VOID\nMicrosoft.AspNetCore.Builder.WebApplication.create():run()\n";
  const { texts, diagnostics } = await convert({
    "S.sln": solution("W/W.xsproj", "L/L.xsproj"),
    "W/W.xsproj": sdkProject().replace("NET.Sdk", "NET.Sdk.Web"),
    "L/L.xsproj": sdkProject("", '<FrameworkReference Include="Microsoft.AspNetCore.App" />'),
    ...{ "W/P.prg": use.replace("Use", "Start"), "L/P.prg": use, "W/appsettings.json": "{}", "W/wwwroot/a.css": "" },
  });
  expect(diagnostics).toEqual([]);
  expect([texts["W/P.cs"], texts["L/P.cs"]]).toEqual(
    Array(2).fill(expect.stringContaining("WebApplication.Create().Run();")),
  );
  expect(texts["W/W.csproj"]).toMatch(/^<Project Sdk="Microsoft.NET.Sdk.Web">(?![^]*<Content)/);
  expect(texts["L/L.csproj"]).toContain('<FrameworkReference Include="Microsoft.AspNetCore.App" />');
  expect(Object.keys(texts)).toEqual(expect.arrayContaining(["W/appsettings.json", "W/wwwroot/a.css"]));
});
