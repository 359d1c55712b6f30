import type { Event, Member, Method, Overridable, Property, Visibility } from "../../../symbols/index.js";
import { isAddition } from "../../framework-move/additions.js";
import { findImplemented, findInherited, type OwnedMember } from "../types/inheritance.js";
import { SourceMemberBase } from "./source-member.js";

type Found<Kind extends Member> = OwnedMember<Kind> | undefined;

/** A method, property or event. */
export abstract class OverridableMember<Kind extends Method | Property | Event>
  extends SourceMemberBase
  implements Overridable
{
  private inheritedCache: { found: Found<Kind> } | undefined;
  private overriddenCache: { found: Found<Kind> } | undefined;
  private implementedCache: { found: Found<Kind> } | undefined;

  /** Whether X# makes it an override without the keyword, and virtual under /vo3. */
  protected get followsDefaults(): boolean {
    const isPlainInStructure = this.owner.form === "struct" && this.header.modifiers.length === 0;
    return !isPlainInStructure && !this.has("abstract") && !this.has("extern");
  }

  /** Whether it takes part in inheritance at all: constructors and operators do not. */
  protected get isInheritable(): boolean {
    return true;
  }

  /** The nearest member of a base class that has its name and signature. */
  get inherited(): Found<Kind> {
    if (!this.isInheritable || this.isGlobal || this.header.explicitInterface) return undefined;
    return (this.inheritedCache ??= { found: findInherited(this as unknown as Kind & SourceMemberBase) }).found;
  }

  /** A member of one of its type's own interfaces that it implements. */
  get implemented(): Found<Kind> {
    if (!this.isInheritable || this.isStatic) return undefined;
    return (this.implementedCache ??= { found: findImplemented(this as unknown as Kind & SourceMemberBase) }).found;
  }

  /** What X# makes it override. */
  protected get overriddenInSource(): Found<Kind> {
    return (this.overriddenCache ??= { found: this.findOverridden() }).found;
  }

  private findOverridden(): Found<Kind> {
    if (!this.canBeVirtual || this.has("new") || this.owner.form === "interface") return undefined;
    const isImplied = this.followsDefaults && !this.outerScope.switchAt("enforceoverride", this.header.name.start);
    if (!isImplied && !this.has("override")) return undefined;
    const base = this.inherited?.member;
    if (!base?.isOverridable) return undefined;
    return this.has("override") || !isAddition(this.owner.program, base) ? this.inherited : undefined;
  }

  get overridden(): Found<Kind> {
    return this.overriddenInSource;
  }

  get inheritedName(): string | undefined {
    return (this.overridden ?? this.implemented)?.member.name;
  }

  get isOverride(): boolean {
    return this.overridden !== undefined;
  }

  get isAbstract(): boolean {
    return this.has("abstract") || (this.owner.form === "interface" && !this.isStatic);
  }

  get isOverridable(): boolean {
    if (!this.canBeVirtual || this.has("sealed")) return false;
    if (this.isAbstract || this.overriddenInSource) return true;
    if (this.owner.isSealed) return false;
    return this.has("virtual") || (this.followsDefaults && this.outerScope.switchAt("vo3", this.header.name.start));
  }

  override get visibility(): Visibility {
    const base = this.overridden?.member;
    return base ? this.asOverriding(base.visibility, base) : this.writtenVisibility;
  }

  protected asOverriding(visibility: Visibility, base: Member): Visibility {
    return visibility === "protected internal" && !this.owner.program.seesInternals(base.owner.assembly)
      ? "protected"
      : visibility;
  }

  private get canBeVirtual(): boolean {
    return this.isInheritable && !this.isStatic && this.writtenVisibility !== "private";
  }
}
