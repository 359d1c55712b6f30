import { group, indent, line, softline, type Doc } from "../layout/docs.js";
import { commentMarks } from "../layout/marks.js";
import { hasText, printsNothing, type Writer } from "../layout/writer.js";
import type { Block, CatchClause, Expression, Statement, StatementOf, Variables } from "../tree/index.js";
import { printExpressionBody, printFinal, printVariables } from "./assignments.js";
import { printExpression, printWithoutComments } from "./expressions.js";
import { identifier } from "./identifiers.js";
import { withoutParentheses } from "./precedence.js";
import { printConstraints, printModifiers, printParameters, printTypeParameters } from "./signatures.js";
import { writeSwitch } from "./switches.js";
import { printType } from "./types.js";

export function writeStatements(out: Writer, statements: readonly Statement[]): void {
  statements.forEach((statement, i) => {
    if (statement.kind === "nothing") return out.commentsOnly(statement);
    if (statement.kind === "localFunction" || statements[i - 1]?.kind === "localFunction") out.separate();
    out.comments(statement.leading);
    out.from(statement.sourceLine);
    writeStatement(out, statement);
    if (statement.kind === "label" && !startsWithCode(statements[i + 1])) out.append(" ;");
    out.trailing(statement.trailing);
  });
}

/** A header with the braces under it. */
export function writeBlock(out: Writer, header: Doc, body: Block): void {
  out.line(header);
  if (!hasText(body.leading)) return writeBraces(out, body);
  out.trailing(body.opening);
  out.comments(body.leading);
  writeBraces(out, { ...body, opening: undefined });
}

/** The body of a method, accessor or local function. */
export function writeBody(out: Writer, header: Doc, body: Block | Expression | undefined): void {
  if (body?.kind === "block") writeBlock(out, header, body);
  else out.line([header, body ? printExpressionBody(body) : ";"]);
}

export function printHeader(keyword: string, value: Expression): Doc {
  return [parenthesized(keyword, printWithoutComments(value, true)), commentMarks(value.comments)];
}

function parenthesized(keyword: string, contents: Doc): Doc {
  return group([keyword, " (", indent([softline, contents]), softline, ")"]);
}

function writeBraces(out: Writer, body: Block): void {
  out.braces(body, printsNothing(body.statements), () => writeStatements(out, body.statements));
  out.trailing(body.trailing);
}

/** `else`, `catch` and `finally`: the comments before their block stand above the keyword. */
function writeContinuation(out: Writer, header: Doc, body: Block, sourceLine = body.sourceLine): void {
  if (hasText(body.leading)) out.comments(body.leading);
  out.from(sourceLine);
  out.line(header);
  writeBraces(out, body);
}

/** A label needs a statement after it, whichever way an `#if` goes. */
function startsWithCode(next: Statement | undefined): boolean {
  return next !== undefined && next.kind !== "nothing" && !next.leading?.some(({ kind }) => kind === "directive");
}

function writeStatement(out: Writer, node: Exclude<Statement, { kind: "nothing" }>): void {
  switch (node.kind) {
    case "block":
      return out.bareBraces(node.closing, () => {
        out.trailing(node.opening);
        writeStatements(out, node.statements);
      });
    case "local":
      return out.line([node.modifiers?.map((modifier) => `${modifier} `) ?? "", printVariables(node), ";"]);
    case "localFunction": {
      const name = `${printModifiers(node.modifiers)}${printType(node.returnType)} ${identifier(node.name)}`;
      const { typeParameters, parameters } = node;
      const header = [name, printTypeParameters(typeParameters), printParameters(parameters)];
      return writeBody(out, [header, printConstraints(typeParameters)], node.body);
    }
    case "expression":
      return out.line([printFinal(node.expression), ";"]);
    case "if":
      return writeIf(out, node);
    case "while":
      return writeBlock(out, printHeader("while", node.condition), node.body);
    case "do":
      writeBlock(out, "do", node.body);
      return out.append([" ", printHeader("while", node.condition), ";"]);
    case "for":
      return writeBlock(out, printForHeader(node), node.body);
    case "foreach": {
      const variable = `${printType(node.type)} ${identifier(node.name)} in `;
      const keyword = node.isAwait ? "await foreach" : "foreach";
      return writeBlock(out, parenthesized(keyword, [variable, printFinal(node.source)]), node.body);
    }
    case "switch":
      return writeSwitch(out, node);
    case "try":
      writeBlock(out, "try", node.body);
      for (const clause of node.catches) writeContinuation(out, printCatchHeader(clause), clause.body);
      return node.finally && writeContinuation(out, "finally", node.finally);
    case "guarded":
      return writeBlock(out, parenthesized(node.keyword, printResource(node.resource)), node.body);
    case "keywordBlock":
      return writeBlock(out, node.keyword, node.body);
    case "jump":
      return out.line(node.value ? [node.keyword, " ", printResult(node.value), ";"] : `${node.keyword};`);
    case "label":
      return out.line(`${identifier(node.name)}:`);
  }
}

function writeIf(out: Writer, { branches, otherwise }: StatementOf<"if">): void {
  branches.forEach(({ condition, body, sourceLine }, i) => {
    if (i === 0) {
      out.from(sourceLine);
      writeBlock(out, printHeader("if", condition), body);
    } else {
      writeContinuation(out, printHeader("else if", condition), body, sourceLine);
    }
  });
  if (otherwise) writeContinuation(out, "else", otherwise);
}

function printResult(value: Expression): Doc {
  return withoutParentheses(value).kind === "query" ? indent(printFinal(value)) : printFinal(value);
}

function printResource(resource: Variables | Expression): Doc {
  return "variables" in resource ? printVariables(resource) : printFinal(resource);
}

function printForHeader({ initializer, condition, step }: StatementOf<"for">): Doc {
  return parenthesized("for", [
    [initializer ? printResource(initializer) : "", ";", line],
    [condition ? printExpression(condition) : "", ";", line],
    step ? printFinal(step) : "",
  ]);
}

function printCatchHeader({ type, name, when }: CatchClause): Doc {
  const caught = type ? `catch (${printType(type)}${name ? ` ${identifier(name)}` : ""})` : "catch";
  return when ? printHeader(`${caught} when`, when) : caught;
}
