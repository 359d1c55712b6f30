import type { Type } from "../../symbols/index.js";
import type { Expression, Identifier, QueryClause, TypeSyntax } from "../../syntax/tree/index.js";
import type { Binder } from "../binder.js";
import { pinned, type Bound, type BoundClause } from "../bound.js";
import { convert } from "../conversions/convert.js";
import type { Local } from "../locals.js";
import { constructionOf } from "../member-lookup.js";
import { elementTypeOf } from "./enumeration.js";

export function bindQuery(outer: Binder, syntax: readonly QueryClause[]): Bound {
  let binder = outer.inScope();
  let sequence = "System.Collections.Generic.IEnumerable`1";
  let element: Type = binder.type("object");
  const value = (expression: Expression): Bound => pinned(binder.bindValue(expression));
  const variable = (name: Identifier, type: TypeSyntax | undefined, source: Bound): Local =>
    binder.declare(name, type ? binder.scope.resolveType(type) : elementTypeOf(binder, source.type), "parameter");

  const bindClause = (clause: QueryClause): BoundClause => {
    const span = { start: clause.start, end: clause.end };
    switch (clause.kind) {
      case "from": {
        const source = value(clause.source);
        if (clause === syntax[0] && constructionOf(binder.types, source.type, "System.Linq.IQueryable`1"))
          sequence = "System.Linq.IQueryable`1";
        return {
          ...span,
          kind: "from",
          source,
          variable: variable(clause.name, clause.type, source),
          showsType: clause.type !== undefined,
        };
      }
      case "let": {
        const bound = value(clause.value);
        return { ...span, kind: "let", value: bound, variable: binder.declare(clause.name, bound.type, "parameter") };
      }
      case "where":
        return { ...span, kind: "where", value: pinned(convert(binder, value(clause.value), binder.type("bool"))) };
      case "join": {
        const [source, outerKey] = [value(clause.source), value(clause.outerKey)];
        const joined = variable(clause.name, clause.type, source);
        const into =
          clause.into &&
          binder.declare(
            clause.into,
            binder.types.named("System.Collections.Generic.IEnumerable`1", [joined.type]),
            "parameter",
          );
        return {
          ...span,
          kind: "join",
          variable: joined,
          showsType: clause.type !== undefined,
          source,
          outerKey,
          innerKey: value(clause.innerKey),
          into,
        };
      }
      case "orderBy":
        return { ...span, kind: "orderBy", keys: clause.keys.map((key) => ({ ...key, value: value(key.value) })) };
      case "select": {
        const bound = value(clause.value);
        element = bound.type;
        return { ...span, kind: "select", value: bound };
      }
      case "group": {
        const [bound, key] = [value(clause.value), value(clause.key)];
        element = binder.types.named("System.Linq.IGrouping`2", [key.type, bound.type]);
        return { ...span, kind: "group", value: bound, key };
      }
      case "into":
        binder = outer.inScope();
        return { ...span, kind: "into", variable: binder.declare(clause.name, element, "parameter") };
    }
  };

  const clauses = syntax.map(bindClause);
  // A query that ends by selecting the variable it has just ordered stays an ordered sequence.
  const last = clauses.at(-1);
  const declared = clauses
    .slice(clauses.findLastIndex(({ kind }) => kind === "into") + 1 || 1)
    .some((clause) => "variable" in clause);
  const isOrdered =
    clauses.at(-2)?.kind === "orderBy" && last?.kind === "select" && last.value.kind === "local" && !declared;
  const ordered = sequence.includes("Queryable")
    ? "System.Linq.IOrderedQueryable`1"
    : "System.Linq.IOrderedEnumerable`1";
  return { kind: "query", type: binder.types.named(isOrdered ? ordered : sequence, [element]), clauses };
}
