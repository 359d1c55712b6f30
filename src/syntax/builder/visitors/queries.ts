import { XSharpParser as T } from "../../generated/XSharpParser.js";
import type { Expression, QueryClause } from "../../tree/index.js";
import type { VisitorPart } from "../builder.js";
import { endOf, identifier, optionalIdentifier, startOf } from "../tokens.js";

export const queries = {
  visitQueryValue(node): Expression {
    return { kind: "query", start: startOf(node), end: endOf(node), clauses: this.visitQuery(node._value!) };
  },

  visitQuery(node): QueryClause[] {
    const bodies = node._bodies.flatMap((body, index): QueryClause[] => {
      const clauses = this.visitQueryBody(body);
      const name = optionalIdentifier(node._continuations[index]);
      if (!name) return clauses;
      return [...clauses, { kind: "into", start: Math.min(endOf(body) + 1, name.start), end: name.end, name }];
    });
    return [this.visitQueryFrom(node._source!), ...bodies];
  },

  visitQueryFrom(node): QueryClause {
    return {
      kind: "from",
      start: startOf(node),
      end: endOf(node),
      name: identifier(node._name),
      type: this.optionalType(node._typeName),
      source: this.expression(node._source),
    };
  },

  visitQueryBody(node): QueryClause[] {
    const clauses = node._clauses.map((clause) => this.visit<QueryClause>(clause));
    const result = { start: node._result!.start, end: endOf(node), value: this.expression(node._value) };
    const key = this.optionalExpression(node._key);
    return [...clauses, key ? { kind: "group", ...result, key } : { kind: "select", ...result }];
  },

  visitFromClause(node): QueryClause {
    return this.visitQueryFrom(node._source!);
  },

  visitLetClause(node): QueryClause {
    const value = this.expression(node._value);
    return { kind: "let", start: startOf(node), end: endOf(node), name: identifier(node._name), value };
  },

  visitWhereClause(node): QueryClause {
    return { kind: "where", start: startOf(node), end: endOf(node), value: this.expression(node._value) };
  },

  visitJoinClause(node): QueryClause {
    return {
      kind: "join",
      start: startOf(node),
      end: endOf(node),
      name: identifier(node._name),
      type: this.optionalType(node._typeName),
      source: this.expression(node._source),
      outerKey: this.expression(node._outerKey),
      innerKey: this.expression(node._innerKey),
      into: optionalIdentifier(node._into),
    };
  },

  visitOrderClause(node): QueryClause {
    const keys = node._keys.map((key) => this.visitOrderingKey(key));
    return { kind: "orderBy", start: startOf(node), end: endOf(node), keys };
  },

  visitOrderingKey(node): { value: Expression; descending: boolean } {
    return { value: this.expression(node._value), descending: node._direction?.type === T.DESCENDING };
  },
} satisfies VisitorPart;
