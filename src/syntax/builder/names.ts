import type { Token as GrammarToken } from "antlr4ng";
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

/** The tree names many forms after their keyword; the grammar has made sure that it is one of `Form`. */
export function lowerKeyword<Form extends string>(token: Labelled): Form {
  return written(token).keyword?.toLowerCase() as Form;
}
