import { XSharpParser as T } from "../generated/XSharpParser.js";
import { reading, type Place } from "./readings.js";

const splitDatePattern =
  /^(?:\d+ \. \d+ \. \d+|\{ \^ \d+ - \d+ - \d+(?:(?: :)? \d+(?: : \d+){0,2}(?: [AP]M)?)? \})(?= |$)/;
const longestDate = 15;

/** The tokens of the date that starts here, with blanks between them. */
export function splitDateText(place: Place): string | undefined {
  const { key } = place.peek(1);
  if (key !== "." && key !== "^") return undefined;
  const keys = Array.from({ length: longestDate }, (_, ahead) => place.peek(ahead).key);
  return splitDatePattern.exec(keys.join(" "))?.[0];
}

/** A preprocessor rule can build a date from separate tokens, as in `{^<y>-<m>-<d>}`. They count as one literal. */
export const splitDate = reading(
  T.LITERAL,
  (place) => splitDateText(place) !== undefined,
  (place) => splitDateText(place)!.split(" ").length,
);
