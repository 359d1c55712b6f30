import type { Assembly, AttributeData, Method } from "../../symbols/index.js";
import type { AttributeSyntax } from "../../syntax/tree/index.js";
import type { NameScope } from "../names/name-scope.js";
import { addTo } from "../../symbols/multimap.js";
import type { Program } from "./program.js";
import { tryConstant } from "./constants/constant-values.js";
import { attributeData, isWrittenAs } from "./source-attributes.js";
import type { SourceType } from "./types/source-type.js";

const none: readonly SourceType[] = [];

/** A project's own types, as the projects that reference it see them. */
export class SourceAssembly implements Assembly {
  readonly name: string;
  /** Nested ones and those of other configurations included. */
  readonly allTypes: SourceType[] = [];
  readonly attributeSites: { readonly attributes: readonly AttributeSyntax[]; readonly scope: NameScope }[] = [];
  private readonly types = new Map<string, SourceType[]>();
  private readonly namespaceNames = new Set<string>();
  private extensions: Map<string, Method[]> | undefined;
  private attributeCache: readonly AttributeData[] | undefined;

  constructor(readonly program: Program) {
    this.name = program.options.assemblyName;
  }

  get namespaces(): readonly string[] {
    return [...this.namespaceNames];
  }

  get attributes(): readonly AttributeData[] {
    return (this.attributeCache ??= [...this.writtenAttributes(), ...this.impliedAttributes()]);
  }

  add(type: SourceType): void {
    this.namespaceNames.add(type.namespace);
    addTo(this.types, `${type.namespace}/${type.name}`.toLowerCase(), type);
  }

  findTypes(namespaceKey: string, nameKey: string): readonly SourceType[] {
    return this.types.get(`${namespaceKey}/${nameKey}`) ?? none;
  }

  findExtensions(namespaceKey: string, nameKey: string): readonly Method[] {
    return (this.extensions ??= this.gatherExtensions()).get(`${namespaceKey}/${nameKey}`) ?? [];
  }

  private gatherExtensions(): Map<string, Method[]> {
    const found = new Map<string, Method[]>();
    for (const type of [...this.types.values()].flat()) {
      if (type.form !== "class") continue;
      for (const member of type.members.all) {
        if (member.kind !== "method" || !member.isExtension || member.isFileOnly) continue;
        addTo(found, `${type.namespace}/${member.sourceName}`.toLowerCase(), member);
      }
    }
    return found;
  }

  /** Those that steer name lookup count even where the runtime has no such attribute class. */
  private writtenAttributes(): AttributeData[] {
    return this.attributeSites.flatMap(({ attributes, scope }) =>
      attributes.flatMap((attribute) => {
        const fullName = Object.entries(lookupAttributes).find(([name]) => isWrittenAs(attribute, name))?.[1];
        if (!fullName) return attributeData([attribute], scope);
        return { fullName, arguments: attribute.arguments.map(({ value }) => tryConstant(value, scope) ?? null) };
      }),
    );
  }

  private impliedAttributes(): AttributeData[] {
    const { options, dialect, functions } = this.program;
    if (!dialect.hasRuntimeTypes && functions.namespace === "") return [];
    const namespace = dialect.hasRuntimeTypes ? (options.defaultNamespace ?? "") : "";
    return [{ fullName: classLibrary, arguments: [functions.fullName, namespace] }];
  }
}

const classLibrary = "XSharp.Internal.ClassLibraryAttribute";

const lookupAttributes = {
  classlibrary: classLibrary,
  implicitnamespace: "XSharp.ImplicitNamespaceAttribute",
  internalsvisibleto: "System.Runtime.CompilerServices.InternalsVisibleToAttribute",
};
