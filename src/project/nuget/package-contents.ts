import { basename, dirname, join } from "node:path";
import { Failure } from "../../diagnostics/failure.js";
import { filesIn, subfoldersOf } from "../file-walk.js";
import { bestFramework } from "../frameworks.js";
import type { PackageReference, SourceProject } from "../model.js";
import { Evaluation, ProjectFiles } from "../msbuild/evaluation.js";
import { isOfType, ItemEvaluation } from "../msbuild/items.js";
import { partsOfFramework } from "../msbuild/target-framework.js";
import { descendants, readXml, type XmlElement } from "../msbuild/xml.js";
import { extensionOf, isFile, stemOf } from "../paths.js";
import { toAssemblyReference } from "../read/msbuild-references.js";

/** What packages give the compiler. */
export interface PackageContents {
  readonly assemblies: readonly string[];
  /** Assemblies of .NET Framework, or shared frameworks such as `Microsoft.AspNetCore.App`. */
  readonly frameworkNames: readonly string[];
}

/** A package's folder is `<id>/<version>`. */
export function idOf(folder: string): string {
  return basename(dirname(folder));
}

/** The files of the first kind, such as `ref` or `lib`, that has a folder for the framework or one for all. */
function filesFor(folder: string, kinds: readonly string[], framework: string): string[] {
  for (const kind of kinds) {
    const best = bestFramework(subfoldersOf(join(folder, kind)), framework);
    const files = filesIn(join(folder, kind, best ?? ""));
    if (best ?? files.length > 0) return files;
  }
  return [];
}

/** The entries of a list in a package's manifest that apply to a framework. */
function listedInManifest(folder: string, list: string, framework: string): readonly XmlElement[] {
  const manifest = join(folder, `${idOf(folder)}.nuspec`);
  const entries = (isFile(manifest) ? descendants(readXml(manifest), list) : []).flatMap((each) => each.children);
  const frameworksOf = ({ attributes }: XmlElement): string[] => (attributes.targetFramework ?? "").split(/,\s*/);
  const best = bestFramework(entries.flatMap(frameworksOf), framework) ?? "";
  return entries
    .filter((entry) => frameworksOf(entry).includes(best))
    .flatMap((entry) => (entry.name === "group" ? entry.children : entry));
}

export function dependenciesOf(folder: string, framework: string): PackageReference[] {
  const entries = listedInManifest(folder, "dependencies", framework);
  return entries.flatMap(({ attributes: { id, version = "" } }) => (id ? { id, version: version || "0.0" } : []));
}

export function contentsOf(folder: string, framework: string): PackageContents {
  return {
    assemblies: filesFor(folder, ["ref", "lib"], framework).filter((file) => extensionOf(file) === ".dll"),
    frameworkNames: ["frameworkAssemblies", "frameworkReferences"]
      .flatMap((list) => listedInManifest(folder, list, framework))
      .flatMap(({ attributes }) => attributes.assemblyName ?? attributes.name ?? []),
  };
}

/** The DLLs that a package's own .props and .targets files reference, which may lie anywhere in it. */
export function assembliesAddedByBuild(folder: string, project: SourceProject): string[] {
  const { identifier, version } = partsOfFramework(project.framework);
  const globals = {
    ...{
      TargetFramework: project.framework,
      TargetFrameworkIdentifier: identifier,
      TargetFrameworkVersion: `v${version}`,
    },
    ...{ UseWPF: `${project.usesWpf}`, UseWindowsForms: `${project.usesWindowsForms}` },
    ...{ Platform: "AnyCPU", PlatformTarget: project.options.platform ?? "", Configuration: "Debug" },
  };
  const isImported = (file: string): boolean =>
    /\.(props|targets)$/i.test(file) && stemOf(file).toLowerCase() === idOf(folder);
  const imported = filesFor(folder, ["build", "buildTransitive"], project.framework).filter(isImported);
  return imported.flatMap((file) => {
    try {
      const { items } = new ItemEvaluation(new Evaluation(file, new ProjectFiles(), globals));
      const references = items.filter((item) => isOfType(item, "Reference"));
      return references.flatMap((item) => toAssemblyReference(item, project.folder).hintPath ?? []).filter(isFile);
    } catch (error) {
      // The C# build runs the file itself. A name that only it supplies is reported where it is used.
      if (error instanceof Failure) return [];
      throw error;
    }
  });
}
