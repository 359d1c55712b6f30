import { describe, expect, test } from "@jest/globals";
import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { shippedPath } from "../../src/package-root.js";
import { dotnetPath } from "../../src/project/build/dotnet.js";
import { contentsOf, folderWith, sdkProject, solution, writeFiles } from "../project/folders.js";
import { xs2cs } from "./command-line.js";

const slow = 300_000;
const hostileProps =
  '<Project><Target Name="Stop" BeforeTargets="Build"><Error Text="Imported from above" /></Target></Project>';

const classicLibrary = `<Project ToolsVersion="15.0" DefaultTargets="Build" xmlns="http://schemas.microsoft.com/developer/msbuild/2003">
  <PropertyGroup><TargetFrameworkVersion>v4.8</TargetFrameworkVersion><OutputType>Library</OutputType><OutputPath>..\\Deploy\\</OutputPath></PropertyGroup>
  <ItemGroup><Compile Include="Rates.cs" /></ItemGroup>
  <Import Project="$(MSBuildToolsPath)\\Microsoft.CSharp.targets" />
</Project>`;

/** `run` hands its own streams to the program, so it needs a process: that of `npm run build`. */
function spawnCli(args: string[], options: object) {
  return spawnSync(process.execPath, [shippedPath("dist", "cli.js"), ...args], { encoding: "utf8", ...options });
}

test(
  "the example solution converts, builds and runs, and check notices a change",
  async () => {
    const input = folderWith();
    cpSync(shippedPath("examples", "shop"), input, { recursive: true });
    const output = join(
      folderWith({ "Directory.Build.props": hostileProps, "Directory.Build.targets": hostileProps }),
      "C# (new)",
    );
    const args = [join(input, "Shop.sln"), "-o", output];
    const before = contentsOf(input);

    expect(await xs2cs(["convert", ...args, "--build"])).toMatchObject({
      status: 0,
      stderr: expect.stringContaining("4 projects: 4 built, 0 failed."),
    });
    expect(contentsOf(input)).toEqual(before);
    const printed = execFileSync(dotnetPath(), [join(output, "Shop.Orders/bin/Debug/net10.0/Shop.Orders.dll")], {
      encoding: "utf8",
    });
    expect(printed.split(/\r?\n/)).toEqual([
      "GREEN TEA     12    4590",
      "TEAPOT         1    2900",
      "CUP            6    2250",
      "Total: 9740 cents",
      "",
    ]);
    expect(
      readFileSync(join(output, "Shop.Desktop/bin/Debug/net48/Shop.Desktop.exe")).includes(
        "Shop.Desktop.TillForm.resources",
      ),
    ).toBe(true);

    expect(await xs2cs(["check", ...args])).toMatchObject({ status: 0, stdout: "" });
    writeFiles(input, { "Shop.Orders/Start.prg": before["Shop.Orders/Start.prg"].replace("Total:", "Sum:") });
    const { status, stdout } = await xs2cs(["check", ...args]);
    expect([status, stdout.match(/^[-+].*?(Start\.cs|Total:|Sum:)/gm)?.map((line) => line.replace(/ +/, " "))]).toEqual(
      [
        1,
        [
          "--- a/Shop.Orders/Start.cs",
          "+++ b/Shop.Orders/Start.cs",
          '- Console.WriteLine("Total:',
          '+ Console.WriteLine("Sum:',
        ],
      ],
    );
  },
  slow,
);

test(
  "--build goes on past a failure, and traces it to the X# line",
  async () => {
    const input = folderWith({
      "All.sln": solution("Bad/Bad.xsproj", "User/User.xsproj", "Good/Good.xsproj"),
      "Bad/Bad.xsproj": sdkProject(),
      "Bad/Bad.prg":
        '[Obsolete("gone", TRUE)];\nFUNCTION Old() AS INT\nRETURN 1\n\nFUNCTION Caller() AS INT\n  RETURN Old()\n',
      "User/User.xsproj": sdkProject("", '<ProjectReference Include="../Bad/Bad.xsproj" />'),
      "Good/Good.xsproj": sdkProject("", '<ProjectReference Include="../Rates/Rates.csproj" />').replace(
        "net10.0",
        "net48",
      ),
      "Good/Good.prg": "FUNCTION Tax() AS INT\nRETURN rates.standard\n",
      "Rates/Rates.csproj": classicLibrary,
      "Rates/Rates.cs": "public static class Rates { public const int Standard = 21; }",
    });
    const [before, report] = [contentsOf(input), folderWith()];
    const { status, stdout } = await xs2cs([
      "convert",
      input,
      "-o",
      folderWith(),
      "--build",
      "--format=json",
      "--report",
      report,
    ]);
    expect(contentsOf(input)).toEqual(before);
    expect(contentsOf(report)["files/1.html"]).toMatch(/id="L6".*\n<aside class="note error">.*CS0619/);
    const { build, diagnostics } = JSON.parse(stdout);
    expect(diagnostics.filter((each) => each.severity === "error")).toMatchObject([
      { code: "XC7002", path: expect.stringMatching(/Bad\.prg$/), line: 6, message: expect.stringContaining("CS0619") },
    ]);
    expect(build.projects.map((each) => `${each.name} ${each.status}`)).toEqual([
      "Bad failed",
      "User blocked",
      "Good built",
      "Rates built",
    ]);
    expect([status, build.causes]).toEqual([1, [{ code: "CS0619", text: "'…' is obsolete: '…'", count: 1 }]]);
  },
  slow,
);

describe("run", () => {
  const cwd = folderWith({
    "data.txt": "here",
    "Echo.prg": `FUNCTION Start(args AS STRING[]) AS INT
      Console.Write(Upper(Console.ReadLine()) + args[1] + args[2] + System.IO.File.ReadAllText("data.txt"))
      #ifdef DEBUG
      Console.Write("debug")
      #endif
      RETURN 7\n`,
  });

  test(
    "passes on input, arguments, output and status, in the current folder",
    () => {
      const result = spawnCli(["run", "Echo.prg", "/dialect:VO", "--", " $HOME; ", "--help"], { cwd, input: "in\n" });
      expect([result.stdout, result.stderr, result.status]).toEqual(["IN $HOME; --helphere", "", 7]);
    },
    slow,
  );

  test("says how to get a missing SDK", () => {
    const result = spawnCli(["run", "Echo.prg", "/dialect:VO"], { cwd, env: { PATH: "", XS2CS_CACHE: folderWith() } });
    expect([result.stderr, result.status]).toEqual([
      expect.stringContaining("https://dotnet.microsoft.com/download"),
      2,
    ]);
  });
});
