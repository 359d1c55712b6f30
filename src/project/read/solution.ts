import { dirname } from "node:path";
import { malformedProject } from "../../diagnostics/catalogue/projects.js";
import { Failure } from "../../diagnostics/failure.js";
import { diagnosticAt } from "../model.js";
import { readXml, type XmlElement } from "../msbuild/xml.js";
import { extensionOf, resolveWritten } from "../paths.js";
import { solutionFolderType } from "../output/solution-writer.js";
import { readProjectText } from "./project-text.js";

export interface SolutionEntry {
  readonly path: string;
  readonly line: number;
  readonly groups: readonly string[];
  /** What the solution's configuration means for this project. */
  readonly configuration?: string;
  readonly platform?: string;
}

function readSlnx(file: string): SolutionEntry[] {
  const entriesOf = (parent: XmlElement, groups: readonly string[]): SolutionEntry[] =>
    parent.children.flatMap((element) => {
      const { Name: name = "", Path: path } = element.attributes;
      if (element.name === "Folder") return entriesOf(element, name.split("/").filter(Boolean));
      if (element.name !== "Project" || !path) return [];
      return { path: resolveWritten(dirname(file), path), line: element.line, groups };
    });
  return entriesOf(readXml(file, "Solution"), []);
}

function readSln(file: string, configuration: string): SolutionEntry[] {
  const text = readProjectText(file);
  if (!text.includes("Microsoft Visual Studio Solution File")) {
    throw new Failure(diagnosticAt(file, malformedProject("it does not start as a Visual Studio solution does.")));
  }
  const projects = new Map<string, { name: string; path: string; line: number; isFolder: boolean }>();
  const parents = new Map<string, string>();
  const mappings = new Map<string, { configuration?: string; platform?: string }>();
  for (const [index, line] of text.split("\n").entries()) {
    if (/^\s*Project\(/.test(line)) {
      const [type, name, path, id] = [...line.matchAll(/"([^"]*)"/g)].map((match) => match[1]!);
      if (!type || name === undefined || !path || !id) {
        throw new Failure(diagnosticAt(file, malformedProject("a Project line is incomplete."), index + 1));
      }
      const isFolder = type.toUpperCase().includes(solutionFolderType);
      projects.set(id.toUpperCase(), { name, path, line: index + 1, isFolder });
    }
    const nesting = /^\s*(\{[\w-]+\}) = (\{[\w-]+\})/.exec(line.toUpperCase());
    if (nesting) parents.set(nesting[1]!, nesting[2]!);
    const mapping = /^\s*(\{[\w-]+\})\.([^|]+)\|([^|]+)\.ActiveCfg = ([^|]+)\|(.+)/.exec(line);
    if (mapping?.[2]!.toLowerCase() === configuration.toLowerCase()) {
      const id = mapping[1]!.toUpperCase();
      if (mappings.has(id) && mapping[3] !== "Any CPU") continue;
      mappings.set(id, { configuration: mapping[4], platform: mapping[5]!.replaceAll(" ", "") });
    }
  }
  const groupsOf = (id: string): string[] => {
    const around: string[] = [];
    for (let at = parents.get(id); at && !around.includes(at); at = parents.get(at)) around.unshift(at);
    return around.flatMap((each) => projects.get(each)?.name ?? []);
  };
  return [...projects]
    .filter(([, project]) => !project.isFolder)
    .map(([id, { path, line }]) => ({
      path: resolveWritten(dirname(file), path),
      line,
      groups: groupsOf(id),
      ...mappings.get(id),
    }));
}

/** The projects of a .sln or .slnx file. Throws a `Failure`. */
export function readSolution(file: string, configuration: string): SolutionEntry[] {
  return extensionOf(file) === ".slnx" ? readSlnx(file) : readSln(file, configuration);
}
