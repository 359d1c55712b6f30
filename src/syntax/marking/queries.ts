import { XSharpParser as T } from "../generated/XSharpParser.js";
import { markValue } from "./expressions.js";
import type { Marker } from "./marker.js";
import { wordSet } from "./token-types.js";
import { markTypeClause } from "./types.js";

const queryWords = wordSet("FROM LET WHERE JOIN ON EQUALS INTO ORDERBY ASCENDING DESCENDING SELECT GROUP BY");

/** At FROM. `undefined` when it is a name. */
export function markQuery(marker: Marker): boolean | undefined {
  const { keyword } = marker.peek(2);
  if (keyword !== "IN" && keyword !== "AS") return undefined;
  const outerWords = marker.clauseWords;
  marker.clauseWords = new Set([...outerWords, ...queryWords]);
  do while (markClause(marker));
  while (markResult(marker) && marker.takeKeywordIf("INTO") && marker.takeWord());
  marker.clauseWords = outerWords;
  marker.insert(T.QUERY_END);
  return true;
}

function markAfter(marker: Marker, keyword: string): boolean {
  if (!marker.takeKeywordIf(keyword)) return false;
  markValue(marker);
  return true;
}

function markSource(marker: Marker): boolean {
  marker.takeWord();
  markTypeClause(marker);
  return markAfter(marker, "IN");
}

function markOrderingKey(marker: Marker): void {
  markValue(marker);
  if (!marker.takeKeywordIf("ASCENDING")) marker.takeKeywordIf("DESCENDING");
}

function markClause(marker: Marker): boolean {
  if (marker.takeKeywordIf("FROM")) return markSource(marker);
  if (marker.takeKeywordIf("JOIN")) {
    const isWhole = markSource(marker) && markAfter(marker, "ON") && markAfter(marker, "EQUALS");
    return isWhole && (!marker.takeKeywordIf("INTO") || marker.takeWord());
  }
  if (marker.takeKeywordIf("LET")) {
    if (marker.takeWord() && marker.takeAssign()) markValue(marker);
  } else if (marker.takeKeywordIf("ORDERBY")) marker.list(markOrderingKey);
  else return markAfter(marker, "WHERE");
  return true;
}

function markResult(marker: Marker): boolean {
  return markAfter(marker, "SELECT") || (markAfter(marker, "GROUP") && markAfter(marker, "BY"));
}
