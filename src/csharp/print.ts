import { layOut } from "./layout/docs.js";
import { hasMarks, resolveMarks } from "./layout/marks.js";
import { Writer, type Line } from "./layout/writer.js";
import { writeMembers } from "./printers/declarations.js";
import type { CompilationUnit } from "./tree/index.js";

export interface PrintedUnit {
  /** With LF line ends. */
  readonly text: string;
  readonly lineMap: [csharpLine: number, sourceLine: number][];
}

/** Each statement is laid out as soon as it is written, so no document is larger than one statement. */
export function printUnit(unit: CompilationUnit): PrintedUnit {
  const lines: string[] = [];
  const lineMap: PrintedUnit["lineMap"] = [];

  const add = (text: string, sourceLine: number | undefined): void => {
    lines.push(text);
    if (sourceLine !== undefined) lineMap.push([lines.length, sourceLine]);
  };
  const emit = ({ doc, depth, sourceLine, trailing }: Line): void => {
    const text = layOut(doc, depth === "margin" ? 0 : depth);
    if (!trailing && !text.includes("\n") && !hasMarks(text)) return add(text, sourceLine);
    const parts = text.split("\n");
    parts.forEach((part, i) => {
      const resolved = resolveMarks(part, (i === parts.length - 1 && trailing) || []);
      const origin = (i === 0 ? sourceLine : undefined) ?? resolved.sourceLine;
      resolved.lines.forEach((line, j) => add(line, j === 0 ? origin : undefined));
    });
  };

  const out = new Writer(emit);
  writeMembers(out, unit.members);
  out.comments(unit.closing);
  out.finish();
  return { text: lines.length === 0 ? "" : `${lines.join("\n")}\n`, lineMap };
}
