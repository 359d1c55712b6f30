import { callStaticFunction } from "./property-functions.js";
import { asText, callMethod, type Value } from "./string-methods.js";

/** What an MSBuild expression is evaluated against. */
export interface ExpressionScope {
  /** Where relative paths start. */
  readonly folder: string;
  property(name: string): string;
  environment?(name: string): string;
  /** Replaces `%(...)`, where there is an item to take metadata from. */
  withMetadata?(text: string): string;
  /** Replaces `@(...)`, once there are items. */
  withItems?(text: string): string;
  onUnsupported(expression: string): void;
}

/** An expression or a condition that MSBuild would refuse too. */
export class ExpressionError extends Error {}

const maximumLength = 1_000_000;
export const maximumNesting = 50;

/** The index of the parenthesis that closes the one at `open`, or -1. Quoted text is skipped. */
export function closingParenthesis(text: string, open: number): number {
  let depth = 0;
  for (let index = open; index >= 0 && index < text.length; index++) {
    const character = text[index]!;
    if (character === "(") depth++;
    else if (character === ")" && --depth === 0) return index;
    else if ("'\"`".includes(character) && (index = text.indexOf(character, index + 1)) < 0) break;
  }
  return -1;
}

function splitArguments(text: string): string[] {
  const args: string[] = [];
  let start = 0;
  for (let index = 0; index < text.length; index++) {
    const character = text[index]!;
    if (character === "(") index = Math.max(index, closingParenthesis(text, index));
    else if ("'\"`".includes(character)) index = Math.max(index, text.indexOf(character, index + 1));
    else if (character === ",") start += args[args.push(text.slice(start, index)) - 1]!.length + 1;
  }
  if (text.trim() !== "") args.push(text.slice(start));
  return args.map((argument) => argument.trim().replace(/^(['"`])([^]*)\1$/, "$2"));
}

/** The member access, call or index at the start of `text`, and what follows it. */
function readStep(text: string): { name: string; args: string[]; rest: string } | undefined {
  const index = /^\[(\d+)\]/.exec(text);
  if (index) return { name: "[]", args: [index[1]!], rest: text.slice(index[0].length) };
  const member = /^(?:\.|::)(\w+)\s*/.exec(text);
  if (!member) return undefined;
  const rest = text.slice(member[0].length);
  const end = rest.startsWith("(") ? closingParenthesis(rest, 0) : -1;
  return { name: member[1]!, args: splitArguments(rest.slice(1, Math.max(end, 0))), rest: rest.slice(end + 1) };
}

function callOn(value: Value, name: string, args: readonly string[]): Value | undefined {
  if (name !== "[]") return callMethod(value, name, args);
  return (typeof value === "object" ? value : asText(value))[Number(args[0])];
}

function callOnType(type: string, name: string, args: readonly string[], scope: ExpressionScope): Value | undefined {
  const fullName = `${type}::${name}`;
  if (/^System\.Environment::GetEnvironmentVariable$/i.test(fullName)) return scope.environment?.(args[0] ?? "") ?? "";
  return callStaticFunction(fullName, args, scope.folder);
}

/** The inside of `$(...)`: a property or a static call, then any number of method calls. */
function evaluateReference(body: string, scope: ExpressionScope, depth: number): string | undefined {
  if (/^registry:/i.test(body)) return "";
  const unescaped = /^\[MSBuild\]::Unescape\(([^]*)\)$/i.exec(body)?.[1];
  if (unescaped !== undefined) return unescapeValue(expand(splitArguments(unescaped)[0] ?? "", scope, depth + 1));
  const head = /^\[([\w.]+)\](?=::)|^[\w-]*/.exec(body)!;
  let type = head[1];
  if (head[0] === body) return scope.property(body);
  let value: Value | undefined = type ? "" : unescapeValue(scope.property(head[0]));
  for (let rest = body.slice(head[0].length); rest !== ""; type = undefined) {
    const step = readStep(rest);
    if (!step) return undefined;
    const args = step.args.map((each) => unescapeValue(expand(each, scope, depth + 1)));
    value = type ? callOnType(type, step.name, args, scope) : callOn(value, step.name, args);
    if (value === undefined) return undefined;
    refuseOverlong(asText(value));
    rest = step.rest;
  }
  // A function's result is one value, whatever it holds. Only a list, or `Unescape`, gives several.
  return typeof value === "object" ? value.map(escapeValue).join(";") : escapeValue(asText(value));
}

export function refuseOverlong(value: string): void {
  if (value.length > maximumLength) throw new ExpressionError(`a value grows past ${maximumLength} characters.`);
}

/** Replaces every `$(...)`. */
export function expand(text: string, scope: ExpressionScope, depth = 0): string {
  if (depth > maximumNesting) throw new ExpressionError("property functions are nested too deeply.");
  let result = "";
  let position = 0;
  for (let start = text.indexOf("$("); start >= 0; start = text.indexOf("$(", position)) {
    const end = closingParenthesis(text, start + 1);
    if (end < 0) break;
    const value = evaluateReference(text.slice(start + 2, end).trim(), scope, depth);
    if (value === undefined) scope.onUnsupported(text.slice(start, end + 1));
    result += text.slice(position, start) + (value ?? "");
    refuseOverlong(result);
    position = end + 1;
  }
  return result + text.slice(position);
}

/** Replaces metadata, properties and item lists, in MSBuild's order. */
export function expandAll(text: string, scope: ExpressionScope): string {
  const expanded = expand(scope.withMetadata?.(text) ?? text, scope);
  return scope.withItems?.(expanded) ?? expanded;
}

/** MSBuild writes a special character as `%XX`. */
export function unescapeValue(text: string): string {
  return text.replace(/%([\da-f]{2})/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}

export function escapeValue(text: string): string {
  return text.replace(
    /[%$@;*?'\p{Cc}]/gu,
    (character) => `%${character.charCodeAt(0).toString(16).toUpperCase().padStart(2, "0")}`,
  );
}

/** The parts of a `;` list, still escaped. */
export function splitValues(text: string): string[] {
  return text
    .split(";")
    .map((part) => part.trim())
    .filter((part) => part !== "");
}
