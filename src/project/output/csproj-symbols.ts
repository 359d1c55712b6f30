import { frameworkSymbols } from "../frameworks.js";
import type { SourceProject } from "../model.js";
import { escapeValue } from "../msbuild/expansion.js";
import type { Element } from "./xml-writer.js";

/** The properties that make the C# build define what the X# build did. */
export interface SymbolProperties {
  readonly shared: readonly Element[];
  readonly byConfiguration: Readonly<Record<string, readonly Element[]>>;
}

function define(symbols: readonly string[], isReplacing = false): Element[] {
  const content = [...(isReplacing ? [] : ["$(DefineConstants)"]), ...new Set(symbols.map(escapeValue))].join(";");
  return symbols.length > 0 || isReplacing ? [{ name: "DefineConstants", content }] : [];
}

function switchOn(name: string, isOn: boolean): Element[] {
  return isOn ? [{ name, content: "true" }] : [];
}

function symbolOfConfiguration(name: string): string {
  return name.toUpperCase().replace(/[-. ]/g, "_");
}

/**
 * Unasked, the C# build defines TRACE, the configuration's name and the framework's symbols. Where X# did otherwise,
 * and code can tell (`tested`), the project file says so.
 */
export function symbolProperties(
  project: SourceProject,
  framework: string,
  tested: ReadonlySet<string>,
): SymbolProperties {
  const configurations = Object.entries(project.symbols);
  const isCommon = (symbol: string): boolean => configurations.every(([, own]) => own.includes(symbol));
  const common = (configurations[0]?.[1] ?? []).filter((symbol) => isCommon(symbol) && symbol !== "TRACE");
  const hidesNames = configurations.some(([name, own]) => {
    const symbol = symbolOfConfiguration(name);
    return (symbol === "DEBUG" || tested.has(symbol)) && !own.includes(symbol);
  });

  const defined = project.options.defines ?? [];
  const ofCsharp = frameworkSymbols(framework);
  const hidesFramework = ofCsharp.some((symbol) => tested.has(symbol) && !defined.includes(symbol));
  const ofXsharp = defined.filter((symbol) => !configurations.some(([, own]) => own.includes(symbol)));
  const lacking = ofXsharp.filter((symbol) => tested.has(symbol) && (hidesFramework || !ofCsharp.includes(symbol)));

  const ownOf = (name: string, all: readonly string[]): string[] =>
    all.filter((symbol) => !isCommon(symbol) && (hidesNames || symbol !== symbolOfConfiguration(name)));
  return {
    shared: [
      ...define([...common, ...lacking], !isCommon("TRACE")),
      ...switchOn("DisableImplicitConfigurationDefines", hidesNames),
      ...switchOn("DisableImplicitFrameworkDefines", hidesFramework),
    ],
    byConfiguration: Object.fromEntries(configurations.map(([name, all]) => [name, define(ownOf(name, all))])),
  };
}
