import { win32 } from "node:path";
import type { AssemblyReference, PackageReference, SourceProject } from "../model.js";
import type { Evaluation } from "../msbuild/evaluation.js";
import { type EvaluatedItem, isOfType } from "../msbuild/items.js";
import { readXml } from "../msbuild/xml.js";
import { fileIn, resolveWritten, stemOf } from "../paths.js";

function readPackagesConfig({ folder, file }: Evaluation): PackageReference[] {
  const names = [`packages.${stemOf(file).replaceAll(" ", "_")}.config`, "packages.config"];
  const path = names.map((name) => fileIn(folder, name)).find(Boolean);
  return (path ? readXml(path, "packages").children : []).flatMap(({ attributes: { id, version = "" } }) =>
    id ? { id, version } : [],
  );
}

function has({ metadata }: EvaluatedItem, name: string, value: boolean): boolean {
  return metadata.get(name)?.toLowerCase() === `${value}`;
}

export function toAssemblyReference(item: EvaluatedItem, folder: string): AssemblyReference {
  const { name, path, metadata } = item;
  const isPath = /\.(dll|exe)$/i.test(name);
  const hint = metadata.get("HintPath");
  return {
    name: isPath ? stemOf(path) : win32.basename(name.split(",")[0]!.trim()),
    hintPath: hint ? resolveWritten(folder, hint) : isPath ? path : undefined,
    embedsInteropTypes: has(item, "EmbedInteropTypes", true),
  };
}

function packagesOf(items: readonly EvaluatedItem[]): PackageReference[] {
  const ofType = (type: string): EvaluatedItem[] => items.filter((item) => isOfType(item, type));
  const versionOf = ({ name, metadata }: EvaluatedItem): string | undefined =>
    metadata.get("VersionOverride") ??
    metadata.get("Version") ??
    ofType("PackageVersion")
      .findLast((item) => item.name.toLowerCase() === name.toLowerCase())
      ?.metadata.get("Version");
  const toPackage = (item: EvaluatedItem, defaults = {}): PackageReference => {
    const own = item.metadata.entries().filter(([name]) => !/^Version(Override)?$/i.test(name));
    return { id: item.name, version: versionOf(item) ?? "", metadata: { ...defaults, ...Object.fromEntries(own) } };
  };
  const tool = { IncludeAssets: "runtime;build;native;contentFiles;analyzers", PrivateAssets: "all" };
  return [
    ...ofType("PackageReference").map((item) => toPackage(item)),
    ...ofType("GlobalPackageReference").map((item) => toPackage(item, tool)),
  ];
}

function restoreSettingsOf(evaluation: Evaluation): SourceProject["restore"] {
  const { folder } = evaluation;
  const packages = evaluation.text("RestorePackagesPath");
  return {
    assetsFile: resolveWritten(folder, evaluation.text("MSBuildProjectExtensionsPath"), "project.assets.json"),
    packagesFolder: packages ? resolveWritten(folder, packages) : undefined,
  };
}

/** Describes what references say beyond the assembly that they name, where the C# project does not say it too. */
export function referenceSettingsLeftBehind(items: readonly EvaluatedItem[], evaluation: Evaluation): string[] {
  const references = items.filter(({ type }) => /^(Project)?Reference$/i.test(type));
  const nameOf = ({ name }: EvaluatedItem): string => win32.basename(name.split(",")[0]!);
  return [
    ...references
      .filter((item) => has(item, "ReferenceOutputAssembly", false))
      .map((item) => `the build-only reference to ${nameOf(item)}`),
    ...references
      .filter(({ metadata }) => !/^global$/i.test(metadata.get("Aliases") ?? "global"))
      .map((item) => `the alias of ${nameOf(item)}`),
    ...(evaluation.flag("CentralPackageTransitivePinningEnabled") ? ["the central versions of indirect packages"] : []),
  ];
}

export function readReferences(
  evaluation: Evaluation,
  items: readonly EvaluatedItem[],
): Pick<SourceProject, "references" | "packages" | "projectReferences" | "restore"> {
  return {
    references: items
      .filter((item) => isOfType(item, "Reference"))
      .map((item) => toAssemblyReference(item, evaluation.folder)),
    packages: [...packagesOf(items), ...readPackagesConfig(evaluation)],
    projectReferences: items
      .filter((item) => isOfType(item, "ProjectReference") && !has(item, "ReferenceOutputAssembly", false))
      .map(({ path }) => ({ key: path, name: stemOf(path) })),
    restore: restoreSettingsOf(evaluation),
  };
}
