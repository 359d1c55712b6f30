import { basename, dirname, join, posix, relative } from "node:path";
import type { ConvertedFile, ConvertedProject } from "../../conversion/contract.js";
import { frameworkRaised } from "../../diagnostics/catalogue/projects.js";
import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import { runtimeOf } from "../../options/runtimes.js";
import { keptBehaviour, type KeptBehaviour } from "../framework-move/kept-behaviour.js";
import { parseFramework } from "../frameworks.js";
import { ownFolders, type Placement } from "../layout.js";
import { diagnosticAt, type ProjectItem } from "../model.js";
import { mergeProjectFiles } from "../multi-target/merge-project-files.js";
import { isFile, stemOf, toPosix } from "../paths.js";
import type { Plan, PlannedProject } from "../plan.js";
import { itemOf } from "../read/compiler-arguments.js";
import { companionsOf } from "../references/companion-files.js";
import type { Library } from "../references/libraries.js";
import { allDependencies, type ProjectNode } from "../references/project-graph.js";
import { resourceBuildFiles, resourceTargets } from "../resources/build-files.js";
import { nativeResourceType } from "../resources/native-resources.js";
import { carryOver } from "./carried-project.js";
import { type CsprojFacts, csprojOf } from "./csproj.js";
import { printDirectoryProps, type SigningKey } from "./directory-props.js";
import { readBytes } from "./file-content.js";
import { ansiSettingFiles, warnOfOemTables } from "./oem-tables.js";
import type { OutputFile } from "./output-file.js";
import { filesNamedBy, hasBinaryResources } from "./resource-files.js";
import { shimFiles, type ShimProject, shimProjectFile, shimProjectsFor, supportFiles } from "./shim-files.js";
import { printSolution } from "./solution-writer.js";
import { TestedSymbols } from "./tested-symbols.js";
import { type Element, printElement } from "./xml-writer.js";

/** A project after translation. */
export interface Translation {
  readonly planned: PlannedProject;
  readonly converted: ConvertedProject;
  readonly placement: Placement;
  /** For a project with several frameworks: what it is for each. They all have the same, merged C#. */
  readonly variants?: readonly Translation[];
}

export interface OutputSettings {
  /** Absolute. Only references to what stays outside the output depend on it. */
  readonly folder: string;
  /** Built DLLs to reference in place of the shim's source projects. */
  readonly builtShim?: Readonly<Partial<Record<ShimProject, string>>>;
  /** Whether tables that are marked with a DOS code page hold ANSI text. Unless it is given, such tables are warned of. */
  readonly ansiInOemTables?: boolean;
}

export interface Output {
  readonly files: readonly OutputFile[];
  /** What `dotnet build` is given. */
  readonly buildFile: string;
  readonly diagnostics: readonly Diagnostic[];
}

const lowestShimFramework = "net462";

export function shimProjectsOf({ planned, converted: { needs } }: Translation): ShimProject[] {
  return runtimeOf(planned.input).isShipped ? shimProjectsFor(needs) : [];
}

