import { onlyInOlderCompilers } from "../../../diagnostics/catalogue/dialects.js";
import { ignoredInterpolationText, syntaxLimit } from "../../../diagnostics/catalogue/syntax.js";
import { BinaryContext, XSharpParser as T } from "../../generated/XSharpParser.js";
import { maximumOperands } from "../../limits.js";
import { written } from "../../marking/marked-token.js";
import { SyntaxFailure } from "../../syntax-failure.js";
import type { BinaryOperator, Expression, PrefixOperator } from "../../tree/index.js";
import type { VisitorPart } from "../builder.js";
import { asFoxOperand } from "../fox/operands.js";
import { endOf, optionalIdentifier, startOf } from "../tokens.js";
import { applySuffixes, checkChainLength } from "./suffixes.js";

/** The operators that the tree does not name by their spelling. */
const operatorNames: ReadonlyMap<string, BinaryOperator> = new Map([
  ["**", "^"],
  ["<>", "!="],
  ["#", "!="],
  [".AND.", "and"],
  ["&&", "and"],
  [".XOR.", "xor"],
  [".OR.", "or"],
  ["||", "or"],
  ["DEFAULT", "??"],
]);

function binaryOperator(spelling: string): BinaryOperator {
  return operatorNames.get(spelling) ?? (spelling as BinaryOperator);
}

/** `a + b + c` nests to the left, and may be too long for recursion. These are its operations, first to last. */
function leftChain(last: BinaryContext): BinaryContext[] {
  const chain = [last];
  for (let node = last._left; node instanceof BinaryContext; node = node._left) chain.push(node);
  chain.reverse();
  const excess = chain[maximumOperands - 1]?._right;
  if (excess) throw new SyntaxFailure(startOf(excess), syntaxLimit(maximumOperands, "operands in one expression"));
  return chain;
}

export const expressions = {
  visitOperand(node): Expression {
    const plain = this.visit<Expression>(node._value!);
    const primary = this.file.dialect.hasFoxSyntax ? asFoxOperand(this.file, plain) : plain;
    if (node._suffixes.length === 0) return primary;
    checkChainLength(node);
    return applySuffixes(this, primary, node._suffixes);
  },

  visitCast(node): Expression {
    const type = this.type(node._typeName);
    const operand = this.expression(node._value);
    return { kind: "cast", start: startOf(node), end: operand.end, form: "cast", type, operand };
  },

  visitPrefix(node): Expression {
    const { start, type } = node._op!;
    const operand = this.expression(node._value);
    const { end } = operand;
    if (type === T.AWAIT) return { kind: "await", start, end, operand };
    if (type === T.STACKALLOC) return { kind: "stackAlloc", start, end, operand };
    const operator = type === T.NOT ? "not" : (written(node._op).key as PrefixOperator);
    return { kind: "prefix", start, end, operator, operand };
  },

  visitTypeTest(node): Expression {
    const operand = this.expression(node._value);
    return {
      kind: "is",
      start: operand.start,
      end: endOf(node),
      operand,
      negated: Boolean(node._negated),
      type: this.optionalType(node._typeName),
      variable: optionalIdentifier(node._name),
    };
  },

  visitSafeCast(node): Expression {
    const operand = this.expression(node._value);
    const type = this.type(node._typeName);
    checkChainLength(node);
    return applySuffixes(this, { kind: "asType", start: operand.start, end: type.end, operand, type }, node._suffixes);
  },

  visitBinary(node): Expression {
    const chain = leftChain(node);
    let left = this.visit<Expression>(chain[0]!._left!);
    for (const { _op: token, _right: operand } of chain) {
      const operator = token!.type === T.SHIFT_RIGHT ? ">>" : binaryOperator(written(token).key);
      const right = this.expression(operand);
      left = { kind: "binary", start: left.start, end: right.end, operator, left, right };
    }
    return left;
  },

  visitRange(node): Expression {
    const left = this.optionalExpression(node._left);
    const right = this.optionalExpression(node._right);
    if (!left && !right) this.file.report(startOf(node), onlyInOlderCompilers("'..' alone", "it is the whole range"));
    return { kind: "range", start: left?.start ?? startOf(node), end: right?.end ?? endOf(node), left, right };
  },

  visitAssignment(node): Expression {
    const operator = node._op!.type === T.ASSIGN ? undefined : binaryOperator(written(node._op).key.slice(0, -1));
    const target = this.expression(node._target);
    const value = this.expression(node._value);
    return { kind: "assignment", start: target.start, end: value.end, operator, target, value };
  },

  visitHoleLine(node): Expression {
    const ignored = node._ignored.map((token) => written(token).text).join("");
    if (ignored) this.file.report(startOf(node), ignoredInterpolationText(ignored));
    return this.expression(node._value);
  },
} satisfies VisitorPart;
