import type { Token } from "../../lexer/token.js";

/** How the words of a rule are compared with those of the source. */
export type WordMatch = "abbreviated" | "whole" | "exactCase";

export interface Literal {
  readonly kind: "literal";
  readonly token: Token;
}

export interface MatchMarker {
  readonly kind: "marker";
  /** `<a>`, `<a,...>`, `<a:X,Y>`, `<*a*>`, `<(a)>`, `<#a>` and `<%a%>`. */
  readonly form: "expression" | "list" | "choice" | "wild" | "extended" | "single" | "mask";
  readonly name: string;
  /** For a choice: the phrases to choose from. */
  readonly choices: readonly (readonly Token[])[];
  /** The tokens of the rule that end what this marker takes. */
  stops: readonly Token[];
}

export interface MatchClause {
  readonly kind: "clause";
  readonly parts: readonly MatchPart[];
}

export type MatchPart = Literal | MatchMarker | MatchClause;

export interface ResultMarker {
  readonly kind: "marker";
  /**
   * `<a>`, `#<a>`, `<"a">`, `<(a)>`, `<{a}>`, `<.a.>`, `<!a!>` and `<^a^>`. X# lacks the last. It gives the word that a
   * choice matched as the rule spells it, however short the source has it, so that a header can make a name of it.
   */
  readonly form: "copy" | "alwaysString" | "string" | "smartString" | "block" | "logic" | "orNil" | "inFull";
  readonly name: string;
  /** It continues the name before it, as in `Get<field>`. */
  readonly isPasted: boolean;
}

export interface ResultClause {
  readonly kind: "clause";
  readonly parts: readonly (Literal | ResultMarker)[];
}

export type ResultPart = Literal | ResultMarker | ResultClause;

export interface Pattern {
  readonly match: readonly MatchPart[];
  readonly result: readonly ResultPart[];
  readonly markers: ReadonlyMap<string, MatchMarker>;
  /** The markers that X# takes for repeated, by their names: `itemN` beside `item` or `item1`. */
  readonly repeated: ReadonlySet<string>;
}

/** The result marker that stands for all that a rule matched. */
export const wholeMatchName = "UDC";

export function wordMatches(mode: WordMatch, ruleWord: Token, written: Token): boolean {
  if (mode === "exactCase") return ruleWord.text === written.text;
  if (ruleWord.key === written.key) return true;
  if (written.kind === "symbol" || written.kind === "string") {
    return ruleWord.key.toUpperCase() === written.key.toUpperCase();
  }
  return mode === "abbreviated" && written.key.length >= 4 && ruleWord.key.startsWith(written.key);
}