export function isProgram({ planned, converted }: Translation): boolean {
  const hasMain = (file: ConvertedFile): boolean => /^\s*(?:\w+ )*static [\w<>. ]+ Main\(/m.test(file.text);
  const isStartedByWpf = planned.items.some((item) => item.type === "ApplicationDefinition");
  return planned.input.options.target !== "library" && (isStartedByWpf || converted.files.some(hasMain));
}

type ReferenceFacts = Pick<CsprojFacts, "libraries" | "projectReferences" | "linkedSources" | "foreignFolders">;

function routeFrom({ folder }: Placement, path: string): string {
  return posix.relative(`/${folder}`, `/${path}`);
}

class Assembler {
  readonly diagnostics: Diagnostic[] = [];
  private readonly files = new Map<string, OutputFile>();
  private readonly libraryPlaces = new Map<string, string>();
  private readonly shimProjects = new Set<ShimProject>();
  private readonly translationOf: ReadonlyMap<ProjectNode, Translation>;
  private readonly programs: readonly Translation[];
  private readonly hosted: ReadonlySet<Translation>;
  private readonly testedSymbols: TestedSymbols;

  constructor(
    private readonly plan: Plan,
    private readonly translations: readonly Translation[],
    private readonly settings: OutputSettings,
  ) {
    const all = translations.flatMap((each) => [each, ...(each.variants ?? [])]);
    this.translationOf = new Map(all.map((each) => [each.planned.node, each]));
    this.programs = all.filter(isProgram);
    this.hosted = new Set(this.programs.flatMap((program) => this.familyOf(program)));
    this.testedSymbols = new TestedSymbols(this.translationOf);
  }

  assemble(): OutputFile[] {
    const { plan } = this;
    this.add({ path: "Directory.Build.props", text: printDirectoryProps(this.shimKey()) });
    for (const translation of this.translations) this.addProject(translation);
    if (this.settings.ansiInOemTables === undefined) this.diagnostics.push(...warnOfOemTables(this.translations));
    for (const node of plan.carried) this.add(...carryOver(node, plan, this.settings.folder));
    for (const name of this.shimProjects) this.add(...shimFiles(name));
    if (plan.solutionFile) {
      const projects = [
        ...[...plan.placements].map(([{ groups, symbols, solutionConfigurations }, { projectFile }]) => ({
          path: projectFile,
          groups,
          configurations: Object.keys(symbols),
          mapping: solutionConfigurations,
        })),
        ...[...this.shimProjects].map((name) => ({ path: shimProjectFile(name), groups: [], configurations: [] })),
      ];
      this.add({ path: plan.solutionFile, text: printSolution(plan.solutionFile, projects) });
    }
    return [...this.files.values()].sort((a, b) => (a.path < b.path ? -1 : 1));
  }

  /** On .NET Framework a signed assembly can load only signed ones, so the shim borrows such a project's key. */
  private shimKey(): SigningKey | undefined {
    for (const translation of this.translations) {
      const { folder, fileProperties } = translation.planned.node.project;
      const source = fileProperties.AssemblyOriginatorKeyFile;
      if (!source || !isFile(source) || shimProjectsOf(translation).length === 0) continue;
      return {
        path: posix.join(translation.placement.folder, itemOf("None", source, folder).link),
        bytes: readBytes(source),
      };
    }
    return undefined;
  }

  /** The first file at a place stays. */
  private add(...files: OutputFile[]): void {
    for (const file of files)
      if (!this.files.has(file.path.toLowerCase())) this.files.set(file.path.toLowerCase(), file);
  }

  /** The C# and the files that go with it. Gives the places of those that properties name. */
  private addFiles(
    { planned, converted, placement }: Translation,
    items: readonly ProjectItem[],
  ): Record<string, string> {
    const { project } = planned.node;
    const within = (link: string): string => posix.join(placement.folder, link);
    const named = Object.entries(project.fileProperties)
      .filter(([, path]) => isFile(path))
      .map(([name, path]) => [name, itemOf("None", path, project.folder)] as const);
    const copied = [
      // Where the project spells a file in another case than a .resx does, the .resx must still find it.
      ...items.flatMap(filesNamedBy),
      ...items.filter((item) => item.type !== "Compile"),
      ...named.map(([, item]) => item),
    ];
    this.add(...converted.files.map(({ outputPath, text }) => ({ path: within(outputPath), text })));
    for (const { link, path, text } of copied)
      this.add(text === undefined ? { path: within(link), copyOf: path } : { path: within(link), text });
    return Object.fromEntries(named.map(([name, item]) => [name, item.link]));
  }

  /** The runtime and the libraries that a project needs. */
  private addReferences(translation: Translation): ReferenceFacts {
    const { planned, converted, placement } = translation;
    const { project, dependencies } = planned.node;
    const { builtShim } = this.settings;
    const routeTo = (path: string): string => routeFrom(placement, path);
    const shims = builtShim ? [] : shimProjectsOf(translation);
    for (const name of shims) this.shimProjects.add(name);
    const callsRuntime = converted.needs.runtime || converted.needs.data;
    const hasSupport = !runtimeOf(planned.input).isShipped && planned.runtime.hasLanguageTypes && callsRuntime;
    const support = hasSupport ? supportFiles(converted.needs) : [];
    this.add(...support);
    const usesOfficial = callsRuntime || project.file !== undefined;
    const libraries = [...(usesOfficial ? planned.runtime.assemblies : []), ...planned.references.libraries];
    return {
      libraries: [
        ...libraries.map((library) => ({ ...library, path: this.hintPathOf(library, translation) })),
        ...Object.entries(builtShim ?? {}).map(([name, path]) => ({ name, path })),
      ],
      projectReferences: [
        ...new Set(dependencies.map((each) => this.plan.placements.get(each.project)!.projectFile)),
        ...shims.map(shimProjectFile),
      ].map(routeTo),
      linkedSources: placement.folder !== "" ? support.map(({ path }) => routeTo(path)) : [],
      foreignFolders: [...shims, ...[...this.plan.placements.values()].map((each) => each.folder)]
        .filter(
          (folder) =>
            folder !== placement.folder && (placement.folder === "" || folder.startsWith(`${placement.folder}/`)),
        )
        .map(routeTo),
    };
  }

  private addProject(translation: Translation): void {
    const { variants, placement } = translation;
    const projects = (variants ?? [translation]).map((each) => this.addForFramework(each, variants !== undefined));
    this.add({ path: placement.projectFile, text: printElement(mergeProjectFiles(projects), true) });
  }

  /** Gives the project file that would build it for this framework alone. */
  private addForFramework(translation: Translation, hasOtherFrameworks: boolean): Element {
    const { planned, converted, placement } = translation;
    const items = planned.items.filter((item) => !item.isStandIn);
    const fileProperties = this.addFiles(translation, items);
    const hasNativeResources = items.some((item) => item.type === nativeResourceType);
    if (hasNativeResources) this.add(...resourceBuildFiles());
    const kept = this.keptBehaviourOf(translation);
    const guarded = (text: string): string => (hasOtherFrameworks ? `#if NET6_0_OR_GREATER\n${text}#endif\n` : text);
    this.add(
      ...kept.files.map(({ path, text }) => ({ path: posix.join(placement.folder, path), text: guarded(text) })),
    );

    for (const { path, text } of this.settings.ansiInOemTables ? ansiSettingFiles(translation) : [])
      this.add({ path: posix.join(placement.folder, path), text });

    const facts: CsprojFacts = {
      ...{ kept, items, fileProperties },
      ...this.addReferences(translation),
      framework: this.frameworkOf(translation),
      outputType: !isProgram(translation) ? "Library" : planned.input.options.target === "winexe" ? "WinExe" : "Exe",
      needs: converted.needs,
      startupObject: converted.startupObject,
      sources: converted.files,
      imports: hasNativeResources ? [routeFrom(placement, resourceTargets)] : [],
      hasBinaryResources: items.some(hasBinaryResources),
      testedSymbols: this.testedSymbols.of(translation),
    };
    return csprojOf(planned, facts);
  }

  /** A project and the converted ones that it needs. */
  private familyOf({ planned: { node } }: Translation): Translation[] {
    return [node, ...allDependencies(node)].flatMap((each) => this.translationOf.get(each) ?? []);
  }

  private keptBehaviourOf(translation: Translation): KeptBehaviour {
    const role = this.programs.includes(translation) ? "program" : this.hosted.has(translation) ? "hosted" : "library";
    return keptBehaviour(this.familyOf(translation), role);
  }

  /** The shim, and the package that reads images from resources, need a framework that has .NET Standard 2.0. */
  private frameworkOf(translation: Translation): string {
    const { node, input } = translation.planned;
    const framework = parseFramework(input.framework);
    if (framework?.family !== "netframework" || framework.version >= parseFramework(lowestShimFramework)!.version)
      return input.framework;
    const needsStandard = (each: Translation): boolean =>
      shimProjectsOf(each).length > 0 || each.planned.items.some(hasBinaryResources);
    if (!this.familyOf(translation).some(needsStandard)) return input.framework;
    const { file, line } = node.project;
    this.diagnostics.push(diagnosticAt(file, frameworkRaised(input.framework, lowestShimFramework), line));
    return lowestShimFramework;
  }

  private hintPathOf({ path, isBuiltInPlace }: Library, { planned, placement }: Translation): string {
    const { folder } = this.settings;
    if (isBuiltInPlace) return toPosix(relative(join(folder, placement.folder), path));
    const place = this.copyLibrary(path);
    const converted = [planned.node, ...allDependencies(planned.node)].map((each) => each.project.options.assemblyName);
    const needed = this.plan.assemblyDependencies.beside(path).filter((each) => !converted.includes(stemOf(each)));
    for (const name of [...needed.map((each) => basename(each)), ...[path, ...needed].flatMap(companionsOf)]) {
      this.add({ path: posix.join(posix.dirname(place), name), copyOf: join(dirname(path), name) });
    }
    return routeFrom(placement, place);
  }

  /** Different DLLs of one name go to numbered folders. */
  private copyLibrary(source: string): string {
    for (let count = 1; !this.libraryPlaces.has(source); count++) {
      const path = posix.join(ownFolders.libraries, count === 1 ? "" : `${count}`, basename(source));
      const occupant = this.files.get(path.toLowerCase());
      if (occupant && !("copyOf" in occupant && readBytes(occupant.copyOf).equals(readBytes(source)))) continue;
      this.add({ path, copyOf: source });
      this.libraryPlaces.set(source, occupant?.path ?? path);
    }
    return this.libraryPlaces.get(source)!;
  }
}

/** Every file of the output folder: the C#, what it needs beside it, the project files and the solution. */
export function assembleOutput(plan: Plan, translations: readonly Translation[], settings: OutputSettings): Output {
  const assembler = new Assembler(plan, translations, settings);
  const files = assembler.assemble();
  const buildFile = plan.solutionFile ?? [...plan.placements.values()][0]?.projectFile ?? "";
  return { files, buildFile, diagnostics: assembler.diagnostics };
}
