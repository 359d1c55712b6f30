import { XSharpParser as T } from "../generated/XSharpParser.js";
import type { Token } from "../lexer/token.js";
import type { CallingConvention, TypeKeyword } from "../tree/index.js";

import type { TokenRange } from "./token-range.js";

export function wordSet(list: string): ReadonlySet<string | undefined> {
  return new Set(list.trim().split(/\s+/));
}

function spread(groups: readonly (readonly [number, string])[]): [string, number][] {
  return groups.flatMap(([type, spellings]) => spellings.split(" ").map((key): [string, number] => [key, type]));
}

/** Operators that can stand between two operands. */
export const infixTypes: ReadonlyMap<string, number> = new Map(
  spread([
    [T.ASSIGN, ":="],
    [T.COMPOUND_ASSIGN, "+= -= *= /= %= ^= **= &= |= ~= <<= >>= ??="],
    [T.COMPARISON, "< <= > >= = == != <> # $"],
    [T.PLUS, "+"],
    [T.MINUS, "-"],
    [T.TIMES, "*"],
    [T.DIVIDE, "/"],
    [T.MODULO, "%"],
    [T.POWER, "^ **"],
    [T.SHIFT_LEFT, "<<"],
    [T.AMPERSAND, "&"],
    [T.TILDE, "~"],
    [T.PIPE, "|"],
    [T.AND, ".AND. &&"],
    [T.XOR, ".XOR."],
    [T.OR, ".OR. ||"],
    [T.COALESCE, "??"],
    [T.RANGE, ".."],
  ]),
);

export const prefixTypes: ReadonlyMap<string, number> = new Map(
  spread([
    [T.PLUS, "+"],
    [T.MINUS, "-"],
    [T.TILDE, "~"],
    [T.ADDRESS, "@"],
    [T.INCREMENT, "++ --"],
    [T.POWER, "^"],
    [T.NOT, "! .NOT."],
    [T.RANGE, ".."],
  ]),
);

const conventions: readonly CallingConvention[] = [
  "clipper",
  "strict",
  "pascal",
  "aspen",
  "callback",
  "fastcall",
  "thiscall",
];

export const conventionsByKeyword: ReadonlyMap<string | undefined, CallingConvention> = new Map([
  ...conventions.map((name) => [name.toUpperCase(), name] as const),
  ["_WINCALL", "wincall"],
]);

// prettier-ignore
const typeKeywords: readonly TypeKeyword[] = [
  "byte", "char", "datetime", "decimal", "dword", "dynamic", "int", "int64", "logic", "object", "nint", "nuint", "ptr",
  "real4", "real8", "string", "uint64", "void", "word", "array", "binary", "codeblock", "currency", "date", "float",
  "psz", "symbol", "usual",
];

export const typesByKeyword: ReadonlyMap<string | undefined, TypeKeyword> = new Map([
  ...typeKeywords.map((name) => [name.toUpperCase(), name] as const),
  ["LONGINT", "int"],
  ["SHORTINT", "short"],
]);

/** A keyword's type has its name, but for these. */
const keywordTypes: ReadonlyMap<string | undefined, number> = new Map([
  ...T.symbolicNames.flatMap((name, type) => (name ? [[name, type] as const] : [])),
  ...[...conventionsByKeyword.keys()].map((keyword) => [keyword, T.CONVENTION] as const),
  ...spread([
    [T.ASSIGNER, "ASSIGN"],
    [T.DLL, "_DLL"],
    [T.ARGLIST, "__ARGLIST"],
    [T.CASTCLASS, "__CASTCLASS"],
    [T.RUNS_AT, "INIT1 INIT2 INIT3"],
    [T.BITWISE, "_AND _OR _XOR _NOT"],
  ]),
]);

/** The type of a word that is used as a keyword. */
export function keywordType(token: Token): number {
  return keywordTypes.get(token.keyword) ?? T.UNKNOWN;
}

export function isAssignment(token: Token): boolean {
  const type = infixTypes.get(token.key);
  return type === T.ASSIGN || type === T.COMPOUND_ASSIGN;
}

/** A word that is not AS or IS, which follow names but never are one. */
export function isName(token: Token): boolean {
  return token.kind === "word" && token.keyword !== "AS" && token.keyword !== "IS";
}

/** Whether a name is declared at an index. There IS can be one too, as in `MEMBER IS`, unless a type follows it. */
export function declaresName(range: TokenRange, index: number): boolean {
  const token = range.at(index);
  return isName(token) || (token.keyword === "IS" && !isName(range.at(index + 1)));
}

/** What follows a word makes it a name, whichever keyword it spells: `Date := `, `Order->`, `Array.`. */
export function makesName(next: Token): boolean {
  return next.kind === "operator" && (next.key === "->" || (next.key === "." && !next.spaced) || isAssignment(next));
}
