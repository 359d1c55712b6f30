import { categoryNamed, type Category } from "../../../symbols/categories.js";
import { circularDeclaration, invalidDeclaration } from "../../../diagnostics/catalogue/declarations.js";
import type {
  AttributeData,
  Member,
  NamedType,
  Type,
  TypeDefinition,
  TypeParameter,
  Visibility,
} from "../../../symbols/index.js";
import { sameType } from "../../../symbols/index.js";
import type { Declaration, Modifier, TypeDeclaration, TypeSyntax } from "../../../syntax/tree/index.js";
import { BindError } from "../../bind-error.js";
import type { NameScope } from "../../names/name-scope.js";
import { isInterface } from "../../type-categories.js";
import { isActiveAt } from "../collection/conditional-branches.js";
import { declaredType, failedType, typeText } from "./declared-types.js";
import {
  implicitConstructor,
  recordMembers,
  signatureMembers,
  type ImplicitConstructor,
} from "../members/implicit-members.js";
import { MemberTable, type MemberSite, type SourceMember } from "../members/member-table.js";
import { declaredVisibility } from "../modifiers.js";
import { addTo } from "../../../symbols/multimap.js";
import type { Program } from "../program.js";
import type { SourceAssembly } from "../source-assembly.js";
import { attributeData } from "../source-attributes.js";
import { SourceTypeParameter } from "./type-parameters.js";

export interface TypePart {
  readonly syntax: TypeDeclaration;
  /** The scope of its members. */
  readonly scope: NameScope;
  /** The scope of its first line: its type parameters, but not its members. */
  readonly headerScope: NameScope;
}

// prettier-ignore
const forms = {
  class: "class", structure: "struct", interface: "interface", enum: "enum", delegate: "delegate", vostruct: "struct",
  union: "struct",
} as const;

const implicitBases = {
  class: "System.Object",
  struct: "System.ValueType",
  enum: "System.Enum",
  delegate: "System.MulticastDelegate",
} as const;

/** A type of the project. A class of functions, or one that only has methods outside it, has no parts. */
export class SourceType implements TypeDefinition {
  readonly kind = "type";
  readonly form: TypeDefinition["form"];
  readonly fullName: string;
  readonly category: Category | undefined;
  readonly ownTypeParameters: readonly SourceTypeParameter[];
  readonly typeParameters: readonly TypeParameter[];
  readonly type: NamedType;
  readonly isVoStruct: boolean;
  readonly parts: TypePart[] = [];
  /** Functions, or methods with a CLASS clause. */
  readonly outsideMembers: MemberSite[] = [];
  /** Which functions it holds: the project's, the STATIC ones of a file, or the constants of a header. */
  holdsFunctions: "project" | "file" | "header" | undefined;
  /** Why C# does not allow its X# spelling. */
  renameReason: string | undefined;
  /** Those of all its parts. */
  private modifiers: readonly Modifier[] = [];
  private readonly partsWithBase: TypePart[] = [];
  private readonly nested = new Map<string, SourceType[]>();
  private readonly listedCache = new Map<TypeSyntax, Type>();
  private table: MemberTable | undefined;
  private basesCache: readonly NamedType[] | undefined;
  private isResolvingBases = false;
  private recordCache: readonly Member[] | undefined;
  private signatureCache: readonly Member[] | undefined;
  private constructorCache: ImplicitConstructor | undefined;
  private attributeCache: readonly AttributeData[] | undefined;

  constructor(
    readonly program: Program,
    readonly name: string,
    readonly namespace: string,
    first?: TypeDeclaration,
    readonly owner?: SourceType,
  ) {
    this.form = forms[first?.form ?? "class"];
    this.isVoStruct = first?.form === "vostruct" || first?.form === "union";
    this.ownTypeParameters = (first ? typeParametersOf(first) : []).map(
      (parameter) => new SourceTypeParameter(parameter, () => this.constraintClauses()),
    );
    this.typeParameters = [...(owner?.typeParameters ?? []), ...this.ownTypeParameters];
    this.type = { kind: "named", definition: this, typeArguments: this.typeParameters };
    const arity = this.ownTypeParameters.length;
    const prefix = owner ? `${owner.fullName}+` : namespace && `${namespace}.`;
    this.fullName = prefix + name + (arity > 0 ? `\`${arity}` : "");
    this.category = categoryNamed(this.fullName);
  }

