import type { Token } from "../../lexer/token.js";
import type { Budget } from "../problem.js";
import { closerOf, closesBracket, isComma } from "../token-text.js";
import { endOfExpression, endOfPath } from "./expression-extent.js";
import { wordMatches, type MatchClause, type MatchMarker, type MatchPart } from "./pattern.js";
import type { Rule } from "./rule.js";

export interface Capture {
  readonly name: string;
  readonly start: number;
  /** Exclusive. */
  readonly end: number;
}

export interface Match {
  readonly rule: Rule;
  readonly start: number;
  /** Exclusive. */
  readonly end: number;
  readonly captures: readonly Capture[];
}

/**
 * Matches a rule at `start`. A command must reach the end of the statement.
 *
 * X# tries optional clauses once in their place, and again in any order after the last required part. With
 * `inAnyOrder` they may also be shuffled and repeated before a required part, as Clipper has it.
 */
export function matchRule(
  rule: Rule,
  tokens: readonly Token[],
  start: number,
  inAnyOrder: boolean,
  budget: Budget,
): Match | undefined {
  const matcher = new Matcher(rule, tokens, start, inAnyOrder, budget);
  return matcher.matchAll() ? { rule, start, end: matcher.at, captures: matcher.captures } : undefined;
}

class Matcher {
  readonly captures: Capture[] = [];

  constructor(
    private readonly rule: Rule,
    private readonly tokens: readonly Token[],
    public at: number,
    private readonly inAnyOrder: boolean,
    private readonly budget: Budget,
  ) {}

  matchAll(): boolean {
    const passed: MatchClause[] = [];
    let skippedOne = false;
    for (const part of this.rule.pattern.match) {
      if (part.kind === "clause") {
        passed.push(part);
        if (!this.matchClause(part)) skippedOne = true;
        else if (this.isRepeated(part)) while (this.matchClause(part));
      } else {
        while (!this.matchPart(part)) {
          if (!this.inAnyOrder || !passed.some((clause) => this.matchClause(clause))) return false;
        }
      }
    }
    if (skippedOne || this.inAnyOrder) while (passed.filter((clause) => this.matchClause(clause)).length > 0);
    return !this.rule.isCommand || this.isAtEnd();
  }

  private isAtEnd(): boolean {
    return (this.tokens[this.at]?.kind ?? "eos") === "eos";
  }

  private isRepeated({ parts }: MatchClause): boolean {
    return parts.some((part) => part.kind === "marker" && this.rule.pattern.repeated.has(part.name));
  }

  /** True only if it took something. */
  private matchClause({ parts }: MatchClause): boolean {
    const start = this.at;
    const captured = this.captures.length;
    for (const part of parts) {
      if (part.kind === "clause") {
        if (this.matchClause(part) && this.isRepeated(part)) while (this.matchClause(part));
      } else if (!this.matchPart(part)) {
        // X# accepts a clause that the end of the line cuts short. Without a word of its own, it would take a call.
        if (this.at === this.tokens.length && parts[0]?.kind === "literal" && !this.rule.isStandard) break;
        this.at = start;
        this.captures.length = captured;
        break;
      }
    }
    return this.at > start;
  }

  private matchPart(part: Exclude<MatchPart, MatchClause>): boolean {
    const start = this.at;
    const token = this.tokens[start];
    this.budget.spend(1);
    if (!token) return false;
    if (part.kind === "literal") {
      if (!wordMatches(this.rule.wordMatch, part.token, token)) return false;
      this.at++;
      return true;
    }
    const end = this.endOfMarker(part);
    // A bracket that is never closed makes the search read to the end of the line.
    this.budget.spend(end > start ? end - start : (this.tokens.length - start) >> 4);
    if (end < 0) return false;
    if (end > start) this.captures.push({ name: part.name, start, end });
    this.at = end;
    return true;
  }

  /** -1 if it does not match. Only a list or a wild marker may match nothing. */
  private endOfMarker(marker: MatchMarker): number {
    const { tokens, at: start } = this;
    const isStop = (token: Token): boolean =>
      marker.stops.some((stop) => wordMatches(this.rule.wordMatch, stop, token));
    const endsList = (token: Token, at: number): boolean => isStop(token) && !this.wantsItem(at);
    const unlessEmpty = (end: number): number => (end > start ? end : -1);
    switch (marker.form) {
      case "expression":
        return unlessEmpty(endOfExpression(tokens, start, isStop));
      case "extended":
        return unlessEmpty(Math.max(endOfExpression(tokens, start, isStop), endOfPath(tokens, start)));
      case "list":
        return this.endOfList(marker, endsList);
      case "choice":
        return this.endOfChoice(marker);
      case "wild":
        return this.endOfRun(start, (token, at) => !endsList(token, at));
      case "single":
        return this.isAtEnd() ? -1 : this.endOfRun(start + 1, ({ spaced, kind }) => !spaced && kind !== "eos");
      case "mask":
        return unlessEmpty(
          this.endOfRun(start, (token) => !isStop(token) && (token.kind === "word" || /^[*?,]+$/.test(token.key))),
        );
    }
  }

  /** A field may be called like a clause of the standard command that lists it: `FIELDS name, type`. */
  private wantsItem(at: number): boolean {
    const before = this.tokens[at - 1];
    return this.rule.isStandard && before !== undefined && (isComma(before) || before.key === "FIELDS");
  }

  private endOfRun(start: number, belongs: (token: Token, at: number) => boolean): number {
    let at = start;
    for (let token = this.tokens[at]; token && belongs(token, at); token = this.tokens[at]) at++;
    return at;
  }

  /** The items need no commas between them, which lets a list stand for clauses that another rule will read. */
  private endOfList({ stops: [firstStop] }: MatchMarker, isStop: (token: Token, at: number) => boolean): number {
    const endsItem = (token: Token): boolean =>
      firstStop !== undefined && wordMatches(this.rule.wordMatch, firstStop, token);
    let at = this.at;
    for (let token = this.tokens[at]; token; token = this.tokens[at]) {
      if (token.kind === "eos" || closesBracket(token) || (!isComma(token) && isStop(token, at))) break;
      const end = endOfExpression(this.tokens, at, endsItem);
      if (end === at && !isComma(token)) this.budget.spend((this.tokens.length - at) >> 4);
      at = Math.max(end, at + 1);
    }
    return at;
  }

  /** The choice `&` takes a macro or an expression in parentheses. */
  private endOfChoice({ choices }: MatchMarker): number {
    const { tokens, at } = this;
    for (const choice of choices) {
      if (choice.length === 1 && choice[0]?.key === "&") {
        const operand = tokens[at]?.key === "&" ? at + 1 : at;
        if (tokens[operand]?.key === "(") return closerOf(tokens, operand) + 1 || -1;
        if (operand > at && tokens[operand]?.kind === "word") return operand + 1;
      } else if (
        choice.every((word, offset) => {
          const written = tokens[at + offset];
          return written !== undefined && wordMatches(this.rule.wordMatch, word, written);
        })
      ) {
        return at + choice.length;
      }
    }
    return -1;
  }
}
