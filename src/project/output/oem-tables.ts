import { closeSync, openSync, readSync } from "node:fs";
import { relative } from "node:path";
import { notALogicProperty, oemTables } from "../../diagnostics/catalogue/tables.js";
import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import { Failure } from "../../diagnostics/failure.js";
import { runtimeOf } from "../../options/runtimes.js";
import { walkFiles } from "../file-walk.js";
import { diagnosticAt } from "../model.js";
import { toPosix, UniqueNames } from "../paths.js";
import type { Translation } from "./assemble.js";
import type { TextFile } from "./output-file.js";

// X# and the shim read a table that is marked with a DOS code page differently, until the user chooses.

const propertyName = "AnsiInOemTables";
const codePageMarkAt = 29;

/** Both runtimes agree on a table with no mark, or with that of a Windows code page. */
const agreedMarks = new Set([0x00, 0x03, 0xc8, 0xc9, 0xca, 0xcb]);

/** Deep enough for bin/Debug/data. */
const deepestFolder = 3;

const setting = `// Tables that are marked with a DOS code page hold ANSI text, as X# wrote it.
[assembly: VoRuntime.AnsiInOemTables]
`;

/** The user's choice, if there is one. Throws a `Failure`. */
export function ansiInOemTablesOf(properties: Readonly<Record<string, string>>): boolean | undefined {
  const value = Object.entries(properties).find(([name]) => name.toLowerCase() === propertyName.toLowerCase())?.[1];
  if (value === undefined) return undefined;
  if (!/^(true|false)$/i.test(value)) throw new Failure(notALogicProperty(propertyName, value));
  return value.toLowerCase() === "true";
}

function usesShimTables({ planned, converted }: Translation): boolean {
  return runtimeOf(planned.input).isShipped && converted.needs.data;
}

/** The file that turns the setting on. Its path is relative to the project's folder. */
export function ansiSettingFiles(translation: Translation): TextFile[] {
  if (!usesShimTables(translation)) return [];
  const { planned, converted } = translation;
  const taken = [...converted.files.map((file) => file.outputPath), ...planned.items.map((item) => item.link)];
  return [{ path: new UniqueNames(taken).claim("TableSettings", ".cs"), text: setting }];
}

function hasOemMark(path: string): boolean {
  const mark = Buffer.alloc(1);
  let file: number | undefined;
  try {
    file = openSync(path, "r");
    readSync(file, mark, 0, 1, codePageMarkAt);
  } catch {
    // A table that a running program holds says nothing, and is no reason to stop.
  } finally {
    if (file !== undefined) closeSync(file);
  }
  return !agreedMarks.has(mark[0]!);
}

/** One warning, for the first project that has such tables in or below its folder. */
export function warnOfOemTables(translations: readonly Translation[]): Diagnostic[] {
  const own = translations.filter(({ planned }) => !planned.node.isFromSdk && runtimeOf(planned.input).isShipped);
  if (!translations.some(usesShimTables)) return [];
  for (const { planned } of own) {
    const { folder, file, line } = planned.node.project;
    const [first, ...others] = walkFiles(
      folder,
      (name, _, depth) => depth <= deepestFolder && !/^(\.|node_modules$)/.test(name),
    ).filter((path) => /\.dbf$/i.test(path) && hasOemMark(path));
    if (first) return [diagnosticAt(file ?? first, oemTables(toPosix(relative(folder, first)), others.length), line)];
  }
  return [];
}