  get assembly(): SourceAssembly {
    return this.program.assembly;
  }

  get visibility(): Visibility {
    if ((this.holdsFunctions && this.holdsFunctions !== "project") || (this.isVoStruct && this.has("static")))
      return "internal";
    const written = declaredVisibility(this.modifiers) ?? (this.has("local") ? "internal" : "public");
    return this.owner || written === "public" ? written : "internal";
  }

  get isStatic(): boolean {
    return (
      this.holdsFunctions !== undefined || (this.form === "class" && (this.has("static") || this.holdsOnlyExtensions))
    );
  }

  /** C# wants extension methods in a static class. */
  private get holdsOnlyExtensions(): boolean {
    const isStatic = (member: Declaration): boolean => "modifiers" in member && member.modifiers.includes("static");
    const isExtension = (member: Declaration): boolean =>
      member.kind === "routine" && !!member.signature.parameters[0]?.isSelf;
    const isPlain = ({ syntax }: TypePart): boolean =>
      !syntax.baseType && syntax.interfaces.length === 0 && syntax.members.every(isStatic);
    return (
      this.outsideMembers.length === 0 &&
      this.parts.every(isPlain) &&
      this.parts.some(({ syntax }) => syntax.members.some(isExtension))
    );
  }

  /** Whether the chosen configuration compiles it. */
  get isActive(): boolean {
    return this.parts.length === 0 || this.parts.some(({ syntax, scope }) => isActiveAt(scope.unit, syntax.start));
  }

  get isAbstract(): boolean {
    return this.form === "interface" || this.has("abstract");
  }

  get isSealed(): boolean {
    return (this.form !== "class" && this.form !== "interface") || this.has("sealed");
  }

  get attributes(): readonly AttributeData[] {
    return (this.attributeCache ??= this.parts.flatMap(({ syntax, scope }) => attributeData(syntax.attributes, scope)));
  }

  get baseType(): NamedType | undefined {
    if (this.form === "interface") return undefined;
    const declared = this.form === "class" ? this.bases.find((base) => !isInterface(base)) : undefined;
    return declared ?? this.program.types.named(implicitBases[this.form]);
  }

  /** The name after INHERIT, when no reference declares it. */
  get missingBaseType(): string | undefined {
    const bases = this.partsWithBase.map((part) => this.listedBy(part)[0]);
    return bases.find((base) => base?.kind === "unknown")?.name;
  }

  get interfaces(): readonly NamedType[] {
    const listed = this.bases.filter(isInterface);
    if (!this.isRecord) return listed;
    const equatable = this.program.types.named("System.IEquatable`1", [this.type]);
    return listed.some((each) => sameType(each, equatable)) ? listed : [...listed, equatable];
  }

  get enumUnderlyingType(): NamedType | undefined {
    if (this.form !== "enum") return undefined;
    const [listed] = this.parts.flatMap((part) => this.listedBy(part));
    return listed?.kind === "named" ? listed : this.program.types.of("int");
  }

  get members(): MemberTable {
    return (this.table ??= new MemberTable(this, [
      ...this.parts.flatMap(({ syntax, scope }) => syntax.members.map((member) => ({ syntax: member, scope }))),
      ...this.outsideMembers,
    ]));
  }

  /** The members that come from a delegate's signature or a primary constructor. */
  get signatureMembers(): readonly Member[] {
    return (this.signatureCache ??= signatureMembers(this));
  }

  private get isRecord(): boolean {
    return this.parts[0]?.syntax.isRecord === true;
  }

  private get recordMembers(): readonly Member[] {
    return (this.recordCache ??= this.isRecord ? recordMembers(this) : []);
  }

  get implicitConstructor(): ImplicitConstructor | undefined {
    const isDeclared = this.declaredWithName(".ctor").length > 0 || this.signatureMembers.length > 0;
    if (isDeclared || this.form !== "class" || this.isStatic) return undefined;
    return (this.constructorCache ??= implicitConstructor(this));
  }

