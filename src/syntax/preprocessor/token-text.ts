import type { Token } from "../lexer/token.js";

/** A string literal with this value, at the place of `at`. */
export function stringToken(value: string, at: Token): Token {
  const text = `"${value.replaceAll('"', '""')}"`;
  const { source, start, end, line } = at;
  return { kind: "string", text, key: text, keyword: undefined, spaced: true, source, start, end, line };
}

/** A name that is no keyword, at the place of `at`. */
export function nameToken(text: string, at: Token): Token {
  const { spaced, source, start, end, line } = at;
  return { kind: "word", text, key: text.toUpperCase(), keyword: undefined, spaced, source, start, end, line };
}

function gapBetween(before: Token, token: Token): string {
  if (!token.spaced) return "";
  const isNear = before.source === token.source && before.end < token.start && token.start - before.end < 200;
  const written = isNear ? token.source.text.slice(before.end, token.start) : "";
  return /^[ \t]+$/.test(written) ? written : " ";
}

/** The tokens as text, with the blanks that stood between them. */
export function spell(tokens: readonly Token[]): string {
  let text = "";
  let before: Token | undefined;
  for (const token of tokens) {
    if (before) text += gapBetween(before, token);
    text += token.text.startsWith("@@") ? token.text.slice(2) : token.text;
    before = token;
  }
  return text;
}

export function haveSameText(left: readonly Token[], right: readonly Token[]): boolean {
  return left.length === right.length && left.every((token, index) => token.text === right[index]?.text);
}

/** Unlike `push(...more)`, this takes any number. */
export function appendAll<Item>(list: Item[], more: readonly Item[]): void {
  for (const item of more) list.push(item);
}

/** Splits at each token that `isSeparator` accepts outside brackets, and drops those. */
export function splitOutsideBrackets(tokens: readonly Token[], isSeparator: (token: Token) => boolean): Token[][] {
  let part: Token[] = [];
  const parts = [part];
  let depth = 0;
  for (const token of tokens) {
    if (opensBracket(token)) depth++;
    else if (closesBracket(token)) depth--;
    if (depth <= 0 && isSeparator(token)) parts.push((part = []));
    else part.push(token);
  }
  return parts;
}

export function splitStatements(tokens: readonly Token[]): Token[][] {
  let statement: Token[] = [];
  const statements = [statement];
  for (const token of tokens) {
    if (token.kind === "eos") statements.push((statement = []));
    else statement.push(token);
  }
  return statements.filter(({ length }) => length > 0);
}

export const isComma = ({ key }: Token): boolean => key === ",";
export const opensBracket = ({ key }: Token): boolean => key === "(" || key === "[" || key === "{";
export const closesBracket = ({ key }: Token): boolean => key === ")" || key === "]" || key === "}";

/** The index of the bracket that closes the one at `open`, or -1. */
export function closerOf(tokens: readonly Token[], open: number): number {
  let depth = 0;
  for (let at = open, token = tokens[at]; token; token = tokens[++at]) {
    if (opensBracket(token)) depth++;
    else if (closesBracket(token) && --depth === 0) return at;
  }
  return -1;
}
