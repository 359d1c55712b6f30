import { macroConstantOf } from "../../../syntax/preprocessor/constant-names.js";
import type { Declaration, Expression } from "../../../syntax/tree/index.js";
import { forEachNode } from "../routines/constructor-calls.js";
import type { Program } from "../program.js";

/** The official runtime's assemblies. Each keeps its `Functions` class in the namespace of its own name. */
// prettier-ignore
const runtimeNamespaces = [
  "XSharp.Core", "XSharp.Data", "XSharp.RDD", "XSharp.RT", "XSharp.RT.Debugger", "XSharp.VO", "XSharp.XPP", "XSharp.VFP",
  "XSharp.Harbour",
];
const runtimeNamespacesByKey = new Map(runtimeNamespaces.map((name) => [name.toLowerCase(), name]));

export function officialRuntimeNamespace(assemblyName: string): string | undefined {
  return runtimeNamespacesByKey.get(assemblyName.toLowerCase());
}

export function asIdentifier(text: string): string {
  return text.replace(/[^\p{L}\p{N}_]/gu, "_").replace(/^(?=\p{N}|$)/u, "_");
}

/** Whether a Core project's `Functions` would collide with another's, which C# cannot tell apart. */
export function sharesCoreFunctionsName({ options, usage, references }: Program): boolean {
  const otherLibraries = [...usage.coreLibrariesWithFunctions].filter((name) => name !== options.assemblyName);
  if (options.target === "library" && otherLibraries.length > 0) return true;
  return references.some((assembly) =>
    assembly.findTypes("", "functions").some(({ visibility }) => visibility === "public"),
  );
}

/** The namespace of a project's class of functions. `globalTypeNames` are its types that have no namespace. */
export function functionsNamespace(program: Program, globalTypeNames: ReadonlySet<string>): string {
  const { assemblyName, target } = program.options;
  const fixed = officialRuntimeNamespace(assemblyName);
  if (fixed) return fixed;
  if (!program.dialect.qualifiesFunctionsClass && !sharesCoreFunctionsName(program)) return "";
  let root = asIdentifier(assemblyName);
  while (globalTypeNames.has(root) || program.references.some((assembly) => hasGlobalType(assembly, root))) root += "_";
  return target === "library" ? root : `${root}.Exe`;
}

function hasGlobalType(assembly: Program["references"][number], name: string): boolean {
  return assembly.findTypes("", name.toLowerCase()).some((type) => type.name === name);
}

export function fileStem(path: string): string {
  const stem = asIdentifier(path.replace(/^.*[\\/]/, "").replace(/\.[^.]*$/, ""));
  return stem.charAt(0).toUpperCase() + stem.slice(1);
}

/** Whether the moment at which an initializer runs could be noticed. */
export function runsCode(initializer: Expression | undefined): boolean {
  let found = false;
  if (initializer)
    forEachNode(initializer, ({ kind }) => (found ||= kind === "call" || kind === "new" || kind === "macro"));
  return found;
}

/** A name without the tag that the preprocessor gives the constant of a `#define`. */
export function plainName(name: string): string {
  return macroConstantOf(name)?.name ?? name;
}

/** For the constant of a `#define` in a header: its tagged name, and the header's file name. */
export function headerConstantOf(declaration: Declaration): { tag: string; header: string } | undefined {
  const tag = declaration.kind === "variables" ? declaration.variables[0]?.name.text : undefined;
  const header = tag && macroConstantOf(tag)?.header;
  return tag && header ? { tag, header } : undefined;
}

export function declaredNames(declaration: Declaration): string[] {
  if (declaration.kind === "routine") return [declaration.name.text.toLowerCase()];
  return declaration.kind === "variables"
    ? declaration.variables.map(({ name }) => plainName(name.text).toLowerCase())
    : [];
}
