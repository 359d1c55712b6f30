import { XMLParser } from "fast-xml-parser";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { openAssemblyFile } from "../../src/metadata/ecma335/assembly-file.js";
import type { IndexSource } from "../../src/metadata/indexes/index-writer.js";
import { MetadataError } from "../../src/metadata/metadata-error.js";
import type { DesktopLibrary } from "../../src/metadata/records.js";
import { dotnet } from "./dotnet.js";

const desktopPack = { id: "Microsoft.WindowsDesktop.App.Ref", version: "10.0.12" };
const netFrameworkPack = { id: "Microsoft.NETFramework.ReferenceAssemblies.net48", version: "1.0.3" };

/** What the SDK references on .NET Framework for `UseWindowsForms` and `UseWPF`. */
const netFrameworkDesktop: Readonly<Record<string, readonly DesktopLibrary[]>> = {
  "System.Windows.Forms": ["windowsForms"],
  "System.Drawing": ["windowsForms"],
  PresentationCore: ["wpf"],
  PresentationFramework: ["wpf"],
  WindowsBase: ["wpf"],
  "System.Xaml": ["wpf"],
  UIAutomationClient: ["wpf"],
  UIAutomationClientsideProviders: ["wpf"],
  UIAutomationProvider: ["wpf"],
  UIAutomationTypes: ["wpf"],
  "System.Windows.Controls.Ribbon": ["wpf"],
};

interface FrameworkList {
  readonly FileList: { readonly File: readonly { Type: string; Path: string; Profile?: string }[] };
}

export function baseLibrarySources(): IndexSource[] {
  return installedPackSources("Microsoft.NETCore.App.Ref");
}

export function webSources(): IndexSource[] {
  return installedPackSources("Microsoft.AspNetCore.App.Ref");
}

function installedPackSources(pack: string): IndexSource[] {
  const packs = askProject("", "-getProperty:NetCoreTargetingPackRoot");
  const folder = join(packs, pack);
  const newest = readdirSync(folder)
    .filter((version) => version.startsWith("10."))
    .sort((a, b) => a.localeCompare(b, "en", { numeric: true }))
    .at(-1);
  if (!newest) throw new Error(`${folder} has no reference assemblies for .NET 10.`);
  return packSources(join(folder, newest)).map(({ file }) => ({ file }));
}

export function desktopSources(): IndexSource[] {
  return packSources(download(desktopPack));
}

export function netFrameworkSources(): IndexSource[] {
  const folder = join(download(netFrameworkPack), "build", ".NETFramework", "v4.8");
  return readdirSync(folder)
    .filter((name) => name.endsWith(".dll"))
    .flatMap((name) => {
      try {
        const file = openAssemblyFile(join(folder, name), { publicOnly: true });
        return [{ file, desktop: netFrameworkDesktop[basename(name, ".dll")] }];
      } catch (error) {
        if (error instanceof MetadataError && error.problem === "notManaged") return [];
        throw error;
      }
    });
}

function packSources(pack: string): IndexSource[] {
  const parser = new XMLParser({ ignoreAttributes: false, attributeNamePrefix: "" });
  const list = parser.parse(readFileSync(join(pack, "data", "FrameworkList.xml"))) as FrameworkList;
  return list.FileList.File.filter(({ Type }) => Type === "Managed").map(({ Path, Profile }) => ({
    file: openAssemblyFile(join(pack, Path), { publicOnly: true }),
    desktop: Profile === "WindowsForms" ? ["windowsForms"] : Profile === "WPF" ? ["wpf"] : ["windowsForms", "wpf"],
  }));
}

/** Returns the package's folder in the NuGet cache. */
function download({ id, version }: { id: string; version: string }): string {
  const item = `<PackageDownload Include="${id}" Version="[${version}]" />`;
  const cache = askProject(item, "-restore", "-target:GetTargetFrameworks", "-getProperty:NuGetPackageRoot");
  return join(cache, id.toLowerCase(), version);
}

/** Runs MSBuild on an empty project with these items. */
function askProject(items: string, ...args: string[]): string {
  const folder = mkdtempSync(join(tmpdir(), "xs2cs-packs-"));
  try {
    const project = join(folder, "Packs.csproj");
    const properties = "<PropertyGroup><TargetFramework>net10.0</TargetFramework></PropertyGroup>";
    writeFileSync(project, `<Project Sdk="Microsoft.NET.Sdk">${properties}<ItemGroup>${items}</ItemGroup></Project>`);
    return dotnet("msbuild", project, ...args).trim();
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
