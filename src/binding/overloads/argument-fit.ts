import { interfacesOf, nullableElement, sameType, type Type } from "../../symbols/index.js";
import type { Binder } from "../binder.js";
import type { Bound } from "../bound.js";
import { ancestry } from "../member-lookup.js";
import { categoryOf, is, isFraction, isInteger, isInterface, underlying, type Category } from "../type-categories.js";

// How well an argument suits a parameter. X# adds this up over a call, so the distances between the weights matter, and
// not only their order: one exact match outweighs two numbers that must be converted.

/** An argument's type beside its parameter's. In `from` and `to`, an enum counts as its integer type. */
interface Pairing {
  readonly argument: Type;
  readonly parameter: Type;
  readonly from: Type;
  readonly to: Type;
}

interface Fit {
  readonly applies: (pairing: Pairing) => boolean;
  readonly weight: number;
  /** A constant says less about which overload its author meant. */
  readonly forConstant?: number;
}

/** Whether a USUAL has a form of its own for values of this type. */
function isUsualContent(type: Type): boolean {
  const category = categoryOf(type);
  return category !== undefined && category !== "char" && category !== "void" && category !== "nuint";
}

const takesAnything = (type: Type): boolean => is(type, "object") || is(type, "usual");
const involves = ({ from, to }: Pairing, category: Category): boolean => is(from, category) || is(to, category);

function isOwnTypeOrInterface({ argument, parameter }: Pairing): boolean {
  const implemented = argument.kind === "named" && isInterface(parameter) ? interfacesOf(argument) : [];
  return sameType(argument, parameter) || implemented.some((type) => sameType(type, parameter));
}

/** The first that applies counts. A base class comes after these, and `numberFits` after that. */
const generalFits: Readonly<Record<string, Fit>> = {
  exact: { applies: isOwnTypeOrInterface, weight: 100, forConstant: 90 },
  usualAsItIs: { applies: ({ from, to }) => is(from, "usual") && takesAnything(to), weight: 100 },
  wrapped: { applies: ({ from, to }) => takesAnything(to) && isUsualContent(from), weight: 55 },
  unwrapped: { applies: ({ from, to }) => is(from, "usual") && isUsualContent(to), weight: 55 },
  unwrappedObject: { applies: ({ from }) => is(from, "usual"), weight: 50 },
  objectAsUsual: { applies: ({ to }) => is(to, "usual"), weight: 0 },
  objectAsObject: { applies: ({ to }) => is(to, "object"), weight: -1 },
};

/** Less one for each step up the hierarchy. */
const baseClassFit = { weight: 35, forConstant: 25 };

const numberFits: Readonly<Record<string, Fit>> = {
  floatAndReal8: {
    applies: (pair) => involves(pair, "voFloat") && involves(pair, "double"),
    weight: 100,
    forConstant: 90,
  },
  currencyAndDecimal: {
    applies: (pair) => involves(pair, "currency") && involves(pair, "decimal"),
    weight: 100,
    forConstant: 90,
  },
  floatOrCurrency: {
    applies: (pair) => involves(pair, "voFloat") || involves(pair, "currency"),
    weight: 80,
    forConstant: 70,
  },
  integers: { applies: ({ from, to }) => isInteger(from) && isInteger(to), weight: 40, forConstant: 35 },
  fractions: { applies: ({ from, to }) => isFraction(from) && isFraction(to), weight: 30, forConstant: 25 },
  integerAsFraction: { applies: ({ from, to }) => isInteger(from) && isFraction(to), weight: 25, forConstant: 20 },
  fractionAsInteger: { applies: ({ from, to }) => isFraction(from) && isInteger(to), weight: 20, forConstant: 15 },
};

const [general, numbers] = [Object.values(generalFits), Object.values(numberFits)];

export function weightOfFit(binder: Binder, { type: argument, constant }: Bound, declared: Type): number {
  if (argument.kind === "none" || argument.kind === "null") return 0;
  const parameter = (!nullableElement(argument) && nullableElement(declared)) || declared;
  const pairing = { argument, parameter, from: underlying(argument), to: underlying(parameter) };
  const weigh = ({ weight, forConstant = weight }: Omit<Fit, "applies">): number =>
    constant === undefined ? weight : forConstant;
  const generalFit = general.find(({ applies }) => applies(pairing));
  if (generalFit) return weigh(generalFit);
  const distance = ancestry(binder.types, pairing.from).findIndex((type) => sameType(type, pairing.to));
  if (distance > 0) return weigh(baseClassFit) - distance;
  const numberFit = numbers.find(({ applies }) => applies(pairing));
  return numberFit ? weigh(numberFit) : 0;
}
