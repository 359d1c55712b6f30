import { XSharpParser as T } from "../generated/XSharpParser.js";
import type { Token } from "../lexer/token.js";
import type { Place } from "./readings.js";
import { isName, wordSet } from "./token-types.js";

const startingOperators = wordSet("( { < & :: : . + - ~ @ ++ -- ^ ! .NOT. ..");
/** These can also stand after an operand. */
const continuingOperators = wordSet("+ - ~ ++ -- ^ .. < & : .");

/** Within these rules of the grammar, the words start a clause and so end an expression. */
const clauseWords: readonly (readonly [rule: number, words: ReadonlySet<string | undefined>])[] = [
  [T.RULE_forLine, wordSet("TO UPTO DOWNTO STEP")],
  [T.RULE_caseLine, wordSet("WHEN THEN")],
  [T.RULE_conditionLine, wordSet("THEN")],
  [T.RULE_propertyLine, wordSet("GET SET INIT ADD REMOVE PUBLIC EXPORT PROTECTED INTERNAL PRIVATE HIDDEN")],
  [T.RULE_query, wordSet("FROM LET WHERE JOIN ON EQUALS INTO ORDERBY ASCENDING DESCENDING SELECT GROUP BY")],
];

export function startsOperand(place: Place, token: Token): boolean {
  const { kind, key, keyword } = token;
  if (kind === "operator") return startingOperators.has(key);
  if (keyword === undefined) return kind !== "eos";
  const startsClause = clauseWords.some(([rule, words]) => words.has(keyword) && place.rules.includes(rule));
  return isName(token) && keyword !== "ASTYPE" && !startsClause;
}

/** Whether the token can only start an operand, and cannot go on from one. */
export function startsNewOperand(place: Place, token: Token): boolean {
  return startsOperand(place, token) && !continuingOperators.has(token.key) && token.keyword !== "DEFAULT";
}
