import { XSharpParser as T } from "../generated/XSharpParser.js";
import { markValue } from "./expressions.js";
import { StatementsToken } from "./marked-token.js";
import type { Marker } from "./marker.js";
import { markPassing } from "./signatures.js";

function markLambdaParameters(marker: Marker): void {
  marker.list(() => marker.takeWord() && markPassing(marker));
}

function markArrowHead(marker: Marker): boolean {
  marker.take(T.LAMBDA_OPEN);
  markLambdaParameters(marker);
  return marker.takeIf("=>", T.LAMBDA_ARROW);
}

/** At a `{`. `undefined` when it opens no lambda or codeblock. */
export function markLambda(marker: Marker): boolean | undefined {
  const open = marker.index;
  const { key } = marker.peek(1);
  if (key === "||") marker.take(T.CODEBLOCK_OPEN, 2);
  else if (key === "|") {
    marker.take(T.CODEBLOCK_OPEN);
    marker.take(T.CODEBLOCK_BAR);
    markLambdaParameters(marker);
    if (!marker.takeIf("|", T.CODEBLOCK_BAR)) return false;
  } else return marker.attempt(markArrowHead) ? markBody(marker, open) : undefined;
  marker.takeIf("=>", T.LAMBDA_ARROW);
  return markBody(marker, open);
}

function markAnonymousHead(marker: Marker): boolean {
  marker.takeKeywordIf("ASYNC");
  if (!marker.takeKeywordIf("DELEGATE")) return false;
  if (marker.takeIf("(", T.LPAREN)) {
    markLambdaParameters(marker);
    if (!marker.takeIf(")", T.RPAREN)) return false;
  }
  return marker.takeIf("{", T.LBRACE);
}

/** `undefined` when ASYNC or DELEGATE is a name. */
export function markAnonymousMethod(marker: Marker): boolean | undefined {
  return marker.attempt(markAnonymousHead) ? markBody(marker, marker.index - 1) : undefined;
}

function markBody(marker: Marker, open: number): boolean {
  const { range, index } = marker;
  const close = marker.peek().kind === "eos" ? range.closingBrace(open) : undefined;
  if (close === undefined) marker.list(markValue);
  else {
    const token = new StatementsToken(
      T.STATEMENTS,
      marker.peek(),
      range.positionOf(index),
      range.positionOf(close - 1),
      close - index,
    );
    marker.marked.push(Object.assign(token, { open: index, close }));
    marker.index = close;
  }
  return marker.takeIf("}", T.RBRACE);
}
