import type { Lexer } from "../../lexer/lexer.js";
import { placeToken, type Token } from "../../lexer/token.js";
import { appendAll, closerOf, isComma, spell, splitOutsideBrackets, stringToken } from "../token-text.js";
import type { Match } from "./match.js";
import { wholeMatchName, wordMatches, type Literal, type ResultClause, type ResultMarker } from "./pattern.js";

/** In tokens, with a time of day. */
const longestDate = 14;

export interface ResultSettings {
  readonly lexer: Lexer;
  /** What `<!a!>` gives for a clause that is absent. */
  readonly nothing: "NIL" | "NULL";
  /** Told the size of the result as it grows, so that it can refuse one that explodes. */
  readonly checkSize: (tokens: number) => void;
}

/** The tokens that replace a match. Matched tokens keep their identity; the rule's own get the place of the match. */
export function buildResult(match: Match, tokens: readonly Token[], settings: ResultSettings): Token[] {
  const matched = tokens.slice(match.start, match.end);
  const [first] = matched;
  if (!first) return [];
  const place = placeToken(first, first, matched.at(-1));
  const result = new ResultBuilder(match, capturedTexts(match, tokens, matched), place, settings).build();
  joinDates(result, settings.lexer, place);
  return match.rule.isStandard ? withoutTrailingGaps(result) : result;
}

function capturedTexts({ captures }: Match, tokens: readonly Token[], matched: Token[]): Map<string, Token[][]> {
  const texts = new Map<string, Token[][]>();
  const ends = new Map<string, number>();
  for (const { name, start, end } of captures) {
    const known = texts.get(name) ?? [];
    // Two matches that touch count as one.
    const touched = ends.get(name) === start ? known.at(-1) : undefined;
    if (touched) appendAll(touched, tokens.slice(start, end));
    else known.push(tokens.slice(start, end));
    texts.set(name, known);
    ends.set(name, end);
  }
  if (!texts.has(wholeMatchName)) texts.set(wholeMatchName, [matched]);
  return texts;
}

/** The lexer makes one token of `{^2024-01-31}`, and a rule may put one together from its parts. */
function joinDates(tokens: Token[], lexer: Lexer, place: Token): void {
  for (let at = 0; at < tokens.length; at++) {
    if (tokens[at]?.key !== "{" || tokens[at + 1]?.key !== "^") continue;
    const parts = tokens.slice(at, at + longestDate);
    parts.length = closerOf(parts, 0) + 1;
    const text = parts.map(({ text }) => text).join(" ");
    const [date, more] = lexer.lexFragment(text.replace(/ ?([-^:]) ?/g, "$1"), place);
    if (date?.kind === "date" && !more) tokens.splice(at, parts.length, date);
  }
}

/** `DbSeek(key, , )` reads better as `DbSeek(key)`, and the functions behind the standard commands see no difference. */
function withoutTrailingGaps(tokens: readonly Token[]): Token[] {
  const kept: Token[] = [];
  for (const token of tokens) {
    // Only a rule's own tokens cover more source text than they spell.
    const isOwn = token.end - token.start > token.text.length;
    if (token.key === ")" && isOwn) while (kept.at(-1)?.key === ",") kept.pop();
    kept.push(token);
  }
  return kept;
}

class ResultBuilder {
  private readonly result: Token[] = [];

  constructor(
    private readonly match: Match,
    private readonly texts: ReadonlyMap<string, readonly (readonly Token[])[]>,
    private readonly place: Token,
    private readonly settings: ResultSettings,
  ) {}

  build(): Token[] {
    for (const part of this.match.rule.pattern.result) {
      if (part.kind !== "clause") this.addPart(part, 0);
      else {
        const count = this.repetitions(part);
        for (let round = 0; round < count; round++) for (const inner of part.parts) this.addPart(inner, round);
      }
    }
    return this.result;
  }

