import type { ConvertedFile } from "../../conversion/contract.js";
import type { HighlightedLine } from "./highlight.js";

type LineMap = ConvertedFile["lineMap"];
type Lines = readonly HighlightedLine[];

/** The lines, from 1, that stand side by side. 0 leaves a side empty. */
export type Row = readonly [sourceLine: number, csharpLine: number];

/** Every line of both sides once and in order, with each statement level with its translation unless it moved. */
export function alignLines(source: Lines, csharp: Lines, lineMap: LineMap): Row[] {
  const rows: Row[] = [];
  let [left, right] = [1, 1];
  const advanceTo = (leftEnd: number, rightEnd: number): void => {
    while (left < leftEnd || right < rightEnd) rows.push([left < leftEnd ? left++ : 0, right < rightEnd ? right++ : 0]);
  };
  const usable = lineMap.filter(([to, from]) => from >= 1 && from <= source.length && to <= csharp.length);
  for (const [csharpLine, sourceLine] of longestOrderedRun(usable)) {
    advanceTo(quietStart(source, sourceLine, left), quietStart(csharp, csharpLine, right));
    // The ends of blocks stay with the code above them, and comments with the statement under them.
    while (left < sourceLine && right < csharpLine && endsBlock(source[left - 1]) && endsBlock(csharp[right - 1])) {
      advanceTo(left + 1, right + 1);
    }
    const above = Math.min(sourceLine - left, csharpLine - right);
    advanceTo(sourceLine - above, csharpLine - above);
    advanceTo(sourceLine + 1, csharpLine + 1);
  }
  advanceTo(source.length + 1, csharp.length + 1);
  return rows;
}

/** Where the comments, blank lines and block ends directly above `line` start, at `first` or later. */
function quietStart(lines: Lines, line: number, first: number): number {
  let start = line;
  while (start > first && (!lines[start - 2]?.hasCode || endsBlock(lines[start - 2]))) start--;
  return start;
}

function endsBlock(line: HighlightedLine | undefined): boolean {
  return /^\s*(}|(END(IF|DO|CASE)?|NEXT)\b)/i.test(line?.text ?? "");
}

/** The most pairs whose source lines rise too. Of those with one source line, the first. */
function longestOrderedRun(pairs: LineMap): LineMap {
  interface Link {
    readonly pair: LineMap[number];
    readonly previous: Link | undefined;
  }
  const ends: Link[] = [];
  for (const pair of pairs) {
    let low = 0;
    for (let high = ends.length; low < high;) {
      const middle = (low + high) >> 1;
      if ((ends[middle] as Link).pair[1] < pair[1]) low = middle + 1;
      else high = middle;
    }
    if (ends[low]?.pair[1] !== pair[1]) ends[low] = { pair, previous: ends[low - 1] };
  }
  const run: LineMap[number][] = [];
  for (let link = ends.at(-1); link; link = link.previous) run.push(link.pair);
  return run.reverse();
}

/** For the lines of each side, the source line where their statement starts. Lines that share one are partners. */
export function statementsOfLines(
  source: Lines,
  csharp: Lines,
  lineMap: LineMap,
): { source: Map<number, number>; csharp: Map<number, number> } {
  const statements = { source: new Map(lineMap.map(([, from]) => [from, from])), csharp: new Map(lineMap) };
  for (const [to, from] of lineMap) {
    for (let line = from + 1; !statements.source.has(line) && isContinued(source[line - 2]); line++) {
      statements.source.set(line, from);
    }
    const margin = marginOf(csharp[to - 1]);
    for (let line = to + 1; !statements.csharp.has(line) && continues(csharp[line - 1], margin); line++) {
      statements.csharp.set(line, from);
    }
  }
  return statements;
}

function isContinued(line: HighlightedLine | undefined): boolean {
  return line !== undefined && /;\s*(<i>|$)/.test(line.html.replace(/&\w+;/g, ""));
}

function marginOf(line: HighlightedLine | undefined): number {
  return line?.text.search(/\S/) ?? 0;
}

function continues(line: HighlightedLine | undefined, margin: number): boolean {
  if (!line?.hasCode) return false;
  return marginOf(line) > margin || (marginOf(line) === margin && /^\s*([{[\])]|}\S)/.test(line.text));
}
