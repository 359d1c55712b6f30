import type {
  Declaration,
  RoutineDeclaration,
  SourceUnit,
  StatementOf,
  TypeDeclaration,
} from "../../../syntax/tree/index.js";
import { capitalized, freeMarkedName, freeName } from "../../names/added-names.js";
import { FileNames } from "../../names/file-names.js";
import { NameScope } from "../../names/name-scope.js";
import { childOf } from "../../names/type-index.js";
import { isActiveAt } from "./conditional-branches.js";
import { declaredNames, fileStem, functionsNamespace, headerConstantOf } from "../types/functions-class.js";
import type { Program } from "../program.js";
import { separateStatics } from "./static-declarations.js";
import { SourceType, typeParametersOf } from "../types/source-type.js";

interface Placed<Syntax> {
  readonly syntax: Syntax;
  readonly file: FileNames;
  /** That of the namespace blocks around it. */
  readonly namespace: string;
}

/** A file-wide PUBLIC. It becomes a method that start-up calls. */
export interface PublicDeclaration {
  readonly syntax: StatementOf<"memvars">;
  readonly scope: NameScope;
  readonly methodName: string;
}

function otherCase(name: string): string {
  const first = name.charAt(0);
  return (first === first.toLowerCase() ? first.toUpperCase() : first.toLowerCase()) + name.slice(1);
}

/** What a project's files declare, and where each declaration belongs. */
export class Declarations {
  readonly functions: SourceType;
  readonly files = new Map<SourceUnit, FileNames>();
  readonly publics: PublicDeclaration[] = [];
  /** For a type's declaration that type; for a function, or a method outside its class, the class. */
  readonly typeOf = new Map<Declaration, SourceType>();
  /** By the header's file name in lower case. */
  readonly headerClasses = new Map<string, SourceType>();
  private readonly headerConstants = new Map<string, Placed<Declaration> & { readonly header: string }>();
  private readonly globals: Placed<Declaration>[] = [];
  private readonly outsideMethods: Placed<RoutineDeclaration>[] = [];
  /** By their first token and their file. */
  private readonly xppClasses = new Map<string, SourceType>();
  private readonly spellings = new Map<string, string>();

  constructor(private readonly program: Program) {
    const types: Placed<TypeDeclaration>[] = [];
    for (const unit of program.units) {
      const file = new FileNames(program, unit);
      this.files.set(unit, file);
      this.sort(unit.declarations, file, "", types);
    }
    // A type of another configuration must not take the place of this configuration's.
    const isActive = ({ syntax, file }: Placed<TypeDeclaration>): boolean => isActiveAt(file.unit, syntax.start);
    for (const { syntax, file, namespace } of [...types.filter(isActive), ...types.filter((type) => !isActive(type))]) {
      const written = this.namespaceOfType(namespace, syntax.namespace);
      this.addType(syntax, new NameScope(file, this.needsHiding(syntax) ? this.ownNamespace(file, written) : written));
    }
    for (const method of this.outsideMethods) this.addOutsideMethod(method);
    this.functions = this.createFunctionsClass();
    this.addGlobals();
    this.addHeaderConstants();
  }

  private sort(
    list: readonly Declaration[],
    file: FileNames,
    namespace: string,
    types: Placed<TypeDeclaration>[],
  ): void {
    for (const syntax of list) {
      const constant = headerConstantOf(syntax);
      if (constant) {
        // Every file that uses it has the same declaration.
        if (!this.headerConstants.has(constant.tag))
          this.headerConstants.set(constant.tag, { syntax, file, namespace, ...constant });
      } else if (syntax.kind === "namespace") {
        const inner = this.spelled(namespace, syntax.name);
        file.declaredNamespaces.push(inner);
        this.sort(syntax.members, file, inner, types);
      } else if (syntax.kind === "type") types.push({ syntax, file, namespace });
      else if (syntax.kind === "using")
        (syntax.isGlobal ? this.program.globalUsings : file.usings).push({ syntax, namespace, file });
      else if (syntax.kind === "routine" && syntax.ownerClass) this.outsideMethods.push({ syntax, file, namespace });
      else if (syntax.kind === "routine" || syntax.kind === "variables") this.globals.push({ syntax, file, namespace });
      else if (syntax.kind === "assemblyAttributes") {
        this.program.assembly.attributeSites.push({ attributes: syntax.attributes, scope: new NameScope(file, "") });
      } else if (syntax.kind === "memvars" || syntax.kind === "fields") {
        file.addVariables(syntax);
        if (syntax.kind === "memvars" && syntax.form === "public") this.globals.push({ syntax, file, namespace });
      }
    }
  }