  /** The first marker decides; a clause with a repeated marker needs all of its markers. */
  private repetitions({ parts }: ResultClause): number {
    const names = parts.flatMap((part) => (part.kind === "marker" ? [part.name] : []));
    const counts = names.map((name) => this.texts.get(name)?.length ?? 0);
    if (!names.some((name) => this.match.rule.pattern.repeated.has(name))) return counts[0] ?? 0;
    return counts.includes(0) ? 0 : Math.max(...counts);
  }

  private addPart(part: Literal | ResultMarker, round: number): void {
    if (part.kind === "literal") {
      this.result.push(placeToken(part.token, this.place));
      return;
    }
    const texts = this.texts.get(part.name) ?? [];
    const text = texts[texts.length > 1 ? round : 0];
    if (!text) this.addAbsent(part);
    else if (part.form === "copy" || part.form === "orNil") this.addCopy(text, part.isPasted);
    else if (part.form === "inFull") this.addCopy(this.inFull(part, text), part.isPasted);
    else if (this.match.rule.pattern.markers.get(part.name)?.form !== "list") this.addItem(part.form, text);
    else {
      splitOutsideBrackets(text, isComma).forEach((item, index) => {
        if (index > 0) this.addText(",");
        if (item.length > 0) this.addItem(part.form, item);
      });
    }
    this.settings.checkSize(this.result.length);
  }

  private inFull({ name }: ResultMarker, text: readonly Token[]): Token[] {
    const { pattern, wordMatch } = this.match.rule;
    const words = pattern.markers.get(name)?.choices.flat() ?? [];
    return text.map((written) => {
      const word = words.find((word) => wordMatches(wordMatch, word, written));
      return word ? placeToken(word, this.place) : written;
    });
  }

  private addText(text: string): void {
    appendAll(this.result, this.settings.lexer.lexFragment(text, this.place));
  }

  private addAbsent({ form }: ResultMarker): void {
    if (form === "logic") this.addText("FALSE");
    else if (form === "alwaysString") this.addText("NULL_STRING");
    else if (form === "orNil") this.addText(this.settings.nothing);
  }

  private addCopy(text: readonly Token[], isPasted: boolean): void {
    const [first] = text;
    const before = this.result.at(-1);
    if (!isPasted || !first || before?.kind !== "word") appendAll(this.result, text);
    else {
      this.settings.checkSize((before.text.length + first.text.length) * 100);
      this.result.pop();
      this.addText(before.text + first.text);
      appendAll(this.result, text.slice(1));
    }
  }

  private addItem(form: ResultMarker["form"], item: readonly Token[]): void {
    const [first, second] = item;
    if (form === "logic") this.addText("TRUE");
    else if (!first || (item.length === 1 && first.kind === "operator" && !/^[*?]$/.test(first.key))) {
      appendAll(this.result, item);
    } else if (form === "block") {
      const isBlock = first.key === "{" && (second?.key === "|" || second?.key === "||") && isBracketed(item);
      if (!isBlock) this.addText("{||");
      appendAll(this.result, item);
      if (!isBlock) this.addText("}");
    } else if (form === "smartString") this.addSmartString(first, item);
    else this.addString(first, item);
  }

  private addSmartString(first: Token, item: readonly Token[]): void {
    if (item.length === 1 && (first.kind === "string" || first.kind === "char")) this.result.push(first);
    else if (first.key === "&") appendAll(this.result, item.slice(1));
    else if (first.key === "(" && item.at(-1)?.key === ")") {
      appendAll(this.result, isBracketed(item) ? item.slice(1, -1) : item);
    } else this.addString(first, first.key === "[" && isBracketed(item) ? item.slice(1, -1) : item);
  }

  private addString(first: Token, item: readonly Token[]): void {
    const value = spell(item);
    this.settings.checkSize(value.length);
    this.result.push(stringToken(value, placeToken(first, first, item.at(-1))));
  }
}

function isBracketed(item: readonly Token[]): boolean {
  return closerOf(item, 0) === item.length - 1;
}
