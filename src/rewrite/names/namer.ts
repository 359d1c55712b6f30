import type { Program } from "../../binding/declarations/program.js";
import { requireResolved } from "../../binding/declarations/types/declared-types.js";
import { MissingTypeError, tupleElements } from "../../binding/known-types.js";
import { ownArity } from "../../binding/names/containers.js";
import { isDialectLibrary, isRuntimeAssembly } from "../../binding/names/libraries.js";
import type { NameScope } from "../../binding/names/name-scope.js";
import { categoryOf, runtimeNames, type Category, type RuntimeCategory } from "../../binding/type-categories.js";
import * as build from "../../csharp/build.js";
import type * as cs from "../../csharp/tree/index.js";
import {
  construct,
  nullableElement,
  sameType,
  sameTypes,
  type Member,
  type Method,
  type NamedType,
  type Type,
  type TypeDefinition,
} from "../../symbols/index.js";
import { enclosingMeaning, enclosingMembers, membersNamed, type EnclosingMeaning } from "./csharp-lookup.js";
import { dottedName, UsingSet } from "./using-set.js";
import { isFoxLanguageMember } from "../../binding/fox/fox-language.js";

/** Tells whether a local or parameter has a name. */
export type IsShadowed = (name: string) => boolean;

// prettier-ignore
const keywordCategories: ReadonlySet<Category | undefined> = new Set([
  "sbyte", "byte", "short", "ushort", "int", "uint", "long", "ulong", "char", "float", "double", "decimal", "bool",
  "string", "object", "void",
] as const);

const supportNamespaces = new Set([
  "VoRuntime",
  "VoRuntime.Calls",
  "VoRuntime.Data",
  "VoRuntime.Fox",
  "XSharp.Support",
]);

/** The members of VoLanguage and DataLanguage, which any file may come to import. */
// prettier-ignore
const languageMembers = new Set([
  "StringEquals", "StringNotEquals", "StringCompare", "StringSubtract", "Enumerate", "LateCall", "LateGet", "LateSet", "NullObject", "Argument", "ArgumentSlot", "PCount", "GetInst", "AddressOf", "BeginSequence",
  "RecoverValue", "MemVarScope", "DeclarePrivate", "DeclarePublic", "MemVar", "Undeclared", "Field", "InArea",
]);

const foxAliases: ReadonlyMap<string, string> = new Map([
  ["XSharp.__FoxArray", "FoxArray"],
  ["XSharp.VFP.Functions", "FoxFunctions"],
]);

function isLanguageClass({ name, namespace }: TypeDefinition): boolean {
  return /^(Vo|Data|Fox)Language$/.test(name) && supportNamespaces.has(namespace);
}

/** Whether C# could take one use of a name for either member. */
function mayCompete(a: Member, b: Member): boolean {
  if (a.kind !== "method" || b.kind !== "method") return true;
  const least = ({ parameters }: Method): number => parameters.filter((p) => !p.isOptional && !p.isParams).length;
  const most = ({ parameters }: Method): number => (parameters.at(-1)?.isParams ? Infinity : parameters.length);
  return least(a) <= most(b) && least(b) <= most(a);
}

/** Gives types and static members the shortest names that C# resolves rightly in one file, and collects its usings. */
export class Namer {
  /** What the names so far need from the project file. */
  readonly needs = { runtime: false, data: false, fox: false, xpp: false, dynamic: false };
  private readonly usingSet: UsingSet;
  private readonly meanings = new Map<NameScope, Map<string, EnclosingMeaning | undefined>>();
  private readonly members = new Map<NameScope, Map<string, readonly Member[]>>();
  private readonly importable = new Map<Member, boolean>();

  constructor(private readonly program: Program) {
    this.usingSet = new UsingSet(program);
  }

  /** Pass `isShadowed` where the name stands in an expression: there, locals and members can hide a type. */
  typeName(type: Type, scope: NameScope, isShadowed?: IsShadowed): cs.TypeName {
    switch (type.kind) {
      case "named":
        return this.namedType(type, scope, isShadowed);
      case "array":
        return { kind: "array", element: this.typeName(type.element, scope), rank: type.rank };
      case "pointer":
        return { kind: "pointer", element: this.typeName(type.element, scope) };
      case "parameter":
        return { kind: "named", name: type.name };
      case "dynamic":
        this.needs.dynamic = true;
        return build.keywordType("dynamic");
      case "anonymous":
        return build.keywordType("var");
      case "null":
      case "none":
        return build.keywordType("object");
      case "unknown":
        requireResolved(type);
        throw new MissingTypeError(type.name);
    }
  }

