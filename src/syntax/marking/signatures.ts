import { XSharpParser as T } from "../generated/XSharpParser.js";
import { markBracketed, markNamedValue, markValue } from "./expressions.js";
import type { Marker } from "./marker.js";
import { conventionsByKeyword, declaresName, isName, wordSet } from "./token-types.js";
import { markNamedType, markQualifier, markType, markTypeArguments, markTypeClause } from "./types.js";

const passingWords = wordSet("AS REF OUT IN PARAMS");

function markAttribute(marker: Marker): void {
  if (markNamedType(marker)) markBracketed(marker, "(", markNamedValue);
}

export function markAttributeBlock(marker: Marker): boolean {
  const token = marker.peek();
  if (token.kind === "string" && token.text.startsWith("[")) {
    marker.take(T.ATTRIBUTE_STRING);
    return true;
  }
  if (!marker.takeIf("[", T.ATTRIBUTE_OPEN)) return false;
  if (marker.peek(1).key === ":" && marker.takeWord(T.LABEL)) marker.take(T.COLON);
  marker.list(markAttribute);
  return marker.takeIf("]", T.RBRACKET);
}

export function markAttributes(marker: Marker): void {
  while (markAttributeBlock(marker));
}

/** Marks a keyword only if a name follows it; otherwise it is the name. */
export function markBeforeName(marker: Marker, keyword: string): boolean {
  return declaresName(marker.range, marker.index + 1) && marker.takeKeywordIf(keyword);
}

/** An optional `AS type`, `REF type` and so on. */
export function markPassing(marker: Marker): void {
  const { keyword } = marker.peek();
  if (keyword === "IS") marker.take(T.BY_VALUE);
  else if (passingWords.has(keyword)) marker.takeKeyword();
  else return;
  markBeforeName(marker, "CONST");
  markType(marker);
}

export function markParameter(marker: Marker): void {
  if (marker.takeIf("...", T.ELLIPSIS)) return;
  markAttributes(marker);
  markBeforeName(marker, "SELF");
  if (!isName(marker.peek())) return;
  marker.takeWord();
  if (marker.takeAssign()) markValue(marker);
  markPassing(marker);
}

export function markVariable(marker: Marker): void {
  markBeforeName(marker, "CONST");
  markBeforeName(marker, "DIM");
  marker.takeIf("&", T.AMPERSAND);
  if (!declaresName(marker.range, marker.index)) return;
  marker.takeWord();
  while (markBracketed(marker, "["));
  if (marker.takeAssign()) markValue(marker);
  if (marker.peek().keyword !== "IS") return markTypeClause(marker);
  marker.take(T.BY_VALUE);
  markType(marker);
}

function markNameQualifier(marker: Marker): boolean {
  return marker.takeWord() && (marker.peek().key !== "<" || markTypeArguments(marker)) && marker.takeIf(".", T.DOT);
}

function markTypeParameter(marker: Marker): void {
  markAttributes(marker);
  if (!markBeforeName(marker, "IN")) markBeforeName(marker, "OUT");
  marker.takeWord();
}

/** `Name`, `Name<T>` or `IList<T>.Name`. */
export function markDeclaredName(marker: Marker): void {
  markQualifier(marker);
  while (marker.attempt(markNameQualifier));
  if (!marker.takeWord(T.DECLARED_NAME) || !marker.takeIf("<", T.TYPE_OPEN)) return;
  marker.list(markTypeParameter);
  marker.takeIf(">", T.TYPE_CLOSE);
}

function markConstraint(marker: Marker): void {
  if (marker.takeKeywordIf("CLASS") || marker.takeKeywordIf("STRUCTURE")) return;
  if (marker.peek(1).key === "(" && marker.takeKeywordIf("NEW")) markBracketed(marker, "(");
  else markType(marker);
}

export function markConstraints(marker: Marker): void {
  while (marker.takeKeywordIf("WHERE") && marker.takeWord() && marker.takeKeywordIf("IS")) marker.list(markConstraint);
}

export function markSignature(marker: Marker): void {
  markBracketed(marker, "(", markParameter);
  markTypeClause(marker);
  markConstraints(marker);
  if (conventionsByKeyword.has(marker.peek().keyword)) marker.takeKeyword();
}
