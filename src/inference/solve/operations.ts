// prettier-ignore
import {
  Absence, anyValue, factOfKind, integers, isInt, leastInt, mostInt, noValue, someValue, withAbsences, type Fact,
} from "../facts.js";
import type { Operation } from "../graph.js";

// What USUAL's operators give. An operand that holds nothing makes them throw, so it adds nothing to the result.

/** A result beyond INT becomes an INT64. */
function intsOrMixed(...bounds: number[]): Fact {
  const [min, max] = [Math.min(...bounds), Math.max(...bounds)];
  return min < leastInt || max > mostInt ? someValue : integers(min + 0, max + 0);
}

type Rule = (a: Fact, b: Fact) => Fact;

function onInts(rule: Rule): Rule {
  return (a, b) => {
    // C# has no `+=` for a variable of a class, so that stays a USUAL even where the operator can only throw.
    if (a.kind === "class") return someValue;
    return a.kind === "none" || b.kind === "none" ? noValue : isInt(a) && isInt(b) ? rule(a, b) : someValue;
  };
}

const sum = onInts((a, b) => intsOrMixed(a.min + b.min, a.max + b.max));
const allInts = integers(leastInt, mostInt);
const difference = onInts((a, b) => intsOrMixed(a.min - b.max, a.max - b.min));
const [text, date] = [factOfKind("string"), factOfKind("date")];

function movesDate(a: Fact, b: Fact): boolean {
  return a.kind === "date" && b.kind === "integer";
}

function remainder(a: Fact, b: Fact): Fact {
  const most = Math.max(Math.abs(b.min), Math.abs(b.max), 1) - 1;
  return integers(a.min < 0 ? -most : 0, a.max > 0 ? most : 0);
}

/** These wrap around. */
function stepped(by: number): Rule {
  return (a) => {
    const next = sum(a, integers(by, by));
    return isInt(a) && next.kind === "mixed" ? allInts : next;
  };
}

function bounded(least: (limit: Fact) => number, most: (limit: Fact) => number): Rule {
  return (a, limit) => {
    if (a.kind !== "integer" || (limit.kind !== "integer" && limit.kind !== "none")) return a;
    const [min, max] = [Math.max(a.min, least(limit)), Math.min(a.max, most(limit))];
    return withAbsences(limit.kind === "none" || min > max ? noValue : integers(min, max), a.absences);
  };
}

const [noLeast, noMost] = [(): number => -Infinity, (): number => Infinity];

export const operations: Readonly<Record<Operation, Rule>> = {
  "+": (a, b) => (a.kind === "string" ? text : movesDate(a, b) ? date : sum(a, b)),
  "+ or null": (a, b) => (b.kind === "mixed" ? someValue : operations["+"](a, b)),
  "-": (a, b) => (movesDate(a, b) ? date : difference(a, b)),
  "*": onInts((a, b) => intsOrMixed(a.min * b.min, a.min * b.max, a.max * b.min, a.max * b.max)),
  "%": onInts(remainder),
  bitwise: onInts(() => allInts),
  negate: (a) => difference(integers(0, 0), a),
  "++": stepped(1),
  "--": stepped(-1),
  "<": bounded(noLeast, ({ max }) => max - 1),
  "<=": bounded(noLeast, ({ max }) => max),
  ">": bounded(({ min }) => min + 1, noMost),
  ">=": bounded(({ min }) => min, noMost),
  present: (a) => withAbsences(a, a.absences & Absence.value),
  absences: (a) => withAbsences(noValue, a.absences & ~Absence.value),
  asObject: (a) => (a.kind === "class" || a.kind === "none" ? withAbsences(a, a.absences && Absence.object) : anyValue),
};

/** Late binding hands on a null string or array with a mark that a typed one lacks, and a large DWORD without decimals. */
export function handedOnLate(fact: Fact): Fact {
  if (fact.kind === "integer" && !isInt(fact)) return withAbsences(someValue, fact.absences);
  return fact.absences & Absence.value ? withAbsences(fact, fact.absences | Absence.nil) : fact;
}

/** Whatever holds nothing is assigned as NULL_OBJECT. */
export function assignedLate(fact: Fact): Fact {
  return fact.absences === 0 ? fact : withAbsences(fact, fact.absences | Absence.object);
}
