import { builders, printer } from "prettier/doc";

export type Doc = builders.Doc;
export const { align, breakParent, group, hardline, ifBreak, indent, indentIfBreak, join, line, softline, trim } =
  builders;

export const indentWidth = 4;
const printWidth = 100;

/** `(a, b)`, or one item to a line between the brackets. */
export function bracketed(open: string, items: readonly Doc[], close: string): Doc {
  if (items.length === 0) return open + close;
  return group([open, indent([softline, join([",", line], items as Doc[])]), softline, close]);
}

/** The text of `doc` on one line, or `undefined` when it must break. Requests to break count only if `isStrict`. */
export function flatten(doc: Doc, isStrict: boolean): string | undefined {
  if (typeof doc === "string") return doc;
  if (Array.isArray(doc)) {
    let text = "";
    for (const part of doc) {
      const flat = typeof part === "string" ? part : flatten(part, isStrict);
      if (flat === undefined) return undefined;
      text += flat;
    }
    return text;
  }
  if (doc.type === "line") return doc.hard ? undefined : doc.soft ? "" : " ";
  if (doc.type === "if-break") return flatten(doc.flatContents, isStrict);
  if (isStrict && (doc.type === "break-parent" || (doc.type === "group" && doc.break))) return undefined;
  return "contents" in doc ? flatten(doc.contents, isStrict) : "";
}

/** Most statements fit on their line, and finding that out is much cheaper than laying them out. */
export function layOut(doc: Doc, depth: number): string {
  const margin = " ".repeat(depth * indentWidth);
  if (typeof doc === "string") return margin + doc;
  const flat = flatten(doc, true);
  if (flat !== undefined && margin.length + flat.length <= printWidth) return margin + flat;
  const options = { printWidth, tabWidth: indentWidth, useTabs: false };
  return printer.printDocToString([margin, align(margin.length, doc)], options).formatted;
}