  /** A namespace keeps the spelling that the project first gives it. */
  private spelled(outer: string, parts: readonly string[]): string {
    return parts.reduce((prefix, part) => {
      const name = prefix ? `${prefix}.${part}` : part;
      const key = this.program.keyOf(name);
      if (!this.spellings.has(key)) this.spellings.set(key, name);
      return this.spellings.get(key) as string;
    }, outer);
  }

  private namespaceOfType(block: string, prefix: readonly string[]): string {
    const fallback = this.program.options.defaultNamespace;
    return this.spelled(block, prefix) || (fallback ? this.spelled("", fallback.split(".")) : "");
  }

  /** A LOCAL type, or a STATIC CLASS of Xbase++, exists for its file alone. That matters if another file has its name. */
  private needsHiding({ xpp, modifiers, name }: TypeDeclaration): boolean {
    const isFileOnly = xpp?.isFileOnly === true || modifiers.includes("local");
    return isFileOnly && this.program.usage.filesSpelling(name.text.toLowerCase()) > 1;
  }

  private ownNamespace(file: FileNames, outer: string): string {
    const key = this.program.keyOf(outer);
    const isTaken = (name: string): boolean =>
      this.spellings.has(this.program.keyOf(childOf(outer, name))) || this.program.usage.spells(name.toLowerCase());
    const own =
      file.ownNamespaces.get(key) ?? this.spelled(outer, [freeName(`${fileStem(file.unit.path)}Classes`, isTaken)]);
    file.ownNamespaces.set(key, own);
    return own;
  }

  /** The type of this name and arity that an earlier declaration has made. */
  private findDeclared(syntax: TypeDeclaration, namespace: string, owner?: SourceType): SourceType | undefined {
    const { program } = this;
    const key = syntax.name.text.toLowerCase();
    const arity = typeParametersOf(syntax).length;
    return (owner?.findNestedTypes(key) ?? program.assembly.findTypes(namespace.toLowerCase(), key)).find(
      (other) =>
        other.ownTypeParameters.length === arity &&
        other.namespace === namespace &&
        program.sameName(other.name, syntax.name.text),
    );
  }

  private addType(syntax: TypeDeclaration, outer: NameScope, owner?: SourceType): void {
    const { program } = this;
    const arity = typeParametersOf(syntax).length;
    const existing = this.findDeclared(syntax, outer.namespace, owner);
    const isPart =
      existing?.parts[0]?.syntax.form === syntax.form &&
      (existing.has("partial") || syntax.modifiers.includes("partial"));
    const clash = existing || arity > 0 ? undefined : this.clashOf(syntax.name.text, outer.namespace, owner);
    const name = existing?.name ?? (clash ? otherCase(syntax.name.text) : syntax.name.text);
    const type = isPart ? existing : new SourceType(program, name, outer.namespace, syntax, owner);
    type.renameReason ??= clash;
    if (!isPart) program.assembly.allTypes.push(type);
    if (!existing && owner) owner.addNested(type);
    else if (!existing) program.assembly.add(type);
    const scope = outer.inside(type);
    type.addPart({ syntax, scope, headerScope: outer.withTypeParameters(type.ownTypeParameters) });
    this.typeOf.set(syntax, type);
    if (syntax.xpp) this.xppClasses.set(`${syntax.start} ${outer.unit.path}`, type);
    for (const member of syntax.members) if (member.kind === "type") this.addType(member, scope, type);
  }

  /** Why C# refuses this name for a type. The type then changes its case, which only /cs would notice. */
  private clashOf(name: string, namespace: string, owner: SourceType | undefined): string | undefined {
    if (name === "var" || name === "dynamic") return "it would take the place of a keyword of C#";
    if (this.program.options.switches.cs) return undefined;
    if (owner) return owner.name === name ? "a nested type cannot have the name of its class" : undefined;
    const path = childOf(namespace, name);
    return this.spellings.get(path.toLowerCase()) === path ? "a namespace has that name" : undefined;
  }

