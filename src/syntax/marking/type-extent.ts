import type { Token } from "../lexer/token.js";
import type { TokenRange } from "./token-range.js";
import { isName, typesByKeyword } from "./token-types.js";

// A cast, `Type{}` and `name<Type>` show what they are only after the type, so the look-ahead must find its end. Each
// function here returns the index after what starts at `start`, or -1 if no such thing does.

/** Types are tried wherever one might stand, so a long `a < b < c ...` must fail early. */
const deepestType = 32;

export function endOfType(range: TokenRange, start: number, depth = 0): number {
  const { key, keyword } = range.at(start);
  const next = range.at(start + 1);
  if (depth > deepestType) return -1;
  if (key === "(") return endOfTuple(range, start, depth);
  if (keyword === "TUPLE" && (next.key === "(" || next.key === "{")) return endOfTuple(range, start + 1, depth);
  if (keyword === "ARRAY" && next.keyword === "OF") return endOfType(range, start + 2, depth + 1);
  let end = isTypeKeyword(range, start) ? start + 1 : endOfNamedType(range, start, depth);
  for (let count = 0; end >= 0 && count < deepestType; count++) {
    const length = suffixLength(range, end);
    if (length === 0) break;
    end += length;
  }
  return end;
}

/** In `String.Empty`, String is a name. */
export function isTypeKeyword(range: TokenRange, index: number): boolean {
  const next = range.at(index + 1);
  return typesByKeyword.has(range.at(index).keyword) && (next.key !== "." || next.spaced);
}

function endOfNamedType(range: TokenRange, start: number, depth: number): number {
  let at = range.at(start).kind === "word" && range.at(start + 1).key === "::" ? start + 2 : start;
  if (!isName(range.at(at))) return -1;
  for (; range.at(at).kind === "word"; at++) {
    at++;
    const { key } = range.at(at);
    if (key === "<>" && range.at(at + 1).key === ")") at++;
    else if (key === "<") at = Math.max(at, endOfTypeArguments(range, at, depth));
    if (range.at(at).key !== ".") return at;
  }
  return -1;
}

/** `start` is at the `<`. */
export function endOfTypeArguments(range: TokenRange, start: number, depth = 0): number {
  let at = start + 1;
  const areOmitted = range.at(at).key === "," || range.at(at).key === ">";
  if (areOmitted) while (range.at(at).key === ",") at++;
  else {
    at = endOfType(range, at, depth + 1);
    while (range.at(at).key === ",") at = endOfType(range, at + 1, depth + 1);
  }
  return range.at(at).key === ">" ? at + 1 : -1;
}

function endOfTuple(range: TokenRange, open: number, depth: number): number {
  let at = open;
  let count = 0;
  do {
    const isNamed = range.at(at + 1).kind === "word" && range.at(at + 2).keyword === "AS";
    at = endOfType(range, at + (isNamed ? 3 : 1), depth + 1);
    count++;
  } while (range.at(at).key === ",");
  return count > 1 && range.at(at).key === (range.at(open).key === "(" ? ")" : "}") ? at + 1 : -1;
}

function suffixLength(range: TokenRange, index: number): number {
  const token = range.at(index);
  if (token.key === "[") return rankLength(range, index);
  return token.keyword === "PTR" || isRankString(token) || isNullableMark(range, index) ? 1 : 0;
}

/** The number of tokens in the `[]` or `[,]` at `open`; 0 if the brackets hold more. */
export function rankLength(range: TokenRange, open: number): number {
  let close = open + 1;
  while (range.at(close).key === ",") close++;
  return range.at(close).key === "]" ? close - open + 1 : 0;
}

/** After `>` or `?`, the lexer takes `[]` for a string. */
export function isRankString({ kind, text }: Token): boolean {
  return kind === "string" && /^\[[\s,]*\]$/.test(text);
}

export function isNullableMark(range: TokenRange, index: number): boolean {
  return range.at(index).key === "?" && range.at(index + 1).key !== ":" && range.at(index + 1).key !== ".";
}
