import type { Token as GrammarToken } from "antlr4ng";
import { expectedSyntax, syntaxLimit } from "../../../diagnostics/catalogue/syntax.js";
import {
  ConditionalSuffixContext,
  XSharpParser as T,
  type ImplicitMemberContext,
  type MemberSuffixContext,
  type OperandContext,
  type SafeCastContext,
  type SuffixContext,
} from "../../generated/XSharpParser.js";
import { maximumChain } from "../../limits.js";
import { written } from "../../marking/marked-token.js";
import { SyntaxFailure } from "../../syntax-failure.js";
import type { Expression } from "../../tree/index.js";
import type { Builder, VisitorPart } from "../builder.js";
import { requireFeature } from "../dialect-checks.js";
import { endOf, identifier, nameExpression, optionalIdentifier, startOf } from "../tokens.js";
import { asXppCall } from "../xpp/operands.js";

/** A suffix is a whole expression once it has what stands before it. */
type Suffix = (target: Expression) => Expression;

/** FIELD, _FIELD, MEMVAR and _MEMVAR with their short forms, and M. */
const fieldPrefix = /^_?(?:field|fiel)$|^_fie$/i;
const memvarPrefix = /^(?:m|_mem|_?memv(?:ar?)?)$/i;

function chainLength(chain: readonly SuffixContext[]): number {
  const last = chain.at(-1);
  return chain.length + (last instanceof ConditionalSuffixContext ? chainLength(last._rest) : 0);
}

export function checkChainLength(node: OperandContext | SafeCastContext): void {
  if (chainLength(node._suffixes) <= maximumChain) return;
  throw new SyntaxFailure(startOf(node), syntaxLimit(maximumChain, "member accesses, calls and indexes in a row"));
}

export function applySuffixes(builder: Builder, first: Expression, chain: readonly SuffixContext[]): Expression {
  let value = first;
  for (const suffix of chain) value = builder.visit<Suffix>(suffix)(value);
  return value;
}

export function buildMember(
  builder: Builder,
  target: Expression | undefined,
  node: MemberSuffixContext | ImplicitMemberContext,
): Expression {
  const start = target?.start ?? startOf(node);
  const end = endOf(node);
  if (node._macro) {
    requireFeature(builder.file, "hasRuntimeTypes", "A member that a macro names", startOf(node._macro));
    return { kind: "lateMember", start, end, target, name: builder.visitMacroOperand(node._macro) };
  }
  const separator = node.start!.type === T.DOT ? "." : ":";
  return { kind: "member", start, end, target, separator, name: builder.visitValueName(node._name!) };
}

/** The work area that stands before `->`. */
function asArea(value: Expression, arrow: GrammarToken): string | Expression {
  if (value.kind === "name") return value.name.text;
  if (value.kind === "parenthesized") return value.expressions.length === 1 ? value.expressions[0]! : value;
  // `FIELD->cust->name`
  if (value.kind === "field" && value.area === undefined && typeof value.name === "string") return value.name;
  throw new SyntaxFailure(
    arrow.start,
    expectedSyntax("an alias, or parentheses around the work area, before '->'", "an expression"),
  );
}

function inArea(target: Expression, node: SuffixContext, operand: Expression, end: number): Expression {
  return { kind: "aliased", start: target.start, end, area: asArea(target, node.start!), operand };
}

export const suffixes = {
  visitMemberSuffix(node): Suffix {
    const operand = this.optionalExpression(node._scoped);
    if (operand) return (target) => ({ kind: "memberScope", start: target.start, end: endOf(node), target, operand });
    return (target) => buildMember(this, target, node);
  },

  visitCallSuffix(node): Suffix {
    const values = this.visitArgumentList(node._values!);
    return (callee) => {
      const call = { kind: "call", start: callee.start, end: endOf(node), callee, arguments: values } as const;
      return this.file.dialect.hasXppSyntax ? asXppCall(this.file, call) : call;
    };
  },

  visitIndexSuffix(node): Suffix {
    const indexes = this.visitExpressionList(node._values);
    return (target) => ({ kind: "index", start: target.start, end: endOf(node), target, indexes });
  },

  visitIncrementSuffix(node): Suffix {
    const operator = written(node.start).key === "++" ? "++" : "--";
    return (operand) => ({ kind: "postfix", start: operand.start, end: endOf(node), operator, operand });
  },

  visitConditionalSuffix(node): Suffix {
    const mark = startOf(node);
    const receiver: Expression = { kind: "conditionalReceiver", start: mark, end: mark };
    this.enter(mark);
    const access = applySuffixes(this, receiver, node._rest);
    this.leave();
    return (target) => ({ kind: "conditionalAccess", start: target.start, end: access.end, target, access });
  },

  visitAliasSuffix(node): Suffix {
    const end = endOf(node);
    if (node._values) {
      const expressions = this.visitExpressionList(node._values);
      const first = expressions[0]!;
      const list: Expression = { kind: "parenthesized", start: first.start, end, expressions };
      return (target) => inArea(target, node, expressions.length === 1 ? first : list, end);
    }
    const name = optionalIdentifier(node._name);
    const field = name?.text ?? this.visitMacroOperand(node._macro!);
    return (target) => {
      const { start } = target;
      const area = asArea(target, node.start!);
      const prefix = target.kind === "name" ? target.name.text : "";
      if (name && memvarPrefix.test(prefix)) return { kind: "memvar", start, end, name };
      return { kind: "field", start, end, area: fieldPrefix.test(prefix) ? undefined : area, name: field };
    };
  },

  visitInAreaSuffix(node): Suffix {
    const operand = this.expression(node._value);
    return (target) => inArea(target, node, operand, operand.end);
  },

  /** What follows `&`. The lexer makes one word of `prefix.suffix` there, which means `prefix + "suffix"`. */
  visitMacroOperand(node): Expression {
    if (node._value) return this.expression(node._value);
    const { start, end, text } = identifier(node._name);
    const [prefix = text, suffix] = text.split(".");
    const left = nameExpression({ start, end, text: prefix });
    if (!suffix) return left;
    const right: Expression = { kind: "literal", start, end, literal: { type: "string", value: suffix } };
    return { kind: "binary", start, end, operator: "+", left, right };
  },
} satisfies VisitorPart;
