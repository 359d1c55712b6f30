import type { NamedType, TypeDefinition } from "../../symbols/index.js";
import type { Expression, ExpressionOf } from "../../syntax/tree/index.js";
import type { Binder } from "../binder.js";
import type { Bound } from "../bound.js";
import { step } from "../conversions/steps.js";
import { isClipper } from "../declarations/routines/clipper.js";
import { ancestry, lookupMembers, type Found } from "../member-lookup.js";
import { staticCall } from "../runtime-calls.js";
import { is } from "../type-categories.js";
import { hasClassFunction, namedParentOf } from "./classes.js";

// X# binds `Name():member` and `o:Parent:member` at run time, through an object that stands for the class or the
// parent. Where the member is known and untyped, C#'s `Name.member` and `base.member` do the same.

function isKnownAsFunction({ scope }: Binder, name: string): boolean {
  return scope.lookupGlobals(name).some((tier) => tier.some(({ kind }) => kind === "method"));
}

/** The class, if this is a call of its function. */
function classCalledBy(binder: Binder, syntax: Expression): NamedType | undefined {
  if (syntax.kind !== "call" || syntax.arguments.length > 0 || syntax.callee.kind !== "name") return undefined;
  const { scope } = binder;
  if (!scope.program.seesXppClasses) return undefined;
  const { text } = syntax.callee.name;
  const type = scope.lookupCandidates(text, 0).find((meaning) => meaning.kind === "named");
  if (type?.definition.form !== "class" || binder.findLocal(text)?.role === "function") return undefined;
  if (hasClassFunction(type.definition)) return type;
  // A converted library has no class functions, and does not say which classes had them.
  const isOwnMethod = scope.type && lookupMembers(binder, scope.type.type, text).length > 0;
  return binder.dialect.hasXppSyntax && !isOwnMethod && !isKnownAsFunction(binder, text) ? type : undefined;
}

function libraryCall(binder: Binder, name: string, values: readonly Bound[], type: NamedType): Bound {
  binder.review("lateBinding");
  const named: Bound = {
    kind: "typeOperator",
    operator: "typeof",
    type: binder.types.named("System.Type"),
    operand: type,
  };
  const owner = binder.types.named(binder.runtime.xppFunctions.owner);
  return staticCall(owner, name, binder.type("object"), ...values, named);
}

export function bindClassFunction(binder: Binder, syntax: ExpressionOf<"call">): Bound | undefined {
  const type = classCalledBy(binder, syntax);
  if (!type) return undefined;
  const call = libraryCall(binder, binder.runtime.xppFunctions.classObject, [], type);
  // The official runtime declares an interface as the result, and X#'s class function an OBJECT.
  return binder.runtime.isShipped
    ? call
    : step({ ...call, type: binder.types.named("XSharp.ILateBound") }, call.type, "cast");
}

function parentNamed(binder: Binder, type: TypeDefinition, name: string): NamedType | undefined {
  const parent = namedParentOf(type);
  return parent && binder.scope.program.sameName(parent.definition.name, name) ? parent : undefined;
}

/** `o:Parent`, where the class of `o` is known. */
export function bindParentView(binder: Binder, receiver: Bound, name: string): Bound | undefined {
  if (!binder.scope.program.seesXppClasses) return undefined;
  const [parent] = ancestry(binder.types, receiver.type).flatMap(
    ({ definition }) => parentNamed(binder, definition, name) ?? [],
  );
  const target: Bound = receiver.kind === "base" ? { kind: "self", type: receiver.type } : receiver;
  return parent && libraryCall(binder, binder.runtime.xppFunctions.parentView, [target], parent);
}

/** Whether using it directly converts no value. `count` is the number of arguments, if it is called. */
function isUntyped([found, other]: readonly Found[], count: number | undefined): boolean {
  if (!found) return false;
  const { member } = found;
  // Through its parent, X# still reaches the override of a property.
  if (member.kind === "property" && member.isOverridable) return false;
  if (member.kind !== "method") return count === undefined && is(member.type, "usual");
  if (count === undefined || member.isAbstract || !is(member.returnType, "usual")) return false;
  if (other?.owner === found.owner) return false;
  return isClipper(member) || (member.parameters.length === 0 && count === 0);
}

/** What can take the place of the object that stands for a class or a parent, before this member's name. */
export function directTargetOf(
  binder: Binder,
  { target, name }: ExpressionOf<"member">,
  count: number | undefined,
): NamedType | "super" | undefined {
  if (!target || !binder.scope.program.seesXppClasses) return undefined;
  const own = binder.scope.type;
  const isOfSelf = own && target.kind === "member" && target.target?.kind === "self";
  const parent = isOfSelf ? parentNamed(binder, own, target.name.text) : undefined;
  const type = parent ?? classCalledBy(binder, target);
  const found = type ? lookupMembers(binder, type, name.text) : [];
  if (!isUntyped(found, count) || found[0]?.member.isStatic === (parent !== undefined)) return undefined;
  return parent ? "super" : type;
}
