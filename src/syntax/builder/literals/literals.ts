import type { Token as GrammarToken } from "antlr4ng";
import { invalidLiteral } from "../../../diagnostics/catalogue/syntax.js";
import type { Token } from "../../lexer/token.js";
import { written } from "../../marking/marked-token.js";
import { SyntaxFailure } from "../../syntax-failure.js";
import type { Expression, Literal, NullLiteral } from "../../tree/index.js";
import { resolveEntityMacro } from "./entity-names.js";
import { buildInterpolated } from "./interpolation.js";
import type { Builder } from "../builder.js";
import { splitString, unescape } from "./strings.js";

/** The literal, or the reason why the text is no valid one. */
type Outcome = Literal | string;

function readInteger(text: string): Outcome {
  const last = text.charAt(text.length - 1).toLowerCase();
  const suffix = last === "l" || last === "u" ? last : "";
  const spelt = suffix ? text.slice(0, -1) : text;
  if (spelt.endsWith("_")) return "it ends in '_'";
  const digits = spelt.includes("_") ? spelt.replaceAll("_", "") : spelt;
  const value = digits.length > 100 ? undefined : BigInt(digits);
  if (value === undefined || value >= 1n << 64n) return "it is too large for any integer type";
  return { type: "integer", value, digits, suffix };
}

function readReal(text: string): Outcome {
  if (/_(?![\d_])/.test(text)) return "it ends in '_'";
  const [, currency, digits = "", suffix = ""] = /^(\$?)([\d._]+(?:e[+-]?[\d_]+)?)([msd]?)$/i.exec(text) ?? [];
  if (digits === "" || (currency && suffix)) return "its suffix does not fit";
  if (!Number.isFinite(Number(digits.replaceAll("_", "")))) return "it is too large";
  const letter = suffix.toLowerCase() as "" | "m" | "s" | "d";
  return { type: "real", digits: digits.replaceAll("_", ""), suffix: currency ? "$" : letter };
}

function isCalendarDay(year: number, month: number, day: number): boolean {
  const isLeap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  const lastDay = [31, isLeap ? 29 : 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31][month - 1] ?? 0;
  return year >= 1 && year <= 9999 && day >= 1 && day <= lastDay;
}

/** The runtime makes a DATE of any three numbers: an impossible one is empty, and a short year follows SetEpoch. */
function runtimeDate(year: number, month: number, day: number): Literal {
  return month < 1 || month > 12 || day < 1 || day > 31
    ? { type: "null_date" }
    : { type: "date", parts: [year, month, day] };
}

function withTime(
  date: readonly number[],
  [hours = 0, minutes = 0, seconds = 0]: readonly number[],
  isPm: boolean,
): Outcome {
  if (hours > 23 || minutes > 59 || seconds > 59) return "there is no such time of day";
  return { type: "dateTime", parts: [...date, isPm && hours < 12 ? hours + 12 : hours, minutes, seconds] };
}

function readDate({ key }: Token, hasRuntime: boolean): Outcome {
  const [year = 0, month = 0, day = 0, ...time] = (key.match(/\d+/g) ?? []).map(Number);
  if (hasRuntime && time.length === 0) return runtimeDate(year, month, day);
  if (!isCalendarDay(year, month, day)) return "there is no such day";
  const parts = [year, month, day];
  return time.length === 0 ? { type: "date", parts } : withTime(parts, time, key.includes("PM"));
}

function readChar(text: string): Outcome {
  const { body } = splitString(text);
  const value = unescape(body);
  return value.length === 1
    ? { type: "char", value }
    : "it must hold exactly one character (only /dialect:VO has strings in single quotes)";
}

function readLiteral(lines: Builder, token: Token): Outcome {
  const { kind, text, key, keyword } = token;
  if (kind === "integer") return readInteger(text);
  if (kind === "real") return readReal(text);
  if (kind === "char") return readChar(text);
  if (kind === "date") return readDate(token, lines.file.dialect.hasRuntimeTypes);
  if (kind === "symbol") return { type: "symbol", value: text.slice(1).toUpperCase() };
  if (kind === "logic") return { type: "logic", value: key === ".T." || key === ".Y." };
  if (kind === "binary") {
    if (text.length % 2 !== 0) return "it needs an even number of digits";
    return { type: "binary", bytes: [...Buffer.from(text.slice(2), "hex")] };
  }
  if (keyword === "TRUE" || keyword === "FALSE") return { type: "logic", value: keyword === "TRUE" };
  return { type: keyword?.toLowerCase() as NullLiteral };
}

function buildString(lines: Builder, token: GrammarToken): Expression {
  const { start } = token;
  const { text } = written(token);
  const { body, hasEscapes, isInterpolated } = splitString(text);
  if (isInterpolated && /[{}]/.test(body)) return buildInterpolated(lines, token, body, hasEscapes);
  const value = hasEscapes ? unescape(body) : text.startsWith('"__') ? resolveEntityMacro(lines.file, body) : body;
  return { kind: "literal", start, end: start, literal: { type: "string", value } };
}

export function buildLiteral(lines: Builder, token: GrammarToken): Expression {
  const source = written(token);
  if (source.kind === "string") return buildString(lines, token);
  const { start } = token;
  const literal = readLiteral(lines, source);
  if (typeof literal === "string") throw new SyntaxFailure(start, invalidLiteral(source.text.slice(0, 60), literal));
  return { kind: "literal", start, end: start, literal };
}
