import { XSharpParser as T } from "../generated/XSharpParser.js";
import type { Token, TokenKind } from "../lexer/token.js";
import { MarkedToken } from "./marked-token.js";
import { readingsOfOperator } from "./operators.js";
import { anyText, overloadableOperators, reading, type Place, type Reading } from "./readings.js";
import { splitDate, splitDateText } from "./split-dates.js";
import { isRankString } from "./type-extent.js";
import { readingsOfWord } from "./words.js";

/** The number of tokens from the line end that starts a lambda's body to the brace that closes it; 0 if none does. */
function lengthOfBody({ range, index }: Place): number {
  return (range.closingBrace(range.openingBrace(index)) ?? index) - index;
}

const literal = [reading(T.LITERAL), ...anyText];

const readingsByKind: Readonly<Record<Exclude<TokenKind, "word" | "operator">, readonly Reading[]>> = {
  eos: [
    reading(T.STATEMENTS, (place) => lengthOfBody(place) > 0, lengthOfBody),
    reading(T.LINE_BREAK, undefined, ({ range, index }) => range.skipEmpty(index) - index),
    reading(T.EOS),
  ],
  string: [
    reading(T.RANK, (place) => isRankString(place.peek(0))),
    ...literal,
    reading(T.ATTRIBUTE_STRING, (place) => place.peek(0).text.startsWith("[")),
    reading(T.QUOTED_TEXT),
  ],
  integer: [splitDate, ...literal, reading(T.INTEGER)],
  logic: [...literal, reading(T.OPERATOR_NAME, (place) => overloadableOperators.has(place.peek(0).key))],
  char: literal,
  real: literal,
  date: literal,
  binary: literal,
  symbol: literal,
  directive: anyText,
  invalid: anyText,
};

function remembering(list: (key: string) => Reading[]): (key: string) => readonly Reading[] {
  const known = new Map<string, Reading[]>();
  return (key) => {
    let readings = known.get(key);
    if (!readings) known.set(key, (readings = list(key)));
    return readings;
  };
}

const ofOperator = remembering(readingsOfOperator);
const ofKeyword = remembering(readingsOfWord);
const ofName = readingsOfWord(undefined);
const unknown = reading(T.UNKNOWN);

function readingsOf({ kind, key, keyword }: Token): readonly Reading[] {
  if (kind === "word") return keyword === undefined ? ofName : ofKeyword(keyword);
  return kind === "operator" ? ofOperator(key) : readingsByKind[kind];
}

function choose(place: Place, readings: readonly Reading[]): Reading {
  for (const each of readings) if (place.accepts(each.type) && (!each.when || each.when(place))) return each;
  return unknown;
}

/** Gives the token at a place its type: the first of its readings that the grammar allows and whose condition holds. */
export function mark(place: Place): MarkedToken {
  const { range, index } = place;
  const first = range.at(index);
  const chosen = choose(place, readingsOf(first));
  const count = typeof chosen.length === "number" ? chosen.length : chosen.length(place);
  const date = chosen === splitDate ? splitDateText(place) : undefined;
  const token: Token = date === undefined ? first : { ...first, kind: "date", text: date, key: date };
  return new MarkedToken(
    chosen.type,
    token,
    range.positionOf(index),
    range.positionOf(index + count - 1),
    index,
    count,
  );
}
