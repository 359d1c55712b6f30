import { XSharpParser as T } from "../generated/XSharpParser.js";
import type { Marker } from "./marker.js";
import { startsNewOperand, startsOperand } from "./operand-starts.js";
import { markPrimary } from "./primaries.js";
import { infixTypes, isName, prefixTypes, typesByKeyword, wordSet } from "./token-types.js";
import { markType, markTypeArguments } from "./types.js";

/** After `name<a, b>`, these show that the angle brackets held types. */
const followsGenericName = wordSet("( ) ] } , . : ? == != {");

/** Marks one expression, if one is there. */
export function markValue(marker: Marker): void {
  marker.enter();
  do {
    while (markPrefix(marker));
    if (!markPrimary(marker)) break;
    while (markSuffix(marker));
    while (markTest(marker));
  } while (markInfix(marker));
  marker.leave();
}

/** `name = value` assigns in an initializer, an attribute and the like. */
export function markNamedValue(marker: Marker): void {
  if (marker.peek(1).key === "=" && marker.takeWord()) marker.takeAssign();
  markValue(marker);
}

export function markBracketed(
  marker: Marker,
  opener: "(" | "[" | "{",
  markItem: (marker: Marker) => unknown = markValue,
): boolean {
  if (!marker.takeIf(opener, opener === "(" ? T.LPAREN : opener === "[" ? T.LBRACKET : T.LBRACE)) return false;
  marker.list(markItem);
  if (opener === "(") return marker.takeIf(")", T.RPAREN);
  return opener === "[" ? marker.takeIf("]", T.RBRACKET) : marker.takeIf("}", T.RBRACE);
}

function startsByReference(marker: Marker, ahead: number): boolean {
  const { keyword } = marker.peek(ahead);
  if (keyword !== "REF" && keyword !== "OUT") return false;
  const next = marker.peek(ahead + 1);
  return (
    isName(next) || next.key === "::" || (next.spaced && (next.key === "(" || next.key === ":" || next.key === "."))
  );
}

export function markArgument(marker: Marker): void {
  if (marker.peek(1).key === ":=" && startsByReference(marker, 2) && marker.takeWord(T.LABEL)) marker.takeAssign();
  if (!startsByReference(marker, 0)) return markValue(marker);
  const isOut = marker.peek().keyword === "OUT";
  marker.takeKeyword();
  if (isOut && marker.peek().keyword === "VAR" && isName(marker.peek(1))) {
    marker.takeKeyword();
    marker.takeWord(T.DECLARED_NAME);
  } else if (isOut && marker.peek(1).keyword === "AS") {
    marker.takeWord(T.DECLARED_NAME);
    marker.takeKeyword();
    markType(marker);
  } else if (!(isOut && marker.takeKeywordIf("NULL"))) markValue(marker);
}

function markPrefix(marker: Marker): boolean {
  const token = marker.peek();
  if (token.kind === "operator") {
    if (token.key === "(") return marker.attempt(markCast);
    const type = prefixTypes.get(token.key);
    if (type !== undefined) marker.take(type);
    return type !== undefined;
  }
  const { keyword } = token;
  if (keyword !== "AWAIT" && keyword !== "NOT" && keyword !== "STACKALLOC") return false;
  const next = marker.peek(1);
  const startsArray = keyword === "STACKALLOC" && next.key === "<";
  const isOperator =
    startsArray || startsNewOperand(marker, next) || (next.spaced && (next.key === ":" || next.key === "."));
  if (!isOperator || (keyword === "STACKALLOC" && next.key === "(")) return false;
  marker.takeKeyword();
  return true;
}

/** `(WORD) -1` is a cast, but `(count) - 1` is not. */
function markCast(marker: Marker): boolean {
  const isKeyword = typesByKeyword.has(marker.peek(1).keyword) && marker.peek(2).key === ")";
  // The preprocessor tags its constants with `#`, and a constant is no type.
  if (marker.peek(1).text.endsWith("#")) return false;
  marker.take(T.CAST_OPEN);
  if (!markType(marker) || !marker.takeIf(")", T.RPAREN)) return false;
  const next = marker.peek();
  if (next.keyword === "DEFAULT") return isKeyword && marker.peek(1).key === "(";
  return isKeyword ? isName(next) || startsOperand(marker, next) : startsNewOperand(marker, next);
}

function markGenericArguments(marker: Marker): boolean {
  const isSpaced = marker.peek().spaced && marker.peek(1).spaced;
  if (!markTypeArguments(marker)) return false;
  const next = marker.peek();
  // `IIF(a < b, c > (d), e)` compares twice.
  if (isSpaced && next.spaced && next.key === "(") return false;
  return next.kind === "eos" || followsGenericName.has(next.key);
}

export function markSimpleName(marker: Marker): boolean {
  if (!marker.takeWord()) return false;
  if (marker.peek().key === "<") marker.attempt(markGenericArguments);
  return true;
}

export function markMacro(marker: Marker): boolean {
  return marker.takeIf("&", T.AMPERSAND) && (marker.takeWord() || markBracketed(marker, "("));
}

export function markMemberName(marker: Marker): boolean {
  return markSimpleName(marker) || markMacro(marker);
}

function markSuffix(marker: Marker): boolean {
  const token = marker.peek();
  if (token.kind !== "operator") return false;
  switch (token.key) {
    case ":":
    case ".:":
    case ".":
      marker.take(token.key === "." ? T.DOT : T.COLON);
      return markMemberName(marker);
    case "(":
      return markBracketed(marker, "(", markArgument);
    case "[":
      return markBracketed(marker, "[");
    case "++":
    case "--":
      marker.take(T.INCREMENT);
      return true;
    case "?": {
      const { key } = marker.peek(1);
      return (key === ":" || key === "." || key === "[") && marker.takeIf("?", T.QUESTION);
    }
    case "->":
      return markAliased(marker);
    default:
      return false;
  }
}

/** Leaves `area->Call()` to `markInfix`. */
function markAliased(marker: Marker): boolean {
  const next = marker.peek(1);
  const isField = next.kind === "word" && marker.peek(2).key !== "(";
  if (!isField && next.key !== "(" && next.key !== "&") return false;
  marker.take(T.ARROW);
  return marker.takeWord() || markMacro(marker) || markBracketed(marker, "(");
}

function markTest(marker: Marker): boolean {
  const token = marker.peek();
  if (token.key === "..") return !startsOperand(marker, marker.peek(1)) && marker.takeIf("..", T.OPEN_RANGE);
  if (token.keyword === undefined) return false;
  if (marker.takeKeywordIf("ASTYPE")) return markType(marker);
  if (!marker.takeKeywordIf("IS")) return false;
  if (marker.peek().keyword === "NOT" && isName(marker.peek(1))) marker.take(T.NEGATION);
  if (marker.takeKeywordIf("NULL")) return true;
  return markType(marker) && (!marker.takeKeywordIf("VAR") || marker.takeWord());
}

function markInfix(marker: Marker): boolean {
  const token = marker.peek();
  if (token.keyword === "DEFAULT") marker.take(T.COALESCE);
  else if (token.kind !== "operator") return false;
  else if (token.key === ">" && marker.peek(1).key === ">") marker.take(T.SHIFT_RIGHT, 2);
  else {
    const type = token.key === "->" ? T.IN_AREA : infixTypes.get(token.key);
    if (type === undefined) return false;
    marker.take(type);
  }
  return true;
}
