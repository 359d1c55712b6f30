import {
  XSharpParser as T,
  type FromClauseContext,
  type QueryClauseContext,
  type QueryContext,
  type QueryResultContext,
} from "../generated/XSharpParser.js";
import type { Expression, QueryClause } from "../tree/index.js";
import { buildExpression } from "./expressions.js";
import type { LineReader } from "./line-reader.js";
import { identifier, optionalIdentifier } from "./names.js";
import { buildOptionalType } from "./types.js";

function buildFrom(lines: LineReader, node: FromClauseContext): QueryClause {
  return {
    kind: "from",
    start: node.start!.start,
    end: node.stop!.stop,
    name: identifier(node._name),
    type: buildOptionalType(node._typeName),
    source: buildExpression(lines, node._source!),
  };
}

function buildClause(lines: LineReader, node: QueryClauseContext): QueryClause {
  if (node._range) return buildFrom(lines, node._range);
  const { start, type } = node.start!;
  const end = node.stop!.stop;
  if (type === T.ORDERBY) {
    const keys = node._keys.map((key) => ({
      value: buildExpression(lines, key._value!),
      descending: key._direction?.type === T.DESCENDING,
    }));
    return { kind: "orderBy", start, end, keys };
  }
  const value = buildExpression(lines, node._value!);
  if (type === T.WHERE) return { kind: "where", start, end, value };
  const name = identifier(node._name);
  if (type === T.LET) return { kind: "let", start, end, name, value };
  return {
    kind: "join",
    start,
    end,
    name,
    type: buildOptionalType(node._typeName),
    source: value,
    outerKey: buildExpression(lines, node._outerKey!),
    innerKey: buildExpression(lines, node._innerKey!),
    into: optionalIdentifier(node._into),
  };
}

function buildResult(lines: LineReader, node: QueryResultContext): QueryClause {
  const { start } = node.start!;
  const end = node.stop!.stop;
  const value = buildExpression(lines, node._value!);
  if (!node._key) return { kind: "select", start, end, value };
  return { kind: "group", start, end, value, key: buildExpression(lines, node._key) };
}

export function buildQuery(lines: LineReader, node: QueryContext): Expression {
  const clauses = [buildFrom(lines, node._range!)];
  for (const [index, body] of node._bodies.entries()) {
    for (const clause of body._clauses) clauses.push(buildClause(lines, clause));
    const result = buildResult(lines, body._last!);
    clauses.push(result);
    const into = optionalIdentifier(node._continuations[index]);
    if (into) clauses.push({ kind: "into", start: Math.min(result.end + 1, into.start), end: into.end, name: into });
  }
  return { kind: "query", start: node.start!.start, end: node.stop!.stop, clauses };
}
