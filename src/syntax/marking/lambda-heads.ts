import type { TokenRange } from "./token-range.js";
import { declaresName, wordSet } from "./token-types.js";
import { endOfType } from "./type-extent.js";

const passingWords = wordSet("AS IS REF OUT IN PARAMS");

function endOfParameter(range: TokenRange, start: number): number {
  if (range.at(start).kind !== "word") return start;
  if (!passingWords.has(range.at(start + 1).keyword)) return start + 1;
  const isConst = range.at(start + 2).keyword === "CONST" && declaresName(range, start + 3);
  const type = start + (isConst ? 3 : 2);
  return Math.max(type, endOfType(range, type));
}

/** The token after the parameters that follow a bracket, as an index. There may be none. */
function endOfParameters(range: TokenRange, open: number): number {
  let at = endOfParameter(range, open + 1);
  while (range.at(at).key === ",") at = endOfParameter(range, at + 1);
  return at;
}

/** Tells `{a, b => ...}` from the array `{a, b}`. */
export function opensLambda(range: TokenRange, brace: number): boolean {
  return range.at(endOfParameters(range, brace)).key === "=>";
}

/** Tells `DELEGATE(a) {` from a call of something named Delegate. */
export function startsAnonymousMethod(range: TokenRange, start: number): boolean {
  if (range.at(start).keyword !== "DELEGATE") return false;
  if (range.at(start + 1).key !== "(") return range.at(start + 1).key === "{";
  const close = endOfParameters(range, start + 1);
  return range.at(close).key === ")" && range.at(close + 1).key === "{";
}
