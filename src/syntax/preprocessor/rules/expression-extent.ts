import { isMemberOperator } from "../../lexer/operators.js";
import type { Token } from "../../lexer/token.js";
import { closerOf, closesBracket, opensBracket } from "../token-text.js";

const keys = (list: string): ReadonlySet<string> => new Set(list.split(" "));

export const assignmentOperators = keys(":= += -= *= /= %= ^= **= &= |= ~= <<= >>= ??=");
const binaryOperators = keys("^ ** * / % + - << < <= > >= = == $ != <> # & ~ | && || ?? .AND. .OR. .XOR. : . ->");
const prefixOperators = keys("+ - ~ @ .NOT. ! & . : ::");

const isOperand = ({ kind }: Token): boolean => kind !== "operator" && kind !== "eos" && kind !== "directive";
const isInfix = ({ key }: Token): boolean => binaryOperators.has(key) || assignmentOperators.has(key);
const isStep = ({ key }: Token): boolean => key === "++" || key === "--";

function isMemberName(token: Token, before: Token | undefined): boolean {
  return token.kind === "word" && before !== undefined && isMemberOperator(before.key);
}

/** A prefix operator, or the second half of `>>`. */
function mayPrecedeOperand({ key, spaced }: Token, before: Token | undefined): boolean {
  return prefixOperators.has(key) || (key === ">" && before?.key === ">" && !spaced);
}

/**
 * Where the expression that starts at `start` ends (exclusive); `start` if there is none. Like X#, this goes by which
 * tokens may follow each other, and does not parse.
 */
export function endOfExpression(tokens: readonly Token[], start: number, isStop: (token: Token) => boolean): number {
  let wantsOperand = true;
  let at = start;
  for (let token = tokens[at]; token; token = tokens[++at]) {
    const before = at > start ? tokens[at - 1] : undefined;
    if (closesBracket(token) || (!isMemberName(token, before) && isStop(token))) break;
    if (opensBracket(token)) {
      at = closerOf(tokens, at);
      if (at < 0) return start;
      wantsOperand = false;
    } else if (isStep(token)) continue;
    else if (!wantsOperand) {
      if (!isInfix(token)) break;
      wantsOperand = true;
    } else if (isOperand(token)) wantsOperand = false;
    else if (!mayPrecedeOperand(token, before)) break;
  }
  return at === start + 1 && isStep(tokens[start]!) ? start : at;
}

const pathSeparators = keys("\\ . .. : .:");

/** Where a path without quotes ends, such as `..\data\stock.dbf`; `start` if there is none. */
export function endOfPath(tokens: readonly Token[], start: number): number {
  let at = start;
  for (let token = tokens[at]; token && (at === start || !token.spaced); token = tokens[++at]) {
    if (token.kind === "string" || !(isOperand(token) || pathSeparators.has(token.key))) break;
  }
  return at;
}