  /** Without the suffix that C# lets an attribute leave out. */
  attributeName(type: NamedType, scope: NameScope): cs.TypeName {
    const name = this.typeName(type, scope);
    return name.kind === "named" ? { ...name, name: name.name.replace(/(?<=.)Attribute$/, "") } : name;
  }

  staticMember(
    member: Member,
    owner: NamedType,
    scope: NameScope,
    isShadowed: IsShadowed = () => false,
  ): cs.Expression {
    const { name } = member;
    const declaring = member.owner.isStatic && member.owner.typeParameters.length === 0 ? member.owner.type : owner;
    this.noteUse(member.owner);
    const isBare = !isShadowed(name) && this.isFoundBare(member, declaring, scope);
    return isBare
      ? build.name(name)
      : build.member(build.typeExpression(this.typeName(declaring, scope, isShadowed)), name);
  }

  /** Makes an extension method callable on its receiver. */
  useExtension(method: Method): void {
    this.noteUse(method.owner);
    if (method.owner.namespace !== "") this.usingSet.importNamespace(method.owner.namespace);
  }

  usings(): cs.Declaration[] {
    return this.usingSet.declarations();
  }

  private isFoundBare(member: Member, owner: NamedType, scope: NameScope): boolean {
    const { name } = member;
    const meaning = this.meaningOf(scope, name, 0);
    if (meaning?.kind === "typeParameter" || meaning?.kind === "nested") return false;
    const members = this.membersAround(scope, name);
    const nearest = members[0];
    if (nearest) {
      const isOverload = nearest.kind === "method" && member.kind === "method" && members.includes(member);
      return (
        (nearest === member || isOverload) && (owner.typeArguments.length === 0 || owner === owner.definition.type)
      );
    }
    if (meaning || !this.isImportable(member, scope)) return false;
    return this.usingSet.importStatic(member.owner, name, member.kind === "method");
  }

  private isImportable(member: Member, scope: NameScope): boolean {
    let importable = this.importable.get(member);
    if (importable === undefined) {
      const { owner, name } = member;
      const { libraries } = this.program;
      const classes = scope.file.staticClasses;
      const isStaticClass = [classes, libraries.functionClasses, libraries.runtimeClasses].some((list) =>
        list.includes(owner),
      );
      const isLanguage = isLanguageClass(owner);
      importable =
        (isLanguage || (isStaticClass && !this.isLanguageMember(name))) &&
        owner.typeParameters.length === 0 &&
        !(member.kind === "method" && member.isExtension) &&
        ![...classes, libraries].some((other) =>
          membersNamed(other, name).some((rival) => rival.owner !== owner && this.competes(member, rival)),
        );
      this.importable.set(member, importable);
    }
    return importable;
  }

  private isLanguageMember(name: string): boolean {
    return languageMembers.has(name) || (this.program.dialect.hasFoxLibrary && isFoxLanguageMember(name));
  }

  private competes(member: Member, rival: Member): boolean {
    const isVisible = rival.visibility === "public" || this.program.seesInternals(rival.owner.assembly);
    // The language's own calls have no parameters to compare.
    const isRepeated = isDialectLibrary(rival.owner.assembly) && member.kind === "method" && !member.parameters[0];
    return isVisible && rival.isStatic && (isRepeated || mayCompete(member, rival));
  }

  private namedType(type: NamedType, scope: NameScope, isShadowed?: IsShadowed): cs.TypeName {
    const category = categoryOf(type);
    if (category && keywordCategories.has(category)) return build.keywordType(category);
    const { definition } = type;
    const isOpen = type === definition.type;
    const wrapped = isShadowed || isOpen ? undefined : nullableElement(type);
    if (wrapped) return { kind: "nullable", element: this.typeName(wrapped, scope) };
    const elements = isShadowed || isOpen ? undefined : tupleElements(type);
    if (elements && elements.length > 1) {
      const named = elements.map((element, index) => ({
        name: type.tupleNames?.[index],
        type: this.typeName(element, scope),
      }));
      return { kind: "tuple", elements: named };
    }
    this.noteUse(definition);
    const alias = this.aliasOf(definition, category, scope, isShadowed);
    if (alias) return { kind: "named", name: alias };
    const outerCount = type.typeArguments.length - ownArity(definition);
    const own = type.typeArguments.slice(outerCount).map((argument) => this.typeName(argument, scope));
    const qualifier = this.qualifierOf(type, type.typeArguments.slice(0, outerCount), scope, isShadowed);
    return { kind: "named", qualifier, name: definition.name, typeArguments: own.length > 0 ? own : undefined };
  }

