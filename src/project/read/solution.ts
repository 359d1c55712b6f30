import { extensionOf } from "../paths.js";
import { readSln } from "./sln-file.js";
import { readSlnx } from "./slnx-file.js";

/** A configuration and a platform, of a solution or of a project. */
export interface BuildChoice {
  readonly configuration: string;
  readonly platform: string;
}

export interface ListedProject {
  readonly path: string;
  readonly line: number;
  readonly groups: readonly string[];
  /** What a choice of the solution means for this project, where the solution says. */
  readonly map: (choice: BuildChoice) => Partial<BuildChoice>;
}

export interface SolutionFile {
  readonly choices: readonly BuildChoice[];
  readonly projects: readonly ListedProject[];
}

export interface SolutionEntry extends Omit<ListedProject, "map">, Partial<BuildChoice> {
  /** The project's configuration in each of the solution's. */
  readonly configurations: Readonly<Record<string, string>>;
}

/** The platform that is asked for, or else the one that MSBuild builds unasked. */
function platformAmong(choices: readonly BuildChoice[], asked: string | undefined): string {
  const keyOf = (name: string): string => name.replaceAll(" ", "").toLowerCase();
  const platforms = choices.map((choice) => choice.platform);
  const find = (name: string): string | undefined => platforms.find((each) => keyOf(each) === keyOf(name));
  if (asked) return find(asked) ?? asked;
  return find("Mixed Platforms") ?? find("Any CPU") ?? platforms[0] ?? "Any CPU";
}

/** The projects of a .sln or .slnx file. Throws a `Failure`. */
export function readSolution(file: string, configuration: string, askedPlatform?: string): SolutionEntry[] {
  const { choices, projects } = extensionOf(file) === ".slnx" ? readSlnx(file) : readSln(file);
  const choiceFor = (name: string): BuildChoice => {
    const own = choices.filter((each) => each.configuration.toLowerCase() === name.toLowerCase());
    return { configuration: name, platform: platformAmong(own, askedPlatform) };
  };
  const names = [...new Set(choices.map((each) => each.configuration))];
  return projects.map(({ map, ...project }) => {
    const mapped = map(choiceFor(configuration));
    return {
      ...project,
      configuration: mapped.configuration,
      platform: mapped.platform?.replaceAll(" ", ""),
      configurations: Object.fromEntries(names.map((name) => [name, map(choiceFor(name)).configuration ?? name])),
    };
  });
}
