import type { BinaryOperator, PrefixOperator } from "../tree/index.js";

/** From loosest to tightest. NOT is looser than comparisons, and `<<` is tighter than `>>`. */
export enum Level {
  /** `cust->Eof() .AND. x` runs all of its right side in the work area. */
  InArea,
  Assignment,
  Range,
  Coalesce,
  Or,
  Xor,
  And,
  Not,
  BitOr,
  BitXor,
  BitAnd,
  Comparison,
  ShiftRight,
  ShiftLeft,
  Additive,
  Multiplicative,
  Power,
  TypeTest,
  Prefix,
}

export interface Infix {
  readonly level: Level;
  readonly operator: BinaryOperator;
}

function atLevel(level: Level, ...operators: BinaryOperator[]): [string, Infix][] {
  return operators.map((operator) => [operator, { level, operator }]);
}

function spelt(spellings: string, level: Level, operator: BinaryOperator): [string, Infix][] {
  return spellings.split(" ").map((spelling) => [spelling, { level, operator }]);
}

export const infixOperators: ReadonlyMap<string, Infix> = new Map([
  ...spelt("?? DEFAULT", Level.Coalesce, "??"),
  ...spelt(".OR. ||", Level.Or, "or"),
  ...spelt(".XOR.", Level.Xor, "xor"),
  ...spelt(".AND. &&", Level.And, "and"),
  ...atLevel(Level.BitOr, "|"),
  ...atLevel(Level.BitXor, "~"),
  ...atLevel(Level.BitAnd, "&"),
  ...atLevel(Level.Comparison, "<", "<=", ">", ">=", "=", "==", "$"),
  ...spelt("!= <> #", Level.Comparison, "!="),
  ...atLevel(Level.ShiftRight, ">>"),
  ...atLevel(Level.ShiftLeft, "<<"),
  ...atLevel(Level.Additive, "+", "-"),
  ...atLevel(Level.Multiplicative, "*", "/", "%"),
  ...spelt("^ **", Level.Power, "^"),
]);

export function prefixOperator(key: string): PrefixOperator {
  return key === "!" || key === ".NOT." || key === "NOT" ? "not" : (key as PrefixOperator);
}
