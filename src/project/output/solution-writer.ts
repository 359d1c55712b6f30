import { createHash } from "node:crypto";
import { extensionOf, stemOf } from "../paths.js";
import { type Element, printElement } from "./xml-writer.js";

export interface SolutionProject {
  readonly path: string;
  readonly groups: readonly string[];
  readonly configurations: readonly string[];
  /** Its configuration in each of the original solution's. */
  readonly mapping?: Readonly<Record<string, string>>;
}

export const solutionFolderType = "2150E333-8FDC-42A3-9474-1A3956D46DE8";
const projectTypes: Readonly<Record<string, string>> = {
  ".csproj": "FAE04EC0-301F-11D3-BF4B-00C04F79EFBC",
  ".vbproj": "F184B08F-C81C-45F6-A57F-5ABD9991F28F",
  ".fsproj": "F2A71F9B-5D33-465A-A702-920D77279786",
};

/** Made from the path, so that it is the same on every run. */
function guidOf(path: string): string {
  const digits = createHash("sha256").update(path).digest("hex").toUpperCase();
  return `{${digits.replace(/^(.{8})(.{4})(.{4})(.{4})(.{12}).*/, "$1-$2-$3-$4-$5")}}`;
}

function plainName(name: string): string {
  return name.replace(/[^\p{L}\p{N} ._+-]/gu, "_");
}

/** The folder that a project is in and those around it, outermost first, each as `a/b`. */
function foldersOf({ groups }: SolutionProject): string[] {
  return groups.map((_, index) =>
    groups
      .slice(0, index + 1)
      .map(plainName)
      .join("/"),
  );
}

function configurationsOf(projects: readonly SolutionProject[]): string[] {
  const names = projects
    .flatMap((project) => [...project.configurations, ...Object.keys(project.mapping ?? {})])
    .filter((name) => name === plainName(name));
  return [...new Set(["Debug", "Release", ...names])];
}

function configurationIn(name: string, { mapping = {}, configurations }: SolutionProject): string {
  const mapped = Object.hasOwn(mapping, name) ? mapping[name]! : name;
  if (mapped === "Debug" || (configurations.includes(mapped) && mapped === plainName(mapped))) return mapped;
  // A project that is carried over as it is has the configurations that the solution says.
  return configurations.length === 0 && Object.hasOwn(mapping, name) ? plainName(mapped) : "Release";
}

function printSlnx(projects: readonly SolutionProject[]): string {
  const rulesOf = (project: SolutionProject): Element[] =>
    configurationsOf(projects)
      .filter((name) => configurationIn(name, project) !== name)
      .map((name) => ({
        name: "BuildType",
        attributes: { Solution: `${name}|*`, Project: configurationIn(name, project) },
      }));
  const within = (folder: string | undefined): Element[] =>
    projects
      .filter((project) => foldersOf(project).at(-1) === folder)
      .map((project) => ({ name: "Project", attributes: { Path: project.path }, content: rulesOf(project) }));
  const folders = [...new Set(projects.flatMap(foldersOf))];
  const buildTypes = configurationsOf(projects).map((name) => ({ name: "BuildType", attributes: { Name: name } }));
  const content = [
    ...(buildTypes.length > 2 ? [{ name: "Configurations", content: buildTypes }] : []),
    ...folders.map((folder) => ({ name: "Folder", attributes: { Name: `/${folder}/` }, content: within(folder) })),
    ...within(undefined),
  ];
  return printElement({ name: "Solution", content });
}

function printSln(projects: readonly SolutionProject[]): string {
  const folders = [...new Set(projects.flatMap(foldersOf))];
  const folderId = (folder: string): string => guidOf(`/${folder}/`);
  const entry = (type: string | undefined, name: string, path: string, id: string): string =>
    `Project("{${type}}") = "${name}", "${path}", "${id}"\nEndProject`;
  const section = (name: string, moment: string, lines: readonly string[]): string[] =>
    lines.length > 0
      ? [`\tGlobalSection(${name}) = ${moment}`, ...lines.map((line) => `\t\t${line}`), "\tEndGlobalSection"]
      : [];
  const configurations = configurationsOf(projects);
  const mappings = projects.flatMap((project) =>
    configurations.flatMap((name) => {
      const own = configurationIn(name, project);
      return ["ActiveCfg", "Build.0"].map((key) => `${guidOf(project.path)}.${name}|Any CPU.${key} = ${own}|Any CPU`);
    }),
  );
  const nesting = [
    ...folders
      .filter((each) => each.includes("/"))
      .map((each) => `${folderId(each)} = ${folderId(each.replace(/\/[^/]*$/, ""))}`),
    ...projects.flatMap((project) =>
      foldersOf(project)
        .slice(-1)
        .map((each) => `${guidOf(project.path)} = ${folderId(each)}`),
    ),
  ];
  // MSBuild refuses a folder and a project of one name side by side.
  const siblings = new Set(
    projects.map((each) => [...foldersOf(each).slice(-1), stemOf(each.path)].join("/").toLowerCase()),
  );
  const folderName = (folder: string): string =>
    folder.replace(/.*\//, "") + (siblings.has(folder.toLowerCase()) ? " folder" : "");
  return [
    "\uFEFF",
    "Microsoft Visual Studio Solution File, Format Version 12.00",
    "# Visual Studio Version 17",
    ...projects.map(({ path }) =>
      entry(projectTypes[extensionOf(path)], stemOf(path), path.replaceAll("/", "\\"), guidOf(path)),
    ),
    ...folders.map((folder) => entry(solutionFolderType, folderName(folder), folderName(folder), folderId(folder))),
    "Global",
    ...section(
      "SolutionConfigurationPlatforms",
      "preSolution",
      configurations.map((name) => `${name}|Any CPU = ${name}|Any CPU`),
    ),
    ...section("ProjectConfigurationPlatforms", "postSolution", mappings),
    ...section("NestedProjects", "preSolution", nesting),
    "EndGlobal",
    "",
  ].join("\n");
}

export function printSolution(fileName: string, projects: readonly SolutionProject[]): string {
  return extensionOf(fileName) === ".slnx" ? printSlnx(projects) : printSln(projects);
}
