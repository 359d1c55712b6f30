import { syntaxLimit } from "../diagnostics/catalogue/syntax.js";
import type { Message } from "../diagnostics/diagnostic.js";
import { maximumNesting } from "./limits.js";

/** Abandons one line. The builder catches it, reports it and goes on with the next. */
export class SyntaxFailure extends Error {
  constructor(
    readonly token: number,
    readonly reason: Message,
  ) {
    super(reason.text);
  }
}

export function tooDeep(token: number): SyntaxFailure {
  return new SyntaxFailure(token, syntaxLimit(maximumNesting, "levels of nesting"));
}
