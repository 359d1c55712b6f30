import type { Program } from "../../binding/declarations/program.js";
import { ownArity } from "../../binding/names/containers.js";
import type * as cs from "../../csharp/tree/index.js";
import type { TypeDefinition } from "../../symbols/index.js";
import { membersNamed, typesInNamespace } from "./csharp-lookup.js";

export function dottedName(parts: readonly string[], root?: "global"): cs.TypeName {
  const name = parts.reduce<cs.TypeName | "global" | undefined>(
    (qualifier, part) => ({ kind: "named", qualifier, name: part }),
    root,
  );
  return name as cs.TypeName;
}

function pathOf({ owner, namespace, name }: TypeDefinition): string[] {
  return [...(owner ? pathOf(owner) : namespace === "" ? [] : namespace.split(".")), name];
}

function systemFirst(a: string, b: string): number {
  const rank = (name: string): string => (/^System(\.|$)/.test(name) ? "0" : "1") + name.toLowerCase();
  return rank(a) < rank(b) ? -1 : rank(a) > rank(b) ? 1 : 0;
}

/** The usings of one C# file, and the simple names that rely on them. Each name keeps the first meaning it is given. */
export class UsingSet {
  private readonly namespaces = new Set<string>();
  private readonly staticClasses = new Map<string, TypeDefinition>();
  private readonly types = new Map<string, TypeDefinition>();
  private readonly aliases = new Map<string, TypeDefinition>();
  private readonly values = new Set<string>();

  constructor(private readonly program: Program) {}

  /** Imports a top-level type, unless its simple name cannot mean it in this file. */
  importType(type: TypeDefinition): boolean {
    const arity = ownArity(type);
    const key = `${type.name}\`${arity}`;
    const claimed = this.types.get(key);
    if (arity === 0 && this.aliases.has(type.name)) return false;
    if (claimed) return claimed.fullName === type.fullName;
    if (arity === 0 ? this.values.has(type.name) : this.hasRival(type)) return false;
    if (!this.namespaces.has(type.namespace) && this.wouldDisturb(type.namespace)) return false;
    this.types.set(key, type);
    this.namespaces.add(type.namespace);
    return true;
  }

  /** Gives a type another name, unless this file uses that for something else. */
  importAlias(alias: string, type: TypeDefinition): boolean {
    if (this.types.has(`${alias}\`0`) || this.values.has(alias)) return false;
    this.aliases.set(alias, type);
    return true;
  }

  importNamespace(namespace: string): void {
    this.namespaces.add(namespace);
  }

  /** Imports a class for one of its static members, unless a type has that name. */
  importStatic(owner: TypeDefinition, name: string, isMethod: boolean): boolean {
    if (this.types.has(`${name}\`0`) || this.aliases.has(name)) return false;
    if (!this.values.has(name)) {
      const hasType = (namespace: string): boolean => typesInNamespace(this.program, namespace, name, 0).length > 0;
      if (!isMethod && [...this.namespaces].some(hasType)) return false;
      this.values.add(name);
    }
    this.staticClasses.set(owner.fullName, owner);
    return true;
  }

  declarations(): cs.Declaration[] {
    const paths = (types: Iterable<TypeDefinition>): string[] =>
      [...types].map((type) => pathOf(type).join(".")).sort(systemFirst);
    const using = (path: string): cs.Declaration & { kind: "using" } => ({
      kind: "using",
      target: dottedName(path.split(".")),
    });
    const ambiguous = [...this.types.values()].filter((type) => ownArity(type) === 0 && this.hasRival(type));
    return [
      ...[...this.namespaces].sort(systemFirst).map(using),
      ...paths(this.staticClasses.values()).map((path) => ({ ...using(path), isStatic: true })),
      ...paths(ambiguous).map((path) => ({ ...using(path), alias: path.slice(path.lastIndexOf(".") + 1) })),
      ...[...this.aliases.keys()]
        .sort()
        .map((alias) => ({ ...using(pathOf(this.aliases.get(alias) as TypeDefinition).join(".")), alias })),
    ];
  }

  private hasRival(type: TypeDefinition): boolean {
    const { name, namespace } = type;
    const arity = ownArity(type);
    return (
      [...this.namespaces].some(
        (other) => other !== namespace && typesInNamespace(this.program, other, name, arity).length > 0,
      ) ||
      [...this.staticClasses.values()].some(
        (owner) => membersNamed(owner, name).length > 0 || owner.findNestedTypes(name.toLowerCase()).length > 0,
      )
    );
  }

  /** Whether importing it makes a name in use ambiguous for good. An alias can only pick among types that are not generic. */
  private wouldDisturb(namespace: string): boolean {
    const has = (name: string, arity: number): boolean =>
      typesInNamespace(this.program, namespace, name, arity).length > 0;
    return (
      [...this.values].some((name) => has(name, 0)) ||
      [...this.types.values()].some((type) => ownArity(type) > 0 && has(type.name, ownArity(type)))
    );
  }
}
