import { existsSync } from "node:fs";
import { resolveWritten } from "../paths.js";
import {
  closingParenthesis,
  expandAll,
  ExpressionError,
  type ExpressionScope,
  maximumNesting,
  unescapeValue,
} from "./expansion.js";
import { compareVersions } from "./versions.js";

export function parseBoolean(text: string): boolean | undefined {
  const word = text.trim();
  return /^(true|on|yes|!(false|off|no))$/i.test(word)
    ? true
    : /^(false|off|no|!(true|on|yes))$/i.test(word)
      ? false
      : undefined;
}

function parseNumber(text: string): number | undefined {
  return /^([+-]?(\d+\.?\d*|\.\d+)|0x[\da-f]+)$/i.test(text) ? Number(text) : undefined;
}

/** Operands are compared as numbers where both are, so `4.10` is less than `4.7`; else as truth values or text. */
function compare(left: string, operator: string, right: string): boolean {
  const [a, b] = [parseNumber(left), parseNumber(right)];
  const difference = a !== undefined && b !== undefined ? a - b : undefined;
  if (operator === "==" || operator === "!=") {
    const isSameText = (parseBoolean(left) ?? left.toLowerCase()) === (parseBoolean(right) ?? right.toLowerCase());
    return (difference === 0 || isSameText) === (operator === "==");
  }
  const order = difference ?? compareVersions(left, right);
  return order === 0 ? operator.endsWith("=") : order < 0 === operator.startsWith("<");
}

class ConditionReader {
  private position = 0;
  private depth = 0;
  /** In an operand that cannot change the result. MSBuild does not evaluate that. */
  private isSkipping = false;

  constructor(
    private readonly text: string,
    private readonly scope: ExpressionScope,
  ) {}

  readAll(): boolean {
    const value = this.readOr();
    if (this.text.slice(this.position).trim() !== "") this.fail();
    return value;
  }

  private fail(): never {
    throw new ExpressionError(`the condition "${this.text.slice(0, 200)}" is malformed.`);
  }

  private take(pattern: RegExp): string | undefined {
    while (/\s/.test(this.text[this.position] ?? "")) this.position++;
    const found = pattern.exec(this.text.slice(this.position))?.[0];
    this.position += found?.length ?? 0;
    return found;
  }

  private skippingIf(isSettled: boolean, read: () => boolean): boolean {
    const outer = this.isSkipping;
    this.isSkipping ||= isSettled;
    const value = read();
    this.isSkipping = outer;
    return value;
  }

  private readOr(): boolean {
    let value = this.readAnd();
    while (this.take(/^or\b/i)) value = this.skippingIf(value, () => this.readAnd()) || value;
    return value;
  }

  private readAnd(): boolean {
    let value = this.readFactor();
    while (this.take(/^and\b/i)) value = this.skippingIf(!value, () => this.readFactor()) && value;
    return value;
  }

  private readFactor(): boolean {
    if (++this.depth > maximumNesting) this.fail();
    const value = this.take(/^!/) ? !this.readFactor() : this.readTest();
    this.depth--;
    return value;
  }

  private readTest(): boolean {
    if (this.take(/^\(/)) return this.closed(this.readOr());
    if (this.take(/^HasTrailingSlash\s*\(/i)) return this.closed(/[\\/]$/.test(this.readOperand()));
    if (this.take(/^Exists\s*\(/i)) {
      const path = this.readOperand().trim();
      return this.closed(path !== "" && existsSync(resolveWritten(this.scope.folder, path)));
    }
    const left = this.readOperand();
    const operator = this.take(/^(==|!=|<=?|>=?)/);
    return operator ? compare(left, operator, this.readOperand()) : parseBoolean(left) === true;
  }

  private closed(value: boolean): boolean {
    return this.take(/^\)/) ? value : this.fail();
  }

  private readOperand(): string {
    const isQuoted = this.take(/^'/) !== undefined;
    const start = this.position;
    for (; this.position < this.text.length; this.position++) {
      const character = this.text[this.position]!;
      if ("$@%".includes(character) && this.text[this.position + 1] === "(") {
        this.position = Math.max(this.position, closingParenthesis(this.text, this.position + 1));
      } else if (isQuoted ? character === "'" : !/[\w.-]/.test(character)) break;
    }
    const written = this.text.slice(start, this.position);
    if (isQuoted ? this.text[this.position++] !== "'" : written === "") this.fail();
    return this.isSkipping ? "" : unescapeValue(expandAll(written, this.scope));
  }
}

/** An absent or blank condition holds. */
export function holds(condition: string | undefined, scope: ExpressionScope): boolean {
  return condition === undefined || condition.trim() === "" || new ConditionReader(condition, scope).readAll();
}
