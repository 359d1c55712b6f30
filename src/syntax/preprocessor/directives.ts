import * as messages from "../../diagnostics/catalogue/preprocessor.js";
import type { Token } from "../lexer/token.js";
import type { Cursor, Line } from "./cursor.js";
import { diagnosticAt } from "./output.js";
import { applyPragma } from "./pragmas.js";
import { LineProblem, malformed } from "./problem.js";
import { Rule } from "./rules/rule.js";
import { TextBlock } from "./text-block.js";
import { haveSameText, spell } from "./token-text.js";

/**
 * Carries out a directive other than a conditional or an `#include`. It is written at the start of `line`, or a rule
 * has made it of that line.
 * @throws LineProblem
 */
export function readDirective(cursor: Cursor, line: Line, directive: Token, operands: readonly Token[]): void {
  const { file, lexed } = cursor;
  const isWritten = directive === line.first;
  const text = (): string =>
    isWritten ? lexed.textOf(line.start, line.end).slice(directive.text.length).trim() : spell(operands);
  let isShown = false;
  switch (directive.key) {
    case "#DEFINE":
      isShown = define(cursor, line, directive, operands);
      break;
    case "#UNDEF":
      if (operands[0]?.kind !== "word" || operands.length > 1) throw malformed("#undef", "one name must follow");
      file.definitions.setDefine(operands[0], undefined);
      break;
    case "#COMMAND":
    case "#XCOMMAND":
    case "#YCOMMAND":
    case "#TRANSLATE":
    case "#XTRANSLATE":
    case "#YTRANSLATE":
      addRule(cursor, line, directive, operands);
      break;
    case "#ERROR":
    case "#WARNING":
      raise(cursor, directive, text());
      isShown = true;
      break;
    case "#REGION":
    case "#ENDREGION":
      isShown = cursor.isHeader || markRegion(cursor, directive, text());
      break;
    case "#PRAGMA":
      isShown = applyPragma(file, directive, operands, !cursor.isHeader);
      if (isShown && isWritten) cursor.copyTriviaOn(line);
      break;
    case "#NULLABLE":
      file.output.addDirective(`#nullable ${nullableSetting(operands)}`);
      if (isWritten) cursor.copyTriviaOn(line);
      isShown = true;
      break;
    case "#TEXT":
      if (file.textBlock) throw malformed("#text", "a block of text is already open");
      file.textBlock = new TextBlock(file, directive, operands, line.eos);
      if (isWritten) cursor.copyTriviaOn(line);
      isShown = true;
      break;
    case "#ENDTEXT":
      throw new LineProblem(messages.unmatchedDirective("ENDTEXT", "TEXT"));
    case "#LINE":
    case "#STDOUT":
      break;
    default:
      if (isWritten) throw new LineProblem(messages.unmatchedDirective(directive.key.toLowerCase(), "#if"));
      throw malformed(directive.key, "it cannot be the result of a rule");
  }
  if (!isWritten) return;
  if (isShown) cursor.skipTrivia(line.end);
  else cursor.showAsComment(line);
}

/** True if it became the declaration of a constant. */
function define(cursor: Cursor, line: Line, directive: Token, operands: readonly Token[]): boolean {
  const { definitions, configuration, constants, output } = cursor.file;
  const [name, next] = operands;
  if (name?.kind !== "word") throw malformed("#define", "a name must follow");
  if (next?.key === "(" && !next.spaced) {
    addRule(cursor, line, directive, operands);
    return false;
  }
  const body = operands.slice(1);
  const earlier = definitions.findDefine(name);
  if (earlier?.name && !haveSameText(earlier.body, body)) output.report(name, messages.changedDefine(name.text));
  definitions.setDefine(name, { name, body, guard: configuration.guard });
  return !cursor.isHeader && directive === line.first && constants.declareWritten(cursor, line, name);
}

function addRule({ file, lexed }: Cursor, line: Line, directive: Token, operands: readonly Token[]): void {
  const isWritten = directive === line.first;
  let rule = isWritten ? lexed.rules.get(line.start) : undefined;
  if (!rule) {
    rule = new Rule(directive, operands, lexed.wholeRule, file.options.switches);
    // A fault in the user's rule is reported where it is written, even if nothing uses the rule.
    if (!rule.isStandard) void rule.pattern;
    if (isWritten) lexed.rules.set(line.start, rule);
  }
  file.definitions.addRule(rule);
}

/** In a branch that is not compiled, it is left to the C# compiler. */
function raise({ file }: Cursor, directive: Token, text: string): void {
  const isError = directive.key === "#ERROR";
  const message = isError ? messages.errorDirective(text) : messages.warningDirective(text);
  if (!file.configuration.isCompiled) file.output.addDirective(message.text);
  else {
    file.output.diagnostics.push(diagnosticAt(directive.source, directive.start, message));
    file.output.addDirective(isError ? `#error ${message.code}: ${text}` : message.text);
  }
}

function markRegion({ file: { output } }: Cursor, directive: Token, text: string): boolean {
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
