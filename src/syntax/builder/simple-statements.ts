import { expectedSyntax, misplacedLine } from "../../diagnostics/catalogue/syntax.js";
import type { VariableContext } from "../generated/XSharpParser.js";
import { written } from "../marking/marked-token.js";
import { SyntaxFailure } from "../syntax-failure.js";
import type { Argument, Expression, Statement, StatementOf } from "../tree/index.js";
import { buildArguments } from "./arguments.js";
import { buildExpression, buildExpressions, buildOptional, buildStatementExpression } from "./expressions.js";
import type { LineReader } from "./line-reader.js";
import { identifier, lowerKeyword, nameExpression, optionalIdentifier } from "./names.js";
import { buildVariable, buildVariables } from "./signatures.js";

function buildExpressionStatement(lines: LineReader): Statement {
  const start = lines.position;
  const expressions = lines
    .parse("expressionLine")
    ._values!._items.map((item) => buildStatementExpression(lines, item));
  return { kind: "expressions", start, end: lines.lastEnd, expressions };
}

/** VAR takes its type from a value, and from nothing else. */
function checkImplied({ _initializer: value, _passing: typed, stop }: VariableContext): void {
  if (typed)
    throw new SyntaxFailure(typed.start, misplacedLine("A type", "after VAR; declare the variable with LOCAL"));
  if (!value) throw new SyntaxFailure(stop!.stop, expectedSyntax("':=' and a value for this VAR", "none"));
}

function buildLocal(lines: LineReader): Statement {
  const start = lines.position;
  const line = lines.parse("localLine");
  const end = lines.lastEnd;
  if (line._targets) {
    const extra = line._targets._items.find((item) => item._initializer ?? item._dimensions[0]);
    if (extra)
      throw new SyntaxFailure(extra.start!.start, expectedSyntax("a name alone", "a value or dimensions with it"));
    const variables = buildVariables(lines, line._targets).map(({ name, type }) => ({ name, type }));
    return { kind: "deconstruction", start, end, variables, value: buildExpression(lines, line._value!) };
  }
  const words = line._words!;
  if (words._isImplied) line._variables!._items.forEach(checkImplied);
  return {
    kind: "local",
    start,
    end,
    isStatic: Boolean(words._isStatic),
    isImplied: Boolean(words._isImplied),
    isUsing: Boolean(words._isUsing),
    variables: buildVariables(lines, line._variables!),
  };
}

export function buildMemvars(lines: LineReader): StatementOf<"memvars"> {
  const start = lines.position;
  const line = lines.parse("memvarLine");
  const form = lowerKeyword<StatementOf<"memvars">["form"]>(line._form);
  const variables = line._variables!._items.map((item) => ({
    ...buildVariable(lines, item, true),
    isMacro: Boolean(item._isMacro),
  }));
  return { kind: "memvars", start, end: lines.lastEnd, form, variables };
}

export function buildFields(lines: LineReader): StatementOf<"fields"> {
  const start = lines.position;
  const line = lines.parse("fieldLine");
  const names = line._names.map(identifier);
  return { kind: "fields", start, end: lines.lastEnd, names, area: optionalIdentifier(line._area) };
}

function buildJump(lines: LineReader): Statement {
  const start = lines.position;
  const line = lines.parse("jumpLine");
  const end = lines.lastEnd;
  const kind = lowerKeyword<"exit" | "loop" | "nop" | "return" | "break" | "throw">(line._form);
  const operand = buildOptional(lines, line._value);
  const isVoid = operand?.kind === "typeKeyword" && written(line._value?.start).keyword === "VOID";
  const value = isVoid && kind === "return" ? undefined : operand;
  if (line._isYield)
    return kind === "return" ? { kind: "yieldReturn", start, end, value } : { kind: "yieldBreak", start, end };
  return kind === "exit" || kind === "loop" || kind === "nop" ? { kind, start, end } : { kind, start, end, value };
}

function buildPrint(lines: LineReader): Statement {
  const start = lines.position;
  const line = lines.parse("printLine");
  const newLine = written(line.start).key === "?";
  return { kind: "print", start, end: lines.lastEnd, newLine, values: buildExpressions(lines, line._values) };
}

function buildDo(lines: LineReader): Statement {
  const start = lines.position;
  const line = lines.parse("doLine");
  const end = lines.lastEnd;
  const name = identifier(line._name);
  const values = line._values ? buildArguments(lines, line._values) : [];
  if (!line._isMacro) return { kind: "do", start, end, name, arguments: values };
  // X# calls a routine by its name through this runtime function, and passes variables by reference.
  const callee = nameExpression({ start, end: start, text: "_CallClipFunc" });
  const passed = values.map((item): Argument => (item.value?.kind === "name" ? { ...item, modifier: "ref" } : item));
  const routine: Argument = { start: name.start, end: name.end, value: nameExpression(name) };
  const call: Expression = { kind: "call", start, end: end - 1, callee, arguments: [routine, ...passed] };
  return { kind: "expressions", start, end, expressions: [call] };
}

export const simpleBuilders = {
  expression: buildExpressionStatement,
  local: buildLocal,
  memvars: buildMemvars,
  fields: buildFields,
  jump: buildJump,
  print: buildPrint,
  do: buildDo,
} as const;
