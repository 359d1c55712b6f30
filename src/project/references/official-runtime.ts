import { join } from "node:path";
import { isNetFramework } from "../frameworks.js";
import { isFile, resolveWritten } from "../paths.js";

/** The official assemblies whose work the shim does. */
const shimmed = ["XSharp.Core", "XSharp.RT", "XSharp.VO", "XSharp.RDD", "XSharp.MacroCompiler"];
const runtimeOnly = [
  "XSharp.Data",
  "XSharp.RT.Debugger",
  "XSharp.VFP",
  "XSharp.VFP.UI",
  "XSharp.XPP",
  "XSharp.Harbour",
];
const classLibraries = [
  ...["VOSystemClasses", "VORDDClasses", "VOSQLClasses", "VOGUIClasses", "VOInternetClasses", "VOConsoleClasses"],
  ...["VOReportClasses", "VOWin32APILibrary", "XSharp.VOGUIClasses", "XSharp.VORDDClasses", "XSharp.VOSQLClasses"],
  ...["XSharp.VOSystemClasses", "XSharp.VOConsoleClasses"],
];

const officialNames = new Map<string, readonly string[]>([
  ...[...shimmed, ...runtimeOnly, ...classLibraries].map((name) => [name.toLowerCase(), [name]] as const),
  // X# code that was written for Vulcan.NET's runtime moves to X#'s.
  ...classLibraries.map((name) => [`vulcan${name.toLowerCase()}`, [name]] as const),
  ...["vulcanrt", "vulcanrtfuncs"].map((name) => [name, ["XSharp.Core", "XSharp.RT", "XSharp.VO"]] as const),
  ...["vulcandbfcdx", "vulcandbffpt"].map((name) => [name, ["XSharp.RDD"]] as const),
  ["vulcanmacrocompiler", ["XSharp.MacroCompiler"]],
  ["sdk_defines", ["VOWin32APILibrary"]],
]);

/** Every program in the VO or Vulcan dialect has these. */
export const languageAssemblies = ["XSharp.Core", "XSharp.RT"];
/** Every FoxPro program has these too. The shim does their work, but for what `foxNeedOfOfficial` finds. */
export const foxAssemblies = ["XSharp.VFP", "XSharp.Data"];
/** The runtime loads these by name, so they must lie beside a program. */
export const loadedAtRunTime = ["XSharp.MacroCompiler", "XSharp.RDD"];

/** The official assemblies that a reference stands for; none for any other library. */
export function officialAssembliesFor(reference: string): readonly string[] {
  return officialNames.get(reference.toLowerCase()) ?? [];
}

/** The official assemblies that code with a reference to this NuGet package is taken to use. */
export function officialAssembliesIn(packageId: string): readonly string[] {
  const id = packageId.toLowerCase();
  if (id === "xsharp.core") return ["XSharp.Core"];
  const isSdk = id === "xsharp.vosdk" || id === "xsharp.vosdktyped";
  const isInSdk = (name: string): boolean =>
    name !== "VOReportClasses" && name.startsWith(id.endsWith("typed") ? "XSharp." : "VO");
  const own = isSdk ? ["XSharp.VO", ...classLibraries.filter(isInSdk)] : officialAssembliesFor(id);
  return own.length > 0 ? [...languageAssemblies, ...own] : [];
}

export function isShimmed(name: string): boolean {
  return shimmed.includes(name);
}

export function isClassLibrary(name: string): boolean {
  return classLibraries.includes(name);
}

/** The runtime proper, as against the VO class libraries. */
export function isRuntimeAssembly(name: string): boolean {
  return [...shimmed, ...runtimeOnly].some((each) => each.toLowerCase() === name.toLowerCase());
}

function installationFolders(): string[] {
  const programs = process.env["ProgramFiles(x86)"];
  return [process.env.XSHARPPATH, programs && join(programs, "XSharp")].flatMap((folder) => folder || []);
}

/** Looks in `folders`, each of which may be the root of an installation, and then where X# installs itself. */
export function findOfficialAssembly(name: string, folders: readonly string[], framework: string): string | undefined {
  const builds = isNetFramework(framework) ? ["net46", "", "net8.0"] : ["net8.0", "", "net46"];
  const places = [...builds, ...builds.map((build) => `Redist/${build}`), "Assemblies"];
  for (const folder of [...folders, ...installationFolders()]) {
    for (const place of places) {
      const path = resolveWritten(folder, place, `${name}.dll`);
      if (isFile(path)) return path;
    }
  }
  return undefined;
}