  private findClass(name: string, namespace: string): SourceType | undefined {
    const { program } = this;
    return program.assembly
      .findTypes(namespace.toLowerCase(), name.toLowerCase())
      .find((type) => type.typeParameters.length === 0 && program.sameName(type.name, name));
  }

  private findOrCreateClass(name: string, namespace: string): SourceType {
    const { program } = this;
    const found = this.findClass(name, namespace);
    if (found) return found;
    const type = new SourceType(program, name, namespace);
    program.assembly.add(type);
    program.assembly.allTypes.push(type);
    return type;
  }

  private addOutsideMethod({ syntax, file, namespace }: Placed<RoutineDeclaration>): void {
    const declared =
      syntax.ownerAt === undefined ? undefined : this.xppClasses.get(`${syntax.ownerAt} ${file.unit.path}`);
    const [name, written] = [syntax.ownerClass?.text ?? "", this.namespaceOfType(namespace, [])];
    const own = file.ownNamespaces.get(this.program.keyOf(written));
    const hidden = own === undefined ? undefined : this.findClass(name, own);
    const type = declared ?? hidden ?? this.findOrCreateClass(name, written);
    type.outsideMembers.push({ syntax, scope: new NameScope(file, type.namespace).inside(type) });
    this.typeOf.set(syntax, type);
  }

  private createFunctionsClass(): SourceType {
    const { program } = this;
    const globalTypes = program.assembly.allTypes.filter(({ namespace, owner }) => namespace === "" && !owner);
    const namespace = functionsNamespace(program, new Set(globalTypes.map(({ name }) => name)));
    const isUnused = this.globals.length === 0 && !program.dialect.hasRuntimeTypes;
    const type = isUnused
      ? new SourceType(program, "Functions", namespace)
      : this.findOrCreateClass("Functions", namespace);
    type.holdsFunctions = "project";
    return type;
  }

  private addGlobals(): void {
    const separate = separateStatics(this.globals);
    const taken = new Set(this.globals.flatMap(({ syntax }) => declaredNames(syntax)));
    const scopes = new Map<FileNames, Map<SourceType, NameScope>>();
    for (const { syntax, file } of this.globals) {
      const type = separate.has(syntax)
        ? (file.staticFunctions ??= this.createClass(`${fileStem(file.unit.path)}Functions`, "file"))
        : this.functions;
      const ofFile = scopes.get(file) ?? new Map<SourceType, NameScope>();
      const scope = ofFile.get(type) ?? new NameScope(file, type.namespace).amongFunctions(type);
      scopes.set(file, ofFile.set(type, scope));
      this.typeOf.set(syntax, type);
      if (syntax.kind === "memvars") this.addPublic(syntax, scope, taken);
      else type.outsideMembers.push({ syntax, scope });
    }
  }

  private addHeaderConstants(): void {
    const offsetOf = ({ syntax, file }: Placed<Declaration>): number => file.unit.tokens.startOffset[syntax.start] ?? 0;
    for (const { syntax, file, header } of [...this.headerConstants.values()].sort(
      (a, b) => offsetOf(a) - offsetOf(b),
    )) {
      const key = header.toLowerCase();
      const type = this.headerClasses.get(key) ?? this.createClass(`${fileStem(header)}Constants`, "header");
      this.headerClasses.set(key, type);
      type.outsideMembers.push({ syntax, scope: new NameScope(file, type.namespace).amongFunctions(type) });
    }
  }

  private createClass(stem: string, holds: "file" | "header"): SourceType {
    const { namespace } = this.functions;
    const isTaken = (name: string): boolean =>
      this.program.assembly.findTypes(namespace.toLowerCase(), name.toLowerCase()).length > 0;
    const type = this.findOrCreateClass(freeName(stem, isTaken), namespace);
    type.holdsFunctions = holds;
    return type;
  }

  private addPublic(syntax: StatementOf<"memvars">, scope: NameScope, taken: ReadonlySet<string>): void {
    const first = syntax.variables[0]?.name.text ?? "";
    const isTaken = (name: string): boolean =>
      taken.has(name.toLowerCase()) || this.publics.some((other) => other.methodName === name);
    const methodName = freeMarkedName(`DeclarePublic${capitalized(first)}`, isTaken);
    this.publics.push({ syntax, scope, methodName });
  }
}
