import { XSharpParser as T } from "../generated/XSharpParser.js";
import { markBracketed, markValue } from "./expressions.js";
import { accessorWords, isModifierAt } from "./line-heads.js";
import type { Marker } from "./marker.js";
import {
  markAttributeBlock,
  markBeforeName,
  markConstraints,
  markDeclaredName,
  markParameter,
  markSignature,
  markVariable,
} from "./signatures.js";
import { isName, keywordType, makesName, wordSet } from "./token-types.js";
import { markNamedType, markType, markTypeClause } from "./types.js";

const visibilityWords = wordSet("PUBLIC EXPORT PROTECTED INTERNAL PRIVATE HIDDEN");
const propertyWords = new Set([...accessorWords, ...visibilityWords]);
const overloadable = wordSet(
  "+ - ! ~ ++ -- * / % & | << == != <> # > < >= <= && || TRUE FALSE .T. .F. IMPLICIT EXPLICIT",
);

function markDecorations(marker: Marker): void {
  // An attribute may have a line of its own.
  while (markAttributeBlock(marker)) marker.index = marker.range.skipEmpty(marker.index);
  while (isModifierAt(marker.range, marker.index)) marker.take(T.MODIFIER);
}

export function markUsingLine(marker: Marker): void {
  marker.takeKeywordIf("GLOBAL");
  marker.takeKeyword();
  markBeforeName(marker, "STATIC");
  markBeforeName(marker, "UNSAFE");
  const { key } = marker.peek(1);
  if ((key === ":=" || key === "=") && marker.takeWord(T.LABEL)) marker.takeAssign();
  markNamedType(marker);
}

export function markNamespaceLine(marker: Marker): void {
  marker.takeKeywordIf("BEGIN");
  marker.takeKeyword();
  markNamedType(marker);
}

export function markTypeLine(marker: Marker): void {
  markDecorations(marker);
  const isRecord = marker.takeKeywordIf("RECORD");
  if (!isRecord) marker.takeKeyword();
  else if (!markBeforeName(marker, "CLASS")) markBeforeName(marker, "STRUCTURE");
  markDeclaredName(marker);
  markBracketed(marker, "(", markParameter);
  if (marker.takeKeywordIf("ALIGN") && marker.peek().kind === "integer") marker.take(T.LITERAL);
  if (marker.takeKeywordIf("INHERIT") || marker.takeKeywordIf("AS") || marker.takeIf(":", T.COLON))
    marker.list(markType);
  if (marker.takeKeywordIf("IMPLEMENTS")) marker.list(markType);
  markConstraints(marker);
}

function markRoutineClause(marker: Marker): boolean {
  const token = marker.peek();
  if (marker.takeIf("=>", T.LAMBDA_ARROW)) markValue(marker);
  else if (token.keyword === "EXIT" || keywordType(token) === T.RUNS_AT) marker.take(T.RUNS_AT);
  else if (marker.takeKeywordIf("CLASS")) return marker.takeWord();
  else if (marker.takeKeywordIf("EXPORT")) return marker.takeKeywordIf("LOCAL");
  else if (marker.takeKeywordIf("DLLEXPORT") && marker.peek().kind === "string") marker.take(T.LITERAL);
  else return false;
  return true;
}

/** Also marks a delegate's line. */
export function markRoutineLine(marker: Marker): void {
  markDecorations(marker);
  const { keyword } = marker.peek();
  marker.takeKeyword();
  if (keyword === "OPERATOR") {
    if (overloadable.has(marker.peek().key)) marker.take(T.OPERATOR_NAME, marker.peek(1).key === ">" ? 2 : 1);
  } else if (keyword !== "CONSTRUCTOR" && keyword !== "DESTRUCTOR") markDeclaredName(marker);
  markSignature(marker);
  while (markRoutineClause(marker));
}

export function markImportLine(marker: Marker): void {
  markDecorations(marker);
  marker.takeKeyword();
  markRoutineLine(marker);
  if (marker.takeIf(":", T.COLON)) marker.takeRest(T.IMPORT_TEXT);
}

export function markVariablesLine(marker: Marker): void {
  markDecorations(marker);
  if (!markBeforeName(marker, "GLOBAL") && !markBeforeName(marker, "DEFINE")) markBeforeName(marker, "MEMBER");
  marker.list(markVariable);
}

/** In `GET SET`, SET is an accessor; in `GET Set(1)` it is a function. */
function startsAccessor(marker: Marker): boolean {
  const { keyword } = marker.peek();
  const next = marker.peek(1);
  if (visibilityWords.has(keyword)) return isName(next);
  return accessorWords.has(keyword) && !makesName(next) && (next.spaced || next.kind !== "operator");
}

function markAccessorKeyword(marker: Marker): boolean {
  while (markAttributeBlock(marker));
  while (visibilityWords.has(marker.peek().keyword)) marker.take(T.MODIFIER);
  if (!accessorWords.has(marker.peek().keyword)) return marker.takeIf("=>", T.LAMBDA_ARROW);
  marker.takeKeyword();
  return true;
}

export function markPropertyLine(marker: Marker): void {
  marker.clauseWords = propertyWords;
  markDecorations(marker);
  marker.takeKeyword();
  markDeclaredName(marker);
  markBracketed(marker, marker.peek().key === "[" ? "[" : "(", markParameter);
  markTypeClause(marker);
  if (marker.takeKeywordIf("AUTO")) {
    while (markAccessorKeyword(marker));
    if (marker.takeAssign()) markValue(marker);
  } else {
    while (markAccessorKeyword(marker)) if (!startsAccessor(marker)) marker.list(markValue);
  }
}

export function markAccessorLine(marker: Marker): void {
  markDecorations(marker);
  marker.takeKeyword();
  if (marker.takeIf("=>", T.LAMBDA_ARROW)) markValue(marker);
}
