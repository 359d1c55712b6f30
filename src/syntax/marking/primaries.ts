import { XSharpParser as T } from "../generated/XSharpParser.js";
import type { Token } from "../lexer/token.js";
import {
  markArgument,
  markBracketed,
  markMacro,
  markMemberName,
  markNamedValue,
  markSimpleName,
  markValue,
} from "./expressions.js";
import { markAnonymousMethod, markLambda } from "./lambdas.js";
import { measureBrackets } from "./line-heads.js";
import type { Marker } from "./marker.js";
import { markQuery } from "./queries.js";
import { markSplitDate } from "./split-dates.js";
import { isName, makesName, typesByKeyword, wordSet } from "./token-types.js";
import { markQualifier, markType, markTypeArguments } from "./types.js";

const literalWords = wordSet(`
  TRUE FALSE NIL NULL NULL_ARRAY NULL_CODEBLOCK NULL_DATE NULL_OBJECT NULL_PSZ NULL_PTR NULL_STRING NULL_SYMBOL`);
/** Type keywords that X# added late. In an expression they are names, since older code uses them so. */
const softTypes = wordSet("BINARY CHAR CURRENCY DATETIME DECIMAL DYNAMIC NINT NUINT");
/** Never a value. Spelt out where one is expected, they show that something is missing before them. */
const reservedWords = wordSet("AS IS ELSE ELSEIF ENDCASE ENDDO ENDIF FUNCTION LOCAL OTHERWISE PROCEDURE RETURN WHILE");
/** What can follow the first word of the type in `Type{...}`. */
const continuesType = wordSet("{ . < [ :: ? PTR OF");

/** Returns whether a whole operand was there. */
export function markPrimary(marker: Marker): boolean {
  const token = marker.peek();
  if (token.kind === "word") return markWord(marker, token);
  if (token.kind === "eos" || token.kind === "invalid" || token.kind === "directive") return false;
  const mayBeDate =
    token.kind === "integer" ? marker.peek(1).key === "." : token.key === "{" && marker.peek(1).key === "^";
  if (mayBeDate && markSplitDate(marker)) return true;
  if (token.kind !== "operator") {
    marker.take(T.LITERAL);
    return true;
  }
  switch (token.key) {
    case "(":
      return markBracketed(marker, "(");
    case "{":
      return markLambda(marker) ?? markBracketed(marker, "{");
    case "<":
      return markTypeArguments(marker) && markBracketed(marker, "{");
    case "&":
      return markMacro(marker);
    case "::":
    case ":":
    case ".":
      marker.take(token.key === "::" ? T.SELF_COLON : token.key === ":" ? T.COLON : T.DOT);
      return markMemberName(marker);
    default:
      return false;
  }
}

function markWord(marker: Marker, token: Token): boolean {
  const next = marker.peek(1);
  if (token.keyword === "SELF" || token.keyword === "SUPER") return marker.takeKeywordIf(token.keyword);
  const isKeyword = token.keyword !== undefined && !makesName(next);
  const marked = isKeyword ? markKeywordForm(marker, token, next) : undefined;
  if (marked !== undefined) return marked;
  if (continuesType.has(next.key) && marker.attempt(markCreatedType)) {
    return markBracketed(marker, "{", markArgument) && (marker.peek().key !== "{" || markInitializer(marker));
  }
  if (isKeyword && typesByKeyword.has(token.keyword) && isUsedAsType(marker, token, next)) {
    if (next.key === "(") return markConversion(marker);
    return marker.takeWord(T.TYPE_KEYWORD);
  }
  markQualifier(marker);
  return markSimpleName(marker);
}

/** `undefined` when the word starts none of the forms that have a keyword of their own. */
function markKeywordForm(marker: Marker, { keyword, key }: Token, next: Token): boolean | undefined {
  if (keyword === "NULL" && next.key === "(") return markCall(marker, T.DEFAULT, markType);
  if (literalWords.has(keyword)) return marker.takeWord(T.LITERAL);
  if (reservedWords.has(key)) return false;
  switch (keyword) {
    case "IF":
    case "IIF":
      return next.key === "(" && markCall(marker, T.IIF, markValue);
    case "TYPEOF":
    case "SIZEOF":
    case "DEFAULT": {
      const isTypeOperation = next.key === "(" && marker.attempt(markTypeOperation);
      return isTypeOperation || (keyword === "DEFAULT" ? undefined : markTypeOperation(marker));
    }
    case "_AND":
    case "_OR":
    case "_XOR":
    case "_NOT":
    case "CHECKED":
    case "UNCHECKED":
      return next.key === "(" ? marker.takeKeywordIf(keyword) && markBracketed(marker, "(") : undefined;
    case "__CASTCLASS":
      return markTypedCast(marker, T.CASTCLASS);
    case "__ARGLIST":
      return marker.takeWord(T.ARGLIST);
    case "CLASS":
    case "TUPLE": {
      const opener = next.key === "{" || (next.key === "(" && keyword === "TUPLE") ? next.key : undefined;
      return opener && marker.takeKeywordIf(keyword) && markBracketed(marker, opener, markNamedValue);
    }
    case "ASYNC":
    case "DELEGATE":
      return markAnonymousMethod(marker);
    case "FROM":
      return isName(next) ? markQuery(marker) : undefined;
    default:
      return undefined;
  }
}

function markCall(marker: Marker, type: number, markItem: (marker: Marker) => unknown): boolean {
  marker.take(type);
  return markBracketed(marker, "(", markItem);
}

function markTypeOperation(marker: Marker): boolean {
  marker.takeKeyword();
  if (!marker.takeIf("(", T.LPAREN)) return false;
  return marker.takeIf(")", T.RPAREN) || (markType(marker) && marker.takeIf(")", T.RPAREN));
}

function markCreatedType(marker: Marker): boolean {
  marker.insert(T.NEW_OBJECT);
  return markType(marker) && marker.peek().key === "{";
}

function markInitializer(marker: Marker): boolean {
  return markBracketed(marker, "{", markNamedValue);
}

/** `Array(3)` and `Date(2024, 1, 31)` call functions; `Date(n)` converts. */
function isUsedAsType(marker: Marker, { keyword }: Token, next: Token): boolean {
  if (next.key !== "(") return !softTypes.has(keyword) && next.key !== ":" && next.key !== "[";
  if (marker.peek(2).keyword === "_CAST") return true;
  if (softTypes.has(keyword) || keyword === "ARRAY" || marker.peek(2).key === ")") return false;
  return keyword !== "DATE" || measureBrackets(marker.range, marker.index + 1).commas === 0;
}

function markConversion(marker: Marker): boolean {
  const isReinterpret = marker.peek(2).keyword === "_CAST" && marker.peek(3).key === ",";
  if (!isReinterpret && marker.peek().keyword === "PTR" && measureBrackets(marker.range, marker.index + 1).commas > 0) {
    return markTypedCast(marker, T.POINTER_CAST);
  }
  marker.take(T.CONVERSION);
  marker.take(T.LPAREN);
  if (isReinterpret) marker.take(T.REINTERPRET, 2);
  markValue(marker);
  return marker.takeIf(")", T.RPAREN);
}

function markTypedCast(marker: Marker, type: number): boolean {
  marker.take(type);
  if (!marker.takeIf("(", T.LPAREN) || !markType(marker) || !marker.takeIf(",", T.COMMA)) return false;
  markValue(marker);
  return marker.takeIf(")", T.RPAREN);
}
