import { findAttribute, inTermsOf, isReferenceType, isValueType, sameType, substitute } from "../../symbols/index.js";
import type { Method, NamedType, Parameter, Property, Type, TypeParameter } from "../../symbols/index.js";
import type { Binder } from "../binder.js";
import type { Bound } from "../bound.js";
import { converts, type Rules } from "../conversions/classify.js";
import { hasStandardConversion, isSubtype } from "../conversions/standard.js";
import { isClipper, isVoStruct } from "../declarations/source-symbols.js";
import type { Found } from "../member-lookup.js";
import { is, isNativeInteger } from "../type-categories.js";
import { hasDefault } from "./defaults.js";
import { inferTypeArguments } from "./inference.js";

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

export interface CallSite {
  readonly arguments: readonly CallArgument[];
  readonly typeArguments?: readonly Type[];
  readonly rules: Rules;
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
  if (parameter.passing === "ref" || parameter.passing === "out") return true;
  const { operand } = value;
  if (
    (operand.kind === "local" && operand.local.isDim) ||
    (operand.type.kind === "named" && isVoStruct(operand.type.definition))
  )
    return false;
  return binder.has("vo7") && target.kind !== "pointer" && !isNativeInteger(target) && !is(target, "psz");
}

function fits(binder: Binder, argument: CallArgument, parameter: Parameter, target: Type, rules: Rules): boolean {
  const isByReference = parameter.passing === "ref" || parameter.passing === "out";
  const { value } = argument;
  if (argument.declare) return isByReference || (rules !== "csharp" && is(target, "usual"));
  if (!value) return true;
  if (argument.isReceiver)
    return (
      sameType(value.type, target) ||
      isSubtype(binder.types, value.type, target) ||
      (rules === "lenient" && converts(binder, value, target, "csharp"))
    );
  if (rules === "csharp") {
    return isByReference
      ? argument.passing === parameter.passing && sameType(value.type, target)
      : !argument.passing && converts(binder, value, target, rules);
  }
  const isAddress = takesAddressAsReference(binder, value, parameter, target);
  const variable = isAddress && value.kind === "address" ? value.operand : value;
  if (!isByReference) {
    if (!argument.passing && !isAddress) return converts(binder, value, target, rules);
    return (
      ((parameter.isParams && is(target, "usual")) || parameter.passing === "in" || rules === "lenient") &&
      converts(binder, variable, target, rules)
    );
  }
  if (sameType(variable.type, target))
    return argument.passing !== undefined || isAddress || binder.has("vo7") || rules === "lenient";
  if (variable.type.kind === "null") return binder.has("vo7");
  return rules === "lenient" && (variable.type.kind === "pointer" || converts(binder, variable, target, rules));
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

function tryForm<Kind extends Method | Property>(
  binder: Binder,
  { member, owner }: Found<Kind>,
  site: CallSite,
  isExpanded: boolean,
): Candidate<Kind> | undefined {
  const { parameters } = member;
  const { rules } = site;
  const takesAnyCount =
    rules === "lenient" && member.kind === "method" && (member.isVariadic || isClipper(member) || isUntyped(member));
  const positions = positionsOf(parameters, site, isExpanded, takesAnyCount);
  if (!positions) return undefined;
  let usesDefaults = false;
  for (let i = 0; i < parameters.length - (isExpanded ? 1 : 0); i++) {
    if (positions[i] === i || positions.includes(i)) continue;
    const parameter = parameters[i] as Parameter;
    if (!parameter.isOptional && (rules === "csharp" || !hasDefault(parameter))) return undefined;
    usesDefaults = true;
  }

  const unknowns = member.kind === "method" ? member.typeParameters : [];
  if (site.typeArguments && site.typeArguments.length !== unknowns.length) return undefined;
  const targetsFor = (types: readonly Type[]): Type[] =>
    positions.map((position, i) => {
      const type = types[position] ?? site.arguments[i]?.value?.type ?? binder.type("object");
      return (isExpanded && position === parameters.length - 1 && paramsElement(type)) || type;
    });
  let parameterTypes = parameters.map((parameter) =>
    rules !== "csharp" && standsForPsz(parameter) ? binder.type("psz") : inTermsOf(owner, parameter.type),
  );
  let typeArguments = site.typeArguments ?? [];
  if (unknowns.length > 0) {
    const given: Bound[] = [];
    const formals: Type[] = [];
    targetsFor(parameterTypes).forEach((formal, i) => {
      const value = site.arguments[i]?.value;
      if (!value) return;
      given.push(
        value.kind === "address" && parameters[positions[i] as number]?.passing !== "value" ? value.operand : value,
      );
      formals.push(formal);
    });
    const inferred = site.typeArguments ?? inferTypeArguments(binder, unknowns, given, formals);
    if (!inferred || !satisfies(binder, unknowns, inferred, owner)) return undefined;
    typeArguments = inferred;
    parameterTypes = parameterTypes.map((type) => substitute(type, unknowns, inferred));
  }
  const targets = targetsFor(parameterTypes);
  for (let i = 0; i < positions.length; i++) {
    const parameter = parameters[positions[i] as number];
    if (parameter && !fits(binder, site.arguments[i] as CallArgument, parameter, targets[i] as Type, rules))
      return undefined;
  }
  const returnType = substitute(
    inTermsOf(owner, member.kind === "method" ? member.returnType : member.type),
    unknowns,
    typeArguments,
  );
  return { member, owner, typeArguments, parameterTypes, positions, targets, isExpanded, usesDefaults, returnType };
}

/** How the shim declares a function that is untyped in X#. */
function isUntyped({ parameters }: Method): boolean {
  return parameters.length > 0 && parameters.every(({ type, isOptional }) => isOptional && is(type, "usual"));
}

export function candidateFor<Kind extends Method | Property>(
  binder: Binder,
  found: Found<Kind>,
  site: CallSite,
): Candidate<Kind> | undefined {
  const last = found.member.parameters.at(-1);
  if (!last?.isParams) return tryForm(binder, found, site, false);
  // A USUAL converts to any array, and NULL to a Clipper routine's: X# takes both for one element.
  const argument = site.arguments[found.member.parameters.length - 1];
  const type = argument?.value?.type;
  const isElement =
    argument &&
    site.rules !== "csharp" &&
    (!type || is(type, "usual") || (is(paramsElement(last.type) ?? type, "usual") && type.kind !== "array"));
  return (isElement ? undefined : tryForm(binder, found, site, false)) ?? tryForm(binder, found, site, true);
}
