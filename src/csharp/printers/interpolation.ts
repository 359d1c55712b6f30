import { flatten, type Doc } from "../layout/docs.js";
import type { Expression, Interpolation } from "../tree/index.js";
import { printOperand } from "./expressions.js";
import { prefersVerbatim, stringContent } from "./literals.js";
import { Precedence } from "./precedence.js";

export function printInterpolated(parts: readonly Interpolation[]): Doc {
  const isVerbatim = prefersVerbatim(parts.map((part) => (typeof part === "string" ? part : part.format)).join(""));
  const printed = parts.map((part): Doc => {
    if (typeof part === "string") return stringContent(part, isVerbatim).replace(/[{}]/g, "$&$&");
    const alignment = part.alignment ? [",", printHole(part.alignment)] : "";
    const format = part.format ? `:${stringContent(part.format, isVerbatim)}` : "";
    return ["{", printHole(part.value), alignment, format, "}"];
  });
  return [isVerbatim ? '$@"' : '$"', printed, '"'];
}

/** A colon outside brackets would start the format, so `?:` and `global::` go in parentheses. */
function printHole(value: Expression): Doc {
  const doc = printOperand(value, Precedence.Coalescing);
  const text = flatten(doc, false);
  return text === undefined || text.includes("global::") ? ["(", text ?? doc, ")"] : text;
}
