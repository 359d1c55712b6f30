import { dirname } from "node:path";
import { malformedProject } from "../../diagnostics/catalogue/projects.js";
import { Failure } from "../../diagnostics/failure.js";
import { diagnosticAt } from "../model.js";
import { solutionFolderType } from "../output/solution-writer.js";
import { resolveWritten } from "../paths.js";
import { readProjectText } from "./project-text.js";
import type { BuildChoice, SolutionFile } from "./solution.js";

interface Entry {
  readonly name: string;
  readonly path: string;
  readonly line: number;
  readonly isFolder: boolean;
}

/** By upper-case GUID. */
function entriesOf(file: string, text: string): Map<string, Entry> {
  const entries = new Map<string, Entry>();
  for (const [index, line] of text.split("\n").entries()) {
    if (!/^\s*Project\(/.test(line)) continue;
    const [type, name, path, id] = [...line.matchAll(/"([^"]*)"/g)].map((match) => match[1]!);
    if (!type || name === undefined || !path || !id) {
      throw new Failure(diagnosticAt(file, malformedProject("a Project line is incomplete."), index + 1));
    }
    const isFolder = type.toUpperCase().includes(solutionFolderType);
    entries.set(id.toUpperCase(), { name, path, line: index + 1, isFolder });
  }
  return entries;
}

/** Throws a `Failure`. */
export function readSln(file: string): SolutionFile {
  const text = readProjectText(file);
  if (!text.includes("Microsoft Visual Studio Solution File")) {
    throw new Failure(diagnosticAt(file, malformedProject("it does not start as a Visual Studio solution does.")));
  }
  const entries = entriesOf(file, text);
  const nesting = text.toUpperCase().matchAll(/^[ \t]*(\{[\w-]+\}) = (\{[\w-]+\})/gm);
  const parents = new Map([...nesting].map(([, child, parent]) => [child!, parent!]));
  const groupsOf = (id: string): string[] => {
    const around: string[] = [];
    for (let at = parents.get(id); at && !around.includes(at); at = parents.get(at)) around.unshift(at);
    return around.flatMap((each) => entries.get(each)?.name ?? []);
  };

  const keyOf = (id: string, { configuration, platform }: BuildChoice): string =>
    `${id}.${configuration}|${platform}`.toUpperCase();
  const choices: BuildChoice[] = [];
  const mappings = new Map<string, BuildChoice>();
  for (const match of text.matchAll(/^[ \t]*(\{[\w-]+\})\.([^|\n]+)\|([^|\n]+)\.ActiveCfg = ([^|\n]+)\|(.+)/gm)) {
    const choice = { configuration: match[2]!, platform: match[3]! };
    choices.push(choice);
    mappings.set(keyOf(match[1]!, choice), { configuration: match[4]!, platform: match[5]!.trim() });
  }
  const projects = [...entries]
    .filter(([, entry]) => !entry.isFolder)
    .map(([id, { path, line }]) => ({
      ...{ path: resolveWritten(dirname(file), path), line, groups: groupsOf(id) },
      map: (choice: BuildChoice) => mappings.get(keyOf(id, choice)) ?? {},
    }));
  return { choices, projects };
}
