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

/** The operators whose type needs no look-ahead. Where the parser accepts two types for a spelling, the earlier wins. */
export const operatorSpellings: readonly (readonly [type: number, spellings: string])[] = [
  [T.LPAREN, "("],
  [T.RPAREN, ")"],
  [T.LBRACKET, "["],
  [T.RBRACKET, "]"],
  [T.LBRACE, "{"],
  [T.RBRACE, "}"],
  [T.COMMA, ","],
  [T.DOT, "."],
  [T.COLON, ": .:"],
  [T.SELF_COLON, "::"],
  [T.LAMBDA_ARROW, "=>"],
  [T.ELLIPSIS, "..."],
  [T.PRINT, "? ?? \\ \\\\"],
  [T.ADDRESS, "@"],
  [T.INCREMENT, "++ --"],
  [T.FROM_END, "^"],
  [T.POWER, "^ **"],
  [T.TIMES, "*"],
  [T.DIVIDE, "/"],
  [T.MODULO, "%"],
  [T.PLUS, "+"],
  [T.MINUS, "-"],
  [T.SHIFT_LEFT, "<<"],
  [T.COMPARISON, "< <= > >= = == != <> # $"],
  [T.AMPERSAND, "&"],
  [T.TILDE, "~"],
  [T.PIPE, "|"],
  [T.NOT, "! .NOT."],
  [T.AND, ".AND. &&"],
  [T.XOR, ".XOR."],
  [T.OR, ".OR. ||"],
  [T.COALESCE, "??"],
  [T.RANGE, ".."],
  [T.ASSIGN, ":= ="],
  [T.COMPOUND_ASSIGN, "+= -= *= /= %= ^= **= &= |= ~= <<= >>= ??="],
  [T.TYPE_CLOSE, ">"],
];

export const assignmentOperators = wordSet(":= += -= *= /= %= ^= **= &= |= ~= <<= >>= ??=");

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

/** A keyword's type in the grammar has the keyword's name, with the exceptions below. */
const keywordTypes: ReadonlyMap<string | undefined, number> = new Map([
  ...T.symbolicNames.flatMap((name, type) => (name ? [[name, type] as const] : [])),
  ...[...conventionsByKeyword.keys()].map((keyword) => [keyword, T.CONVENTION] as const),
  ...spread([
    [T.ASSIGNER, "ASSIGN"],
    [T.DLL, "_DLL"],
    [T.ARGLIST, "__ARGLIST"],
    [T.CASTCLASS, "__CASTCLASS"],
    [T.INIT_LEVEL, "INIT1 INIT2 INIT3"],
    [T.BITWISE, "_AND _OR _XOR _NOT"],
  ]),
]);

/** The type of a word that is used as a keyword. */
export function keywordType(keyword: string): number | undefined {
  return keywordTypes.get(keyword);
}

export function isAssignment(token: Token): boolean {
  return assignmentOperators.has(token.key);
}

/** A word that is not AS or IS, which follow names but never are one. */
export function isName(token: Token): boolean {
  return token.kind === "word" && token.keyword !== "AS" && token.keyword !== "IS";
}

/** Whether the token can be the name that a line declares. Even IS can, as in `MEMBER IS`, unless a type follows it. */
export function declaresName(range: TokenRange, index: number): boolean {
  const token = range.at(index);
  return isName(token) || (token.keyword === "IS" && !isName(range.at(index + 1)));
}

/** Whether the word before `next` must be a name, even if it spells a keyword: `Date := `, `Order->`, `Array.`. */
export function makesName(next: Token): boolean {
  return next.kind === "operator" && (next.key === "->" || (next.key === "." && !next.spaced) || isAssignment(next));
}
