import { assignTo, byValue, pinned, type Bound } from "../../binding/bound.js";
import { convert } from "../../binding/conversions/convert.js";
import { isClipper, sourceDefault } from "../../binding/declarations/source-symbols.js";
import { derivesFrom } from "../../binding/member-lookup.js";
import { categoryOf, is, isSystemNumber, type Category } from "../../binding/type-categories.js";
import type { Member, Method, Parameter, Type } from "../../symbols/index.js";
import { Absence, isInt, type Fact } from "../facts.js";
import { isSourceMember } from "../keys.js";
import type { LateAccess } from "../late-access.js";
import { resultType } from "../solve/slots.js";
import { plainClassOf, runtimeCallee, wrappedIn } from "../typed-values.js";
import type { Changes } from "./changes.js";

// A late-bound access becomes a direct one where late binding would convert no value, and raise no error that is seen.

/** Late binding hands these on as a conversion to USUAL does. */
const plainResults = new Set<Category | undefined>([
  ...(["usual", "object", "bool", "date", "symbol", "voFloat"] as const),
  ...(["int", "long", "short", "ushort", "byte", "double", "decimal"] as const),
]);

/** It marks a null string or array, and a large DWORD, in ways that these uses do not see. */
function ignoresMarks(parent: Bound | undefined, type: Type): boolean {
  if (parent?.kind === "convert") return is(type, "uint") ? isSystemNumber(parent.type) : parent.type === type;
  if (is(type, "uint") || !parent) return false;
  if (parent.kind === "binary") return parent.operator === "+" || parent.operator === "==";
  return /^(Q?QOut|Len|Empty|IsNil|(__)?Inexact(Not)?Equals)$/.test(runtimeCallee(parent) ?? "");
}

function keepsResult(member: Member, parent: Bound | undefined): boolean {
  const type = resultType(member);
  const category = categoryOf(type);
  if (category === "void") return false;
  if (plainResults.has(category) || plainClassOf(type) || (isSourceMember(member) && member.inferredType)) return true;
  return (category === "string" || category === "array" || category === "uint") && ignoresMarks(parent, type);
}

/** Whether late binding passes these values to a declared type as the conversion from USUAL does. */
function passesAsIs(changes: Changes, fact: Fact, type: Type): boolean {
  if (fact.kind === "class") {
    const [given, wanted] = [changes.solution.world.hierarchy.typeOf(fact.class), plainClassOf(type)];
    const fits = is(type, "object") || (given !== undefined && wanted !== undefined && derivesFrom(given, wanted));
    return fits && (fact.absences & Absence.nil) === 0;
  }
  if (fact.absences !== 0) return false;
  if (is(type, "voFloat")) return true;
  if (isInt(fact)) return ["int", "uint", "long", "double"].includes(categoryOf(type) ?? "");
  return fact.kind === categoryOf(type);
}

function passed(changes: Changes, value: Bound, type: Type, isInferred: boolean): Bound | undefined {
  if (isInferred || is(type, "usual")) return changes.asType(value, type);
  if (!passesAsIs(changes, changes.factOf(value), type)) return undefined;
  const isExact = !is(type, "voFloat") && !is(type, "double") && !is(type, "uint");
  const typed = wrappedIn(value);
  const isSame =
    typed && (isExact || typed.type === type || (typeof typed.constant === "bigint" && typed.constant >= 0n));
  return isSame ? convert(changes.binder, typed, type) : convert(changes.binder, pinned(value), type);
}

function argumentsFor(changes: Changes, method: Method, values: readonly Bound[]): Bound[] | undefined {
  const { parameters } = method;
  const last = parameters.at(-1);
  if (last?.isParams) {
    const takesUsuals = parameters.length === 1 && last.type.kind === "array" && is(last.type.element, "usual");
    return takesUsuals ? values.map((value) => changes.loosened(value)) : undefined;
  }
  const isInferred = isSourceMember(method) && isClipper(method);
  const mayBeOmitted = ({ isOptional }: Parameter): boolean => isInferred && isOptional;
  if (values.length > parameters.length || !parameters.slice(values.length).every(mayBeOmitted)) return undefined;
  const converted = values.map((value, position) => {
    const parameter = parameters[position] as Parameter;
    const hasDefault =
      !isInferred && (parameter.isOptional || sourceDefault(parameter) || parameter.attributes.length > 0);
    return hasDefault && changes.factOf(value).absences !== 0
      ? undefined
      : passed(changes, value, parameter.type, isInferred);
  });
  return converted.every((value) => value !== undefined) ? converted : undefined;
}

function receiverFor(changes: Changes, written: Bound, fact: Fact, member: Member): Bound | undefined {
  const { binder, solution } = changes;
  const { hierarchy } = solution.world;
  const content = written.kind === "convert" ? written.operand : written;
  const object = wrappedIn(written) ?? wrappedIn(content) ?? (is(written.type, "object") ? content : written);
  const known = hierarchy.typeOf(fact.class);
  const hasMember = (type: Type | undefined): type is Type => {
    const plain = type && plainClassOf(type);
    return plain !== undefined && known !== undefined && derivesFrom(plain, member.owner) && derivesFrom(known, plain);
  };
  if (hasMember(object.type)) return pinned(object);
  const type = known && hierarchy.nameable(known, [binder.scope.program], true)?.type;
  if (!known || !hasMember(type)) return undefined;
  const from = plainClassOf(object.type);
  const start = from && !derivesFrom(known, from) ? pinned(convert(binder, object, binder.type("object"))) : object;
  return pinned(convert(binder, start, type, "cast"));
}

function assigned(changes: Changes, member: Member, target: Bound, value: Bound): Bound | undefined {
  const fact = changes.factOf(value);
  const isInferred = isSourceMember(member) && member.inferredType !== undefined;
  // Late binding assigns NIL and NULL_STRING as NULL_OBJECT.
  if ((fact.absences & ~Absence.object) !== 0) return undefined;
  const converted = passed(changes, value, target.type, isInferred);
  return converted && assignTo(target, converted);
}

function mayBeDirect(changes: Changes, original: Bound, fact: Fact, member: Member): boolean {
  const { piece, solution } = changes;
  const [{ graph }, zone] = [piece.builder, piece.zones.get(original) ?? 0];
  if (fact.absences !== 0 && solution.showsMissingObjects(graph, zone)) return false;
  return member.kind === "field" || !solution.isWatched(graph, zone);
}

/** The direct form of `late`, with the member's own type. `original` is the access as it was bound. */
export function directAccess(
  changes: Changes,
  late: LateAccess,
  original: Bound,
  parent: Bound | undefined,
): Bound | undefined {
  const { form, name, values } = late;
  if (name === undefined || !values) return undefined;
  const fact = changes.factOf(late.receiver);
  const member = changes.solution.world.dispatch.find(fact, form, name);
  if (!member || member.kind === "event" || !mayBeDirect(changes, original, fact, member)) return undefined;
  if (!changes.piece.unread.has(original) && (form === "set" || !keepsResult(member, parent))) return undefined;
  const receiver = receiverFor(changes, late.receiver, fact, member);
  const [type, owner] = [resultType(member), member.owner.type];
  if (!receiver || owner.typeArguments.length > 0 || type.kind === "pointer") return undefined;
  if (member.kind === "method") {
    const passedValues = argumentsFor(changes, member, values);
    const callee: Bound = { kind: "method", type, member, owner, receiver };
    return passedValues && { kind: "call", type, callee, arguments: byValue(passedValues) };
  }
  const variable: Bound = { kind: "member", type, member, owner, receiver };
  return values[0] ? assigned(changes, member, variable, values[0]) : variable;
}
