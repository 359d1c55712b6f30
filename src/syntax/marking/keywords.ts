import { XSharpParser as T } from "../generated/XSharpParser.js";
import { startsAnonymousMethod } from "./lambda-heads.js";
import { startsNewOperand } from "./operand-starts.js";
import { atOperand, before, type Condition, type Place } from "./readings.js";
import { declaresName, isName, makesName, wordSet } from "./token-types.js";
import { endOfType } from "./type-extent.js";

// X# reserves few words. Where the grammar allows a keyword and no name, a word is the keyword. These are the
// conditions for the places that allow both.

function byKeyword(table: Record<string, Condition>): ReadonlyMap<string, Condition> {
  return new Map(Object.entries(table).flatMap(([words, when]) => words.split(" ").map((word) => [word, when])));
}

const always: Condition = () => true;
export const beforeName: Condition = (place) => isName(place.peek(1));
export const mayBeKeyword: Condition = (place) => !makesName(place.peek(1));
const beforeDeclaredName: Condition = ({ range, index }) => declaresName(range, index + 1);

/** In `AWAIT :Load()`, the blank shows that `:` belongs to a WITH block and not to something named Await. */
function beforeOperand(place: Place): boolean {
  const next = place.peek(1);
  return startsNewOperand(place, next) || (next.spaced && (next.key === ":" || next.key === "."));
}

const startsSpacedTarget = wordSet("( : .");

/** Whether REF or OUT stands `ahead` of here, and passes what follows it. */
export function passesByReference(place: Place, ahead = 0): boolean {
  const { keyword } = place.peek(ahead);
  if (keyword !== "REF" && keyword !== "OUT") return false;
  const next = place.peek(ahead + 1);
  return isName(next) || next.key === "::" || next.key === "@" || (next.spaced && startsSpacedTarget.has(next.key));
}

/** In `GET SET`, SET is an accessor; in `GET Set(1)` it is a function. */
function startsAccessor(place: Place): boolean {
  const next = place.peek(1);
  return !makesName(next) && (next.spaced || next.kind !== "operator");
}

/** `DEFAULT(INT)` and `DEFAULT()`, but not VO's function `Default(@x, 1)`. */
function beforeTypeInParentheses({ range, index }: Place): boolean {
  if (range.at(index + 1).key !== "(") return false;
  return range.at(index + 2).key === ")" || range.at(endOfType(range, index + 2)).key === ")";
}

function startsQuery(place: Place): boolean {
  const { keyword } = place.peek(2);
  return beforeName(place) && (keyword === "IN" || keyword === "AS");
}

/** Where an operand can start. Any other keyword needs `mayBeKeyword`. */
const inPlaceOfValue = byKeyword({
  "SELF SUPER NULL": always,
  "AWAIT NOT": beforeOperand,
  STACKALLOC: (place) => place.peek(1).key === "<" || (place.peek(1).key !== "(" && beforeOperand(place)),
  "REF OUT": passesByReference,
  "LOCAL VAR IMPLIED": beforeName,
  "GET SET INIT ADD REMOVE": startsAccessor,
  "IIF _AND _OR _XOR _NOT CHECKED UNCHECKED": before("("),
  DEFAULT: beforeTypeInParentheses,
  CLASS: before("{"),
  TUPLE: before("( {"),
  DELEGATE: ({ range, index }) => startsAnonymousMethod(range, index),
  ASYNC: ({ range, index }) => startsAnonymousMethod(range, index + 1),
  FROM: startsQuery,
});

function beforeVariables(place: Place): boolean {
  const next = place.peek(1);
  // `FOREACH var IN list` names its variable var.
  if (next.keyword === "IN" && place.rules.includes(T.RULE_foreachLine)) return false;
  return next.key === "(" || beforeDeclaredName(place);
}

/** Where a name is declared or a type is named. Any other keyword, such as CONST or DIM, needs that name after it. */
const inPlaceOfName = byKeyword({
  "AS NULL": always,
  "STATIC LOCAL VAR IMPLIED": beforeVariables,
  // As constraints they stand alone; after RECORD, its name must follow.
  "CLASS STRUCTURE": (place) => !place.accepts(T.DECLARED_NAME) || beforeDeclaredName(place),
  NEW: before("("),
  TUPLE: before("( {"),
  WHEN: (place) => place.peek(1).kind !== "eos" && place.peek(1).keyword !== "AS",
});

/** When a word that the grammar allows as this keyword is that keyword. */
export function conditionOfKeyword(keyword: string): Condition {
  const asValue = inPlaceOfValue.get(keyword) ?? mayBeKeyword;
  const asName = inPlaceOfName.get(keyword) ?? beforeDeclaredName;
  return (place) => !place.accepts(T.NAME) || (atOperand(place) ? asValue(place) : asName(place));
}
