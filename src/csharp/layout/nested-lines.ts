import { align, hardline, indentWidth, trim, type Doc } from "./docs.js";
import { commentMarks, sourceLineMark } from "./marks.js";
import { Writer } from "./writer.js";

/** Lines inside an expression, such as the body of a lambda. Each starts with a line break. */
export function nestedLines(write: (out: Writer) => void): Doc {
  const parts: Doc[] = [];
  const out = new Writer(({ doc, depth, sourceLine, trailing }) => {
    const marks = (sourceLine === undefined ? "" : sourceLineMark(sourceLine)) + commentMarks(trailing);
    parts.push(depth === "margin" ? [hardline, trim, doc, marks] : align(depth * indentWidth, [hardline, doc, marks]));
  });
  write(out);
  out.finish();
  return parts;
}
