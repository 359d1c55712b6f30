import * as messages from "../../diagnostics/catalogue/preprocessor.js";
import type { Token } from "../lexer/token.js";
import { headOf, startsDeclaration } from "./branches/balance.js";
import { conditionalId, keepBranches, reasonAgainstKeeping } from "./branches/kept-branches.js";
import type { Cursor, Line } from "./cursor.js";
import { readDirective } from "./directives.js";
import { expandLine, type ExpandedLine } from "./expander.js";
import { withoutSkippedBranches } from "./inline-conditionals.js";
import type { Output } from "./output.js";
import { LineProblem } from "./problem.js";
import { closerOf, haveSameText, splitStatements } from "./token-text.js";

/** Expands a line that is no directive, and adds it to the output. @throws LineProblem */
export function readCodeLine(cursor: Cursor, line: Line): void {
  if (!mayChange(cursor, line)) {
    copyLine(cursor, line);
    return;
  }
  const { file } = cursor;
  const written = cursor.lexed.tokens.slice(line.start, line.end).map(withoutDirective);
  const { result: expanded, symbols } = file.configuration.watching(() => expandLine(file, written));
  const differing = symbols.filter((symbol) => differsBy(cursor, symbol, written, expanded));
  const [symbol] = differing;
  if (symbol === undefined && expanded.origins.size === 0 && expanded.tokens.length === written.length) {
    if (expanded.tokens.every((token, at) => token === cursor.lexed.tokens[line.start + at])) {
      copyLine(cursor, line);
      return;
    }
  }
  cursor.copyTrivia(line.start);
  const comments = cursor.takeAllTrivia(line.end);
  const before = file.output.tokens.length;
  if (symbol === undefined) {
    const shown = file.output.trivia.length;
    writeExpanded(cursor, line, expanded);
    if (file.output.tokens.length === before && file.output.trivia.length === shown && !file.textBlock) {
      cursor.showAsComment(line);
      return;
    }
  } else writeVariants(cursor, line, written, differing, expanded);
  const { tokens, trivia } = file.output;
  const trails = tokens.length > before && (trivia.at(-1)?.at ?? 0) < tokens.length;
  for (const { kind, text } of comments) {
    trivia.push({ at: trails ? tokens.length - 1 : tokens.length, ownLine: !trails, kind, text });
  }
}

/** The lexer takes `#line` after the `=>` of a lambda for a directive; within a statement it is a symbol. */
function withoutDirective(token: Token): Token {
  return token.kind === "directive" ? { ...token, kind: "symbol", key: token.text } : token;
}

function mayChange({ file, lexed: { tokens } }: Cursor, { start, end }: Line): boolean {
  const { triggers, commandTriggers } = file.definitions;
  let startsStatement = true;
  for (let at = start, token = tokens[at]; token && at < end; token = tokens[++at]) {
    if (triggers.has(token.key) || (startsStatement && commandTriggers.has(token.key))) return true;
    if (token.kind === "directive") return true;
    startsStatement = token.kind === "eos";
  }
  return false;
}

function copyLine(cursor: Cursor, { start, end }: Line): void {
  const { output, budget } = cursor.file;
  const shift = output.tokens.length - start;
  for (let trivia = cursor.takeTrivia(end); trivia; trivia = cursor.takeTrivia(end)) {
    output.trivia.push(shift === 0 ? trivia : { ...trivia, at: Math.max(trivia.at, start) + shift });
  }
  const { tokens } = cursor.lexed;
  for (let at = start, token = tokens[at]; token && at <= end; token = tokens[++at]) output.tokens.push(token);
  if (cursor.isHeader) budget.grow(end - start);
}

function writeExpanded(cursor: Cursor, line: Line, expanded: ExpandedLine): void {
  const { output, constants, budget } = cursor.file;
  for (const [at, message] of expanded.warnings) output.report(at, message);
  budget.grow(Math.max(0, expanded.tokens.length - (cursor.isHeader ? 0 : line.end - line.start)));
  let statement: Token[] = [];
  for (const token of [...withoutSkippedBranches(cursor.file, expanded.tokens), line.eos]) {
    const [first] = statement;
    if (token.kind !== "eos") statement.push(token);
    else if (first) {
      if (first.kind === "directive") readDirective(cursor, line, first, statement.slice(1));
      else writeStatement(output, [...constants.restoreNames(statement, expanded.uses), token], expanded);
      statement = [];
    }
  }
}

