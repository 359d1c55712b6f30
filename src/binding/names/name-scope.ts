import type { SwitchName } from "../../options/compiler-options.js";
import type { Member, Method, NamedType, Type, TypeDefinition, TypeParameter } from "../../symbols/index.js";
import type {
  NamedTypeSyntax,
  RoutineDeclaration,
  SourceUnit,
  StatementOf,
  TypeSyntax,
} from "../../syntax/tree/index.js";
import type { Program } from "../declarations/program.js";
import { SourceMethod } from "../declarations/members/source-method.js";
import type { SourceType } from "../declarations/types/source-type.js";
import { isAddedType } from "../framework-move/additions.js";
import { nestedType, type Namespace } from "./containers.js";
import type { FileNames, FileVariable } from "./file-names.js";
import { switchAt } from "./switches.js";
import { enclosingNamespaces } from "./type-index.js";
import { findAttributeType, resolveType } from "./type-resolution.js";

export type { Namespace } from "./containers.js";

type Meaning = Type | Namespace;

function isOfOtherConfiguration(meaning: Meaning): boolean {
  return meaning.kind === "named" && "isActive" in meaning.definition && meaning.definition.isActive === false;
}

/** Where a piece of code stands, and which types and functions it sees there. `Binder` adds locals and members. */
export class NameScope {
  readonly program: Program;
  readonly unit: SourceUnit;
  private candidateCache: Map<string, readonly Meaning[]> | undefined;
  private extensionCache: Map<string, readonly (readonly Method[])[]> | undefined;

  constructor(
    readonly file: FileNames,
    readonly namespace: string,
    /** The enclosing class; absent in a function. */
    readonly type?: SourceType,
    /** The class that holds the code in C#: `type`, or a class of functions. */
    readonly container?: SourceType,
    /** Those of the enclosing methods, innermost first. */
    readonly typeParameters: readonly TypeParameter[] = [],
  ) {
    this.program = file.program;
    this.unit = file.unit;
  }

  inside(type: SourceType): NameScope {
    return new NameScope(this.file, this.namespace, type, type);
  }

  amongFunctions(container: SourceType): NameScope {
    return new NameScope(this.file, this.namespace, undefined, container);
  }

  withTypeParameters(list: readonly TypeParameter[]): NameScope {
    if (list.length === 0) return this;
    return new NameScope(this.file, this.namespace, this.type, this.container, [...list, ...this.typeParameters]);
  }

  switchAt(name: SwitchName, token: number): boolean {
    return switchAt(this.unit, this.program.options, name, token);
  }

  /** `AS` a VOSTRUCT is a pointer to it, unless `byValue`. Throws a BindError when the type is unknown. */
  resolveType(syntax: TypeSyntax, byValue = false): Type {
    return resolveType(this, syntax, byValue);
  }

  findAttributeType(syntax: NamedTypeSyntax): NamedType | undefined {
    return findAttributeType(this, syntax);
  }

  /** A generic type comes back with its own type parameters as arguments. */
  lookupTypeOrNamespace(name: string, arity: number): Meaning | undefined {
    const candidates = this.lookupCandidates(name, arity);
    const [first] = candidates;
    if (first?.kind !== "namespace") return first;
    const isOnlyForFunctions = enclosingNamespaces(this.program.functions.namespace).includes(first.name);
    const isSpelled = first.name === name || first.name.endsWith(`.${name}`);
    return ((isOnlyForFunctions || !isSpelled) && candidates.find(({ kind }) => kind !== "namespace")) || first;
  }

  /** Every type and namespace that a simple name can mean, nearest first. */
  lookupCandidates(name: string, arity: number): readonly Meaning[] {
    const cache = (this.candidateCache ??= new Map<string, readonly Meaning[]>());
    const key = arity === 0 ? name : `${name}\`${arity}`;
    let found = cache.get(key);
    if (!found) cache.set(key, (found = this.findCandidates(name, arity)));
    return found;
  }

  lookupIn(container: Namespace | NamedType, name: string, arity: number): Meaning | undefined {
    return this.file.candidatesIn(container, name, arity)[0];
  }

  /** Functions, globals, defines and USING STATIC members: this file's, the project's, libraries', the runtime's. */
  lookupGlobals(name: string): readonly (readonly Member[])[] {
    return this.file.globals(name);
  }

  /** Extension methods, nearest scope first. */
  lookupExtensions(name: string): readonly (readonly Method[])[] {
    const cache = (this.extensionCache ??= new Map<string, readonly (readonly Method[])[]>());
    let found = cache.get(name);
    if (!found) cache.set(name, (found = this.findExtensions(name)));
    return found;
  }

  /** A file-wide MEMVAR, PUBLIC or FIELD. */
  fileVariable(name: string): FileVariable | undefined {
    return this.file.variable(name);
  }

  declareLocalFunction(statement: StatementOf<"localFunction">): { method: Method; scope: NameScope } {
    const { start, end, name, signature, modifiers, isProcedure } = statement;
    const form = isProcedure ? "procedure" : "function";
    const header = { start, end, headerEnd: start, attributes: [], modifiers };
    const syntax: RoutineDeclaration = { kind: "routine", form, name, signature, ...header };
    const method = new SourceMethod(this.container ?? this.program.functions, syntax, this, true);
    return { method, scope: method.scope };
  }

  private findCandidates(name: string, arity: number): readonly Meaning[] {
    const { program, file } = this;
    const parameterIn = (list: readonly TypeParameter[]): TypeParameter | undefined =>
      arity === 0 ? list.find((parameter) => program.sameName(parameter.name, name)) : undefined;
    const found: (Meaning | undefined)[] = [parameterIn(this.typeParameters)];
    for (let type: TypeDefinition | undefined = this.type; type; type = type.owner) {
      found.push(parameterIn(type.typeParameters), nestedType(program, type.type, name, arity));
    }
    const namespaces = enclosingNamespaces(this.namespace);
    const inNamespace = (outer: string): Meaning[] =>
      file.candidatesIn({ kind: "namespace", name: outer }, name, arity);
    found.push(...namespaces.slice(0, -1).flatMap(inNamespace));
    if (arity === 0) found.push(file.imports.aliases.get(program.keyOf(name)));
    found.push(...inNamespace(""), file.importedType(name, arity));
    const meanings = found.filter((meaning) => meaning !== undefined);
    const isLastResort = (meaning: Meaning): boolean =>
      isOfOtherConfiguration(meaning) || isAddedType(program, meaning);
    return meanings.sort((a, b) => Number(isLastResort(a)) - Number(isLastResort(b)));
  }

  private findExtensions(name: string): readonly (readonly Method[])[] {
    const { program, file } = this;
    const key = name.toLowerCase();
    const seen = new Set<Method>();
    const tier = (methods: readonly Method[]): Method[] =>
      methods.filter(
        (method) => program.sameName(method.originalName ?? method.name, name) && !seen.has(method) && seen.add(method),
      );
    const inNamespace = (namespace: string): readonly Method[] =>
      program.index.findExtensions(namespace.toLowerCase(), key);
    const functions = file
      .globals(name)
      .flat()
      .filter((member): member is Method => member.kind === "method" && member.isExtension);
    const runtime = program.runtime.extensionNamespaces;
    return [
      ...enclosingNamespaces(this.namespace).map((namespace) => tier(inNamespace(namespace))),
      tier([
        ...[...file.ownNamespaces.values(), ...file.imports.namespaces.flat(), ...runtime].flatMap(inNamespace),
        ...functions,
      ]),
    ].filter((methods) => methods.length > 0);
  }
}
