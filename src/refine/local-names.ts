import { attempt } from "../binding/bind-error.js";
import type { Bound } from "../binding/bound.js";
import type { BoundCode } from "../binding/bound-code.js";
import type { Local } from "../binding/locals.js";
import { freeName } from "../binding/names/added-names.js";
import { type NameScope } from "../binding/names/name-scope.js";
import { visitCode } from "../binding/walk.js";

/** What C# may write as a simple name for this node, which a local of that name would hide. */
function outerNames(node: Bound): string[] {
  if (node.kind !== "member" && node.kind !== "method" && node.kind !== "indexedProperty") return [];
  return !node.receiver || node.receiver.kind === "self" ? [node.member.name] : [];
}

function namesType(scope: NameScope, name: string): boolean {
  if (!scope.program.usage.spells(name.toLowerCase())) return false;
  const found = attempt(() => scope.lookupTypeOrNamespace(name, 0));
  return found !== undefined && (found.kind === "named" ? found.definition.name === name : found.kind === "namespace");
}

/** The names in use in one piece of code. Every local that is renamed or added gets its name here. */
export class LocalNames {
  private readonly taken = new Set<string>();
  private readonly named = new Set<Local>();
  private referenced: Set<string> | undefined;

  constructor(private readonly code: BoundCode) {
    for (const { name, role } of code.locals) if (role !== "temporary" && role !== "static") this.taken.add(name);
  }

  /** Whether a local or parameter has this name, in any scope of the code. */
  readonly has = (name: string): boolean => this.taken.has(name);

  /** A temporary is named when it is first written. */
  of(local: Local): string {
    if (local.role === "temporary" && !this.named.has(local)) this.rename(local);
    return local.name;
  }

  /** Gives the local a name that nothing else in the code has or uses. */
  rename(local: Local): void {
    local.name = freeName(local.name, (name) => this.taken.has(name) || this.refersTo(name));
    this.taken.add(local.name);
    this.named.add(local);
  }

  /** For a local that moves to an outer block, where it must meet no other. */
  widen(local: Local): void {
    if (this.code.locals.some((other) => other !== local && other.name === local.name)) this.rename(local);
  }

  /** Lets a later statement use the name of a temporary whose own block has ended. */
  release(local: Local | undefined): void {
    if (local?.role === "temporary" && this.named.has(local)) this.taken.delete(local.name);
  }

  private refersTo(name: string): boolean {
    const { scope } = this.code.shape;
    if (!this.referenced) {
      const found = (this.referenced = new Set(scope.typeParameters.map((parameter) => parameter.name)));
      visitCode(this.code, { expression: { enter: (node) => outerNames(node).forEach((each) => found.add(each)) } });
    }
    return this.referenced.has(name) || namesType(scope, name);
  }
}
