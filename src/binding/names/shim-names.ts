import type { NamedType, TypeDefinition } from "../../symbols/index.js";
import { officialRuntimeNamespace } from "../declarations/types/functions-class.js";
import type { Program } from "../declarations/program.js";
import { runtimeNames } from "../type-categories.js";

const shimNames = new Map(
  Object.values(runtimeNames).map(({ shim, xsharp }) => [xsharp.replace(/^XSharp\.|`\d+$/g, "").toLowerCase(), shim]),
);

const mergedClasses = new WeakMap<Program, TypeDefinition>();

/** The shim divides the functions over its two classes in another way than the official runtime. */
function allFunctions(program: Program): TypeDefinition | undefined {
  const classes = program.libraries.runtimeClasses;
  const [first] = classes;
  if (!first || mergedClasses.has(program)) return mergedClasses.get(program);
  const merged = Object.create(first) as TypeDefinition;
  const type: NamedType = { kind: "named", definition: merged, typeArguments: [] };
  const copied = { attributes: first.attributes, baseType: first.baseType, interfaces: [], typeParameters: [] };
  const own: Partial<TypeDefinition> = {
    ...copied,
    type,
    findMembers: (nameKey) => classes.flatMap((owner) => owner.findMembers(nameKey)),
    findNestedTypes: () => [],
    allMembers: () => classes.flatMap((owner) => owner.allMembers()),
  };
  for (const [key, value] of Object.entries(own)) Object.defineProperty(merged, key, { value });
  mergedClasses.set(program, merged);
  return merged;
}

/** Whether the shim stands in for this namespace of the official runtime. */
export function isShimmedNamespace(program: Program, key: string): boolean {
  if (!program.runtime.isShipped || !key.startsWith("xsharp")) return false;
  return (
    /^xsharp(\.(internal|rdd(\.(enums|support))?))?$/.test(key) ||
    officialRuntimeNamespace(key) !== undefined ||
    program.index.namespaceNamed(key.replace("xsharp", "voruntime")) !== undefined
  );
}

/** The shim's types for a name in a namespace of the official runtime. */
export function shimTypes(program: Program, namespaceKey: string, nameKey: string): readonly TypeDefinition[] {
  if (!isShimmedNamespace(program, namespaceKey)) return [];
  if (nameKey === "functions") {
    const functions = officialRuntimeNamespace(namespaceKey) && allFunctions(program);
    return functions ? [functions] : [];
  }
  const renamed = nameKey === "__foxarray" ? program.runtime.foxArray : shimNames.get(nameKey);
  const type = renamed && program.findType(renamed);
  if (type) return [type];
  const keys = new Set([namespaceKey.replace("xsharp", "voruntime"), "voruntime", "voruntime.data"]);
  // The class DBF lies apart, where it cannot meet the function of that name.
  if (namespaceKey === "xsharp.rdd") keys.add("voruntime.rdd.drivers");
  if (namespaceKey === "xsharp.vfp" || namespaceKey === "xsharp.internal") keys.add("voruntime.fox");
  return [...keys].flatMap((key) => program.index.findTypes(key, nameKey));
}
