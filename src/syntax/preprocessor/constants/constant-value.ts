import type { Token } from "../../lexer/token.js";
import { closerOf, closesBracket, isComma, splitOutsideBrackets } from "../token-text.js";

/** The operators by precedence, loosest first. A level is an index into this list. */
const levels = [
  "( [ { , ? => := += -= *= /= %= ^= &= |= ~= ) ] }",
  ".OR. || .XOR. .AND. && ! .NOT.",
  "|",
  "~",
  "&",
  "< <= > >= = == != <> # $",
  ">>",
  "<<",
  "+ -",
  "* / %",
  "^ **",
];
const levelOf = new Map(levels.flatMap((keys, level) => keys.split(" ").map((key) => [key, level] as const)));
const sumLevel = levels.indexOf("+ -");
const prefixLevel = levels.length;
const atomLevel = prefixLevel + 1;

const arithmetic = new Set(["+", "-", "*", "/", "%", "|", "&", "<<"]);
const wordsBeforeValue = new Set("RETURN IF ELSEIF WHILE UNTIL CASE SWITCH TO UPTO DOWNTO STEP WHEN".split(" "));
const integerTypes = new Set("BYTE WORD DWORD SHORTINT INT LONGINT INT64 UINT64".split(" "));

export interface ConstantValue {
  readonly type: "number" | "string" | "other";
  /** The precedence of its loosest operator outside parentheses. */
  readonly level: number;
  readonly hasFraction: boolean;
  readonly hasDivision: boolean;
}

/** Describes tokens that are a constant expression, which means the same in a DEFINE as in place. */
export function constantValueOf(tokens: readonly Token[]): ConstantValue | undefined {
  const [first] = tokens;
  if (!first) return undefined;
  const isOther =
    first.kind === "logic" || first.kind === "char" || first.keyword === "TRUE" || first.keyword === "FALSE";
  const shape = isOther && tokens.length === 1 ? ({ type: "other", level: atomLevel } as const) : readSum(tokens);
  const hasFraction = tokens.some(({ kind }) => kind === "real");
  return shape && { ...shape, hasFraction, hasDivision: tokens.some(({ key }) => key === "/") };
}

type Shape = Pick<ConstantValue, "type" | "level">;

function readSum(tokens: readonly Token[]): Shape | undefined {
  let type: Shape["type"] | undefined;
  let level = atomLevel;
  for (let at = 0; ;) {
    const signs = at;
    while (tokens[at]?.key === "-" || tokens[at]?.key === "+") at++;
    const operand = readOperand(tokens, at);
    if (!operand || operand.type !== (type ?? operand.type) || (at > signs && operand.type !== "number"))
      return undefined;
    if (at > signs) level = Math.min(level, prefixLevel);
    type = operand.type;
    const operator = tokens[operand.end]?.key;
    if (operator === undefined) return { type, level };
    if (type === "string" ? operator !== "+" : !arithmetic.has(operator)) return undefined;
    level = Math.min(level, levelOf.get(operator) ?? 0);
    at = operand.end + 1;
  }
}

function readOperand(tokens: readonly Token[], at: number): { type: Shape["type"]; end: number } | undefined {
  const token = tokens[at];
  if (!token) return undefined;
  const literal = typeOfLiteral(token);
  if (literal) return { type: literal, end: at + 1 };
  const isCall = token.kind === "word";
  const open = isCall ? at + 1 : at;
  const close = tokens[open]?.key === "(" ? closerOf(tokens, open) : -1;
  if (close < 0) return undefined;
  const inside = tokens.slice(open + 1, close);
  const type = isCall ? typeOfCall(token, inside) : readSum(inside)?.type;
  return type && { type, end: close + 1 };
}

