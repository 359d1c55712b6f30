import type { Diagnostic, Message } from "../../diagnostics/diagnostic.js";
import { positionOf } from "../../source/lines.js";
import type { SourceText, Token } from "../lexer/token.js";
import type { Span, SwitchChange, Trivia } from "../tree/index.js";
import { appendAll } from "./token-text.js";

export type Place = Pick<Token, "source" | "start">;

/** The branch of a kept `#if` that the chosen configuration does not compile. */
export interface InactiveBranch extends Span {
  /** Tells its conditional from the others of the file, in this run and the next. */
  readonly id: string;
}

export function diagnosticAt(source: SourceText, offset: number, message: Message): Diagnostic {
  const { line, column, lineText } = positionOf(source, offset);
  return { ...message, location: { path: source.path, line, column }, sourceLine: lineText };
}

/** Preprocessed tokens, with all that is positioned among them. */
export class Output {
  readonly tokens: Token[] = [];
  readonly trivia: Trivia[] = [];
  readonly expansions: (Span & { readonly rule: string })[] = [];
  readonly inclusions: (Span & { readonly line: number })[] = [];
  readonly switchChanges: SwitchChange[] = [];
  readonly inactive: InactiveBranch[] = [];
  readonly diagnostics: Diagnostic[] = [];
  /** For each `#region` that is still open: its index in `trivia`, and where it was written. */
  private readonly openRegions: { readonly index: number; readonly at: Token }[] = [];

  get isEmpty(): boolean {
    return [this.tokens, this.trivia, this.switchChanges, this.diagnostics].every(({ length }) => length === 0);
  }

  addTrivia(kind: Trivia["kind"], text: string, ownLine = true): void {
    this.trivia.push({ at: this.tokens.length, ownLine, kind, text });
  }

  addDirective(text: string): void {
    this.addTrivia("directive", text.replace(/[\p{Cc}\u2028\u2029]+/gu, " ").trimEnd());
  }

  /** Keeps X# text visible as comment lines, less the indentation that they share. */
  addAsComment(text: string): void {
    const lines = text.split("\n").map((line) => line.trimEnd());
    const indent = lines.reduce((least, line) => (line ? Math.min(least, line.search(/\S/)) : least), Infinity);
    for (const line of lines) this.addTrivia("line", line && ` ${line.slice(indent)}`);
  }

  /** An error also stops the C# from building. */
  report(at: Place, message: Message): void {
    this.diagnostics.push(diagnosticAt(at.source, at.start, message));
    if (message.severity === "error") this.addDirective(`#error ${message.code}: ${message.text}`);
  }

  openRegion(at: Token, text: string): void {
    this.openRegions.push({ index: this.trivia.length, at });
    this.addDirective(text);
  }

  /** False if none is open. */
  closeRegion(text: string): boolean {
    if (!this.openRegions.pop()) return false;
    this.addDirective(text);
    return true;
  }

  /** Turns the regions that are still open into comments, and returns their directives. */
  abandonRegions(): Token[] {
    return this.openRegions.splice(0).map(({ index, at }) => {
      const region = this.trivia[index];
      if (region) this.trivia[index] = { ...region, kind: "line", text: ` ${region.text}` };
      return at;
    });
  }

  append(other: Output): void {
    const shift = this.tokens.length;
    const shiftSpan = <Item extends Span>(span: Item): Item => ({
      ...span,
      start: span.start + shift,
      end: span.end + shift,
    });
    for (const { index, at } of other.openRegions) this.openRegions.push({ index: index + this.trivia.length, at });
    appendAll(this.tokens, other.tokens);
    for (const trivia of other.trivia) this.trivia.push({ ...trivia, at: trivia.at + shift });
    for (const change of other.switchChanges) this.switchChanges.push({ ...change, at: change.at + shift });
    appendAll(this.expansions, other.expansions.map(shiftSpan));
    appendAll(this.inclusions, other.inclusions.map(shiftSpan));
    appendAll(this.inactive, other.inactive.map(shiftSpan));
    appendAll(this.diagnostics, other.diagnostics);
  }
}
