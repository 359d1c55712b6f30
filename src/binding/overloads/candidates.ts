import {
  findAttribute,
  inTermsOf,
  isByReference,
  isReferenceType,
  isValueType,
  sameType,
  substitute,
  type Method,
  type NamedType,
  type Parameter,
  type Property,
  type Type,
  type TypeParameter,
} from "../../symbols/index.js";
import type { Binder } from "../binder.js";
import type { Bound } from "../bound.js";
import { converts, type Rules } from "../conversions/classify.js";
import { hasStandardConversion, isSubtype } from "../conversions/standard.js";
import { findConversionOperator } from "../conversions/user-defined.js";
import { isClipper, isVoStruct } from "../declarations/source-symbols.js";
import type { Found } from "../member-lookup.js";
import { is, isNativeInteger } from "../type-categories.js";
import { inferTypeArguments } from "./inference.js";
import { hasDefault } from "./optional-parameters.js";

export interface CallArgument {
  readonly name?: string;
  readonly passing?: "ref" | "out";
  /** Absent for a skipped argument. */
  readonly value?: Bound;
  /** For `OUT VAR x` and `OUT NULL`: makes the value once the parameter's type is known. */
  readonly declare?: (type: Type) => Bound;
  /** The object on which an extension method is called. */
  readonly isReceiver?: boolean;
}

/** A method, constructor or indexer that can take the arguments of a call. */
export interface Candidate<Kind extends Method | Property = Method | Property> {
  readonly member: Kind;
  readonly owner: NamedType;
  readonly typeArguments: readonly Type[];
  /** By parameter. */
  readonly parameterTypes: readonly Type[];
  /** By argument: the index of its parameter (-1 for a surplus one), and the type that it converts to. */
  readonly positions: readonly number[];
  readonly targets: readonly Type[];
  /** The last arguments are the elements of a PARAMS array. */
  readonly isExpanded: boolean;
  readonly usesDefaults: boolean;
  readonly returnType: Type;
}

export interface Choice<Kind extends Method | Property> {
  readonly candidate: Candidate<Kind>;
  readonly isAmbiguous: boolean;
  /** All the overloads among which it was chosen. */
  readonly rivals: readonly Found<Kind>[];
}

export interface CallSite {
  readonly arguments: readonly CallArgument[];
  readonly typeArguments?: readonly Type[];
  readonly rules: Rules;
  /** Passes over what .NET has added to the project's own framework. */
  readonly skipsAdditions?: boolean;
  /** An argument fits where several operators convert it equally well, as `null` to a PSZ or USUAL. */
  readonly acceptsAmbiguity?: boolean;
}

export function paramsElement(type: Type): Type | undefined {
  return type.kind === "array" ? type.element : type.kind === "named" ? type.typeArguments[0] : undefined;
}

function positionsOf(
  parameters: readonly Parameter[],
  site: CallSite,
  isExpanded: boolean,
  dropsSurplus: boolean,
): number[] | undefined {
  if (site.arguments.length > parameters.length && !isExpanded && !dropsSurplus) return undefined;
  const positions: number[] = [];
  for (let i = 0; i < site.arguments.length; i++) {
    const { name } = site.arguments[i] as CallArgument;
    let position = isExpanded ? Math.min(i, parameters.length - 1) : i;
    if (name !== undefined) {
      position = parameters.findIndex((parameter) => parameter.name.toLowerCase() === name.toLowerCase());
      if (position < 0 || positions.includes(position)) return undefined;
    }
    if (position >= parameters.length && !dropsSurplus) return undefined;
    positions.push(position < parameters.length ? position : -1);
  }
  return positions;
}

/** Whether `@x` for this parameter means "by reference" and not "the address of". */
export function takesAddressAsReference(binder: Binder, value: Bound, parameter: Parameter, target: Type): boolean {
  if (value.kind !== "address") return false;
  if (isByReference(parameter)) return true;
  const { operand } = value;
  if (
    (operand.kind === "local" && operand.local.isDim) ||
    (operand.type.kind === "named" && isVoStruct(operand.type.definition))
  )
    return false;
  return binder.has("vo7") && target.kind !== "pointer" && !isNativeInteger(target) && !is(target, "psz");
}

