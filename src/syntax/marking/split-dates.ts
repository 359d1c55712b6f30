import { XSharpParser as T } from "../generated/XSharpParser.js";
import type { Token } from "../lexer/token.js";
import type { Marker } from "./marker.js";

const splitDate = /^(?:\d+ \. \d+ \. \d+|\{ \^ \d+ - \d+ - \d+(?:(?: :)? \d+(?: : \d+){0,2}(?: [AP]M)?)? \})(?= |$)/;
const longestDate = 15;

/** A preprocessor rule builds a date from separate tokens, as in `{^<y>-<m>-<d>}`. This marks them as one literal. */
export function markSplitDate(marker: Marker): boolean {
  const keys = Array.from({ length: longestDate }, (_, ahead) => marker.peek(ahead).key);
  const text = splitDate.exec(keys.join(" "))?.[0];
  if (text === undefined) return false;
  const date: Token = { ...marker.peek(), kind: "date", text, key: text };
  marker.take(T.LITERAL, text.split(" ").length, date);
  return true;
}
