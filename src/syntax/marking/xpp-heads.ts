import { measureBrackets, type LineHead } from "./line-heads.js";
import type { TokenRange } from "./token-range.js";
import { isName, wordSet } from "./token-types.js";

export const sectionWords = wordSet("HIDDEN PROTECTED EXPORTED INTERNAL PUBLIC PRIVATE");

export const xppModifierWords = wordSet(`
  INLINE ACCESS ASSIGN DEFERRED FINAL INTRODUCE OVERRIDE CLASS SYNC STATIC ABSTRACT NEW ASYNC UNSAFE EXTERN VIRTUAL FREEZE
  SEALED`);

/** The keywords that lead a line, and the index of the token after them. */
export function xppModifiersAt(range: TokenRange, start: number): { words: (string | undefined)[]; after: number } {
  let after = start;
  while (range.at(after).text.startsWith("[")) after = range.skipEmpty(measureBrackets(range, after).after);
  const words = [];
  while (xppModifierWords.has(range.at(after).keyword) && isName(range.at(after + 1)))
    words.push(range.at(after++).keyword);
  return { words, after };
}

/** `CLASS a` starts either kind of class, and only the closing line tells which. */
function endsWithEndClass(range: TokenRange, name: number): boolean {
  const parentWord = range.at(name + 1).keyword;
  if (parentWord === "FROM" || parentWord === "SHARING") return true;
  for (let line = name; line < range.limit; line = range.endOfStatement(line) + 1) {
    const { keyword } = range.at(line);
    if (keyword === "ENDCLASS") return true;
    if (keyword === "END" && range.at(line + 1).keyword === "CLASS") return false;
  }
  return true;
}

/** After an INLINE method, `VAR a := 1` is one of its locals, and `VAR a` a variable of the class. */
function hasValue(range: TokenRange, start: number): boolean {
  return range.tokens.slice(start, range.endOfStatement(start)).some(({ key }) => key === ":=" || key === "=");
}

/** What a line is, if it is one of an Xbase++ class. `inClass` is true between CLASS and ENDCLASS. */
export function xppLineHead(range: TokenRange, start: number, inClass: boolean): LineHead | undefined {
  const isLabel = range.at(start + 1).key === ":" && range.at(start + 2).kind === "eos";
  if (isLabel) return inClass && sectionWords.has(range.at(start).keyword) ? "section" : undefined;
  const { words, after } = xppModifiersAt(range, start);
  const { keyword } = range.at(after);
  if (keyword === "METHOD" && isName(range.at(after + 1))) return "xppMethod";
  if (keyword === "VAR") return inClass && !hasValue(range, after) ? "classVariables" : undefined;
  return words.at(-1) === "CLASS" && endsWithEndClass(range, after) ? "xppClass" : undefined;
}