function writeStatement(output: Output, tokens: readonly Token[], { origins }: ExpandedLine): void {
  for (const token of tokens) {
    const at = output.tokens.push(withoutDirective(token)) - 1;
    const rule = origins.get(token);
    if (rule === undefined) continue;
    const last = output.expansions.at(-1);
    const continues = last?.end === at - 1 && last.rule === rule;
    if (continues) output.expansions.pop();
    output.expansions.push({ start: continues ? last.start : at, end: at, rule });
  }
}

/** The line as it expands when the build symbol is the other way round; nothing if it does not expand then. */
function expandOtherwise({ file }: Cursor, symbol: string, written: readonly Token[]): ExpandedLine | undefined {
  const { configuration } = file;
  try {
    return configuration.assuming({ symbol, isDefined: !configuration.isChosen(symbol) }, () =>
      expandLine(file, written),
    );
  } catch (error) {
    if (error instanceof LineProblem) return undefined;
    throw error;
  }
}

function differsBy(cursor: Cursor, symbol: string, written: readonly Token[], expanded: ExpandedLine): boolean {
  const other = expandOtherwise(cursor, symbol, written);
  if (!other) return true;
  if (haveSameText(other.tokens, expanded.tokens)) return false;
  // A constant that is itself declared under #if makes the line the same in both.
  const named = ({ tokens, uses }: ExpandedLine): Token[] =>
    splitStatements(tokens).flatMap((statement) => cursor.file.constants.restoreNames(statement, uses));
  return !haveSameText(named(other), named(expanded));
}

const attributesDiffer = "the attributes of this and later declarations differ";

/** A line that uses a define or rule which differs between configurations is written once for each. */
function writeVariants(
  cursor: Cursor,
  line: Line,
  written: readonly Token[],
  symbols: readonly string[],
  expanded: ExpandedLine,
): void {
  const { file } = cursor;
  const [symbol = ""] = symbols;
  const other = expandOtherwise(cursor, symbol, written);
  const holdsDirective = ({ tokens }: ExpandedLine): boolean => tokens.some(({ key }) => key === "#TEXT");
  let reason = "the line does not expand in the other";
  if (symbols.length > 1) reason = "it depends on several symbols at once";
  else if (other && differOnlyInAttributes(other.tokens, expanded.tokens)) reason = attributesDiffer;
  else if (other && !holdsDirective(other) && !holdsDirective(expanded)) {
    const isChosen = file.configuration.isChosen(symbol);
    const write = (isDefined: boolean): Output =>
      file.configuration.assuming({ symbol, isDefined }, () =>
        file.capture(() => writeExpanded(cursor, line, isDefined === isChosen ? expanded : other)),
      );
    const [ifDefined, ifNot] = [write(true), write(false)];
    const isDefined = ifDefined.tokens.length > 0;
    const [first, second] = isDefined ? [ifDefined, ifNot] : [ifNot, ifDefined];
    const branches = { id: conditionalId(line.first), condition: { symbol, isDefined }, first, second };
    const against = reasonAgainstKeeping(file, branches, cursor.lexed.nextStatement(line.end + 1));
    if (against === undefined) {
      keepBranches(file, branches);
      return;
    }
    reason = against;
  }
  const message = messages.frozenConfiguration(symbols.join(" and "), reason);
  // Attributes seldom change what code does, and a header may put them on every member.
  if (reason !== attributesDiffer || !file.output.diagnostics.some(({ text }) => text === message.text)) {
    file.output.report(line.first, message);
  }
  writeExpanded(cursor, line, expanded);
}

function withoutAttributes(tokens: readonly Token[]): Token[] {
  const kept: Token[] = [];
  for (let at = 0, token = tokens[at]; token; token = tokens[++at]) {
    const isAttribute = token.key === "[" && (token.spaced || kept.length === 0);
    if (isAttribute) at = Math.max(at, closerOf(tokens, at));
    else kept.push(token);
  }
  return kept;
}

function differOnlyInAttributes(these: readonly Token[], those: readonly Token[]): boolean {
  const isDeclaration = these[0]?.key === "[" || those[0]?.key === "[" || startsDeclaration(headOf(these));
  return isDeclaration && haveSameText(withoutAttributes(these), withoutAttributes(those));
}
