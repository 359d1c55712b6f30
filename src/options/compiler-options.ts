import type { Dialect } from "./dialects.js";

/** The on/off switches of `xsc` that change what code means, spelled as on its command line. */
export const switchNames = [
  "vo1",
  "vo2",
  "vo3",
  "vo4",
  "vo5",
  "vo6",
  "vo7",
  "vo8",
  "vo9",
  "vo10",
  "vo11",
  "vo12",
  "vo13",
  "vo14",
  "vo15",
  "vo16",
  "vo17",
  "lb",
  "memvar",
  "undeclared",
  "az",
  "cs",
  "ovf",
  "fovf",
  "initlocals",
  "allowdot",
  "namedargs",
  "ins",
  "unsafe",
  "enforceself",
  "enforceoverride",
  "allowoldstyleassignments",
  "modernsyntax",
  "nostddefs",
  "fox2",
  "fox3",
  "xpp1",
] as const;

export type SwitchName = (typeof switchNames)[number];
export type Switches = Readonly<Record<SwitchName, boolean>>;

/** Everything that decides the meaning of one project's code. Plain data, with the dialect's defaults filled in. */
export interface CompilerOptions {
  readonly dialect: Dialect;
  readonly switches: Switches;
  readonly assemblyName: string;
  readonly target: "exe" | "winexe" | "library";
  readonly platform: "anycpu" | "x86" | "x64";
  /** `/ns`: the namespace of types that declare none. */
  readonly defaultNamespace?: string;
  /** `/main`: the class that holds `Start`. */
  readonly mainClass?: string;
  /** `/d`: the symbols that are defined. */
  readonly defines: readonly string[];
  /** Symbols that differ between configurations: both branches of an `#ifdef` on one are translated. */
  readonly buildSymbols: readonly string[];
  readonly includePaths: readonly string[];
  /** Whether the project references XSharp.Core or XSharp.RT. Absent means that it does unless it is Core. */
  readonly referencesRuntime?: boolean;
  /** Its project file does not reference XSharp.XPP or XSharp.Harbour, though that is its dialect. */
  readonly lacksDialectLibrary?: boolean;
  /** `/stddefs`: a header to use in place of the standard one. */
  readonly standardHeader?: string;
  /** The code page of files that are neither UTF-8 nor UTF-16. */
  readonly encoding?: string;
}
