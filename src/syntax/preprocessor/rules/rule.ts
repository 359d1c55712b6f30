import type { Token } from "../../lexer/token.js";
import { parseDefineWithParameters, parseRule } from "./parse-pattern.js";
import type { Pattern, WordMatch } from "./pattern.js";

/** A `#command`, a `#translate`, or a `#define` with parameters. Its pattern is parsed when first asked for. */
export class Rule {
  readonly isCommand: boolean;
  /** It comes from the headers that ship with the translator. */
  readonly isStandard: boolean;
  readonly wordMatch: WordMatch;
  private parsed: Pattern | undefined;

  constructor(
    private readonly directive: Token,
    private tokens: readonly Token[],
    /** Given for a standard rule, of which `tokens` is only the start. */
    private readonly wholeRule: ((directive: Token) => readonly Token[]) | undefined,
    private readonly switches: { readonly vo8: boolean; readonly cs: boolean },
  ) {
    const { key } = directive;
    this.isStandard = wholeRule !== undefined;
    this.isCommand = key.endsWith("COMMAND");
    // /vo8 makes X# mind the case of such a define's name, though it makes it ignore that of all others.
    if (key === "#DEFINE") this.wordMatch = switches.vo8 ? "exactCase" : "whole";
    else if (key.startsWith("#Y")) this.wordMatch = "exactCase";
    else if (directive.text.toUpperCase() === "#XTRANS" || key.startsWith("#X")) this.wordMatch = "whole";
    else this.wordMatch = "abbreviated";
  }

  /** @throws LineProblem */
  get pattern(): Pattern {
    if (!this.parsed && this.wholeRule) this.tokens = this.wholeRule(this.directive);
    const { directive, tokens, switches } = this;
    return (this.parsed ??=
      directive.key === "#DEFINE"
        ? parseDefineWithParameters(tokens, switches.vo8 && !switches.cs)
        : parseRule(directive.key, tokens));
  }

  /** The tokens that a match can start with. A rule that starts with another marker never matches in X#. */
  get firstTokens(): Token[] {
    const [first, second, third] = this.tokens;
    if (first?.key === "\\") return second ? [second] : [];
    if (first?.key !== "<" || third?.key !== ":") return first ? [first] : [];
    const end = this.tokens.findIndex(({ key }) => key === ">");
    return this.tokens.slice(3, end).filter((_, at, choices) => at === 0 || choices[at - 1]?.key === ",");
  }

  /** As messages call it: `#command SET FILTER TO`, `#define LARGER`. */
  get name(): string {
    const end = this.tokens.findIndex(({ kind }, at) => at > 0 && kind !== "word");
    const opensWithMarker = this.tokens[0]?.key === "<" || this.tokens[0]?.key === "\\";
    const words = opensWithMarker ? this.firstTokens : this.tokens.slice(0, Math.max(end, 1));
    return `${this.directive.key.toLowerCase()} ${words.map(({ text }) => text).join(opensWithMarker ? "/" : " ")}`;
  }
}
