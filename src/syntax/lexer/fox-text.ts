import { endOfLine, endOfMatch } from "./characters.js";
import { isMemberOperator } from "./operators.js";
import type { Token } from "./token.js";

// What FoxPro's text has beyond VO's.

const operatorWords = new Set(["AND", "OR", "XOR", "NOT"]);

/** After these, a word is the name that is declared. */
const declaringKeywords = /^(FUNCTION|PROCEDURE|METHOD|MEMBER|LOCAL|PRIVATE|PUBLIC|VAR|IS)$/;
/** These declare only at the start of a line, and may name a field elsewhere. */
const declaringHeads = /^(PROPERTY|L?PARAMETERS)$/;
const beforeHead = /^(\]|PUBLIC|PRIVATE|PROTECT(ED)?|HIDDEN|INTERNAL|STATIC|VIRTUAL|OVERRIDE|NEW|ABSTRACT|SEALED)$/;
const leadingKeywords = /^(RETURN|IF|ELSEIF|CASE|WHILE|UNTIL)$/;
const afterName = /[ \t]*(?:[,)\n]|:?=|&&|\/\/|$)/y;

function endsOperand({ kind, key }: Token, keyword: string): boolean {
  if (kind === "operator") return /^([)\]}>]|\+\+|--)$/.test(key);
  return kind !== "eos" && !leadingKeywords.test(keyword);
}

function declaresName(keyword: string, before: Token | undefined): boolean {
  if (!declaringHeads.test(keyword)) return declaringKeywords.test(keyword);
  return !before || before.kind === "eos" || beforeHead.test(before.key);
}

/**
 * The key of the operator that the word `key` is after `tokens`, which is that of its dotted spelling. `keyword` is the
 * one that the last token spells, and `end` is where the word ends.
 */
export function wordOperator(
  key: string,
  tokens: readonly Token[],
  keyword: string | undefined,
  { text, end }: { text: string; end: number },
): string | undefined {
  if (!operatorWords.has(key) || declaresName(keyword ?? "", tokens.at(-2))) return undefined;
  const last = tokens.at(-1);
  const isOperator =
    key === "NOT"
      ? endOfMatch(afterName, text, end) < 0 && !(last && isMemberOperator(last.key))
      : last !== undefined && endsOperand(last, keyword ?? "");
  return isOperator ? `.${key}.` : undefined;
}

/** Where two share a short form, the earlier one has it. ENDD is ENDDO. */
const closers = ["FOR", "FUNCTION", "PROCEDURE", "TRY", "WITH", "DEFINE"];
const afterCloser = /[ \t]*(?:[.:=([]|[-+*/]=|->)/y;

/** The word after END that a statement such as ENDPROC stands for. */
export function closedBlock(key: string, text: string, end: number): string | undefined {
  if (key.length < 4 || !key.startsWith("END") || key === "ENDD" || endOfMatch(afterCloser, text, end) >= 0)
    return undefined;
  return closers.find((word) => word.startsWith(key.slice(3)));
}

export const dottedNull = /\.null\./iy;
export const emptyDate = /\{\s*([-/.])\s*\1\s*\}/y;

const continuation = /;[ \t]*(?:(?:&&|\/\/).*)?\n/y;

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
