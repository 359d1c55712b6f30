import { dirname } from "node:path";
import { readXml, type XmlElement } from "../msbuild/xml.js";
import { extensionOf, resolveWritten } from "../paths.js";
import type { BuildChoice, ListedProject, SolutionFile } from "./solution.js";

function childrenCalled(parent: XmlElement | undefined, name: string): XmlElement[] {
  return parent?.children.filter((child) => child.name === name) ?? [];
}

/** A rule is for `Debug|x86`, and either part may be `*`. One without `Solution` is for all. */
function appliesTo(rule: XmlElement, { configuration, platform }: BuildChoice): boolean {
  const keyOf = (name: string): string => name.replaceAll(" ", "").toLowerCase();
  const parts = (rule.attributes.Solution ?? "").split("|").map(keyOf);
  return [configuration, platform].every((name, index) => ["", "*", keyOf(name)].includes(parts[index] ?? ""));
}

/** The solution's own `ProjectType` entries that a project has, the most general first. */
function typesOf(project: XmlElement, types: readonly XmlElement[]): XmlElement[] {
  const named = (name: string | undefined): XmlElement | undefined =>
    types.find(
      ({ attributes }) =>
        name && [attributes.Name, attributes.TypeId].some((each) => each?.toLowerCase() === name.toLowerCase()),
    );
  const extension = extensionOf(project.attributes.Path ?? "");
  const own =
    named(project.attributes.Type) ??
    types.find(({ attributes }) => attributes.Extension?.toLowerCase().replace(/^\.?/, ".") === extension);
  const chain: XmlElement[] = [];
  for (let type = own; type && !chain.includes(type); type = named(type.attributes.BasedOn)) chain.unshift(type);
  return chain;
}

/** The last rule that applies wins. */
function mappingOf(project: XmlElement, allTypes: readonly XmlElement[]): ListedProject["map"] {
  const types = typesOf(project, allTypes);
  const rules = [...types, project].flatMap((each) => each.children);
  // The format knows these languages, whose projects build for any CPU unless a rule says otherwise.
  const kinds = [project.attributes.Type, ...types.map((type) => type.attributes.BasedOn)];
  const isKnownKind =
    /\.(cs|vb|fs)proj$/i.test(project.attributes.Path ?? "") || kinds.some((kind) => /^(C#|VB|F#)$/i.test(kind ?? ""));
  return (choice) => {
    const valueOf = (name: string): string | undefined =>
      rules.findLast((rule) => rule.name === name && appliesTo(rule, choice))?.attributes.Project;
    return {
      configuration: valueOf("BuildType"),
      platform: valueOf("Platform") ?? (isKnownKind ? "AnyCPU" : choice.platform),
    };
  };
}

/** Throws a `Failure`. */
export function readSlnx(file: string): SolutionFile {
  const root = readXml(file, "Solution");
  const [declared] = childrenCalled(root, "Configurations");
  const namesOf = (kind: string, fallback: string[]): string[] => {
    const names = childrenCalled(declared, kind).flatMap((each) => each.attributes.Name ?? []);
    // MSBuild takes them in order of their names, not of the file.
    return names.length > 0 ? names.sort((a, b) => a.localeCompare(b, "en")) : fallback;
  };
  const projectsOf = (parent: XmlElement, groups: readonly string[]): ListedProject[] =>
    parent.children.flatMap((element) => {
      const { Name: name = "", Path: path } = element.attributes;
      if (element.name === "Folder") return projectsOf(element, name.split("/").filter(Boolean));
      if (element.name !== "Project" || !path) return [];
      const map = mappingOf(element, childrenCalled(declared, "ProjectType"));
      return { path: resolveWritten(dirname(file), path), line: element.line, groups, map };
    });
  return {
    choices: namesOf("BuildType", ["Debug", "Release"]).flatMap((configuration) =>
      namesOf("Platform", ["Any CPU"]).map((platform) => ({ configuration, platform })),
    ),
    projects: projectsOf(root, []),
  };
}
