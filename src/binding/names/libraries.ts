import type { Assembly, AttributeData, Member, TypeDefinition } from "../../symbols/index.js";
import { officialRuntimeNamespace } from "../declarations/types/functions-class.js";
import type { Program } from "../declarations/program.js";
import { libraryOf } from "../../options/dialects.js";

export function isShimAssembly({ name }: Assembly): boolean {
  return /^VoRuntime(\.\w+)?$/.test(name);
}

/** The functions that FoxPro, Xbase++ or Harbour adds to the runtime. */
export function isDialectLibrary({ name }: Assembly): boolean {
  return /^(VoRuntime\.(?!Data$)\w+|XSharp\.(VFP|XPP|Harbour))$/i.test(name);
}

export function isRuntimeAssembly(assembly: Assembly): boolean {
  return isShimAssembly(assembly) || officialRuntimeNamespace(assembly.name) !== undefined;
}

function attributesNamed(assembly: Assembly, pattern: RegExp): readonly AttributeData[] {
  return assembly.attributes.filter(({ fullName }) => pattern.test(fullName));
}

const classLibrary = /\.(Vulcan)?ClassLibraryAttribute$/;
const implicitNamespace = /\.(Vulcan)?ImplicitNamespaceAttribute$/;

/** What a project imports from its references without a USING. */
export class Libraries {
  /** The classes of functions of referenced libraries, in the order of the references. */
  readonly functionClasses: TypeDefinition[] = [];
  readonly runtimeClasses: TypeDefinition[] = [];
  /** With /ins, the namespaces that references ask for. */
  readonly namespaces: string[] = [];
  private readonly members = new Map<string, readonly Member[]>();

  constructor(program: Program) {
    for (const assembly of program.references) {
      const libraries = attributesNamed(assembly, classLibrary);
      const classes = functionClassesOf(assembly, libraries, libraryOf(program.options)?.shimClasses ?? []);
      (isRuntimeAssembly(assembly) ? this.runtimeClasses : this.functionClasses).push(...classes);
      if (!program.options.switches.ins) continue;
      const names = [
        ...attributesNamed(assembly, implicitNamespace).map((attribute) => attribute.arguments[0]),
        ...libraries.map((attribute) => attribute.arguments[1]),
      ];
      for (const name of names) if (typeof name === "string" && name !== "") this.namespaces.push(name);
    }
  }

  /** The functions, globals and defines of all references. Cached, as every file asks for much the same names. */
  findMembers(nameKey: string): readonly Member[] {
    let found = this.members.get(nameKey);
    if (!found) {
      found = [...this.functionClasses, ...this.runtimeClasses].flatMap((owner) => owner.findMembers(nameKey));
      this.members.set(nameKey, found);
    }
    return found;
  }
}

function functionClassesOf(
  assembly: Assembly,
  libraries: readonly AttributeData[],
  ofDialect: readonly string[],
): TypeDefinition[] {
  const names = isShimAssembly(assembly)
    ? ["VoRuntime.VoFunctions", "VoRuntime.Data.DataFunctions", "VoRuntime.Fox.FoxFunctions", ...ofDialect]
    : ["Functions", ...libraries.map((attribute) => attribute.arguments[0])];
  const found = names.flatMap((name) => {
    if (typeof name !== "string") return [];
    const key = name.toLowerCase();
    const dot = key.lastIndexOf(".");
    return assembly.findTypes(key.slice(0, Math.max(dot, 0)), key.slice(dot + 1));
  });
  return [...new Set(found)].filter(({ visibility }) => visibility === "public");
}

export function isOfRuntime({ owner }: Member): boolean {
  return /^(VoRuntime|XSharp)\b/.test(owner.namespace);
}

export function isRuntimeFunction(member: Member): boolean {
  return isOfRuntime(member) && member.owner.name.endsWith("Functions");
}
