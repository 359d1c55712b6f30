import type { ProjectSymbols } from "../../conversion/contract.js";
import type { Member, TypeDefinition } from "../../symbols/index.js";

export function ancestryOf(type: TypeDefinition | undefined): TypeDefinition[] {
  const ancestry: TypeDefinition[] = [];
  for (let at = type; at && !ancestry.includes(at); at = at.baseType?.definition) ancestry.push(at);
  return ancestry;
}

/** The members of a type and its bases that X# knows by this name, those spelled exactly so first. */
export function membersCalled(type: TypeDefinition | undefined, name: string): Member[] {
  const members = ancestryOf(type).flatMap((each) => each.findMembers(name.toLowerCase()));
  const isExact = (member: Member): boolean => (member.originalName ?? member.name) === name;
  return [...members.filter(isExact), ...members.filter((member) => !isExact(member))];
}

/** Finds what a project's XAML names, in any letter case, as X# does. */
export class MarkupTypes {
  private readonly libraryTypes = new Map<string, TypeDefinition[]>();
  private properties?: Member[];

  constructor(private readonly symbols: ProjectSymbols) {}

  /** `assembly` is absent for the project itself. */
  find(namespace: string, name: string, assembly?: string): TypeDefinition | undefined {
    const { assemblies } = this.symbols;
    const named = assemblies.filter((each) => each.name.toLowerCase() === assembly?.toLowerCase());
    const types = [...named, ...assemblies].flatMap((each) =>
      each.findTypes(namespace.toLowerCase(), name.toLowerCase()),
    );
    return types.find((type) => type.name === name && type.namespace === namespace) ?? types[0];
  }

  /** An XML namespace that is a URL may stand for any namespace of a library, so these are all of that name. */
  inLibraries(name: string): TypeDefinition[] {
    if (!this.libraryTypes.has(name)) {
      const types = this.symbols.assemblies.flatMap((assembly) =>
        assembly.namespaces.flatMap((namespace) => assembly.findTypes(namespace.toLowerCase(), name.toLowerCase())),
      );
      const ofWpf = types.filter(({ namespace }) => /^System\.Windows(?!\.Forms)/.test(namespace));
      this.libraryTypes.set(name, ofWpf.length > 0 ? ofWpf : types);
    }
    return this.libraryTypes.get(name)!;
  }

  /** As the C# spells a namespace of the converted projects. */
  namespaceOf(written: string, assembly?: string): string {
    const owner = (assembly ?? this.symbols.assemblies[0]!.name).toLowerCase();
    const spellings = this.symbols.sourceTypes
      .filter((type) => type.assembly.name.toLowerCase() === owner)
      .map((type) => type.namespace);
    return spellings.includes(written)
      ? written
      : (spellings.find((each) => each.toLowerCase() === written.toLowerCase()) ?? written);
  }

  /** The properties of the converted projects that had exactly this name in X#. */
  propertiesCalled(name: string): Member[] {
    this.properties ??= this.symbols.sourceTypes
      .flatMap((type) => type.allMembers())
      .filter(({ kind }) => kind === "property");
    return this.properties.filter((property) => (property.originalName ?? property.name) === name);
  }
}
