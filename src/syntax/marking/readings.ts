import { XSharpParser as T } from "../generated/XSharpParser.js";
import type { Token } from "../lexer/token.js";
import type { TokenRange } from "./token-range.js";
import { wordSet } from "./token-types.js";

/** The token that is to get a type, and where the parser stands. */
export interface Place {
  readonly range: TokenRange;
  readonly index: number;
  /** 0 is the token itself. */
  peek(ahead: number): Token;
  /** Whether the grammar allows this type here. */
  accepts(type: number): boolean;
  /** The rules that are being parsed, by their numbers. */
  readonly rules: {
    includes(rule: number): boolean;
    isInFirstOperandOf(rule: number): boolean;
  };
}

export type Condition = (place: Place) => boolean;

/** One type that a piece of text can have. */
export interface Reading {
  readonly type: number;
  readonly when: Condition | undefined;
  /** How many of the lexer's tokens it stands for. */
  readonly length: number | ((place: Place) => number);
}

export function reading(type: number, when?: Condition, length: Reading["length"] = 1): Reading {
  return { type, when, length };
}

/** The next token is one of these operators or keywords. */
export function before(list: string): Condition {
  const spellings = wordSet(list);
  return (place) => spellings.has(place.peek(1).keyword ?? place.peek(1).key);
}

/** Whether an operand can start here. Only there does the grammar allow NEW_OBJECT. */
export const atOperand: Condition = (place) => place.accepts(T.NEW_OBJECT);

const isClosed: Condition = (place) => place.peek(0).text !== "/*";

/** Where the grammar takes any text, no other reading is tried. */
export const anyText: readonly Reading[] = [reading(T.IGNORED_TEXT, isClosed), reading(T.IMPORT_TEXT)];

export const overloadableOperators = wordSet(
  "+ - ! ~ ++ -- * / % & | << == != <> # > < >= <= && || TRUE FALSE .T. .F. IMPLICIT EXPLICIT",
);
