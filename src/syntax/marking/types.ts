import { XSharpParser as T } from "../generated/XSharpParser.js";
import type { Marker } from "./marker.js";
import { isName, typesByKeyword } from "./token-types.js";

/** Types are tried wherever one might stand, so a long `a < b < c ...` must fail early. */
const deepestType = 32;
const rankString = /^\[[\s,]*\]$/;

/** Each of these returns whether a whole one was there. */
export function markType(marker: Marker, depth = 0): boolean {
  const token = marker.peek();
  const next = marker.peek(1);
  if (depth > deepestType) return false;
  if (token.key === "(") return markTupleType(marker, 1, depth);
  if (token.keyword === "TUPLE" && (next.key === "(" || next.key === "{")) return markTupleType(marker, 2, depth);
  if (token.keyword === "ARRAY" && next.keyword === "OF") {
    marker.take(T.ARRAY_OF, 2);
    return markType(marker, depth + 1);
  }
  if (typesByKeyword.has(token.keyword) && (next.key !== "." || next.spaced)) marker.take(T.TYPE_KEYWORD);
  else if (!markNamedType(marker, depth)) return false;
  for (let count = 0; count < deepestType && markTypeSuffix(marker); count++);
  return true;
}

export function markNamedType(marker: Marker, depth = 0): boolean {
  markQualifier(marker);
  for (;;) {
    if (!isName(marker.peek()) && marker.peek(-1).key !== ".") return false;
    if (!marker.takeWord()) return false;
    if (marker.peek().key === "<>" && marker.peek(1).key === ")") marker.take(T.NO_TYPE_ARGUMENTS);
    else if (marker.peek().key === "<") marker.attempt(() => markTypeArguments(marker, depth));
    if (!marker.takeIf(".", T.DOT)) return true;
  }
}

export function markQualifier(marker: Marker): void {
  if (marker.peek(1).key === "::" && marker.peek().kind === "word") marker.take(T.QUALIFIER, 2);
}

export function markTypeArguments(marker: Marker, depth = 0): boolean {
  marker.take(T.TYPE_OPEN);
  if (marker.peek().key === "," || marker.peek().key === ">") while (marker.takeIf(",", T.COMMA));
  else {
    do if (!markType(marker, depth + 1)) return false;
    while (marker.takeIf(",", T.COMMA));
  }
  return marker.takeIf(">", T.TYPE_CLOSE);
}

function markTupleType(marker: Marker, openerLength: number, depth: number): boolean {
  const closer = marker.peek(openerLength - 1).key === "(" ? ")" : "}";
  marker.take(T.TUPLE_TYPE, openerLength);
  let count = 0;
  do {
    if (marker.peek(1).keyword === "AS" && marker.takeWord(T.LABEL)) marker.takeKeyword();
    if (!markType(marker, depth + 1)) return false;
    count++;
  } while (marker.takeIf(",", T.COMMA));
  return count > 1 && marker.takeIf(closer, closer === ")" ? T.RPAREN : T.RBRACE);
}

function markTypeSuffix(marker: Marker): boolean {
  const token = marker.peek();
  if (token.key === "[") {
    let length = 1;
    while (marker.peek(length).key === ",") length++;
    if (marker.peek(length).key !== "]") return false;
    marker.take(T.RANK, length + 1);
  } else if (token.key === "?" && marker.peek(1).key !== ":" && marker.peek(1).key !== ".") marker.take(T.NULLABLE);
  else if (token.keyword === "PTR") marker.take(T.POINTER);
  // After `>` or `?`, the lexer takes `[]` for a string.
  else if (token.kind === "string" && rankString.test(token.text)) marker.take(T.RANK);
  else return false;
  return true;
}

/** An optional `AS type`. */
export function markTypeClause(marker: Marker): void {
  if (marker.takeKeywordIf("AS")) markType(marker);
}
