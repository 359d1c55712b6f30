import type { Assembly, Method, TypeDefinition } from "../../symbols/index.js";
import { addTo } from "../../symbols/multimap.js";
import type { Program } from "../declarations/program.js";

const none: readonly never[] = [];

/** The namespaces and top-level types that a project can see. Its own come first. */
export class TypeIndex {
  private readonly assemblies = new Map<string, Assembly[]>();
  private readonly spellings = new Map<string, string>();
  private readonly exactNames = new Set<string>();
  private readonly typeCache = new Map<string, Map<string, readonly TypeDefinition[]>>();

  constructor(private readonly program: Program) {
    for (const assembly of [program.assembly, ...program.references]) {
      for (const namespace of assembly.namespaces) {
        const key = namespace.toLowerCase();
        if (this.assemblies.get(key)?.at(-1) !== assembly) addTo(this.assemblies, key, assembly);
        this.addName(namespace);
      }
    }
    for (const file of program.declarations.files.values()) {
      for (const name of file.declaredNamespaces) this.addName(name, false);
    }
    this.addName(program.options.defaultNamespace ?? "", false);
  }

  /** The spelling of a namespace, if there is one with this name in lower case. */
  namespaceNamed(key: string): string | undefined {
    return this.spellings.get(key);
  }

  /** Whether C# will see a namespace with exactly this name. */
  hasNamespace(name: string): boolean {
    return this.exactNames.has(name);
  }

  findTypes(namespaceKey: string, nameKey: string): readonly TypeDefinition[] {
    const assemblies = this.assemblies.get(namespaceKey);
    if (!assemblies) return none;
    let cache = this.typeCache.get(namespaceKey);
    if (!cache) this.typeCache.set(namespaceKey, (cache = new Map<string, readonly TypeDefinition[]>()));
    let found = cache.get(nameKey);
    if (!found) {
      const all = assemblies.flatMap((assembly) => assembly.findTypes(namespaceKey, nameKey));
      found = all.length === 0 ? none : all.filter((type) => this.canSee(type, type.assembly));
      cache.set(nameKey, found);
    }
    return found;
  }

  findExtensions(namespaceKey: string, nameKey: string): readonly Method[] {
    return (this.assemblies.get(namespaceKey) ?? none).flatMap((assembly) =>
      assembly
        .findExtensions(namespaceKey, nameKey)
        .filter((method) => this.canSee(method, assembly) && this.canSee(method.owner, assembly)),
    );
  }

  private canSee({ visibility }: { readonly visibility: string }, assembly: Assembly): boolean {
    return visibility === "public" || (visibility === "internal" && this.program.seesInternals(assembly));
  }

  private addName(namespace: string, holdsTypes = true): void {
    for (let name = namespace; name !== "" && !this.exactNames.has(name); name = parentOf(name)) {
      if (holdsTypes) this.exactNames.add(name);
      if (!this.spellings.has(name.toLowerCase())) this.spellings.set(name.toLowerCase(), name);
    }
  }
}

export function parentOf(namespace: string): string {
  return namespace.slice(0, Math.max(namespace.lastIndexOf("."), 0));
}

export function childOf(namespace: string, name: string): string {
  return namespace === "" ? name : `${namespace}.${name}`;
}

/** A namespace and those around it, ending with the global one. */
export function enclosingNamespaces(namespace: string): string[] {
  const names = [namespace];
  for (let name = namespace; name !== ""; names.push(name)) name = parentOf(name);
  return names;
}
