import type { Member, NamedType, Type, TypeDefinition } from "../../symbols/index.js";
import { macroConstantOf } from "../../syntax/preprocessor/constant-names.js";
import type { SourceUnit, StatementOf, UsingDeclaration } from "../../syntax/tree/index.js";
import type { Program } from "../declarations/program.js";
import type { SourceType } from "../declarations/types/source-type.js";
import { isAddition } from "../framework-move/additions.js";
import { bestType, candidatesIn, nestedType, typeInNamespace, type Namespace } from "./containers.js";
import { NameScope } from "./name-scope.js";
import { findQualified } from "./type-resolution.js";

export interface UsingSite {
  readonly syntax: UsingDeclaration;
  /** That of the namespace blocks around it. */
  readonly namespace: string;
  readonly file: FileNames;
}

export interface FileVariable {
  readonly kind: "memvar" | "field";
  readonly area?: string;
}

interface Imports {
  /** In tiers of falling priority. */
  readonly namespaces: readonly string[][];
  readonly staticTypes: NamedType[];
  readonly aliases: Map<string, Type | Namespace>;
  readonly unresolved: Set<UsingDeclaration>;
}

/** The names that a whole file sees: its imports, the functions, and its MEMVAR and FIELD declarations. */
export class FileNames {
  readonly usings: UsingSite[] = [];
  /** X# imports every namespace that a file opens. */
  readonly declaredNamespaces: string[] = [];
  /** Where its file-local types are kept from other files, by the key of the namespace that the source gives them. */
  readonly ownNamespaces = new Map<string, string>();
  /** The class of its STATIC functions, when they need their own. */
  staticFunctions: SourceType | undefined;
  private readonly variables = new Map<string, FileVariable>();
  private readonly globalCache = new Map<string, readonly (readonly Member[])[]>();
  private importCache: Imports | undefined;

  constructor(
    readonly program: Program,
    readonly unit: SourceUnit,
  ) {}

  addVariables(declaration: StatementOf<"memvars"> | StatementOf<"fields">): void {
    const isField = declaration.kind === "fields";
    const variable: FileVariable = isField ? { kind: "field", area: declaration.area?.text } : { kind: "memvar" };
    const names = isField ? declaration.names : declaration.variables.map(({ name }) => name);
    for (const { text } of names) this.variables.set(text.toLowerCase(), variable);
  }

  variable(name: string): FileVariable | undefined {
    return this.variables.size === 0 ? undefined : this.variables.get(name.toLowerCase());
  }

  get imports(): Imports {
    return this.importCache ?? this.resolveImports();
  }

  /** Beside the libraries' functions, the classes whose static members the file can name without a qualifier. */
  get staticClasses(): TypeDefinition[] {
    const { functions, declarations } = this.program;
    const imported = this.imports.staticTypes.map(({ definition }) => definition);
    const own = this.staticFunctions ? [this.staticFunctions, functions] : [functions];
    return [...own, ...declarations.headerClasses.values(), ...imported];
  }

  /** What a name means in a namespace or type. The file's own types come first. */
  candidatesIn(container: Namespace | NamedType, name: string, arity: number): (NamedType | Namespace)[] {
    const shared = candidatesIn(this.program, container, name, arity);
    const own = container.kind === "namespace" ? this.ownType(container.name, name, arity) : undefined;
    return own ? [own.type, ...shared] : shared;
  }

  private ownType(namespace: string, name: string, arity: number): TypeDefinition | undefined {
    const own = this.ownNamespaces.size > 0 ? this.ownNamespaces.get(this.program.keyOf(namespace)) : undefined;
    return own === undefined ? undefined : typeInNamespace(this.program, own, name, arity);
  }

  importedType(name: string, arity: number): NamedType | undefined {
    const { program } = this;
    let added: TypeDefinition | undefined;
    for (const tier of this.imports.namespaces) {
      const all = tier.flatMap(
        (namespace) => this.ownType(namespace, name, arity) ?? typeInNamespace(program, namespace, name, arity) ?? [],
      );
      const types = all.filter((type) => !isAddition(program, type));
      if (types.length === 0) added ??= all[0];
      const found = bestType(program, types, name, arity) ?? types[0];
      if (found) return found.type;
    }
    for (const owner of this.imports.staticTypes) {
      const found = nestedType(program, owner, name, arity);
      if (found) return found;
    }
    return added?.type;
  }

