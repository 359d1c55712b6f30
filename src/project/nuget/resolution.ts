import { basename } from "node:path";
import type { PackageReference, SourceProject } from "../model.js";
import type { ProjectNode } from "../references/project-graph.js";
import { readAssetsFile, type RestoredPackage } from "./assets-file.js";
import { assembliesAddedByBuild, contentsOf, dependenciesOf, idOf, type PackageContents } from "./package-contents.js";
import { comparePackageVersions, PackageStore, privateFeedConfig } from "./package-store.js";

export interface ResolvedPackages extends PackageContents {
  /** Those of the project's own that are not on this machine. */
  readonly missing: readonly PackageReference[];
  readonly privateFeedConfig?: string;
}

function metadataOf({ metadata = {} }: PackageReference, name: string): string {
  return Object.entries(metadata).find(([key]) => key.toLowerCase() === name.toLowerCase())?.[1] ?? "";
}

function namesCompile(assets: string): boolean {
  return /\b(all|compile)\b/i.test(assets);
}

function packagesOf({ packages }: SourceProject): PackageReference[] {
  return packages.filter((each) => !each.isBuildOnly);
}

/**
 * NuGet's choice of versions, for a project that has not been restored. What a project or package names itself wins
 * over what its dependencies ask for. Between unrelated demands, the highest wins.
 */
class VersionChoice {
  /** Each package's folder, by lower-case id. */
  readonly folders = new Map<string, string>();
  private readonly visited = new Set<ProjectNode | string>();

  constructor(
    private readonly root: ProjectNode,
    private readonly store: PackageStore,
  ) {
    this.visitProject(root, new Set());
  }

  private visitProject(node: ProjectNode, settled: ReadonlySet<string>): void {
    if (this.visited.has(node)) return;
    this.visited.add(node);
    const isPassedOn = (each: PackageReference): boolean => !namesCompile(metadataOf(each, "PrivateAssets"));
    const packages = packagesOf(node.project).filter((each) => node === this.root || isPassedOn(each));
    const below = this.visitPackages(packages, settled);
    for (const dependency of node.dependencies) this.visitProject(dependency, below);
  }

  /** Gives the ids that are settled for all that lies below these packages. */
  private visitPackages(packages: readonly PackageReference[], settled: ReadonlySet<string>): Set<string> {
    const below = new Set([...settled, ...packages.map(({ id }) => id.toLowerCase())]);
    for (const reference of packages.filter(({ id }) => !settled.has(id.toLowerCase()))) {
      // A restore skips the dependencies that the framework itself provides, so one may be absent.
      const folder = this.store.find(reference);
      if (!folder || this.visited.has(folder)) continue;
      this.visited.add(folder);
      const rival = this.folders.get(idOf(folder));
      if (!rival || comparePackageVersions(basename(folder), basename(rival)) > 0)
        this.folders.set(idOf(folder), folder);
      this.visitPackages(dependenciesOf(folder, this.root.project.framework), below);
    }
    return below;
  }
}

function chooseWithoutRestore(node: ProjectNode, store: PackageStore): RestoredPackage[] {
  const isHidden = (each: PackageReference): boolean =>
    namesCompile(metadataOf(each, "ExcludeAssets")) || !namesCompile(metadataOf(each, "IncludeAssets") || "all");
  const hidden = node.project.packages.filter(isHidden).map(({ id }) => id.toLowerCase());
  return [...new VersionChoice(node, store).folders].map(([id, folder]) => ({
    folder,
    ...(hidden.includes(id) ? { assemblies: [], frameworkNames: [] } : contentsOf(folder, node.project.framework)),
  }));
}

/** What a project gets from its packages, from theirs, and from those of the projects that it references. */
export function resolvePackages(node: ProjectNode): ResolvedPackages {
  const { project } = node;
  const store = new PackageStore(project);
  const own = packagesOf(project);
  const restored = readAssetsFile(project, own, store);
  const packages = restored ?? chooseWithoutRestore(node, store);
  const assemblies = packages.flatMap((each) => [...each.assemblies, ...assembliesAddedByBuild(each.folder, project)]);
  return {
    assemblies: [...new Set(assemblies)],
    frameworkNames: [...new Set(packages.flatMap((each) => each.frameworkNames))],
    missing: restored ? [] : own.filter((each) => !store.find(each)),
    privateFeedConfig: own.length > 0 ? privateFeedConfig(project) : undefined,
  };
}
