import { endOfMatch } from "./characters.js";
import type { TokenKind } from "./token.js";

/** In the order in which they are tried. A dot that starts `.AND.` or `..` is no decimal point. */
const numberForms: readonly (readonly [TokenKind, RegExp])[] = [
  ["integer", /\d+(?![\w.])/y],
  ["integer", /0x[\da-f_]+[ul]?|0b[01_]+u?|\d[\d_]*[ul]/iy],
  ["binary", /0h[\da-f]*/iy],
  ["date", /\d{1,4}\.\d{1,2}\.\d{1,2}(?!\d)/y],
  ["integer", /\d[\d_]*(?=\.(?:and\.|or\.|xor\.|\.)|(?![\d_.msd]|e[+-]?\d))/iy],
  ["real", /\$?(?:\d[\d_]*(?:\.(?!and\.|or\.|xor\.)(?:\d[\d_]*)?)?|\.\d[\d_]*)m?(?:e[+-]?\d[\d_]*)?[sd]?/iy],
];

/** The number or date that starts at a digit, or at `.` or `$` before one. */
export function scanNumber(text: string, start: number): { kind: TokenKind; end: number } {
  for (const [kind, pattern] of numberForms) {
    const end = endOfMatch(pattern, text, start);
    if (end >= 0) return { kind, end };
  }
  return { kind: "invalid", end: start + 1 };
}

/** The offset after the closing delimiter of the string that opens at `open`, or -1 when the line ends first. */
export function endOfString(text: string, open: number, closer: string, hasEscapes: boolean): number {
  for (let at = open + 1; at < text.length; at++) {
    const character = text[at];
    if (character === "\n") break;
    if (character === closer) {
      if (text[at + 1] !== closer) return at + 1;
      at++;
    } else if (hasEscapes && character === "\\" && text[at + 1] !== "\n") {
      at++;
    }
  }
  return -1;
}
