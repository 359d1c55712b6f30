import type { SourceMember } from "../../binding/declarations/members/member-table.js";
import type { Program } from "../../binding/declarations/program.js";
import { SourceType } from "../../binding/declarations/types/source-type.js";
import { derivesFrom } from "../../binding/member-lookup.js";
import type { Assembly, Member, TypeDefinition } from "../../symbols/index.js";
import { addTo } from "../../symbols/multimap.js";
import { firstPart, nameOf, typeKey } from "../keys.js";
import { isPlainClass } from "../typed-values.js";

export function lineage(type: TypeDefinition): TypeDefinition[] {
  const types = [];
  for (let each: TypeDefinition | undefined = type; each; each = each.baseType?.definition) types.push(each);
  return types;
}

export function isPublic(type: TypeDefinition): boolean {
  return type.visibility === "public" && (!type.owner || isPublic(type.owner));
}

export function writtenName(type: SourceType): string {
  return type.parts[0]?.syntax.name.text ?? type.name;
}

/** The classes of projects that references connect. */
export class Hierarchy {
  readonly types: readonly SourceType[];
  private readonly subclasses = new Map<TypeDefinition, SourceType[]>();
  private readonly members = new Map<string, SourceMember[]>();
  private readonly byName = new Map<string, SourceType[]>();
  private readonly byKey = new Map<string, TypeDefinition | undefined>();
  private readonly uniqueNames = new Map<string, string | undefined>();

  constructor(readonly programs: readonly Program[]) {
    this.types = programs.flatMap(({ assembly, functions }) => [...new Set([functions, ...assembly.allTypes])]);
    for (const type of this.types) {
      this.byKey.set(typeKey(type), type);
      addTo(this.byName, writtenName(type).toLowerCase(), type);
      if (type.baseType) addTo(this.subclasses, type.baseType.definition, type);
      for (const member of type.members.all)
        if (member.kind !== "field" || member.syntax.form !== "define") addTo(this.members, nameOf(member), member);
    }
  }

  typeOf(key: string): TypeDefinition | undefined {
    if (!this.byKey.has(key)) {
      const candidates = this.programs.map((program) => program.findType(firstPart(key)));
      this.byKey.set(
        key,
        candidates.find((type) => type && typeKey(type) === key),
      );
    }
    return this.byKey.get(key);
  }

  readonly commonBase = (a: string, b: string): string | undefined => {
    const [first, second] = [this.typeOf(a), this.typeOf(b)];
    const base = first && second && lineage(first).find((type) => derivesFrom(second, type));
    return base && isPlainClass(base) ? typeKey(base) : undefined;
  };

  subclassesOf(type: TypeDefinition): readonly SourceType[] {
    return this.subclasses.get(type) ?? [];
  }

  descendants(type: TypeDefinition): SourceType[] {
    const found = [...this.subclassesOf(type)];
    for (const each of found) found.push(...this.subclassesOf(each));
    return found;
  }

  /** The program's members with this name, in lower case. */
  membersNamed(name: string): readonly SourceMember[] {
    return this.members.get(name) ?? [];
  }

  /** Those that an object of this class, or of a subclass, can have. */
  membersAround(type: TypeDefinition, name: string): Member[] {
    return [...lineage(type), ...this.descendants(type)].flatMap((owner) => owner.findMembers(name));
  }

  /** The key of the class that a simple name stands for at run time, if there is no other. */
  onlyClassNamed(name: string): string | undefined {
    if (!this.uniqueNames.has(name)) {
      const [only, other] = this.byName.get(name) ?? [];
      const isUnique = only && !other && isPlainClass(only) && !this.isNameInLibrary(name);
      this.uniqueNames.set(name, isUnique ? typeKey(only) : undefined);
    }
    return this.uniqueNames.get(name);
  }

  /** The nearest class, from `type` up, that all of `programs` can name in a public signature or else inside. */
  nameable(type: TypeDefinition, programs: readonly Program[], isInside: boolean): TypeDefinition | undefined {
    const isOwn = (each: TypeDefinition, program: Program): boolean =>
      isInside && each instanceof SourceType && each.program === program && !each.owner;
    return lineage(type).find(
      (each) =>
        isPlainClass(each) &&
        programs.every(
          (program) => program.findType(each.fullName) === each && (isPublic(each) || isOwn(each, program)),
        ),
    );
  }

  private isNameInLibrary(name: string): boolean {
    const libraries = new Set<Assembly>(this.programs.flatMap(({ references }) => references));
    for (const { assembly } of this.programs) libraries.delete(assembly);
    return [...libraries].some((library) =>
      library.namespaces.some((namespace) => library.findTypes(namespace.toLowerCase(), name).length > 0),
    );
  }
}
