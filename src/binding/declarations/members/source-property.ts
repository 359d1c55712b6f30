import { inTermsOf } from "../../../symbols/index.js";
import type { Event, Parameter, Property, Type, Visibility } from "../../../symbols/index.js";
import type {
  EventDeclaration,
  PropertyDeclaration,
  RoutineDeclaration,
  TypeSyntax,
} from "../../../syntax/tree/index.js";
import type { NameScope } from "../../names/name-scope.js";
import { declaredType, usualType } from "../types/declared-types.js";
import type { DeclaredSignature, OwnedMember } from "../types/inheritance.js";
import { declaredVisibility, reachOf } from "../modifiers.js";
import { OverridableMember } from "./overridable-member.js";
import { declareParameters, type SourceParameter } from "./source-parameter.js";
import type { SourceType } from "../types/source-type.js";

/** One of the two accessors of a property. */
export type Half = "get" | "set";

/** The accessor of a property or of the one it overrides: an override may declare only one half. */
export function accessorOf(property: Property, half: Half): Visibility | undefined {
  const own = half === "get" ? property.getter : property.setter;
  if (own || !property.isOverride) return own;
  const key = property.isIndexer ? "[]" : property.name.toLowerCase();
  for (let base = property.owner.baseType; base; base = base.definition.baseType) {
    const found = base.definition.findMembers(key).find((member) => member.kind === "property");
    if (found) return accessorOf(found, half);
  }
  return undefined;
}

/** What PROPERTY and ACCESS with ASSIGN have in common. */
export abstract class SourcePropertyBase extends OverridableMember<Property> implements Property, DeclaredSignature {
  readonly kind = "property";
  abstract readonly declaredParameters: readonly SourceParameter[];
  abstract readonly declaredResult: Type;
  abstract readonly typeSyntax: TypeSyntax | undefined;

  /** The visibility of a half that the source declares. */
  abstract declared(half: Half): Visibility | undefined;

  get isIndexer(): boolean {
    return this.sourceName === "[]";
  }

  get parameters(): readonly Parameter[] {
    return this.declaredParameters;
  }

  /** Whether C# gets the methods `get_Name` and `set_Name`: it has no named indexers. An override follows its base. */
  get isMethodPair(): boolean {
    if (this.isIndexer) return false;
    return this.declaredParameters.length > 0 || this.overriddenInSource?.member.isMethodPair === true;
  }

  get type(): Type {
    if (this.inferredType) return this.inferredType;
    const base = this.overridden;
    return base ? inTermsOf(base.owner, base.member.type) : this.declaredResult;
  }

  /** X# overrides half by half, but a C# override cannot add an accessor. */
  override get overridden(): OwnedMember<Property> | undefined {
    const base = this.overriddenInSource;
    const addsHalf = (half: Half): boolean => !!base && !!this.declared(half) && !accessorOf(base.member, half);
    return !this.isMethodPair && (addsHalf("get") || addsHalf("set")) ? undefined : base;
  }

  /** The base property whose accessor X# overrides and C# cannot. */
  get lostOverride(): OwnedMember<Property> | undefined {
    const base = this.overridden ? undefined : this.overriddenInSource;
    const halves = ["get", "set"] as const;
    return base && halves.some((half) => this.declared(half) && accessorOf(base.member, half)) ? base : undefined;
  }

  /**
   * Why C# needs an accessor that the source lacks. A `forwarded` one calls the base property, which this one hides. A
   * `placeholder` exists so that a subclass can override it.
   */
  supplied(half: Half): "forwarded" | "placeholder" | undefined {
    if (this.declared(half) || this.isOverride || this.isMethodPair || this.isStatic) return undefined;
    const hidden = this.overriddenInSource?.member;
    if (hidden && accessorOf(hidden, half)) return "forwarded";
    if (!this.isOverridable || this.owner.form !== "class" || this.isAutomatic) return undefined;
    const below = this.owner.program.usage.accessorsInSubclasses(this.owner.name, this.sourceName);
    return new Set(below.map((accessor) => accessor.half)).size === 2 ? "placeholder" : undefined;
  }

  get isAutomatic(): boolean {
    return false;
  }

  get getter(): Visibility | undefined {
    return this.visibilityOf("get");
  }

  get setter(): Visibility | undefined {
    return this.visibilityOf("set");
  }

  private visibilityOf(half: Half): Visibility | undefined {
    const base = this.overridden?.member;
    const inherited = base && accessorOf(base, half);
    if (base && inherited) return this.asOverriding(inherited, base);
    return this.declared(half) ?? (this.supplied(half) && this.visibility);
  }
}

export class SourceProperty extends SourcePropertyBase {
  private parameterCache: readonly SourceParameter[] | undefined;
  private typeCache: Type | undefined;

  constructor(
    owner: SourceType,
    readonly syntax: PropertyDeclaration,
    scope: NameScope,
  ) {
    const isIndexer =
      syntax.isSelf || (syntax.parameters.length > 0 && owner.program.sameName(syntax.name.text, "Item"));
    super(owner, syntax, scope, isIndexer ? "[]" : syntax.name.text);
  }