  /** The official runtime's `__Usual` and its kin go by the names that they have in the shim. */
  private aliasOf(
    definition: TypeDefinition,
    category: Category | undefined,
    scope: NameScope,
    isShadowed?: IsShadowed,
  ): string | undefined {
    const isRenamed = category && definition.name.startsWith("__") && definition.typeParameters.length === 0;
    const alias = isRenamed
      ? runtimeNames[category as RuntimeCategory].shim.replace("VoRuntime.", "")
      : foxAliases.get(definition.fullName);
    if (!alias || definition.assembly === this.program.assembly) return undefined;
    if (this.meaningOf(scope, alias, 0) || this.isHiddenByValue(alias, scope, isShadowed)) return undefined;
    return this.usingSet.importAlias(alias, definition) ? alias : undefined;
  }

  private qualifierOf(
    type: NamedType,
    outerArguments: readonly Type[],
    scope: NameScope,
    isShadowed?: IsShadowed,
  ): cs.TypeName | "global" | undefined {
    const { definition } = type;
    const { name, namespace, owner } = definition;
    const arity = ownArity(definition);
    const meaning = this.meaningOf(scope, name, arity);
    const isHidden = arity === 0 && this.isHiddenByValue(name, scope, isShadowed, type);
    if (owner) {
      const isInScope = meaning?.kind === "nested" && meaning.definition === definition;
      if (isInScope && !isHidden && sameTypes(meaning.owner.typeArguments, outerArguments)) return undefined;
      return this.typeName(construct(owner, outerArguments), scope, isShadowed);
    }
    if (!isHidden && this.needsNoNamespace(definition, meaning)) return undefined;
    return namespace === "" ? "global" : this.namespaceName(namespace, scope, isShadowed);
  }

  /** Whether the simple name of a top-level type means it, given what the enclosing declarations make of that name. */
  private needsNoNamespace(definition: TypeDefinition, meaning: EnclosingMeaning | undefined): boolean {
    if (meaning) return meaning.kind === "type" && meaning.definition.fullName === definition.fullName;
    if (definition.namespace === "") return true;
    // Every library has a class of this name.
    const isForeignFunctions = definition.name === "Functions" && definition !== this.program.functions;
    return !isForeignFunctions && this.usingSet.importType(definition);
  }

  /** With `global::` where its first name means something else. */
  private namespaceName(namespace: string, scope: NameScope, isShadowed?: IsShadowed): cs.TypeName {
    const parts = namespace.split(".");
    const [root = ""] = parts;
    const found = this.meaningOf(scope, root, 0);
    const isRootClear = !found || (found.kind === "namespace" && found.name === root);
    return dottedName(parts, isRootClear && !this.isHiddenByValue(root, scope, isShadowed) ? undefined : "global");
  }

  /** Whether a local or member hides a type or namespace. A member that is named after its own type does not. */
  private isHiddenByValue(name: string, scope: NameScope, isShadowed: IsShadowed | undefined, type?: Type): boolean {
    if (!isShadowed) return false;
    if (isShadowed(name)) return true;
    const member = this.membersAround(scope, name)[0];
    return member !== undefined && !(member.kind !== "method" && type && sameType(member.type, type));
  }

  private meaningOf(scope: NameScope, name: string, arity: number): EnclosingMeaning | undefined {
    let cache = this.meanings.get(scope);
    if (!cache) this.meanings.set(scope, (cache = new Map<string, EnclosingMeaning | undefined>()));
    const key = arity === 0 ? name : `${name}\`${arity}`;
    if (!cache.has(key)) cache.set(key, enclosingMeaning(scope, name, arity));
    return cache.get(key);
  }

  private membersAround(scope: NameScope, name: string): readonly Member[] {
    let cache = this.members.get(scope);
    if (!cache) this.members.set(scope, (cache = new Map<string, readonly Member[]>()));
    let found = cache.get(name);
    if (!found) cache.set(name, (found = enclosingMembers(scope, name)));
    return found;
  }

  private noteUse({ namespace, assembly, name }: TypeDefinition): void {
    const isOfFox = namespace === "VoRuntime.Fox" || (name === "FoxLanguage" && supportNamespaces.has(namespace));
    if (assembly.name === "VoRuntime.Xpp") this.needs.xpp = true;
    if (isOfFox) this.needs.fox = true;
    if (namespace === "VoRuntime.Data" || assembly.name === "VoRuntime.Data") this.needs.data = true;
    if (this.needs.runtime) return;
    this.needs.runtime =
      supportNamespaces.has(namespace) || (assembly !== this.program.assembly && isRuntimeAssembly(assembly));
  }
}
