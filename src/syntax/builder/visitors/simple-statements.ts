import { expectedSyntax, misplacedLine, oldStyleAssignment } from "../../../diagnostics/catalogue/syntax.js";
import type { LocalLineContext, VariableContext, VariableListContext } from "../../generated/XSharpParser.js";
import { written } from "../../marking/marked-token.js";
import { SyntaxFailure } from "../../syntax-failure.js";
import type { Argument, Expression, Identifier, Span, Statement, StatementOf } from "../../tree/index.js";
import type { Builder, VisitorPart } from "../builder.js";
import { requireFeature } from "../dialect-checks.js";
import { callOf, effectOf, named } from "../fox/nodes.js";
import { endOf, identifier, lowerKeyword, nameExpression, optionalIdentifier, startOf } from "../tokens.js";

/** VAR takes its type from a value, and from nothing else. */
function checkImplied(node: VariableContext): void {
  if (node._passing) {
    throw new SyntaxFailure(node._passing.start, misplacedLine("A type", "after VAR; declare the variable with LOCAL"));
  }
  if (!node._initializer) throw new SyntaxFailure(endOf(node), expectedSyntax("':=' and a value for this VAR", "none"));
}

function buildDeconstruction(builder: Builder, node: LocalLineContext, targets: VariableListContext): Statement {
  const extra = targets._items.find((item) => item._initializer ?? item._dimensions[0]);
  if (extra) throw new SyntaxFailure(startOf(extra), expectedSyntax("a name alone", "a value or dimensions with it"));
  const variables = builder.visitVariableList(targets).map(({ name, type }) => ({ name, type }));
  const value = builder.expression(node._value);
  return { kind: "deconstruction", start: startOf(node), end: endOf(node), variables, value };
}

/** For `DO &name`, X# calls the routine through this runtime function, and passes variables by reference. */
function callByName({ start, end }: Span, name: Identifier, values: readonly Argument[]): Statement {
  const callee = nameExpression({ start, end: start, text: "_CallClipFunc" });
  const passed = values.map((item): Argument => (item.value?.kind === "name" ? { ...item, modifier: "ref" } : item));
  const routine: Argument = { start: name.start, end: name.end, value: nameExpression(name) };
  const call: Expression = { kind: "call", start, end: end - 1, callee, arguments: [routine, ...passed] };
  return { kind: "expressions", start, end, expressions: [call] };
}

export const simpleStatements = {
  visitExpressionLine(node): Statement {
    if (node._mark && (written(node._mark).key !== "=" || !this.file.dialect.hasFoxSyntax))
      throw new SyntaxFailure(node._mark.start, expectedSyntax("a statement", `'${written(node._mark).text}'`));
    const expressions = this.visitEffectList(node._effects!);
    return { kind: "expressions", start: startOf(node), end: endOf(node), expressions };
  },

  visitEffectList(node): Expression[] {
    return node._items.map((item) => this.visitEffect(item));
  },

  visitEffect({ _value: first, _op: operator, _assigned: assigned }): Expression {
    const target = this.expression(first);
    if (!operator) return target;
    if (!this.file.switchAt("allowoldstyleassignments", operator.start)) {
      throw new SyntaxFailure(operator.start, oldStyleAssignment());
    }
    const value = this.expression(assigned);
    return { kind: "assignment", start: target.start, end: value.end, operator: undefined, target, value };
  },

  visitLocalLine(node): Statement {
    if (node._targets) return buildDeconstruction(this, node, node._targets);
    if (node._isImplied) node._variables!._items.forEach(checkImplied);
    return {
      kind: "local",
      start: startOf(node),
      end: endOf(node),
      isStatic: Boolean(node._isStatic),
      isImplied: Boolean(node._isImplied),
      isUsing: Boolean(node._isUsing),
      variables: this.visitVariableList(node._variables!),
    };
  },

  visitMemvarLine(node): StatementOf<"memvars"> {
    const form = lowerKeyword<StatementOf<"memvars">["form"]>(node._form);
    const variables = node._variables!._items.map((item) => ({
      ...this.visitVariable(item, true),
      isMacro: Boolean(item._isMacro),
    }));
    return { kind: "memvars", start: startOf(node), end: endOf(node), form, variables };
  },

  visitFieldLine(node): StatementOf<"fields"> {
    requireFeature(this.file, "hasRuntimeTypes", "FIELD", startOf(node));
    const names = node._names.map(identifier);
    return { kind: "fields", start: startOf(node), end: endOf(node), names, area: optionalIdentifier(node._area) };
  },

  visitJumpLine(node): Statement {
    const start = startOf(node);
    const end = endOf(node);
    const kind = lowerKeyword<"exit" | "loop" | "nop" | "return" | "break" | "throw">(node._form);
    const operand = this.optionalExpression(node._value);
    const returnsVoid =
      kind === "return" && operand?.kind === "typeKeyword" && written(node._value!.start).keyword === "VOID";
    const value = returnsVoid ? undefined : operand;
    if (node._isYield) {
      return kind === "return" ? { kind: "yieldReturn", start, end, value } : { kind: "yieldBreak", start, end };
    }
    return kind === "exit" || kind === "loop" || kind === "nop" ? { kind, start, end } : { kind, start, end, value };
  },

  visitPrintLine(node): Statement {
    const { key } = written(node.start);
    const span = { start: startOf(node), end: endOf(node) };
    const newLine = key.length === 1;
    const values = this.visitExpressionList(node._values);
    if (key.startsWith("?")) return { kind: "print", ...span, newLine, values };
    const last = { start: span.end - 1, end: span.end - 1 };
    const startsLine: Expression = { kind: "literal", ...last, literal: { type: "logic", value: newLine } };
    return effectOf(span, callOf(named({ ...span, end: span.start }, "__TextOut"), ...values, startsLine));
  },

  visitDoLine(node): Statement {
    const span = { start: startOf(node), end: endOf(node) };
    if (node._isMacro) requireFeature(this.file, "hasRuntimeTypes", "DO with a macro", node._isMacro.start);
    const name = identifier(node._name);
    const values = node._values ? this.visitArgumentList(node._values) : [];
    return node._isMacro ? callByName(span, name, values) : { kind: "do", ...span, name, arguments: values };
  },
} satisfies VisitorPart;
