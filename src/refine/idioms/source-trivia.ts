import type { SourceUnit, Span, Trivia } from "../../syntax/tree/index.js";

/** The comments, blank lines and directives that stand before tokens `from` to `to`. */
export function triviaBetween({ trivia }: SourceUnit, from: number, to: number): Trivia[] {
  let [low, high] = [0, trivia.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((trivia[middle] as Trivia).at < from) low = middle + 1;
    else high = middle;
  }
  while (high < trivia.length && (trivia[high] as Trivia).at <= to) high++;
  return trivia.slice(low, high);
}

export function hasCommentsInside(unit: SourceUnit, { start, end }: Span): boolean {
  return triviaBetween(unit, start + 1, end).some(({ kind }) => kind !== "blank");
}

export function hasDirectivesInside(unit: SourceUnit, { start, end }: Span): boolean {
  return triviaBetween(unit, start + 1, end).some(({ kind }) => kind === "directive");
}