function fitsAsReceiver(binder: Binder, value: Bound, target: Type, rules: Rules): boolean {
  return (
    sameType(value.type, target) ||
    isSubtype(binder.types, value.type, target) ||
    (rules === "lenient" && converts(binder, value, target, "csharp"))
  );
}

/** For a REF or OUT parameter. `isMarked` tells that the call says REF, OUT or `@`. */
function fitsByReference(binder: Binder, variable: Bound, isMarked: boolean, target: Type, rules: Rules): boolean {
  if (sameType(variable.type, target)) return isMarked || binder.has("vo7") || rules === "lenient";
  if (variable.type.kind === "null") return binder.has("vo7");
  return rules === "lenient" && (variable.type.kind === "pointer" || converts(binder, variable, target, rules));
}

function fitsInXSharp(
  binder: Binder,
  value: Bound,
  hasKeyword: boolean,
  parameter: Parameter,
  target: Type,
  rules: Rules,
): boolean {
  const isAddress = takesAddressAsReference(binder, value, parameter, target);
  const variable = isAddress && value.kind === "address" ? value.operand : value;
  const isMarked = hasKeyword || isAddress;
  if (isByReference(parameter)) return fitsByReference(binder, variable, isMarked, target, rules);
  const toleratesMark =
    (parameter.isParams && is(target, "usual")) || parameter.passing === "in" || rules === "lenient";
  return (!isMarked || toleratesMark) && converts(binder, variable, target, rules);
}

function fits(binder: Binder, argument: CallArgument, parameter: Parameter, target: Type, site: CallSite): boolean {
  const { value, passing } = argument;
  const { rules, acceptsAmbiguity = false } = site;
  if (argument.declare) return isByReference(parameter) || (rules !== "csharp" && is(target, "usual"));
  if (!value) return true;
  if (argument.isReceiver) return fitsAsReceiver(binder, value, target, rules);
  if (rules !== "csharp") return fitsInXSharp(binder, value, passing !== undefined, parameter, target, rules);
  if (isByReference(parameter)) return passing === parameter.passing && sameType(value.type, target);
  if (passing) return false;
  return (
    converts(binder, value, target, rules) ||
    (acceptsAmbiguity && findConversionOperator(binder.types, value.type, target, "implicit").applicable.length > 1)
  );
}

function satisfies(
  binder: Binder,
  parameters: readonly TypeParameter[],
  typeArguments: readonly Type[],
  owner: NamedType,
): boolean {
  return parameters.every((parameter, i) => {
    const type = typeArguments[i] as Type;
    if (
      type.kind === "pointer" ||
      (parameter.isValue && !isValueType(type)) ||
      (parameter.isReference && !isReferenceType(type))
    )
      return false;
    return parameter.constraints.every((constraint) =>
      hasStandardConversion(binder.types, type, substitute(inTermsOf(owner, constraint), parameters, typeArguments)),
    );
  });
}

/** An imported function takes each PSZ as an IntPtr. */
function standsForPsz(parameter: Parameter): boolean {
  return (
    is(parameter.type, "nint") &&
    parameter.passing === "value" &&
    findAttribute(parameter, "ActualTypeAttribute") !== undefined
  );
}

/**
 * How many parameters get no argument, if each of them has a default. A PARAMS array that takes single elements never
 * counts as one.
 */
function countDefaults(
  parameters: readonly Parameter[],
  positions: readonly number[],
  isExpanded: boolean,
  rules: Rules,
): number | undefined {
  let count = 0;
  for (let i = 0; i < parameters.length - (isExpanded ? 1 : 0); i++) {
    if (positions[i] === i || positions.includes(i)) continue;
    const parameter = parameters[i] as Parameter;
    if (!(rules === "csharp" ? parameter.isOptional : hasDefault(parameter))) return undefined;
    count++;
  }
  return count;
}

function declaredTypes(binder: Binder, { member, owner }: Found<Method | Property>, rules: Rules): Type[] {
  return member.parameters.map((parameter) =>
    rules !== "csharp" && standsForPsz(parameter) ? binder.type("psz") : inTermsOf(owner, parameter.type),
  );
}

