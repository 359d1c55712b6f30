import { group, indent, join, line, type Doc } from "../layout/docs.js";
import { withComments } from "../layout/marks.js";
import type { Expression, QueryClause, TypeName } from "../tree/index.js";
import { printExpression, printInParentheses } from "./expressions.js";
import { contextualKeywords, identifier, reserving } from "./identifiers.js";
import { Precedence, precedenceOf } from "./precedence.js";
import { printType } from "./types.js";

export function printQuery(clauses: readonly QueryClause[]): Doc {
  const printed = reserving(contextualKeywords.query, () =>
    clauses.map((clause, i) => [
      i === 0 ? "" : clause.kind === "into" ? " " : line,
      withComments(printClause(clause), clause.comments),
    ]),
  );
  return group(printed, { shouldBreak: clauses.length > 2 });
}

function printClause(clause: QueryClause): Doc {
  switch (clause.kind) {
    case "from":
      return ["from ", printRange(clause)];
    case "let":
      return [`let ${identifier(clause.name)} = `, printValue(clause.value)];
    case "where":
    case "select":
      return [clause.kind, " ", printValue(clause.value)];
    case "join":
      return group([
        ["join ", printRange(clause)],
        indent([
          [line, "on ", printValue(clause.outerKey), " equals ", printValue(clause.innerKey)],
          clause.into ? [line, `into ${identifier(clause.into)}`] : "",
        ]),
      ]);
    case "orderBy": {
      const keys = clause.keys.map(({ value, descending }) => [printValue(value), descending ? " descending" : ""]);
      return group(["orderby ", indent(join([",", line], keys))]);
    }
    case "group":
      return ["group ", printValue(clause.value), " by ", printValue(clause.key)];
    case "into":
      return `into ${identifier(clause.name)}`;
  }
}

function printRange({ type, name, source }: { type?: TypeName; name: string; source: Expression }): Doc {
  return [type ? `${printType(type)} ` : "", identifier(name), " in ", printValue(source)];
}

/** An inner query would take the clauses that follow it. */
function printValue(value: Expression): Doc {
  return precedenceOf(value) === Precedence.Assignment ? printInParentheses(value) : printExpression(value);
}
