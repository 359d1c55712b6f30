import { expectedSyntax, misplacedLine } from "../../../diagnostics/catalogue/syntax.js";
import type { LineHead } from "../../marking/line-heads.js";
import { SyntaxFailure } from "../../syntax-failure.js";
import type {
  Block,
  Branch,
  CatchClause,
  Expression,
  Statement,
  StatementOf,
  SwitchSection,
} from "../../tree/index.js";
import type { OpenBlock, statementShapes } from "./shapes.js";
import { buildBlock, headInBody } from "./statements.js";
import { close, missingCloser } from "./containment.js";
import type { Builder } from "../builder.js";
import { buildLocalFunction } from "./routines.js";
import { warnOfLoopsInScan } from "../fox/statements.js";

function readCondition(lines: Builder): Expression {
  return lines.read("conditionLine");
}

function closedBody(lines: Builder): Block {
  const body = buildBlock(lines);
  close(lines, headInBody(lines));
  return body;
}

/** An ELSE, OTHERWISE or FINALLY with its statements. */
function optionalPart(lines: Builder, head: LineHead): Block | undefined {
  if (headInBody(lines) !== head) return undefined;
  lines.read("keywordLine");
  return buildBlock(lines);
}

function readBranch(lines: Builder, condition: (lines: Builder) => Expression): Branch {
  const start = lines.position;
  return { start, condition: condition(lines), body: buildBlock(lines), end: lines.lastEnd };
}

function closeIf(lines: Builder, start: number, branches: Branch[], lastPart: LineHead): Statement {
  const otherwise = optionalPart(lines, lastPart);
  close(lines, headInBody(lines));
  return { kind: "if", start, end: lines.lastEnd, branches, otherwise };
}

function buildIf(lines: Builder): Statement {
  const start = lines.position;
  const branches: Branch[] = [];
  do branches.push(readBranch(lines, readCondition));
  while (headInBody(lines) === "elseif");
  return closeIf(lines, start, branches, "else");
}

function refuseStatementsBeforeCase(lines: Builder): void {
  const [first] = buildBlock(lines).statements;
  if (first) throw new SyntaxFailure(first.start, misplacedLine("A statement", "before the first CASE"));
}

function readCaseCondition(lines: Builder): Expression {
  const { value, type, when } = lines.read("caseLine");
  const extra = type ?? when;
  if (extra) throw new SyntaxFailure(extra.start, misplacedLine("A pattern or WHEN", "in DO CASE; use SWITCH"));
  return value;
}

function buildDoCase(lines: Builder): Statement {
  const start = lines.position;
  lines.read("keywordLine");
  refuseStatementsBeforeCase(lines);
  const branches: Branch[] = [];
  while (headInBody(lines) === "case") branches.push(readBranch(lines, readCaseCondition));
  return closeIf(lines, start, branches, "otherwise");
}

function readSection(lines: Builder): SwitchSection {
  const start = lines.position;
  const otherwise = optionalPart(lines, "otherwise");
  if (otherwise) return { start, end: lines.lastEnd, body: otherwise };
  const { value, type, when } = lines.read("caseLine");
  if (!type) return { start, value, when, body: buildBlock(lines), end: lines.lastEnd };
  if (value.kind !== "name") throw new SyntaxFailure(value.start, expectedSyntax("a name before AS", "an expression"));
  return { start, pattern: { name: value.name, type }, when, body: buildBlock(lines), end: lines.lastEnd };
}

function buildSwitch(lines: Builder): Statement {
  const start = lines.position;
  const value = readCondition(lines);
  refuseStatementsBeforeCase(lines);
  const sections: SwitchSection[] = [];
  while (["case", "otherwise"].includes(headInBody(lines))) sections.push(readSection(lines));
  close(lines, headInBody(lines));
  return { kind: "switch", start, end: lines.lastEnd, value, sections };
}

function buildWhile(lines: Builder): Statement {
  const start = lines.position;
  const [condition, body] = [readCondition(lines), closedBody(lines)];
  if (lines.file.dialect.hasFoxSyntax) warnOfLoopsInScan(lines, body);
  return { kind: "while", start, condition, body, end: lines.lastEnd };
}

function buildRepeat(lines: Builder, block: OpenBlock): Statement {
  const start = lines.position;
  lines.read("keywordLine");
  const body = buildBlock(lines);
  if (headInBody(lines) !== "until") throw missingCloser(lines, block);
  block.isClosed = true;
  return { kind: "repeat", start, body, condition: readCondition(lines), end: lines.lastEnd };
}

function buildFor(lines: Builder): Statement {
  return { kind: "for", start: lines.position, ...lines.read("forLine"), body: closedBody(lines), end: lines.lastEnd };
}

function buildForeach(lines: Builder): Statement {
  const start = lines.position;
  return { kind: "foreach", start, ...lines.read("foreachLine"), body: closedBody(lines), end: lines.lastEnd };
}

function readCatch(lines: Builder): CatchClause {
  return { start: lines.position, ...lines.read("catchLine"), body: buildBlock(lines), end: lines.lastEnd };
}

function buildTry(lines: Builder): Statement {
  const start = lines.position;
  lines.read("keywordLine");
  const body = buildBlock(lines);
  const catches: CatchClause[] = [];
  while (headInBody(lines) === "catch") catches.push(readCatch(lines));
  const last = optionalPart(lines, "finally");
  close(lines, headInBody(lines));
  return { kind: "try", start, end: lines.lastEnd, body, catches, finally: last };
}

function buildSequence(lines: Builder): Statement {
  const start = lines.position;
  lines.read("keywordLine");
  const body = buildBlock(lines);
  const recover =
    headInBody(lines) === "recover" ? { variable: lines.read("recoverLine"), body: buildBlock(lines) } : undefined;
  const last = optionalPart(lines, "finally");
  close(lines, headInBody(lines));
  return { kind: "sequence", start, end: lines.lastEnd, body, recover, finally: last };
}

function buildUsing(lines: Builder): Statement {
  const start = lines.position;
  return { kind: "using", start, ...lines.read("resourceLine"), body: closedBody(lines), end: lines.lastEnd };
}

function buildFixed(lines: Builder): Statement {
  const start = lines.position;
  const { resource } = lines.read("resourceLine");
  if ("kind" in resource) throw new SyntaxFailure(resource.start, expectedSyntax("LOCAL or VAR", "an expression"));
  return { kind: "fixed", start, variables: resource, body: closedBody(lines), end: lines.lastEnd };
}

function buildLock(lines: Builder): Statement {
  const start = lines.position;
  return { kind: "lock", start, value: readCondition(lines), body: closedBody(lines), end: lines.lastEnd };
}

function buildScope(lines: Builder): Statement {
  const start = lines.position;
  const form = lines.read("keywordLine") as StatementOf<"scope">["form"];
  return { kind: "scope", start, form, body: closedBody(lines), end: lines.lastEnd };
}

function buildWith(lines: Builder): Statement {
  const start = lines.position;
  const opening = lines.read("withLine");
  lines.file.withDepth++;
  try {
    return { kind: "with", start, ...opening, body: closedBody(lines), end: lines.lastEnd };
  } finally {
    lines.file.withDepth--;
  }
}

type CompoundBuilder = (lines: Builder, block: OpenBlock) => Statement;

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
