import { readSource, SourceError } from "../../source/decode.js";
import type { ProjectItem, SourceProject } from "../model.js";
import { displayPath } from "../paths.js";

const passThrough =
  /\bSQL(Cancel|Columns|Commit|Connect|Disconnect|Exec|GetProp|IdleDisconnect|MoreResults|Parameters|Prepare|Rollback|SetFactory|SetProp|StringConnect|Tables)(?=\s*\()/i;
const databaseChange =
  /^[ \t]*((CREA|DELE)\w*[ \t]+DATA\w*|(ADD|REMO\w*|RENA\w*)[ \t]+TABLE?)(?=[ \t]+[^\s=])|\bDbSetProp(?=\s*\()/im;

/** What FoxPro code can only do on the official assemblies. */
const officialOnly: readonly (readonly [pattern: RegExp, what: string])[] = [
  [passThrough, "uses SQL pass-through"],
  [databaseChange, "changes a database"],
  [/^[ \t]*ALTER?[ \t]+TABLE?\b/im, "changes the structure of a table"],
];

/** The runtime is chosen before any file is parsed, so this only blanks what looks like a comment or a string. */
function codeOf({ path, text }: ProjectItem, encoding: string | undefined): string {
  try {
    return (text ?? readSource(path, encoding)).replace(/"[^"\n]*"|'[^'\n]*'|^[ \t]*\*.*|(&&|\/\/).*/gm, "");
  } catch (error) {
    // The conversion reports a file that cannot be read.
    if (error instanceof SourceError) return "";
    throw error;
  }
}

/** Why a FoxPro project needs the official runtime, if it does. */
export function foxNeedOfOfficial({ items, options }: SourceProject): string | undefined {
  for (const item of items.filter(({ type }) => type === "Compile")) {
    const code = codeOf(item, options.encoding);
    for (const [pattern, what] of officialOnly) {
      const found = pattern.exec(code);
      if (!found) continue;
      const line = code.slice(0, found.index).split("\n").length;
      return `it ${what} (${found[0].trim()} in ${displayPath(item.path)}, line ${line})`;
    }
  }
  return undefined;
}
