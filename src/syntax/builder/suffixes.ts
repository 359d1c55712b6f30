import type { Token as GrammarToken } from "antlr4ng";
import { expectedSyntax } from "../../diagnostics/catalogue/syntax.js";
import { XSharpParser as T, type MacroOperandContext, type SuffixContext } from "../generated/XSharpParser.js";
import { maximumNesting } from "../limits.js";
import { written } from "../marking/marked-token.js";
import { SyntaxFailure, tooDeep } from "../syntax-failure.js";
import type { Expression } from "../tree/index.js";
import { buildArguments } from "./arguments.js";
import { buildExpression, buildExpressions } from "./expressions.js";
import type { LineReader } from "./line-reader.js";
import { identifier, nameExpression } from "./names.js";
import { buildNamePart } from "./types.js";

const fieldPrefix = /^_?(?:field|fiel)$|^_fie$/i;
const memvarPrefix = /^(?:m|_mem|_?memv(?:ar?)?)$/i;

/** What follows `&`. */
export function buildMacroOperand(lines: LineReader, node: MacroOperandContext): Expression {
  if (node._value) return buildExpression(lines, node._value);
  const { start, end, text } = identifier(node._name);
  const [prefix = text, suffix] = text.split(".");
  const left = nameExpression({ start, end, text: prefix });
  if (!suffix) return left;
  const right: Expression = { kind: "literal", start, end, literal: { type: "string", value: suffix } };
  return { kind: "binary", start, end, operator: "+", left, right };
}

export function buildMember(
  lines: LineReader,
  target: Expression | undefined,
  node: Pick<SuffixContext, "start" | "stop" | "_name" | "_macro">,
): Expression {
  const { start } = target ?? node.start!;
  const end = node.stop!.stop;
  if (node._macro) return { kind: "lateMember", start, end, target, name: buildMacroOperand(lines, node._macro) };
  const separator = node.start!.type === T.DOT ? "." : ":";
  return { kind: "member", start, end, target, separator, name: buildNamePart(node._name!) };
}

/** The work area that stands before `->`. */
export function asArea(value: Expression, arrow: GrammarToken): string | Expression {
  if (value.kind === "name") return value.name.text;
  if (value.kind === "parenthesized") return value.expressions.length === 1 ? value.expressions[0]! : value;
  // `FIELD->cust->name`
  if (value.kind === "field" && value.area === undefined && typeof value.name === "string") return value.name;
  throw new SyntaxFailure(
    arrow.start,
    expectedSyntax("an alias, or parentheses around the work area, before '->'", "an expression"),
  );
}

function buildAliased(lines: LineReader, target: Expression, node: SuffixContext): Expression {
  const { start } = target;
  const end = node.stop!.stop;
  const area = asArea(target, node.start!);
  if (node._list) {
    const expressions = buildExpressions(lines, node._list);
    const list: Expression = { kind: "parenthesized", start: expressions[0]!.start, end, expressions };
    return { kind: "aliased", start, end, area, operand: expressions.length === 1 ? expressions[0]! : list };
  }
  const prefix = target.kind === "name" ? target.name.text : "";
  const name = node._name && buildNamePart(node._name);
  if (name && memvarPrefix.test(prefix)) return { kind: "memvar", start, end, name };
  const field = name?.text ?? buildMacroOperand(lines, node._macro!);
  return { kind: "field", start, end, area: fieldPrefix.test(prefix) ? undefined : area, name: field };
}

function applySuffix(lines: LineReader, target: Expression, node: SuffixContext): Expression {
  const { start } = target;
  const end = node.stop!.stop;
  switch (node.start!.type) {
    case T.LPAREN:
      return { kind: "call", start, end, callee: target, arguments: buildArguments(lines, node._values!) };
    case T.LBRACKET:
      return { kind: "index", start, end, target, indexes: buildExpressions(lines, node._list) };
    case T.INCREMENT:
      return { kind: "postfix", start, end, operator: written(node.start).key === "++" ? "++" : "--", operand: target };
    case T.ARROW:
      return buildAliased(lines, target, node);
    default:
      return buildMember(lines, target, node);
  }
}

/** After `?`, the rest of the chain runs only if the target is not NULL. */
function buildConditional(
  lines: LineReader,
  target: Expression,
  mark: number,
  rest: readonly SuffixContext[],
): Expression {
  if (++lines.depth > maximumNesting) throw tooDeep(mark);
  const access = applySuffixes(lines, { kind: "conditionalReceiver", start: mark, end: mark }, rest);
  lines.depth--;
  return { kind: "conditionalAccess", start: target.start, end: access.end, target, access };
}

export function applySuffixes(lines: LineReader, primary: Expression, suffixes: readonly SuffixContext[]): Expression {
  let value = primary;
  for (let index = 0; index < suffixes.length; index++) {
    const suffix = suffixes[index]!;
    const { type, start } = suffix.start!;
    if (type === T.QUESTION) return buildConditional(lines, value, start, suffixes.slice(index + 1));
    value = applySuffix(lines, value, suffix);
  }
  return value;
}