  get declaredParameters(): readonly SourceParameter[] {
    return (this.parameterCache ??= declareParameters(this.syntax.parameters, this.outerScope));
  }

  get declaredResult(): Type {
    return (this.typeCache ??= declaredType(this.outerScope, this.syntax.type, this.syntax.name));
  }

  get typeSyntax(): TypeSyntax | undefined {
    return this.syntax.type;
  }

  override get isAutomatic(): boolean {
    return this.syntax.isAuto;
  }

  /** X# lets an accessor be more visible than its property. */
  override get writtenVisibility(): Visibility {
    const halves = [this.declared("get"), this.declared("set")].filter((visibility) => visibility !== undefined);
    return halves.sort((a, b) => reachOf(b) - reachOf(a))[0] ?? super.writtenVisibility;
  }

  declared(half: Half): Visibility | undefined {
    const { accessors, isAuto } = this.syntax;
    if (isAuto && accessors.length === 0) return super.writtenVisibility;
    const accessor = accessors.find(({ form }) => (form === "get") === (half === "get"));
    return accessor && (declaredVisibility(accessor.modifiers) ?? super.writtenVisibility);
  }
}

export interface AccessorRoutine {
  readonly syntax: RoutineDeclaration;
  readonly scope: NameScope;
}

export function halfOf({ syntax }: AccessorRoutine): Half {
  return syntax.form === "access" ? "get" : "set";
}

function visibilityOfRoutine({ syntax }: AccessorRoutine): Visibility {
  return declaredVisibility(syntax.modifiers) ?? "public";
}

/** The property made of an ACCESS and an ASSIGN, which may stand in different parts and files. */
export class AccessorProperty extends SourcePropertyBase {
  private parameterCache: readonly SourceParameter[] | undefined;
  private typeCache: Type | undefined;

  /** The property is written where `host` stands. */
  constructor(
    owner: SourceType,
    readonly routines: readonly AccessorRoutine[],
    readonly host: AccessorRoutine,
  ) {
    const byReach = routines.toSorted((a, b) => reachOf(visibilityOfRoutine(b)) - reachOf(visibilityOfRoutine(a)));
    const [widest = host] = byReach;
    const shared = routines
      .flatMap(({ syntax }) => syntax.modifiers)
      .filter((modifier) => !declaredVisibility([modifier]));
    const modifiers = [...widest.syntax.modifiers, ...shared];
    const spelling = (routines.find((routine) => halfOf(routine) === "get") ?? host).syntax.name.text;
    super(owner, { ...host.syntax, modifiers }, host.scope, spelling);
  }

  protected override get followsDefaults(): boolean {
    return !this.has("abstract") && !this.has("extern");
  }

  routine(half: Half): AccessorRoutine | undefined {
    return this.routines.find((routine) => halfOf(routine) === half);
  }

  /** An ASSIGN's value comes first, then the indexes. */
  parametersOf({ syntax, scope }: AccessorRoutine): SourceParameter[] {
    return declareParameters(syntax.signature.parameters, scope, { copiesTypes: false });
  }

  typeOf(routine: AccessorRoutine): Type {
    const { syntax, scope } = routine;
    if (halfOf(routine) === "set") return this.parametersOf(routine)[0]?.type ?? usualType(scope);
    const { returnType } = syntax.signature;
    return !returnType && scope.program.dialect.hasRuntimeTypes
      ? usualType(scope)
      : declaredType(scope, returnType, syntax.name);
  }

  get declaredParameters(): readonly SourceParameter[] {
    const routine = this.routine("get") ?? this.host;
    return (this.parameterCache ??= this.parametersOf(routine).slice(halfOf(routine) === "set" ? 1 : 0));
  }

  get declaredResult(): Type {
    return (this.typeCache ??= this.typeOf(this.routine("set") ?? this.host));
  }

  get typeSyntax(): TypeSyntax | undefined {
    const assigned = this.routine("set")?.syntax.signature.parameters[0]?.type;
    return assigned?.kind === "nullableType"
      ? assigned
      : (this.routine("get")?.syntax.signature.returnType ?? assigned);
  }

  declared(half: Half): Visibility | undefined {
    const routine = this.routine(half);
    if (!routine) return undefined;
    return this.routines.length === 1 ? this.writtenVisibility : visibilityOfRoutine(routine);
  }
}

export class SourceEvent extends OverridableMember<Event> implements Event, DeclaredSignature {
  readonly kind = "event";
  readonly declaredParameters = [];
  private typeCache: Type | undefined;

  constructor(
    owner: SourceType,
    readonly syntax: EventDeclaration,
    scope: NameScope,
  ) {
    super(owner, syntax, scope);
  }

  protected override get followsDefaults(): boolean {
    return false;
  }

  get declaredResult(): Type {
    return this.type;
  }

  get type(): Type {
    return (this.typeCache ??= declaredType(this.outerScope, this.syntax.type, this.syntax.name));
  }
}
