import * as messages from "../../diagnostics/catalogue/preprocessor.js";
import type { Token } from "../lexer/token.js";
import type { Cursor, Line } from "./cursor.js";
import { diagnosticAt } from "./output.js";
import { applyPragma } from "./pragmas.js";
import { LineProblem, malformed } from "./problem.js";
import { Rule } from "./rules/rule.js";
import { TextBlock } from "./text-block.js";
import { haveSameText, spell } from "./token-text.js";

/** A directive with its line. It is written at the start of that line, or a rule has made it of the line. */
interface Use {
  readonly cursor: Cursor;
  readonly line: Line;
  readonly directive: Token;
  readonly operands: readonly Token[];
}

/** Carries out a directive. True if the output now shows it; otherwise its line is kept as a comment. */
type Action = (use: Use) => boolean;

const isWritten = ({ line, directive }: Use): boolean => directive === line.first;

const actions: Readonly<Record<string, Action>> = {
  "#DEFINE": define,
  "#UNDEF": undefine,
  "#COMMAND": addRule,
  "#XCOMMAND": addRule,
  "#YCOMMAND": addRule,
  "#TRANSLATE": addRule,
  "#XTRANSLATE": addRule,
  "#YTRANSLATE": addRule,
  "#ERROR": raise,
  "#WARNING": raise,
  "#REGION": markRegion,
  "#ENDREGION": markRegion,
  "#PRAGMA": pragma,
  "#NULLABLE": setNullable,
  "#TEXT": openText,
  "#LINE": () => false,
  "#STDOUT": () => false,
};

/**
 * Carries out a directive other than a conditional or an `#include`.
 * @throws LineProblem
 */
export function readDirective(cursor: Cursor, line: Line, directive: Token, operands: readonly Token[]): void {
  const use = { cursor, line, directive, operands };
  const isShown = (actions[directive.key] ?? refuse)(use);
  if (!isWritten(use)) return;
  if (isShown) cursor.skipTrivia(line.end);
  else cursor.showAsComment(line);
}

function refuse(use: Use): never {
  const { key } = use.directive;
  if (key === "#ENDTEXT") throw new LineProblem(messages.unmatchedDirective("ENDTEXT", "TEXT"));
  if (isWritten(use)) throw new LineProblem(messages.unmatchedDirective(key.toLowerCase(), "#if"));
  throw malformed(key, "it cannot be the result of a rule");
}

/** All that follows the directive. */
function textOf(use: Use): string {
  const { cursor, line, directive, operands } = use;
  return isWritten(use)
    ? cursor.lexed.textOf(line.start, line.end).slice(directive.text.length).trim()
    : spell(operands);
}

/** For a directive that has left its mark in the output: the comments on its line go there too. */
function shownWithComments(use: Use): true {
  if (isWritten(use)) use.cursor.copyTriviaOn(use.line);
  return true;
}

function undefine({ cursor, operands: [name, extra] }: Use): false {
  if (name?.kind !== "word" || extra) throw malformed("#undef", "one name must follow");
  cursor.file.definitions.setDefine(name, undefined);
  return false;
}

function pragma(use: Use): boolean {
  const { cursor, directive, operands } = use;
  return applyPragma(cursor.file, directive, operands, !cursor.isHeader) && shownWithComments(use);
}

function setNullable(use: Use): true {
  use.cursor.file.output.addDirective(`#nullable ${nullableSetting(use.operands)}`);
  return shownWithComments(use);
}

function openText(use: Use): true {
  const { file } = use.cursor;
  if (file.textBlock) throw malformed("#text", "a block of text is already open");
  file.textBlock = new TextBlock(file, use.directive, use.operands, use.line.eos);
  return shownWithComments(use);
}

/** True if it became the declaration of a constant. */
function define(use: Use): boolean {
  const { cursor, line, operands } = use;
  const { definitions, configuration, constants, output } = cursor.file;
  const [name, next] = operands;
  if (name?.kind !== "word") throw malformed("#define", "a name must follow");
  if (next?.key === "(" && !next.spaced) return addRule(use);
  const body = operands.slice(1);
  const earlier = definitions.findDefine(name);
  if (earlier?.name && !haveSameText(earlier.body, body)) output.report(name, messages.changedDefine(name.text));
  definitions.setDefine(name, { name, body, guard: configuration.guard });
  return !cursor.isHeader && isWritten(use) && constants.declareWritten(cursor, line, name);
}

function addRule(use: Use): false {
  const { line, directive, operands } = use;
  const { file, lexed } = use.cursor;
  let rule = isWritten(use) ? lexed.rules.get(line.start) : undefined;
  if (!rule) {
    rule = new Rule(directive, operands, lexed.wholeRule, file.options.switches);
    // A fault in the user's rule is reported where it is written, even if nothing uses the rule.
    if (!rule.isStandard) void rule.pattern;
    if (isWritten(use)) lexed.rules.set(line.start, rule);
  }
  file.definitions.addRule(rule);
  return false;
}

/** `#error` and `#warning`. In a branch that is not compiled, they are left to the C# compiler. */
function raise(use: Use): true {
  const { file } = use.cursor;
  const { directive } = use;
  const text = textOf(use);
  const isError = directive.key === "#ERROR";
  const message = isError ? messages.errorDirective(text) : messages.warningDirective(text);
  if (!file.configuration.isCompiled) file.output.addDirective(message.text);
  else {
    file.output.diagnostics.push(diagnosticAt(directive.source, directive.start, message));
    file.output.addDirective(isError ? `#error ${message.code}: ${text}` : message.text);
  }
  return true;
}

function markRegion(use: Use): boolean {
  const { cursor, directive } = use;
  if (cursor.isHeader) return true;
  const { output } = cursor.file;
  const text = textOf(use);
  if (directive.key === "#REGION") output.openRegion(directive, `#region ${text}`);
  else if (!output.closeRegion(`#endregion ${text}`)) {
    output.report(directive, messages.unmatchedRegion("#endregion"));
    return false;
  }
  return true;
}

function nullableSetting(operands: readonly Token[]): string {
  const setting = operands.map(({ text }) => text.toLowerCase()).join(" ");
  if (/^(enable|disable|restore)( warnings| annotations)?$/.test(setting)) return setting;
  throw malformed("#nullable", "enable, disable or restore must follow");
}