  globals(name: string): readonly (readonly Member[])[] {
    const key = this.program.keyOf(name);
    let tiers = this.globalCache.get(key);
    if (!tiers) this.globalCache.set(key, (tiers = this.findGlobals(name)));
    return tiers;
  }

  private findGlobals(name: string): readonly (readonly Member[])[] {
    const { program } = this;
    const key = name.toLowerCase();
    const header = macroConstantOf(name)?.header;
    if (header) return [program.declarations.headerClasses.get(header.toLowerCase())?.declaredWithName(key) ?? []];
    const isSpelled = (spelling: string): boolean => !program.options.switches.cs || spelling === name;
    const own = [
      ...(this.staticFunctions?.declaredWithName(key) ?? []),
      ...program.functions.declaredWithName(key),
    ].filter((member) => member.isStatic && program.sameName(member.sourceName, name));
    const visible = own.filter((member) => !member.isFileOnly || member.outerScope.unit === this.unit);
    const active = visible.filter((member) => member.isActive);
    const seen = new Set<Member>(own);
    const importable = (members: readonly Member[]): Member[] =>
      members.filter(
        (member) =>
          this.canImport(member) &&
          isSpelled(member.originalName ?? member.name) &&
          !seen.has(member) &&
          seen.add(member),
      );
    const ofLibraries = program.libraries.findMembers(key);
    const imported = this.imports.staticTypes.flatMap(({ definition }) => definition.findMembers(key));
    if (own.length + ofLibraries.length + imported.length === 0) return [];
    const runtime = importable(ofLibraries.filter(({ owner }) => program.libraries.runtimeClasses.includes(owner)));
    const tiers = [
      active.filter((member) => member.isFileOnly),
      [
        ...active.filter((member) => !member.isFileOnly),
        ...importable(imported.filter(({ owner }) => owner.assembly === program.assembly)),
      ],
      importable([...imported, ...ofLibraries]),
      runtime,
    ];
    // What only another configuration declares must not hide anything in this one.
    const isInactive = (member: Member): boolean => "isActive" in member && member.isActive === false;
    return [
      ...tiers.map((tier) => tier.filter((member) => !isInactive(member))),
      [...visible, ...tiers.flat()].filter(isInactive),
    ].filter((tier) => tier.length > 0);
  }

  private canImport(member: Member): boolean {
    if (!member.isStatic || ("isFileOnly" in member && member.isFileOnly === true)) return false;
    const { visibility, owner } = member;
    return visibility === "public" || (visibility.endsWith("internal") && this.program.seesInternals(owner.assembly));
  }

  /** A USING's target is looked up among the imports before it. */
  private resolveImports(): Imports {
    const { program } = this;
    const { defaultNamespace } = program.options;
    const written = [...this.declaredNamespaces, ...(defaultNamespace ? [defaultNamespace] : [])];
    const implied = ["System", ...program.libraries.namespaces];
    const ofDialect = program.dialect.hasFoxLibrary ? "XSharp.VFP" : program.dialect.library?.official;
    const imports: Imports = {
      namespaces: [written, implied, ofDialect ? ["XSharp", ofDialect] : ["XSharp"]],
      staticTypes: [],
      aliases: new Map(),
      unresolved: new Set(),
    };
    this.importCache = imports;
    const sites = [...program.globalUsings, ...this.usings];
    const namesNamespace = ({ syntax }: UsingSite): boolean => !syntax.isStatic && !syntax.alias;
    for (const site of [...sites.filter(namesNamespace), ...sites.filter((other) => !namesNamespace(other))]) {
      const { syntax } = site;
      const targets = findQualified(new NameScope(this, site.namespace), syntax.target);
      const namespace = targets.find((target) => target.kind === "namespace");
      const type = targets.find((target) => target.kind === "named");
      if (syntax.alias && targets[0]) imports.aliases.set(program.keyOf(syntax.alias.text), type ?? targets[0]);
      else if (namespace && !(syntax.isStatic && type)) written.push(namespace.name);
      else if (type) imports.staticTypes.push(type);
      else imports.unresolved.add(syntax);
    }
    return imports;
  }
}
