/** The line and column of an offset, both from 1, and the text of that line. */
export interface LinePosition {
  readonly line: number;
  readonly column: number;
  readonly lineText: string;
}

const lineStarts = new WeakMap<object, readonly number[]>();

function lineStartsOf(file: { readonly text: string }): readonly number[] {
  const known = lineStarts.get(file);
  if (known) return known;
  const starts = [0];
  for (let at = file.text.indexOf("\n"); at >= 0; at = file.text.indexOf("\n", at + 1)) starts.push(at + 1);
  lineStarts.set(file, starts);
  return starts;
}

export function positionOf(file: { readonly text: string }, offset: number): LinePosition {
  const starts = lineStartsOf(file);
  let low = 0;
  for (let high = starts.length - 1; low < high;) {
    const middle = (low + high + 1) >> 1;
    if ((starts[middle] ?? 0) <= offset) low = middle;
    else high = middle - 1;
  }
  const start = starts[low] ?? 0;
  const end = (starts[low + 1] ?? file.text.length + 1) - 1;
  return { line: low + 1, column: offset - start + 1, lineText: file.text.slice(start, end) };
}
