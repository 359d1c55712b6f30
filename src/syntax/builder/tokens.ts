import type { ParserRuleContext, Token as GrammarToken } from "antlr4ng";
import { written } from "../marking/marked-token.js";
import type { Expression, Identifier } from "../tree/index.js";

type Labelled = GrammarToken | null | undefined;

export function nameText(token: Labelled): string {
  const { text } = written(token);
  return text.charCodeAt(0) === 64 ? text.slice(2) : text;
}

export function identifier(token: Labelled): Identifier {
  const { start } = token!;
  return { start, end: start, text: nameText(token) };
}

export function nameExpression(name: Identifier): Expression {
  return { kind: "name", start: name.start, end: name.end, name };
}

export function optionalIdentifier(token: Labelled): Identifier | undefined {
  return token ? identifier(token) : undefined;
}

/** A keyword in lower case, as the tree names many forms. The grammar has made sure that it is one of `Form`. */
export function lowerKeyword<Form extends string>(token: Labelled): Form {
  return written(token).keyword?.toLowerCase() as Form;
}

/** The `global` of `global::`, or an extern alias. */
export function aliasOf(token: Labelled): string | undefined {
  if (!token) return undefined;
  return written(token).key === "GLOBAL" ? "global" : nameText(token);
}

export function startOf(node: ParserRuleContext): number {
  return node.start!.start;
}

export function endOf(node: ParserRuleContext): number {
  return node.stop!.stop;
}
