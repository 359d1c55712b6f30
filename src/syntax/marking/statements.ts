import { XSharpParser as T } from "../generated/XSharpParser.js";
import { markArgument, markBracketed, markValue } from "./expressions.js";
import type { Marker } from "./marker.js";
import { markBeforeName, markVariable } from "./signatures.js";
import { isName, wordSet } from "./token-types.js";
import { markTypeClause } from "./types.js";

const localWords = wordSet("USING STATIC LOCAL VAR IMPLIED");
const forWords = wordSet("TO UPTO DOWNTO STEP");
const guardWords = wordSet("WHEN");

/** Returns whether any of LOCAL, VAR and the like was there. */
function markLocalWords(marker: Marker): boolean {
  const { index } = marker;
  while (localWords.has(marker.peek().keyword) && (isName(marker.peek(1)) || marker.peek(1).key === "(")) {
    marker.takeKeyword();
  }
  return marker.index > index;
}

function markGuard(marker: Marker): void {
  markTypeClause(marker);
  if (marker.takeKeywordIf("WHEN")) markValue(marker);
}

function markAwait(marker: Marker): void {
  const next = marker.peek(1);
  if (marker.peek().keyword === "AWAIT" && isName(next) && next.keyword !== "IN") marker.take(T.AWAITED);
}

export function markExpressionLine(marker: Marker): void {
  marker.list(markValue);
}

export function markLocalLine(marker: Marker): void {
  if (!markLocalWords(marker)) marker.takeKeyword();
  if (marker.peek().key !== "(") marker.list(markVariable);
  else if (markBracketed(marker, "(", markVariable) && marker.takeAssign()) markValue(marker);
}

export function markMemvarLine(marker: Marker): void {
  marker.takeKeyword();
  marker.list(markVariable);
}

export function markFieldLine(marker: Marker): void {
  marker.takeKeyword();
  marker.list(() => marker.takeWord());
  if (marker.takeKeywordIf("IN")) marker.takeWord();
}

export function markJumpLine(marker: Marker): void {
  marker.takeKeywordIf("YIELD");
  const isNop = marker.peek().keyword === "NOP";
  marker.takeKeyword();
  if (isNop) markBracketed(marker, "(");
  else markValue(marker);
}

export function markPrintLine(marker: Marker): void {
  marker.take(T.PRINT);
  marker.list(markValue);
}

export function markDoLine(marker: Marker): void {
  marker.takeKeyword();
  marker.takeIf("&", T.AMPERSAND);
  if (marker.takeWord() && marker.takeKeywordIf("WITH")) marker.list(markArgument);
}

/** Marks the keyword that leads a line, with the one after it for DO and BEGIN. */
export function markKeywordLine(marker: Marker): void {
  if (!marker.takeKeywordIf("DO")) marker.takeKeywordIf("BEGIN");
  if (marker.peek().kind === "word") marker.takeKeyword();
}

export function markConditionLine(marker: Marker): void {
  markKeywordLine(marker);
  markValue(marker);
}

export function markCaseLine(marker: Marker): void {
  marker.clauseWords = guardWords;
  markConditionLine(marker);
  markGuard(marker);
}

export function markWithLine(marker: Marker): void {
  markConditionLine(marker);
  markTypeClause(marker);
}

export function markForLine(marker: Marker): void {
  marker.clauseWords = forWords;
  marker.takeKeyword();
  if (markLocalWords(marker)) markVariable(marker);
  else markValue(marker);
  while (forWords.has(marker.peek().keyword)) {
    marker.takeKeyword();
    markValue(marker);
  }
}

export function markForeachLine(marker: Marker): void {
  marker.takeKeyword();
  markAwait(marker);
  if (marker.peek(1).keyword !== "IN" && !markBeforeName(marker, "VAR")) markBeforeName(marker, "IMPLIED");
  marker.takeWord();
  markTypeClause(marker);
  if (marker.takeKeywordIf("IN")) markValue(marker);
}

export function markCatchLine(marker: Marker): void {
  marker.takeKeyword();
  markBeforeName(marker, "TO");
  const next = marker.peek(1);
  const isGuard = marker.peek().keyword === "WHEN" && next.kind !== "eos" && next.keyword !== "AS";
  if (isName(marker.peek()) && !isGuard) marker.takeWord();
  markGuard(marker);
}

export function markRecoverLine(marker: Marker): void {
  marker.takeKeyword();
  if (marker.takeKeywordIf("USING")) marker.takeWord();
}

export function markResourceLine(marker: Marker): void {
  markKeywordLine(marker);
  markAwait(marker);
  if (markLocalWords(marker)) marker.list(markVariable);
  else markValue(marker);
}

/** DECLARE, `_DLL METHOD` and the lines that close blocks. */
export function markIgnoredLine(marker: Marker): void {
  marker.takeKeyword();
  while (marker.peek().kind !== "eos" && marker.peek().text !== "/*") marker.take(T.IGNORED_TEXT);
}