  has(modifier: Modifier): boolean {
    return this.modifiers.includes(modifier);
  }

  /** The types after INHERIT and IMPLEMENTS in one part; a fault gives a failed type. */
  listedBy({ syntax, headerScope }: TypePart): Type[] {
    const written = syntax.baseType ? [syntax.baseType, ...syntax.interfaces] : syntax.interfaces;
    return written.map((base) => {
      let type = this.listedCache.get(base);
      if (!type) this.listedCache.set(base, (type = declaredType(headerScope, base, syntax.name, true)));
      if (type.kind === "unknown") return type;
      if (type.kind === "named" && !this.isReachedFrom(type.definition, new Set())) return type;
      const problem =
        type.kind === "named"
          ? circularDeclaration(this.name)
          : invalidDeclaration(`'${typeText(base)}' cannot be a base type`);
      return failedType(typeText(base), new BindError(base.start, problem));
    });
  }

  declaredWithName(nameKey: string): readonly SourceMember[] {
    return this.members.withName(nameKey);
  }

  findMembers(nameKey: string): readonly Member[] {
    const declared = this.declaredWithName(nameKey);
    const implicit = nameKey === ".ctor" ? this.implicitConstructor : undefined;
    if (implicit) return [implicit];
    if (!this.parts[0]?.syntax.signature && !this.isRecord && this.parts.length < 2) return declared;
    if (this.signatureMembers.length + this.recordMembers.length === 0) return declared;
    const added = [...this.signatureMembers, ...this.recordMembers];
    return [...declared, ...added.filter(({ name }) => name.toLowerCase() === nameKey)];
  }

  allMembers(): readonly Member[] {
    const declared = this.members.all.filter(({ header }) => !header.explicitInterface);
    return [...declared, ...this.signatureMembers, ...(this.implicitConstructor ? [this.implicitConstructor] : [])];
  }

  findNestedTypes(nameKey: string): readonly SourceType[] {
    return this.nested.get(nameKey) ?? [];
  }

  addPart(part: TypePart): void {
    this.parts.push(part);
    if (part.syntax.baseType) this.partsWithBase.push(part);
    this.modifiers = [...new Set([...this.modifiers, ...part.syntax.modifiers])];
  }

  addNested(type: SourceType): void {
    addTo(this.nested, type.name.toLowerCase(), type);
  }

  /** Looking up a base's name may ask for this type's bases again; until they are known it has none. */
  private get bases(): readonly NamedType[] {
    if (this.basesCache) return this.basesCache;
    if (this.isResolvingBases || this.form === "enum") return [];
    this.isResolvingBases = true;
    const listed = this.parts.flatMap((part) => this.listedBy(part)).filter((type) => type.kind === "named");
    this.basesCache = listed.filter((type, index) => listed.findIndex((other) => sameType(other, type)) === index);
    this.isResolvingBases = false;
    return this.basesCache;
  }

  private isReachedFrom(start: TypeDefinition, seen: Set<TypeDefinition>): boolean {
    if (start === this) return true;
    if (!(start instanceof SourceType) || start.program !== this.program || seen.has(start)) return false;
    seen.add(start);
    // Reading `bases` fills `listedCache`, which unlike `bases` keeps the types that close a cycle.
    void start.bases;
    return [...start.listedCache.values()].some(
      (type) => type.kind === "named" && this.isReachedFrom(type.definition, seen),
    );
  }

  private constraintClauses(): ReturnType<ConstructorParameters<typeof SourceTypeParameter>[1]> {
    const clausesOf = ({ syntax }: TypePart): TypeDeclaration["constraints"] => [
      ...syntax.constraints,
      ...(syntax.signature?.constraints ?? []),
    ];
    const part = this.parts.find((candidate) => clausesOf(candidate).length > 0) ?? this.parts[0];
    if (!part) throw new Error(`${this.name} has type parameters but no declaration`);
    return { clauses: clausesOf(part), scope: part.scope };
  }
}

export function typeParametersOf(syntax: TypeDeclaration): TypeDeclaration["typeParameters"] {
  return syntax.typeParameters.length > 0 ? syntax.typeParameters : (syntax.signature?.typeParameters ?? []);
}
