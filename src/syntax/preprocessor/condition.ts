import type { Token } from "../lexer/token.js";
import { expandDefines } from "./expander.js";
import type { FileState } from "./file-state.js";
import { limits } from "./limits.js";
import { malformed } from "./problem.js";

type Value = boolean | bigint | number | string;

export interface Verdict {
  readonly holds: boolean;
  /** It would be the other way round if X# did not overlook minus signs. */
  readonly restsOnLostSign: boolean;
}

/** Decides an `#if`, `#ifdef` or `#ifndef` line. @throws LineProblem */
export function evaluateCondition(file: FileState, directive: Token, operands: readonly Token[]): Verdict {
  if (directive.key !== "#IF") {
    const [name] = operands;
    if (name?.kind !== "word") throw malformed(directive.key, "a name must follow");
    if (operands.length > 1) throw malformed(directive.key, "only one name may follow");
    return { holds: isDefined(file, name) === (directive.key === "#IFDEF"), restsOnLostSign: false };
  }
  const tokens = operands.flatMap((token) => {
    if (token.kind !== "word") return [token];
    const value = expandDefines(file, [token]).tokens;
    return value.length > 0 ? value : file.lexer.lexFragment("TRUE", token);
  });
  const holds = isTrue(new Evaluator(tokens, false).evaluate());
  const hasMinus = tokens.some(({ key }) => key === "-");
  return { holds, restsOnLostSign: hasMinus && holds !== isTrue(new Evaluator(tokens, true).evaluate()) };
}

function isDefined(file: FileState, name: Token): boolean {
  const body = file.definitions.findDefine(name)?.body;
  if (!body) return file.macroValue(name) !== undefined;
  const [value] = body;
  if (!file.options.switches.vo8 || !value || body.length > 1) return true;
  return !(value.keyword === "FALSE" || value.kind === "logic" || value.kind === "integer") || isTrue(valueOf(value));
}

const isTrue = (value: Value): boolean => Boolean(value);

/** A name that is not defined counts as FALSE. */
function valueOf({ kind, text, key, keyword }: Token): Value {
  if (kind === "word") return keyword === "TRUE";
  if (kind === "logic") return key === ".T." || key === ".Y.";
  if (kind === "string" || kind === "char") return text.replace(/^[a-z]*./i, "").slice(0, -1);
  const digits = text.replaceAll("_", "");
  const whole = /^(0x[\da-f]+|0b[01]+|\d+)[lu]*$/i.exec(digits)?.[1];
  if (whole !== undefined) return BigInt(whole);
  if (kind === "real") return parseFloat(digits.replace("$", ""));
  throw malformed("#if", `'${text}' is not a constant`);
}

/** Loosest first, as in X# expressions. */
const levels = [
  ".OR. ||",
  ".XOR.",
  ".AND. &&",
  "!",
  "|",
  "&",
  "< <= > >= = == != <> #",
  ">>",
  "<<",
  "+ -",
  "* / %",
  "^ **",
];
const levelOf = new Map(levels.flatMap((keys, level) => keys.split(" ").map((key) => [key, level] as const)));
const notLevel = levels.indexOf("!");
const comparisonLevel = levelOf.get("==");

class Evaluator {
  private at = 0;

  constructor(
    private readonly tokens: readonly Token[],
    private readonly honoursSigns: boolean,
  ) {}

  evaluate(): Value {
    const value = this.readBinary(0, 0);
    const extra = this.tokens[this.at];
    if (extra) throw malformed("#if", `'${extra.text}' is not expected`);
    return value;
  }

  private readBinary(loosest: number, depth: number): Value {
    let left = this.readOperand(depth);
    for (;;) {
      const isShift = this.tokens[this.at]?.key === ">" && this.tokens[this.at + 1]?.key === ">";
      const operator = isShift ? ">>" : (this.tokens[this.at]?.key ?? "");
      const level = levelOf.get(operator);
      if (level === undefined || level === notLevel || level < loosest) return left;
      this.at += isShift ? 2 : 1;
      const right = this.readBinary(level + 1, depth + 1);
      if (level < notLevel) left = combineLogic(operator, isTrue(left), isTrue(right));
      else left = level === comparisonLevel ? compare(operator, left, right) : calculate(operator, left, right);
    }
  }

  private readOperand(depth: number): Value {
    if (depth > limits.nesting) throw malformed("#if", "it is nested too deeply");
    const token = this.tokens[this.at++];
    if (!token) throw malformed("#if", "a value is missing");
    if (token.key === "!" || token.key === ".NOT.") return !isTrue(this.readBinary(notLevel, depth + 1));
    if (token.key === "~") return ~toInteger(this.readOperand(depth + 1));
    if (token.key === "+" || token.key === "-") {
      const value = toInteger(this.readOperand(depth + 1));
      return token.key === "-" && this.honoursSigns ? -value : value;
    }
    if (token.key !== "(") return valueOf(token);
    const value = this.readBinary(0, depth + 1);
    if (this.tokens[this.at++]?.key !== ")") throw malformed("#if", "a ')' is missing");
    return value;
  }
}

function toInteger(value: Value): bigint {
  if (typeof value === "bigint") return value;
  const number = Math.trunc(Number(value));
  return Number.isFinite(number) ? BigInt(number) : 0n;
}

function toText(value: Value): string {
  if (typeof value !== "boolean") return String(value);
  return value ? "True" : "False";
}

function combineLogic(operator: string, left: boolean, right: boolean): boolean {
  if (operator === ".XOR.") return left !== right;
  return operator === ".AND." || operator === "&&" ? left && right : left || right;
}

function compare(operator: string, left: Value, right: Value): boolean {
  const isText = typeof left === "string" || typeof right === "string";
  const [a, b] = isText ? [toText(left), toText(right)] : [left, right];
  if (operator === "<") return a < b;
  if (operator === ">") return a > b;
  if (operator === "<=") return a <= b;
  if (operator === ">=") return a >= b;
  return (a < b || a > b) !== operator.startsWith("=");
}

function calculate(operator: string, left: Value, right: Value): Value {
  if (typeof left === "string" || typeof right === "string") {
    const [a, b] = [toText(left), toText(right)];
    if (operator === "+") return a + b;
    if (operator === "-") return (a.trim() + b).padEnd(a.length + b.length);
    throw malformed("#if", `'${operator}' does not work on strings`);
  }
  if (typeof left === "number" || typeof right === "number")
    return calculateReal(operator, Number(left), Number(right));
  const [a, b] = [toInteger(left), toInteger(right)];
  if ((operator === "/" || operator === "%") && b === 0n) throw malformed("#if", "it divides by zero");
  const results: Readonly<Record<string, () => bigint>> = {
    "+": () => a + b,
    "-": () => a - b,
    "*": () => a * b,
    "/": () => a / b,
    "%": () => a % b,
    "|": () => a | b,
    "&": () => a & b,
    "<<": () => a << (b & 63n),
    ">>": () => a >> (b & 63n),
  };
  return BigInt.asIntN(64, results[operator]?.() ?? toInteger(Number(a) ** Number(b)));
}

function calculateReal(operator: string, a: number, b: number): number {
  const result = { "+": a + b, "-": a - b, "*": a * b, "/": a / b, "%": a % b, "^": a ** b, "**": a ** b }[operator];
  if (result === undefined) throw malformed("#if", `'${operator}' does not work on fractions`);
  return result;
}
