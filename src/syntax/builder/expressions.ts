import type { Token as GrammarToken } from "antlr4ng";
import { oldStyleAssignment, syntaxLimit } from "../../diagnostics/catalogue/syntax.js";
import {
  XSharpParser as T,
  type ExpressionContext,
  type ExpressionListContext,
  type OperandContext,
  type OperandTestContext,
  type PrefixContext,
} from "../generated/XSharpParser.js";
import { maximumChain, maximumNesting, maximumOperands } from "../limits.js";
import { written } from "../marking/marked-token.js";
import { SyntaxFailure, tooDeep } from "../syntax-failure.js";
import type { Expression } from "../tree/index.js";
import type { LineReader } from "./line-reader.js";
import { optionalIdentifier } from "./names.js";
import { infixOperators, Level, prefixOperator } from "./operators.js";
import { buildPrimary } from "./primaries.js";
import { applySuffixes, asArea } from "./suffixes.js";
import { buildOptionalType, buildType } from "./types.js";

/** An operator that waits for its right operand. */
interface Pending {
  readonly level: Level;
  readonly complete: (right: Expression) => Expression;
}

function pendingPrefix(node: PrefixContext): Pending {
  const token = node.start!;
  const { start } = token;
  const level = token.type === T.NOT ? Level.Not : token.type === T.RANGE ? Level.Range : Level.Prefix;
  const complete = (operand: Expression): Expression => {
    const { end } = operand;
    if (node._typeName) return { kind: "cast", start, end, form: "cast", type: buildType(node._typeName), operand };
    if (token.type === T.RANGE) return { kind: "range", start, end, right: operand };
    if (token.type === T.AWAIT) return { kind: "await", start, end, operand };
    if (token.type === T.STACKALLOC) return { kind: "stackAlloc", start, end, operand };
    return { kind: "prefix", start, end, operator: prefixOperator(written(token).key), operand };
  };
  return { level, complete };
}

function applyTest(operand: Expression, node: OperandTestContext): Expression {
  const { start } = operand;
  const end = node.stop!.stop;
  const type = buildOptionalType(node._typeName);
  if (node.start!.type === T.OPEN_RANGE) return { kind: "range", start, end, left: operand };
  if (node.start!.type === T.ASTYPE) return { kind: "asType", start, end, operand, type: type! };
  const variable = optionalIdentifier(node._name);
  return { kind: "is", start, end, operand, negated: Boolean(node._negated), type, variable };
}

/** Completes the waiting operators of at least this level, which hold `value` more tightly than what follows it. */
function reduce(pending: Pending[], value: Expression, level: Level): Expression {
  let result = value;
  while (pending.length > 0 && pending[pending.length - 1]!.level >= level) result = pending.pop()!.complete(result);
  return result;
}

function pendingInfix(pending: Pending[], value: Expression, token: GrammarToken): Pending {
  if (token.type === T.IN_AREA) {
    const area = asArea(value, token);
    const { start } = value;
    return {
      level: Level.InArea,
      complete: (operand) => ({ kind: "aliased", start, end: operand.end, area, operand }),
    };
  }
  const { key } = written(token);
  if (token.type === T.ASSIGN || token.type === T.COMPOUND_ASSIGN) {
    const target = reduce(pending, value, Level.Range);
    const { start } = target;
    const operator = token.type === T.ASSIGN ? undefined : infixOperators.get(key.slice(0, -1))!.operator;
    const complete = (right: Expression): Expression => ({
      kind: "assignment",
      start,
      end: right.end,
      operator,
      target,
      value: right,
    });
    return { level: Level.Assignment, complete };
  }
  const infix = infixOperators.get(token.type === T.SHIFT_RIGHT ? ">>" : key);
  const level = infix?.level ?? Level.Range;
  const left = reduce(pending, value, level);
  const { start } = left;
  if (!infix) return { level, complete: (right) => ({ kind: "range", start, end: right.end, left, right }) };
  return {
    level,
    complete: (right) => ({ kind: "binary", start, end: right.end, operator: infix.operator, left, right }),
  };
}

function buildChain(lines: LineReader, node: OperandContext): Expression {
  if (node._suffixes.length + node._tests.length > maximumChain) {
    throw new SyntaxFailure(
      node.start!.start,
      syntaxLimit(maximumChain, "member accesses, calls and indexes in a row"),
    );
  }
  return applySuffixes(lines, buildPrimary(lines, node._value!), node._suffixes);
}

function buildOperators(
  lines: LineReader,
  { _operands: operands, _operators: operators }: ExpressionContext,
): Expression {
  const { depth } = lines;
  const pending: Pending[] = [];
  for (let index = 0; ; index++) {
    const operand = operands[index]!;
    const { start } = operand.start!;
    if (index >= maximumOperands)
      throw new SyntaxFailure(start, syntaxLimit(maximumOperands, "operands in one expression"));
    for (const prefix of operand._prefixes) pending.push(pendingPrefix(prefix));
    lines.depth = depth + pending.length;
    if (lines.depth > maximumNesting) throw tooDeep(start);
    let value = buildChain(lines, operand);
    for (const test of operand._tests) {
      value = applyTest(reduce(pending, value, test.start!.type === T.OPEN_RANGE ? Level.Range : Level.TypeTest), test);
    }
    const operator = operators[index];
    if (!operator) return reduce(pending, value, Level.InArea);
    pending.push(pendingInfix(pending, value, operator));
  }
}

export function buildExpression(lines: LineReader, node: ExpressionContext): Expression {
  const depth = lines.depth++;
  const first = node._operands[0]!;
  const isChain = node._operators.length + first._prefixes.length + first._tests.length === 0;
  const value = isChain ? buildChain(lines, first) : buildOperators(lines, node);
  lines.depth = depth;
  return value;
}

/** As a statement, `x = 1` assigns, if the project allows it. */
export function buildStatementExpression(lines: LineReader, node: ExpressionContext): Expression {
  const [operator] = node._operators;
  if (operator && written(operator).key === "=" && node._operands[0]!._prefixes.length === 0) {
    const isAllowed = lines.file.switchAt("allowoldstyleassignments", operator.start);
    if (!isAllowed) throw new SyntaxFailure(operator.start, oldStyleAssignment());
    operator.type = T.ASSIGN;
  }
  return buildExpression(lines, node);
}

export function buildOptional(lines: LineReader, node: ExpressionContext | undefined): Expression | undefined {
  return node && buildExpression(lines, node);
}

export function buildExpressions(lines: LineReader, node: ExpressionListContext | undefined): Expression[] {
  return node ? node._items.map((item) => buildExpression(lines, item)) : [];
}
