import type * as cs from "../../../csharp/tree/index.js";
import type { Declaration } from "../../../syntax/tree/index.js";
import type { FileContext } from "../../file-context.js";

function depthChange({ kind, text }: cs.Comment): number {
  if (kind !== "directive") return 0;
  return /^#(if|region)\b/.test(text) ? 1 : /^#(endif|endregion)\b/.test(text) ? -1 : 0;
}

/**
 * Takes the comments that stand above the usings in C#: those up to the last USING at the top, or else up to the last
 * blank line before the first declaration. It stops before a directive that is still open there.
 */
export function takeFileHeader(file: FileContext, declarations: readonly Declaration[]): cs.Comment[] {
  const firstOther = declarations.findIndex(({ kind }) => kind !== "using");
  const usings = firstOther < 0 ? declarations : declarations.slice(0, firstOther);
  const last = usings.at(-1)?.end ?? declarations[0]?.start ?? Infinity;
  const mark = file.comments.mark();
  const trivia = file.comments.take(0, last);
  file.comments.restore(mark);
  let depth = 0;
  let count = 0;
  for (const [index, comment] of trivia.entries()) {
    depth += depthChange(comment);
    if (comment.kind === "doc" && usings.length === 0) break;
    if (depth === 0 && (usings.length > 0 || comment.kind === "blank")) count = index + 1;
  }
  const header = new Set(trivia.slice(0, count));
  const taken = file.comments.take(0, last, (comment) => header.has(comment));
  return taken.filter(({ kind }, index) => kind !== "blank" || (index > 0 && taken[index - 1]?.kind !== "blank"));
}
