import type { AttributeData, MemberBase, Type, Visibility } from "../../../symbols/index.js";
import type { AttributeSyntax, Identifier, Modifier, NamedTypeSyntax } from "../../../syntax/tree/index.js";
import type { NameScope } from "../../names/name-scope.js";
import { isActiveAt } from "../collection/conditional-branches.js";
import { chooseName, type ChosenName } from "./member-names.js";
import { declaredVisibility } from "../modifiers.js";
import { attributeData } from "../source-attributes.js";
import type { SourceType } from "../types/source-type.js";

/** What every member declaration has. */
export interface MemberHeader {
  readonly name: Identifier;
  readonly modifiers: readonly Modifier[];
  readonly attributes: readonly AttributeSyntax[];
  readonly explicitInterface?: NamedTypeSyntax;
}

export abstract class SourceMemberBase implements MemberBase {
  abstract readonly kind: "method" | "property" | "field" | "event";
  /** As the X# source spells it; `.ctor`, `op_Addition` or `[]` for what has no name. */
  readonly sourceName: string;
  /** The type that inference has proved for its untyped value or result. It is set once all code is bound. */
  inferredType: Type | undefined;
  private chosen: ChosenName | undefined;
  private attributeCache: readonly AttributeData[] | undefined;

  constructor(
    readonly owner: SourceType,
    readonly header: MemberHeader,
    /** The scope around the declaration. */
    readonly outerScope: NameScope,
    sourceName = header.name.text,
  ) {
    this.sourceName = sourceName;
  }

  /** The name that C# requires of it as an override or an implementation. */
  abstract get inheritedName(): string | undefined;

  get name(): string {
    return this.naming.name;
  }

  get originalName(): string | undefined {
    return this.naming.reason && this.sourceName;
  }

  get naming(): ChosenName {
    return (this.chosen ??= chooseName(this));
  }

  /** A function, procedure, global or define. */
  get isGlobal(): boolean {
    return this.outerScope.type === undefined;
  }

  /** A STATIC function, global or define. */
  get isFileOnly(): boolean {
    return this.isGlobal && this.has("static");
  }

  get isActive(): boolean {
    return isActiveAt(this.outerScope.unit, this.header.name.start);
  }

  get isStatic(): boolean {
    return this.isGlobal || this.has("static") || this.has("const");
  }

  get visibility(): Visibility {
    return this.writtenVisibility;
  }

  get writtenVisibility(): Visibility {
    if (this.header.explicitInterface) return "private";
    if (this.isFileOnly) return "internal";
    const written = declaredVisibility(this.header.modifiers) ?? "public";
    if (!written.includes("protected") || !(this.owner.isStatic || this.owner.form === "struct")) return written;
    return written === "protected internal" ? "internal" : "private";
  }

  get attributes(): readonly AttributeData[] {
    return (this.attributeCache ??= attributeData(this.header.attributes, this.outerScope));
  }

  has(modifier: Modifier): boolean {
    return this.header.modifiers.includes(modifier);
  }
}
