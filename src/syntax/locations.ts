import type { Diagnostic, Message } from "../diagnostics/diagnostic.js";
import { positionOf } from "../source/lines.js";
import type { Location } from "../source/location.js";
import type { SourceUnit, Span, TokenTable } from "./tree/index.js";

type Located = Pick<SourceUnit, "path" | "tokens">;

function clamp(table: TokenTable, token: number): number {
  return Math.max(0, Math.min(token, table.file.length - 1));
}

function placeOf({ path, tokens }: Located, token: number): { location: Location; sourceLine: string } {
  const index = clamp(tokens, token);
  const file = tokens.files[tokens.file[index] ?? 0] ?? { path, text: "" };
  const { line, column, lineText } = positionOf(file, tokens.startOffset[index] ?? 0);
  return { location: { path: file.path, line, column }, sourceLine: lineText };
}

export function locate(unit: Located, token: number): Location {
  return placeOf(unit, token).location;
}

/** The line in the file itself: for a token from a header, that of the `#include`. */
export function lineOf(unit: Located, token: number): number {
  return unit.tokens.line[clamp(unit.tokens, token)] ?? 1;
}

function ruleAt({ expansions }: TokenTable, token: number): string | undefined {
  let low = 0;
  for (let high = expansions.length; low < high;) {
    const middle = (low + high) >> 1;
    if ((expansions[middle]?.end ?? 0) < token) low = middle + 1;
    else high = middle;
  }
  const expansion = expansions[low];
  return expansion && expansion.start <= token ? expansion.rule : undefined;
}

/** Gives a message its place. In expanded text, it also names the preprocessor rule. */
export function diagnose(unit: Located, token: number, message: Message): Diagnostic {
  const place = placeOf(unit, token);
  // What an expansion lacks is missed at the user's own line end.
  const isLineEnd = place.location.column > place.sourceLine.length;
  const rule = ruleAt(unit.tokens, token) ?? (isLineEnd ? ruleAt(unit.tokens, token - 1) : undefined);
  const text = rule === undefined ? message.text : `${message.text} (in the expansion of ${rule})`;
  return { code: message.code, severity: message.severity, text, ...place };
}

/** The text of a span as the user wrote it, without the line end that closes it. */
export function sourceTextOf({ tokens }: Located, span: Span): string {
  const first = clamp(tokens, span.start);
  const file = tokens.file[first] ?? 0;
  let start = Infinity;
  let end = 0;
  // A rule may reorder what it matched, so the outer tokens need not be the outermost text.
  for (let token = first; token <= clamp(tokens, span.end); token++) {
    if (tokens.file[token] !== file) continue;
    start = Math.min(start, tokens.startOffset[token] ?? 0);
    end = Math.max(end, tokens.endOffset[token] ?? 0);
  }
  return (tokens.files[file]?.text ?? "").slice(start, end).trimEnd();
}
