import { basename, dirname, relative } from "node:path";
import { missingProject, notCarriedOver } from "../../diagnostics/catalogue/projects.js";
import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import { isGeneratedFolder, walkFiles } from "../file-walk.js";
import { withFrameworkMove } from "../framework-move/move.js";
import { diagnosticAt, type ProjectReference, type ReadSettings, type SourceProject } from "../model.js";
import { ProjectFiles } from "../msbuild/evaluation.js";
import { displayPath, extensionOf, isFile } from "../paths.js";
import type { SolutionContext } from "./msbuild-configurations.js";
import { isMsbuildProject, readMsbuildProject } from "./msbuild-project.js";
import { readSolution } from "./solution.js";
import { readXideProject } from "./xide-project.js";

const deepestNamesake = 3;

/** A project file of that name elsewhere in the solution's folder, as the solution would name it. */
function namesakeOf(missing: string, solution: string): string | undefined {
  const files = walkFiles(dirname(solution), (name, _, depth) => depth <= deepestNamesake && !isGeneratedFolder(name));
  const found = files.find((file) => basename(file).toLowerCase() === basename(missing).toLowerCase());
  return found && relative(dirname(solution), found);
}

/** The projects that the inputs list, and those that they reference. */
export class Workspace {
  readonly listed: SourceProject[] = [];
  readonly diagnostics: Diagnostic[] = [];
  private readonly msbuildProjects = new Map<string, SourceProject>();
  private readonly solutionOf = new Map<SourceProject, string | undefined>();
  readonly files = new ProjectFiles();

  constructor(
    projectFiles: readonly string[],
    private readonly settings: ReadSettings,
  ) {
    for (const file of projectFiles) {
      if (extensionOf(file).startsWith(".sln")) this.listSolution(file);
      else if (isMsbuildProject(file)) this.list(this.load(file, {}));
      else this.listed.push(...readXideProject(file, settings).map(withFrameworkMove));
    }
  }

  /** Undefined when the project is not there. */
  follow(from: SourceProject, { key, name }: ProjectReference): SourceProject | undefined {
    if (isMsbuildProject(key)) return isFile(key) ? this.load(key, { solution: this.solutionOf.get(from) }) : undefined;
    // XIDE writes both a GUID and a name, and its exporters leave the GUID out.
    const nearestFirst = [...this.listed.filter((each) => each.file === from.file), ...this.listed];
    return nearestFirst.find((each) => each.key === key) ?? nearestFirst.find((each) => each.name === name);
  }

  private list(project: SourceProject): void {
    if (!this.listed.includes(project)) this.listed.push(project);
  }

  private listSolution(solution: string): void {
    const { configuration = "Debug", properties } = this.settings;
    const platform = Object.entries(properties).find(([name]) => name.toLowerCase() === "platform")?.[1];
    for (const { path, line, ...context } of readSolution(solution, configuration, platform)) {
      if (!isMsbuildProject(path))
        this.diagnostics.push(diagnosticAt(solution, notCarriedOver([basename(path)]), line));
      else if (!isFile(path))
        this.diagnostics.push(
          diagnosticAt(solution, missingProject(displayPath(path), namesakeOf(path, solution)), line),
        );
      else this.list(this.load(path, { solution, ...context }));
    }
  }

  private load(file: string, context: SolutionContext): SourceProject {
    let project = this.msbuildProjects.get(file);
    if (!project) {
      project = withFrameworkMove(readMsbuildProject(file, context, this.settings, this.files));
      this.msbuildProjects.set(file, project);
      this.solutionOf.set(project, context.solution);
    }
    return project;
  }
}
