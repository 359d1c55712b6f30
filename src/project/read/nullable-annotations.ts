import type { ProjectItem } from "../model.js";
import type { Evaluation } from "../msbuild/evaluation.js";
import { peekAtSource, withoutCommentsAndStrings } from "./project-text.js";

const valueTypes =
  "INT|LONG|LONGINT|SHORT|SHORTINT|INT64|UINT64|DWORD|WORD|BYTE|CHAR|LOGIC|REAL4|REAL8|DECIMAL|DateTime|Guid";
const annotatedType = new RegExp(String.raw`\bAS[ \t]+[\w.@<>,[\] ]*?[\w>\]](?<!\b(?:${valueTypes}))\?(?![?:.[])`, "i");

/**
 * What becomes of `Nullable`. Libraries such as ASP.NET Core's validation read at run time which references may be null.
 * The C# has no `?` on a reference type, so with the setting on, code that had one would say the opposite of the X#.
 */
export function nullableSetting(evaluation: Evaluation, items: readonly ProjectItem[]): "off" | "kept" | "lost" {
  if (!/^(enable|annotations)$/i.test(evaluation.text("Nullable"))) return "off";
  const sources = items.filter(({ type, text }) => type === "Compile" && text === undefined);
  return sources.some(({ path }) => annotatedType.test(withoutCommentsAndStrings(peekAtSource(path))))
    ? "lost"
    : "kept";
}
