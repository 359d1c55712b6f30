import { join } from "node:path";
import { configurationDiffers, outputFolderNotKept } from "../../diagnostics/catalogue/project-settings.js";
import { notCarriedOver } from "../../diagnostics/catalogue/projects.js";
import { parseSwitches } from "../../options/switches.js";
import { filesIn, isGeneratedFolder, subfoldersOf } from "../file-walk.js";
import { frameworkSymbols } from "../frameworks.js";
import type { SourceProject } from "../model.js";
import { ProjectFiles } from "../msbuild/evaluation.js";
import { extensionOf, isFile, realPathOf, stemOf } from "../paths.js";
import { readMsbuildProject } from "../read/msbuild-project.js";
import { peekAtSource } from "../read/project-text.js";
import { withNativeDllsAtTop } from "./native-dlls.js";

const aboutItsOwnBuild: readonly string[] = [configurationDiffers, outputFolderNotKept, notCarriedOver].map(
  ({ code }) => code,
);

/** Cheaper than an evaluation, which the hundreds of projects in a checkout of X# do not deserve. */
function assemblyNameIn(file: string): string {
  const text = isFile(file) ? peekAtSource(file).replace(/<ItemGroup\b[^]*?<\/ItemGroup>/gi, "") : "";
  return /<AssemblyName>\s*([^<$]+?)\s*</i.exec(text)?.[1] ?? stemOf(file);
}

/** The projects below a folder, level by level, so that a search goes no deeper than it must. */
function* projectsBelow(root: string): Generator<string> {
  const entered = new Set<string>();
  const folders = [root];
  for (const folder of folders) {
    const real = realPathOf(folder);
    if (entered.has(real)) continue;
    entered.add(real);
    // Of a project and its twin for another framework (`Name.Next.xsproj`), the first is the one for all versions.
    const projects = filesIn(folder).filter((file) => extensionOf(file) === ".xsproj");
    yield* projects.sort((a, b) => a.length - b.length);
    for (const name of subfoldersOf(folder)) if (!isGeneratedFolder(name)) folders.push(join(folder, name));
  }
}

/** The source of the VO class libraries, which the user supplies. */
export class VoSdk {
  readonly files = new ProjectFiles();
  private readonly unseen: Iterator<string>;
  private readonly projectFiles = new Map<string, string>();

  constructor(readonly folder: string) {
    this.unseen = projectsBelow(folder);
  }

  /**
   * The library as X# releases it, whatever the switches and the configuration of the application. It names the
   * libraries that it needs as assemblies, and has no key: X#'s is not ours to sign with.
   */
  read(assemblyName: string, framework: string): SourceProject | undefined {
    const file = this.find(assemblyName.toLowerCase());
    if (file === undefined) return undefined;
    const compilerArguments = parseSwitches([], this.folder);
    const settings = { configuration: "Release", properties: {}, framework, compilerArguments };
    const project = readMsbuildProject(file, { groups: ["VO class libraries"] }, settings, this.files);
    const { options, symbols, fileProperties, references, projectReferences } = project;
    return {
      ...project,
      name: options.assemblyName,
      fileStem: options.assemblyName,
      options: { ...options, defines: [...new Set([...(options.defines ?? []), ...frameworkSymbols(framework)])] },
      symbols: { Debug: symbols.Release ?? [], Release: symbols.Release ?? [] },
      configurationProperties: {},
      diagnostics: project.diagnostics.filter(({ code }) => !aboutItsOwnBuild.includes(code)),
      items: withNativeDllsAtTop(project.items),
      references: [...references, ...projectReferences.map(({ key }) => ({ name: assemblyNameIn(key) }))],
      projectReferences: [],
      fileProperties: Object.fromEntries(
        Object.entries(fileProperties).filter(([name]) => name !== "AssemblyOriginatorKeyFile"),
      ),
    };
  }

  private find(name: string): string | undefined {
    while (!this.projectFiles.has(name)) {
      const next = this.unseen.next();
      if (next.done) break;
      const found = assemblyNameIn(next.value).toLowerCase();
      if (!this.projectFiles.has(found)) this.projectFiles.set(found, next.value);
    }
    return this.projectFiles.get(name);
  }
}
