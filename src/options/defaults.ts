import { type CompilerOptions, type SwitchName, switchNames } from "./compiler-options.js";
import { defaultDialect, dialectOf, isForeignSwitch } from "./dialects.js";

export type PartialOptions = Partial<Omit<CompilerOptions, "switches">> & {
  readonly switches?: Readonly<Partial<Record<SwitchName, boolean>>>;
};

/** `xsc` refuses these in the Core dialect. */
const runtimeSwitches: readonly SwitchName[] = [
  ...(["vo5", "vo6", "vo7", "vo11", "vo12", "vo13", "vo14", "vo15", "vo16"] as const),
  ...(["memvar", "undeclared"] as const),
];

/** The switches that are asked for and that the dialect does not have. */
export function refusedSwitches(options: PartialOptions): SwitchName[] {
  return dialectOf(options).hasRuntimeTypes ? [] : runtimeSwitches.filter((name) => options.switches?.[name]);
}

/** Fills in what `xsc` assumes. It starts with every switch off, in every dialect, whatever its help says. */
export function resolveOptions(partial: PartialOptions = {}): CompilerOptions {
  const switches = Object.fromEntries(switchNames.map((name) => [name, partial.switches?.[name] ?? false])) as Record<
    SwitchName,
    boolean
  >;
  for (const name of refusedSwitches(partial)) switches[name] = false;
  for (const name of switchNames) switches[name] &&= !isForeignSwitch(name, dialectOf(partial));
  switches.ovf = switches.fovf = switches.ovf || switches.fovf;
  if (partial.standardHeader) switches.nostddefs = false;
  return {
    ...partial,
    switches,
    dialect: partial.dialect ?? defaultDialect,
    assemblyName: partial.assemblyName ?? "Program",
    target: partial.target ?? "exe",
    platform: partial.platform ?? "anycpu",
    defines: [...new Set(partial.defines)],
    buildSymbols: partial.buildSymbols ?? ["DEBUG"],
    includePaths: [...new Set(partial.includePaths)],
  };
}

/** Later options win; symbols and include paths add up. */
export function mergeOptions(first: PartialOptions, second: PartialOptions): PartialOptions {
  const given = Object.entries(second).filter(([, value]) => value !== undefined);
  return {
    ...first,
    ...Object.fromEntries(given),
    switches: { ...first.switches, ...second.switches },
    defines: [...(first.defines ?? []), ...(second.defines ?? [])],
    includePaths: [...(first.includePaths ?? []), ...(second.includePaths ?? [])],
  };
}
