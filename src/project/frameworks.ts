export interface Framework {
  readonly family: "netframework" | "netcore" | "netstandard";
  /** Major, minor and patch as decimal digits of hundreds: 4.7.2 is 40702. */
  readonly version: number;
  readonly isWindows: boolean;
}

export const defaultFramework = "net10.0";

export function parseFramework(moniker: string): Framework | undefined {
  const text = moniker.toLowerCase().replace(/^\./, "");
  const match =
    /^(net)([1-4])(\d)(\d)?(?:-client|-full)?$/.exec(text) ??
    /^(net|netcoreapp|netstandard|netframework)(\d+)\.(\d+)(?:\.(\d))?(-[a-z]+[\d.]*)?$/.exec(text);
  if (!match) return undefined;
  const [, prefix, major, minor, patch = "0", platform = ""] = match;
  const version = Number(major) * 10000 + Number(minor) * 100 + Number(patch);
  const isCore = prefix === "netcoreapp" || version >= 50000;
  const family = prefix === "netstandard" ? "netstandard" : isCore ? "netcore" : "netframework";
  return { family, version, isWindows: platform.startsWith("-windows") };
}

export function isNetFramework(moniker: string): boolean {
  return parseFramework(moniker)?.family === "netframework";
}

/** The newest .NET Standard that a framework implements. */
function standardOf({ family, version }: Framework): number {
  if (family === "netstandard") return version;
  if (family === "netcore") return version >= 30000 ? 20100 : 20000;
  return version >= 40601 ? 20000 : version >= 40600 ? 10300 : version >= 40500 ? 10100 : 0;
}

/** How well a library made for `offered` suits `wanted`: higher is better, and 0 is not at all. */
export function suitability(offered: string, wanted: string): number {
  const library = parseFramework(offered);
  const target = parseFramework(wanted);
  if (!library || !target || (library.isWindows && !target.isWindows)) return 0;
  if (/-(?!windows|client|full)/.test(offered)) return 0;
  if (library.family === target.family) {
    return library.version <= target.version ? 1_000_000 + library.version * 2 + Number(library.isWindows) : 0;
  }
  if (library.family === "netstandard") return library.version <= standardOf(target) ? 100_000 + library.version : 0;
  return library.family === "netframework" && target.family === "netcore" ? library.version : 0;
}

export function bestFramework(offered: readonly string[], wanted: string): string | undefined {
  const suitable = offered.filter((each) => suitability(each, wanted) > 0);
  return suitable.sort((a, b) => suitability(b, wanted) - suitability(a, wanted))[0];
}

const releases = {
  netframework: "20 30 35 40 45 451 452 46 461 462 47 471 472 48 481".split(" ").map((digits) => `net${digits}`),
  netstandard: "1.0 1.1 1.2 1.3 1.4 1.5 1.6 2.0 2.1".split(" ").map((version) => `netstandard${version}`),
  netcore: [
    ..."1.0 1.1 2.0 2.1 2.2 3.0 3.1".split(" ").map((version) => `netcoreapp${version}`),
    ...Array.from({ length: 20 }, (_, index) => `net${index + 5}.0`),
  ],
};

/** The symbols that the .NET SDK defines for a target framework. */
export function frameworkSymbols(moniker: string): string[] {
  const framework = parseFramework(moniker);
  if (!framework) return [];
  const symbolOf = (release: string): string => release.toUpperCase().replace(".", "_");
  const earlier = releases[framework.family].filter((release) => parseFramework(release)!.version <= framework.version);
  return [
    framework.family === "netcore" ? "NETCOREAPP" : framework.family.toUpperCase(),
    ...(framework.version >= 50000 ? ["NET"] : []),
    ...(framework.isWindows ? ["WINDOWS"] : []),
    ...earlier.slice(-1).map(symbolOf),
    ...earlier.map((release) => `${symbolOf(release)}_OR_GREATER`),
  ];
}
