import { existsSync } from "node:fs";
import { resolveWritten } from "../paths.js";
import {
  closingParenthesis,
  expand,
  ExpressionError,
  type ExpressionScope,
  maximumNesting,
  unescapeValue,
} from "./expansion.js";
import { compareVersions } from "./property-functions.js";

export function parseBoolean(text: string): boolean | undefined {
  const word = text.trim();
  return /^(true|on|yes|!false)$/i.test(word) ? true : /^(false|off|no|!true)$/i.test(word) ? false : undefined;
}

function compare(left: string, operator: string, right: string): boolean {
  const isEqual = (parseBoolean(left) ?? left.toLowerCase()) === (parseBoolean(right) ?? right.toLowerCase());
  if (operator === "==" || operator === "!=") return isEqual === (operator === "==");
  const order = compareVersions(left, right);
  return order === 0 ? operator.endsWith("=") : order < 0 === operator.startsWith("<");
}

class ConditionReader {
  private position = 0;
  private depth = 0;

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

  private readOr(): boolean {
    let value = this.readAnd();
    while (this.take(/^or\b/i)) value = this.readAnd() || value;
    return value;
  }

  private readAnd(): boolean {
    let value = this.readFactor();
    while (this.take(/^and\b/i)) value = this.readFactor() && value;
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
    return unescapeValue(expand(written, this.scope));
  }
}

/** An absent or blank condition holds. */
export function holds(condition: string | undefined, scope: ExpressionScope): boolean {
  return condition === undefined || condition.trim() === "" || new ConditionReader(condition, scope).readAll();
}