function typeOfLiteral({ kind, text }: Token): Shape["type"] | undefined {
  if (kind === "integer" || (kind === "real" && !text.startsWith("$"))) return "number";
  // An interpolated string, and one that names the enclosing entity, depend on where they stand.
  return kind === "string" && !/^(e?i|"__)/i.test(text) ? "string" : undefined;
}

/** The calls that X# folds to constants: `Chr` of an ASCII code, conversions to integers, `_OR` and `_AND`. */
function typeOfCall({ key, keyword = "" }: Token, inside: readonly Token[]): Shape["type"] | undefined {
  if (key === "CHR" || key === "_CHR")
    return inside.length === 1 && Number(inside[0]?.text) < 128 ? "string" : undefined;
  if (!integerTypes.has(keyword) && keyword !== "_OR" && keyword !== "_AND") return undefined;
  const list = splitOutsideBrackets(inside[0]?.keyword === "_CAST" ? inside.slice(2) : inside, isComma);
  const isWhole = !inside.some((token) => token.kind === "real");
  return isWhole && list.every((item) => readSum(item)?.type === "number") ? "number" : undefined;
}

function endsOperand(token: Token | undefined): boolean {
  if (!token) return false;
  return token.kind === "operator" ? closesBracket(token) : !wordsBeforeValue.has(token.keyword ?? "");
}

/** Whether the value from `start` to `end` (exclusive) is one operand where it stands, so that a name can replace it. */
export function standsAlone(tokens: readonly Token[], start: number, end: number, value: ConstantValue): boolean {
  const before = tokens[start - 1];
  if (!before || needsLiteral(tokens, before, start) || isTakenApartByNext(tokens, end, value)) return false;
  if (endsOperand(before)) return end - start === 1;
  if (before.kind === "word") return true;
  const level = levelBefore(tokens, start);
  if (level === undefined) return false;
  if (level === prefixLevel) return value.level >= prefixLevel;
  // Joining strings is associative.
  return level < value.level || (value.type === "string" && level === sumLevel && before.key === "+");
}

/** The places where X# takes a literal but no named constant. `Chr(9)` is itself a constant only with a literal. */
function needsLiteral(tokens: readonly Token[], before: Token, start: number): boolean {
  if (before.keyword === "IS" || before.keyword === "ALIGN" || tokens[0]?.keyword === "_DLL") return true;
  return before.key === "(" && /^(_?CHR|ASC)$/.test(tokens[start - 2]?.key ?? "");
}

/** Whether the token at `end` holds the last part of the value more tightly than the value's own operators do. */
function isTakenApartByNext(tokens: readonly Token[], end: number, value: ConstantValue): boolean {
  const next = tokens[end];
  return (
    next !== undefined && (["(", "{", ".", "->", ":="].includes(next.key) || levelAfter(tokens, end) > value.level)
  );
}

function levelAfter(tokens: readonly Token[], at: number): number {
  const { kind, key, keyword } = tokens[at] ?? {};
  if (kind === "word") return keyword === "IS" || keyword === "ASTYPE" ? prefixLevel : 0;
  if (key === "[") return atomLevel;
  return levelOf.get(key === ">" && tokens[at + 1]?.key === ">" ? ">>" : (key ?? "")) ?? atomLevel;
}

function levelBefore(tokens: readonly Token[], start: number): number | undefined {
  const key = tokens[start - 1]?.key ?? "";
  const earlier = tokens[start - 2];
  if (key === ">" && earlier?.key === ">") return levelOf.get(">>");
  if (key === "??" && start === 1) return 0;
  if (key === "&" && !endsOperand(earlier)) return undefined;
  // After `)`, a sign may belong to the operand of a cast.
  const mayBePrefix = ["+", "-", "~"].includes(key) && (!endsOperand(earlier) || closesCast(tokens, start - 2));
  return mayBePrefix ? prefixLevel : levelOf.get(key);
}

function closesCast(tokens: readonly Token[], at: number): boolean {
  return tokens[at]?.key === ")" && tokens[at - 2]?.key === "(" && tokens[at - 1]?.keyword !== undefined;
}
