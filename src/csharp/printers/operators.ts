import { group, indent, line, type Doc } from "../layout/docs.js";
import { withComments } from "../layout/marks.js";
import type { Expression, ExpressionOf, TypeName } from "../tree/index.js";
import { printExpression, printInParentheses, printOperand } from "./expressions.js";
import {
  binaryPrecedence,
  endsWithArraySize,
  leadingSymbol,
  Precedence,
  precedenceOf,
  wouldPuzzle,
} from "./precedence.js";
import { printType } from "./types.js";

type Binary = ExpressionOf<"binary">;

const contextualTypes = new Set(["dynamic", "nint", "nuint"]);

/** A run of operators of one precedence is one flat list, however long, and breaks before each operator. */
export function printBinary(node: Binary, isAligned: boolean): Doc {
  const level = binaryPrecedence[node.operator];
  // `a < b < c` and `a == b == c` read better with parentheses, and `a < b > (c)` needs them.
  const chains = level !== Precedence.Relational && level !== Precedence.Equality;
  const links: Binary[] = [node];
  const continuesRun = (operand: Expression): operand is Binary =>
    chains && operand.kind === "binary" && binaryPrecedence[operand.operator] === level;
  // `(a * b) / c` needs no parentheses.
  const unwrapped = (operand: Expression): Expression =>
    operand.kind === "parenthesized" &&
    !operand.comments &&
    level !== Precedence.Coalescing &&
    continuesRun(operand.operand)
      ? operand.operand
      : operand;
  let first = unwrapped(node.left);
  for (; continuesRun(first); first = unwrapped(first.left)) links.push(first);
  const head = printBinaryOperand(first, level);
  const rest = links.reverse().map((link) => {
    const isRightNested =
      level === Precedence.Coalescing && link.right.kind === "binary" && link.right.operator === "??";
    const right = isRightNested ? printExpression(link.right, true) : printBinaryOperand(link.right, level);
    return withComments([line, link.operator, " ", right], link === node ? undefined : link.comments);
  });
  return group([head, isAligned ? rest : indent(rest)]);
}

function printBinaryOperand(operand: Expression, level: number): Doc {
  const isAmbiguous = level === Precedence.Multiplicative && endsWithArraySize(operand);
  if (isAmbiguous || wouldPuzzle(level, precedenceOf(operand))) return printInParentheses(operand);
  return printOperand(operand, level + 1);
}

/** `a ? b : c ? d : e` is laid out as a table of conditions. */
export function printConditional(node: ExpressionOf<"conditional">, isAligned: boolean): Doc {
  const branch = (value: Expression): Doc => printOperand(value, Precedence.Coalescing);
  const condition = (value: Expression): Doc =>
    endsWithArraySize(value) ? printInParentheses(value) : printOperand(value, Precedence.Or);
  if (node.whenFalse.kind !== "conditional") {
    const test = condition(node.condition);
    return group([test, indent([line, "? ", branch(node.whenTrue), line, ": ", branch(node.whenFalse)])]);
  }
  const rows: Doc[] = [];
  let rest: Expression = node;
  do {
    rows.push(group([condition(rest.condition), indent([line, "? ", branch(rest.whenTrue)])]), line, ": ");
    rest = rest.whenFalse;
  } while (rest.kind === "conditional" && !rest.comments);
  rows.push(branch(rest));
  return group(isAligned ? rows : indent(rows));
}

export function printPrefix({ operator, operand }: ExpressionOf<"prefix">): Doc {
  if (operator === "throw") return ["throw ", printOperand(operand, Precedence.Coalescing)];
  if (operator === "await" || operator === "ref") return [`${operator} `, printOperand(operand, Precedence.Unary)];
  const wouldMerge = "+-&".includes(operator.charAt(0)) && leadingSymbol(operand) === operator.charAt(0);
  return [operator, wouldMerge ? printInParentheses(operand) : printOperand(operand, Precedence.Unary)];
}

/** `(T)-x` is a subtraction and `(T)[x]` an indexing, unless `T` is a reserved word or a pointer. */
export function printCast({ type, operand }: ExpressionOf<"cast">): Doc {
  const isAmbiguous = !isReservedType(type) && /[-+&*^[]/.test(leadingSymbol(operand));
  return [`(${printType(type)})`, isAmbiguous ? printInParentheses(operand) : printOperand(operand, Precedence.Unary)];
}

function isReservedType(type: TypeName): boolean {
  if (type.kind === "pointer") return true;
  if (type.kind === "array") return isReservedType(type.element);
  return type.kind === "keyword" && !contextualTypes.has(type.keyword);
}
