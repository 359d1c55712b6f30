import type { Token } from "../lexer/token.js";
import type { Marker } from "./marker.js";
import { isName, prefixTypes, wordSet } from "./token-types.js";

const openers = wordSet("( { < & :: : .");
/** After `(name)`, these are operators between operands or member accesses, so it is no cast. */
const continuers = wordSet("+ - ~ ++ -- ^ .. < & : .");

export function startsOperand(marker: Marker, token: Token): boolean {
  if (token.kind === "operator") return openers.has(token.key) || prefixTypes.has(token.key);
  if (token.kind !== "word") return token.kind !== "eos";
  return isName(token) && token.keyword !== "ASTYPE" && !marker.clauseWords.has(token.keyword);
}

/** Whether the token can only start an operand, and cannot go on from one. */
export function startsNewOperand(marker: Marker, token: Token): boolean {
  return startsOperand(marker, token) && !continuers.has(token.key) && token.keyword !== "DEFAULT";
}
