/** What a USUAL holds when it holds something. `none` is no value at all, and `mixed` is any. */
// prettier-ignore
export type Kind =
  | "none" | "integer" | "bool" | "string" | "symbol" | "date" | "voFloat" | "array" | "codeblock" | "class" | "mixed";

/** The ways to hold nothing, which a program can tell apart. They are bits of `Fact.absences`. */
export const Absence = {
  nil: 1,
  /** NULL_OBJECT, which a null codeblock becomes too. */
  object: 2,
  /** NULL_STRING or NULL_ARRAY, as the kind says. */
  value: 4,
} as const;

/** The values that a USUAL can have. Each is exactly what some typed value converts to. Plain data. */
export interface Fact {
  readonly kind: Kind;
  readonly absences: number;
  /** Of an integer. Above `mostInt` it is a DWORD, which a USUAL holds as a FLOAT. */
  readonly min: number;
  readonly max: number;
  /** The key of a class that every object has, or derives from. */
  readonly class: string;
  readonly isExact: boolean;
}

export const [leastInt, mostInt, mostDword] = [-(2 ** 31), 2 ** 31 - 1, 2 ** 32 - 1];

export function factOfKind(kind: Kind, absences = 0): Fact {
  return { kind, absences, min: 0, max: 0, class: "", isExact: false };
}

export const noValue = factOfKind("none");
export const nilValue = factOfKind("none", Absence.nil);
export const nullObject = factOfKind("none", Absence.object);
export const someValue = factOfKind("mixed");
export const anyValue = factOfKind("mixed", Absence.nil | Absence.object | Absence.value);

export function integers(min: number, max: number): Fact {
  return { kind: "integer", absences: 0, min, max, class: "", isExact: false };
}

export function objectsOf(key: string, isExact: boolean, absences = 0): Fact {
  return { kind: "class", absences, min: 0, max: 0, class: key, isExact };
}

export function withAbsences(fact: Fact, absences: number): Fact {
  return fact.absences === absences ? fact : { ...fact, absences };
}

export function isInt({ kind, max }: Fact): boolean {
  return kind === "integer" && max <= mostInt;
}

export function sameFact(a: Fact, b: Fact): boolean {
  if (a === b) return true;
  const hasSameValues = a.min === b.min && a.max === b.max && a.class === b.class && a.isExact === b.isExact;
  return a.kind === b.kind && a.absences === b.absences && hasSameValues;
}

/** No type holds all these values. */
export function needsUsual({ kind, absences, min, max }: Fact): boolean {
  if (kind === "mixed" || (absences & Absence.nil) !== 0) return true;
  if (kind === "integer" && min < 0 && max > mostInt) return true;
  return (absences & Absence.object) !== 0 && kind !== "class" && kind !== "codeblock" && kind !== "none";
}

/** The values of either. `commonBase` gives the nearest class from which two others derive. */
export function either(a: Fact, b: Fact, commonBase: (a: string, b: string) => string | undefined): Fact {
  const absences = a.absences | b.absences;
  if (b.kind === "none" || a.kind === "mixed") return withAbsences(a, absences);
  if (a.kind === "none") return withAbsences(b, absences);
  if (a.kind !== b.kind) return factOfKind("mixed", absences);
  if (a.kind === "integer") return { ...a, absences, min: Math.min(a.min, b.min), max: Math.max(a.max, b.max) };
  if (a.kind !== "class") return withAbsences(a, absences);
  if (a.class === b.class) return objectsOf(a.class, a.isExact && b.isExact, absences);
  const base = commonBase(a.class, b.class);
  return base === undefined ? factOfKind("mixed", absences) : objectsOf(base, false, absences);
}

/** Moves each bound that has grown to the end of its type, so that a loop is not followed pass by pass. */
export function widened(old: Fact, grown: Fact): Fact {
  if (old.kind !== "integer" || grown.kind !== "integer") return grown;
  const min = grown.min === old.min ? old.min : grown.min < 0 ? leastInt : 0;
  const max = grown.max === old.max ? old.max : grown.max > mostInt ? mostDword : mostInt;
  return { ...grown, min, max };
}