/** The type that each argument converts to. */
function targetsOf(
  binder: Binder,
  site: CallSite,
  positions: readonly number[],
  parameterTypes: readonly Type[],
  isExpanded: boolean,
): readonly Type[] {
  return positions.map((position, i) => {
    const type = parameterTypes[position] ?? site.arguments[i]?.value?.type ?? binder.type("object");
    return (isExpanded && position === parameterTypes.length - 1 && paramsElement(type)) || type;
  });
}

/** The type arguments that the call names, or else those that its arguments imply. */
function typeArgumentsFor(
  binder: Binder,
  { member, owner }: Found<Method>,
  site: CallSite,
  positions: readonly number[],
  targets: readonly Type[],
): readonly Type[] | undefined {
  const given: Bound[] = [];
  const formals: Type[] = [];
  targets.forEach((formal, i) => {
    const value = site.arguments[i]?.value;
    if (!value) return;
    const isReference = value.kind === "address" && member.parameters[positions[i] as number]?.passing !== "value";
    given.push(isReference ? value.operand : value);
    formals.push(formal);
  });
  const found = site.typeArguments ?? inferTypeArguments(binder, member.typeParameters, given, formals);
  return found && satisfies(binder, member.typeParameters, found, owner) ? found : undefined;
}

function takesAnyCount(member: Method | Property): boolean {
  return member.kind === "method" && (member.isVariadic || isClipper(member) || isUntyped(member));
}

const none: readonly never[] = [];

function tryForm<Kind extends Method | Property>(
  binder: Binder,
  found: Found<Kind>,
  site: CallSite,
  isExpanded: boolean,
): Candidate<Kind> | undefined {
  const { member, owner } = found;
  const { parameters } = member;
  const { rules } = site;
  const positions = positionsOf(parameters, site, isExpanded, rules === "lenient" && takesAnyCount(member));
  const defaults = positions && countDefaults(parameters, positions, isExpanded, rules);
  if (!positions || defaults === undefined) return undefined;

  const unknowns = member.kind === "method" ? member.typeParameters : none;
  if (site.typeArguments && site.typeArguments.length !== unknowns.length) return undefined;
  const declared = declaredTypes(binder, found, rules);
  const formals = targetsOf(binder, site, positions, declared, isExpanded);
  const isGeneric = unknowns.length > 0;
  const typeArguments = isGeneric ? typeArgumentsFor(binder, found as Found<Method>, site, positions, formals) : none;
  if (!typeArguments) return undefined;

  const parameterTypes = isGeneric ? declared.map((type) => substitute(type, unknowns, typeArguments)) : declared;
  const targets = isGeneric ? targetsOf(binder, site, positions, parameterTypes, isExpanded) : formals;
  for (let i = 0; i < positions.length; i++) {
    const parameter = parameters[positions[i] as number];
    if (parameter && !fits(binder, site.arguments[i] as CallArgument, parameter, targets[i] as Type, site))
      return undefined;
  }
  const result = inTermsOf(owner, member.kind === "method" ? member.returnType : member.type);
  const returnType = substitute(result, unknowns, typeArguments);
  const usesDefaults = defaults > 0;
  return { member, owner, typeArguments, parameterTypes, positions, targets, isExpanded, usesDefaults, returnType };
}

/** The shim declares a function that is untyped in X# with optional USUAL parameters. */
export function isUntyped({ parameters }: Method): boolean {
  return parameters.length > 0 && parameters.every(({ type, isOptional }) => isOptional && is(type, "usual"));
}

export function candidateFor<Kind extends Method | Property>(
  binder: Binder,
  found: Found<Kind>,
  site: CallSite,
): Candidate<Kind> | undefined {
  const last = found.member.parameters.at(-1);
  if (!last?.isParams) return tryForm(binder, found, site, false);
  // A USUAL or NULL could convert to the whole PARAMS array, but X# passes it as one element.
  const argument = site.arguments[found.member.parameters.length - 1];
  const type = argument?.value?.type;
  const isElement =
    argument &&
    site.rules !== "csharp" &&
    (!type || is(type, "usual") || (is(paramsElement(last.type) ?? type, "usual") && type.kind !== "array"));
  return (isElement ? undefined : tryForm(binder, found, site, false)) ?? tryForm(binder, found, site, true);
}
