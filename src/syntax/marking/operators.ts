import { XSharpParser as T } from "../generated/XSharpParser.js";
import { opensLambda } from "./lambda-heads.js";
import { startsNewOperand, startsOperand } from "./operand-starts.js";
import { anyText, before, overloadableOperators, reading, type Place, type Reading } from "./readings.js";
import { splitDate } from "./split-dates.js";
import { isName, operatorSpellings, typesByKeyword, wordSet } from "./token-types.js";
import { endOfType, endOfTypeArguments, isNullableMark, rankLength } from "./type-extent.js";

/** `(WORD) -1` is a cast, but `(count) - 1` is not. */
function opensCast(place: Place): boolean {
  const { range, index } = place;
  // The name of a `#define` constant ends in `#` (see constant-names.ts), and a constant is no type.
  const close = place.peek(1).text.endsWith("#") ? -1 : endOfType(range, index + 1);
  if (range.at(close).key !== ")") return false;
  const isKeyword = close === index + 2 && typesByKeyword.has(place.peek(1).keyword);
  const next = range.at(close + 1);
  if (next.keyword === "DEFAULT") return isKeyword && range.at(close + 2).key === "(";
  return isKeyword ? isName(next) || startsOperand(place, next) : startsNewOperand(place, next);
}

/** After `name<a, b>`, these show that the angle brackets held types. */
const followsGenericName = wordSet("( ) ] } , . : ? == != {");

function opensGenericArguments(place: Place): boolean {
  const end = endOfTypeArguments(place.range, place.index);
  if (end < 0) return false;
  const next = place.range.at(end);
  // `IIF(a < b, c > (d), e)` compares twice.
  if (place.peek(0).spaced && place.peek(1).spaced && next.spaced && next.key === "(") return false;
  return next.kind === "eos" || followsGenericName.has(next.key);
}

/** In `x IS Item < y` the type has ended. */
function opensTypeArguments(place: Place): boolean {
  return !place.accepts(T.COMPARISON) || endOfTypeArguments(place.range, place.index) >= 0;
}

function precedesFieldOrGroup(place: Place): boolean {
  const next = place.peek(1);
  return next.kind === "word" ? place.peek(2).key !== "(" : next.key === "(" || next.key === "&";
}

/** The `=` of `a:b = 1`, but not that of `a + b = 1` or `!a = b`. */
function followsFirstOperand(place: Place): boolean {
  return place.rules.isInFirstOperandOf(T.RULE_effect);
}

const lengthOfRank = ({ range, index }: Place): number => rankLength(range, index);

/** Tried in order, before the types that `operatorSpellings` gives. */
const lookingAhead: Readonly<Record<string, readonly Reading[]>> = {
  "(": [reading(T.CAST_OPEN, opensCast)],
  "{": [
    splitDate,
    reading(T.CODEBLOCK_OPEN, before("| ||")),
    reading(T.LAMBDA_OPEN, ({ range, index }) => opensLambda(range, index)),
  ],
  "[": [
    reading(T.RANK, (place) => lengthOfRank(place) > 0, lengthOfRank),
    reading(T.ATTRIBUTE_OPEN, (place) => !place.accepts(T.LBRACKET)),
  ],
  "<": [reading(T.GENERIC_OPEN, opensGenericArguments), reading(T.TYPE_OPEN, opensTypeArguments)],
  "<>": [reading(T.NO_TYPE_ARGUMENTS, before(")"))],
  ">": [reading(T.OPERATOR_NAME, before(">"), 2), reading(T.SHIFT_RIGHT, before(">"), 2)],
  "?": [reading(T.NULLABLE, ({ range, index }) => isNullableMark(range, index)), reading(T.QUESTION, before(": . ["))],
  "->": [reading(T.ARROW, precedesFieldOrGroup), reading(T.IN_AREA)],
  "..": [reading(T.OPEN_RANGE, (place) => !startsOperand(place, place.peek(1)))],
  "=": [reading(T.OLD_ASSIGN, followsFirstOperand)],
};

/** All that an operator or punctuation mark can be, in the order in which it is tried. */
export function readingsOfOperator(key: string): Reading[] {
  return [
    ...(lookingAhead[key] ?? []),
    ...operatorSpellings.filter(([, spellings]) => wordSet(spellings).has(key)).map(([type]) => reading(type)),
    ...(overloadableOperators.has(key) ? [reading(T.OPERATOR_NAME)] : []),
    ...anyText,
  ];
}
