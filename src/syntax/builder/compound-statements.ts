import { expectedSyntax, misplacedLine } from "../../diagnostics/catalogue/syntax.js";
import type { LineHead } from "../marking/line-heads.js";
import { written } from "../marking/marked-token.js";
import { SyntaxFailure } from "../syntax-failure.js";
import type { Block, Branch, CatchClause, Expression, Statement, StatementOf, SwitchSection } from "../tree/index.js";
import type { OpenBlock, statementShapes } from "./block-shapes.js";
import { buildBlock, headInBody } from "./blocks.js";
import { close, closeIfEnded, missingCloser } from "./containment.js";
import { buildExpression, buildOptional, buildStatementExpression } from "./expressions.js";
import type { LineReader } from "./line-reader.js";
import { identifier, lowerKeyword, nameExpression, optionalIdentifier } from "./names.js";
import { buildModifiers, buildSignature, buildVariable, buildVariables } from "./signatures.js";
import { buildOptionalType } from "./types.js";

function readCondition(lines: LineReader): Expression {
  return buildExpression(lines, lines.parse("conditionLine")._value!);
}

function closedBody(lines: LineReader): Block {
  const body = buildBlock(lines);
  close(lines, headInBody(lines));
  return body;
}

/** An ELSE, OTHERWISE or FINALLY with its statements. */
function optionalPart(lines: LineReader, head: LineHead): Block | undefined {
  if (headInBody(lines) !== head) return undefined;
  lines.parse("keywordLine");
  return buildBlock(lines);
}

function readBranch(lines: LineReader, condition: (lines: LineReader) => Expression): Branch {
  const start = lines.position;
  return { start, condition: condition(lines), body: buildBlock(lines), end: lines.lastEnd };
}

function closeIf(lines: LineReader, start: number, branches: Branch[], lastPart: LineHead): Statement {
  const otherwise = optionalPart(lines, lastPart);
  close(lines, headInBody(lines));
  return { kind: "if", start, end: lines.lastEnd, branches, otherwise };
}

function buildIf(lines: LineReader): Statement {
  const start = lines.position;
  const branches: Branch[] = [];
  do branches.push(readBranch(lines, readCondition));
  while (headInBody(lines) === "elseif");
  return closeIf(lines, start, branches, "else");
}

function refuseStatementsBeforeCase(lines: LineReader): void {
  const [first] = buildBlock(lines).statements;
  if (first) throw new SyntaxFailure(first.start, misplacedLine("A statement", "before the first CASE"));
}

function readCaseCondition(lines: LineReader): Expression {
  const line = lines.parse("caseLine");
  const extra = line._typeName ?? line._guard;
  if (extra) throw new SyntaxFailure(extra.start!.start, misplacedLine("A pattern or WHEN", "in DO CASE; use SWITCH"));
  return buildExpression(lines, line._value!);
}

function buildDoCase(lines: LineReader): Statement {
  const start = lines.position;
  lines.parse("keywordLine");
  refuseStatementsBeforeCase(lines);
  const branches: Branch[] = [];
  while (headInBody(lines) === "case") branches.push(readBranch(lines, readCaseCondition));
  return closeIf(lines, start, branches, "otherwise");
}

function readSection(lines: LineReader): SwitchSection {
  const start = lines.position;
  const otherwise = optionalPart(lines, "otherwise");
  if (otherwise) return { start, end: lines.lastEnd, body: otherwise };
  const line = lines.parse("caseLine");
  const value = buildExpression(lines, line._value!);
  const type = buildOptionalType(line._typeName);
  const when = buildOptional(lines, line._guard);
  if (!type) return { start, value, when, body: buildBlock(lines), end: lines.lastEnd };
  if (value.kind !== "name") throw new SyntaxFailure(value.start, expectedSyntax("a name before AS", "an expression"));
  return { start, pattern: { name: value.name, type }, when, body: buildBlock(lines), end: lines.lastEnd };
}

function buildSwitch(lines: LineReader): Statement {
  const start = lines.position;
  const value = readCondition(lines);
  refuseStatementsBeforeCase(lines);
  const sections: SwitchSection[] = [];
  while (["case", "otherwise"].includes(headInBody(lines))) sections.push(readSection(lines));
  close(lines, headInBody(lines));
  return { kind: "switch", start, end: lines.lastEnd, value, sections };
}

function buildWhile(lines: LineReader): Statement {
  const start = lines.position;
  return { kind: "while", start, condition: readCondition(lines), body: closedBody(lines), end: lines.lastEnd };
}

function buildRepeat(lines: LineReader, block: OpenBlock): Statement {
  const start = lines.position;
  lines.parse("keywordLine");
  const body = buildBlock(lines);
  if (headInBody(lines) !== "until") throw missingCloser(lines, block);
  block.isClosed = true;
  return { kind: "repeat", start, body, condition: readCondition(lines), end: lines.lastEnd };
}

