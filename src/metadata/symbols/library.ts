import type { Assembly, AttributeData, Method, TypeDefinition } from "../../symbols/index.js";
import type { TypeReference, TypeStore } from "../records.js";
import { nameKeyOf, splitNamespace, splitReference } from "../type-names.js";
import { MetadataType } from "./metadata-type.js";
import { TypeContext } from "./type-context.js";
import { none, toAttributes } from "./values.js";

/** Finds a type that is not in the library that refers to it. */
export type ExternalResolver = (assembly: string | undefined, fullName: string) => TypeDefinition | undefined;

/** The symbols of one DLL or one index. Each type is made once. */
export class Library {
  /** In the order of the store's. */
  readonly assemblies: readonly Assembly[];
  private readonly types = new Map<number, TypeDefinition>();
  private readonly contexts = new Map<Assembly, TypeContext>();

  constructor(
    readonly store: TypeStore,
    private readonly resolveExternal: ExternalResolver,
  ) {
    this.assemblies = store.assemblies.map(({ name, namespaces, attributes }, i) =>
      this.view(name, namespaces, toAttributes(attributes), (assembly) => assembly === this.assemblies[i]),
    );
  }

  /** Several assemblies as one, so that a lookup is one probe. Each type still has its own `assembly`. */
  merge(name: string, assemblies: readonly Assembly[]): Assembly {
    const included = new Set(assemblies);
    const namespaces = [...new Set(assemblies.flatMap((assembly) => assembly.namespaces))];
    return this.view(name, namespaces, none, (assembly) => included.has(assembly));
  }

  typeWithId(id: number, owner?: TypeDefinition): TypeDefinition {
    let type = this.types.get(id);
    if (!type) this.types.set(id, (type = new MetadataType(this, id, owner)));
    return type;
  }

  /** Where two assemblies have a type of this name, that of `preferred` wins. */
  findType(fullName: string, preferred?: Assembly): TypeDefinition | undefined {
    const [outermost = "", ...nestedNames] = fullName.split("+");
    const [namespace, name] = splitNamespace(outermost);
    const candidates = this.store
      .findTypes(namespace.toLowerCase(), nameKeyOf(name))
      .map((id) => this.typeWithId(id))
      .filter((type) => type.fullName === outermost);
    let type = candidates.find(({ assembly }) => assembly === preferred) ?? candidates[0];
    for (const nestedName of nestedNames) {
      const wanted = `${type?.fullName}+${nestedName}`;
      type = type?.findNestedTypes(nameKeyOf(nestedName)).find((nested) => nested.fullName === wanted);
    }
    return type;
  }

  contextOf(assembly: Assembly): TypeContext {
    let context = this.contexts.get(assembly);
    if (!context) {
      const resolved = new Map<TypeReference, TypeDefinition | undefined>();
      context = new TypeContext((reference) => {
        let type = resolved.get(reference);
        if (!type) resolved.set(reference, (type = this.resolve(reference, assembly)));
        return type;
      });
      this.contexts.set(assembly, context);
    }
    return context;
  }

  private resolve(reference: TypeReference, from: Assembly): TypeDefinition | undefined {
    const [assembly, fullName] = splitReference(reference);
    const own = assembly === undefined ? this.findType(fullName, from) : undefined;
    return own ?? this.resolveExternal(assembly, fullName);
  }

  private view(
    name: string,
    namespaces: readonly string[],
    attributes: readonly AttributeData[],
    includes: (assembly: Assembly) => boolean,
  ): Assembly {
    const included = (ids: readonly number[]): readonly TypeDefinition[] =>
      ids.length === 0 ? none : ids.map((id) => this.typeWithId(id)).filter((type) => includes(type.assembly));
    return {
      name,
      namespaces,
      attributes,
      findTypes: (namespaceKey, nameKey) => included(this.store.findTypes(namespaceKey, nameKey)),
      findExtensions: (namespaceKey, nameKey) =>
        included(this.store.findExtensionClasses(namespaceKey, nameKey))
          .flatMap((type) => type.findMembers(nameKey))
          .filter((member): member is Method => member.kind === "method" && member.isExtension),
    };
  }
}
