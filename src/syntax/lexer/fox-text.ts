import { endOfLine } from "./characters.js";

// What FoxPro's text has beyond VO's.

/** These words are operators, with the keys of their dotted spellings. */
export const wordOperators: ReadonlyMap<string, string> = new Map(
  ["AND", "OR", "XOR", "NOT"].map((word) => [word, `.${word}.`]),
);

export const dottedNull = /\.null\./iy;
export const emptyDate = /\{\s*([-/.])\s*\1\s*\}/y;

const continuation = /;[ \t]*(?:&&.*)?\n/y;

/** A string that a `;` at the end of its line carries on: its text in one piece. Nothing if it is never closed. */
export function continuedString(
  text: string,
  open: number,
  closer: string,
): { joined: string; end: number; lineBreaks: number } | undefined {
  let [joined, lineBreaks] = [text.charAt(open), 0];
  for (let at = open + 1; at < text.length && text[at] !== "\n"; at++) {
    continuation.lastIndex = at;
    if (continuation.test(text)) {
      at = endOfLine(text, at);
      lineBreaks++;
      continue;
    }
    joined += text[at];
    if (text[at] !== closer) continue;
    if (text[at + 1] !== closer) return { joined, end: at + 1, lineBreaks };
    joined += text[++at];
  }
  return undefined;
}