function buildFor(lines: LineReader): Statement {
  const start = lines.position;
  const line = lines.parse("forLine");
  const declared = line._declared && buildVariable(lines, line._declared);
  const first = line._first && buildStatementExpression(lines, line._first);
  const assignment = first?.kind === "assignment" && !first.operator ? first : undefined;
  const counter = declared ? nameExpression(declared.name) : assignment?.target;
  const from = declared?.initializer ?? assignment?.value;
  if (!counter || !from) {
    const direction = line._direction!;
    throw new SyntaxFailure(direction.start, expectedSyntax("':=' and a first value", `'${written(direction).text}'`));
  }
  return {
    kind: "for",
    start,
    declares: declared && { isImplied: Boolean(line._isImplied), type: declared.type },
    counter,
    from,
    direction: lowerKeyword<StatementOf<"for">["direction"]>(line._direction),
    to: buildExpression(lines, line._last!),
    step: buildOptional(lines, line._step),
    body: closedBody(lines),
    end: lines.lastEnd,
  };
}

function buildForeach(lines: LineReader): Statement {
  const start = lines.position;
  const line = lines.parse("foreachLine");
  return {
    kind: "foreach",
    start,
    isAwait: Boolean(line._isAwait),
    name: identifier(line._name),
    isImplied: Boolean(line._isImplied),
    type: buildOptionalType(line._typeName),
    source: buildExpression(lines, line._source!),
    body: closedBody(lines),
    end: lines.lastEnd,
  };
}

function readCatch(lines: LineReader): CatchClause {
  const start = lines.position;
  const line = lines.parse("catchLine");
  const when = buildOptional(lines, line._guard);
  const name = optionalIdentifier(line._name);
  return { start, name, type: buildOptionalType(line._typeName), when, body: buildBlock(lines), end: lines.lastEnd };
}

function buildTry(lines: LineReader): Statement {
  const start = lines.position;
  lines.parse("keywordLine");
  const body = buildBlock(lines);
  const catches: CatchClause[] = [];
  while (headInBody(lines) === "catch") catches.push(readCatch(lines));
  const last = optionalPart(lines, "finally");
  close(lines, headInBody(lines));
  return { kind: "try", start, end: lines.lastEnd, body, catches, finally: last };
}

function buildSequence(lines: LineReader): Statement {
  const start = lines.position;
  lines.parse("keywordLine");
  const body = buildBlock(lines);
  const recover =
    headInBody(lines) === "recover"
      ? { variable: optionalIdentifier(lines.parse("recoverLine")._name), body: buildBlock(lines) }
      : undefined;
  const last = optionalPart(lines, "finally");
  close(lines, headInBody(lines));
  return { kind: "sequence", start, end: lines.lastEnd, body, recover, finally: last };
}

function buildUsing(lines: LineReader): Statement {
  const start = lines.position;
  const line = lines.parse("resourceLine");
  const resource = line._variables ? buildVariables(lines, line._variables) : buildExpression(lines, line._value!);
  const isAwait = Boolean(line._isAwait);
  return { kind: "using", start, isAwait, resource, body: closedBody(lines), end: lines.lastEnd };
}

function buildFixed(lines: LineReader): Statement {
  const start = lines.position;
  const line = lines.parse("resourceLine");
  if (!line._variables) throw new SyntaxFailure(start + 2, expectedSyntax("LOCAL or VAR", "an expression"));
  const variables = buildVariables(lines, line._variables);
  return { kind: "fixed", start, variables, body: closedBody(lines), end: lines.lastEnd };
}

function buildLock(lines: LineReader): Statement {
  const start = lines.position;
  return { kind: "lock", start, value: readCondition(lines), body: closedBody(lines), end: lines.lastEnd };
}

function buildScope(lines: LineReader): Statement {
  const start = lines.position;
  const form = lowerKeyword<StatementOf<"scope">["form"]>(lines.parse("keywordLine")._form);
  return { kind: "scope", start, form, body: closedBody(lines), end: lines.lastEnd };
}

function buildWith(lines: LineReader): Statement {
  const start = lines.position;
  const line = lines.parse("withLine");
  const value = buildExpression(lines, line._value!);
  const type = buildOptionalType(line._typeName);
  return { kind: "with", start, value, type, body: closedBody(lines), end: lines.lastEnd };
}

function buildLocalFunction(lines: LineReader): Statement {
  const start = lines.position;
  const line = lines.parse("routineLine");
  const signature = buildSignature(lines, line._heading!, line._name);
  const result = buildOptional(lines, line._clauses.find((clause) => clause._body)?._body);
  if (result) closeIfEnded(lines, headInBody(lines));
  return {
    kind: "localFunction",
    start,
    modifiers: buildModifiers(line._decoration!).filter((modifier) => modifier !== "local"),
    isProcedure: written(line._form).keyword === "PROCEDURE",
    name: identifier(line._name!._name),
    signature,
    body: result ?? closedBody(lines),
    end: lines.lastEnd,
  };
}

type CompoundBuilder = (lines: LineReader, block: OpenBlock) => Statement;

export const compoundBuilders: Readonly<Record<keyof typeof statementShapes, CompoundBuilder>> = {
  if: buildIf,
  doCase: buildDoCase,
  while: buildWhile,
  repeat: buildRepeat,
  for: buildFor,
  foreach: buildForeach,
  switch: buildSwitch,
  try: buildTry,
  sequence: buildSequence,
  using: buildUsing,
  fixed: buildFixed,
  lock: buildLock,
  scope: buildScope,
  with: buildWith,
  localFunction: buildLocalFunction,
};
