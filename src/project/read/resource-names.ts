import { basename, posix } from "node:path";
import type { ProjectItem } from "../model.js";
import type { Evaluation } from "../msbuild/evaluation.js";
import type { Metadata } from "../msbuild/item-metadata.js";
import { compareVersions } from "../msbuild/versions.js";
import { isSourceFile } from "./loose-files.js";
import { peekAtSource, withoutCommentsAndStrings } from "./project-text.js";

/** As X#'s build finds it: by the text alone, so `/ns` adds nothing. */
function firstClassIn(path: string): string | undefined {
  const namespaces: string[] = [];
  const declarations = /\b(?:CLASS[ \t]+(?:@@)?([\p{L}\w.]+)|BEGIN[ \t]+NAMESPACE[ \t]+(\S+)|END[ \t]+NAMESPACE)/giu;
  for (const [, name, namespace] of withoutCommentsAndStrings(peekAtSource(path)).matchAll(declarations)) {
    if (name) return [...namespaces, name].join(".");
    if (namespace) namespaces.push(namespace.replace(/^global::/i, ""));
    else namespaces.pop();
  }
  return undefined;
}

function cultureOf(stem: string): string | undefined {
  const tag = /\.([a-z]{2,3}(?:-[a-z]{2,4}){0,2})$/i.exec(stem)?.[1];
  try {
    return tag && Intl.DateTimeFormat.supportedLocalesOf(tag).length > 0 ? tag : undefined;
  } catch {
    return undefined;
  }
}

/** Whether a .resx file is named after the class in the source of the same name, though the project does not say so. */
export function usesNamingConvention(evaluation: Evaluation): boolean {
  const since = { ".NETCoreApp": "3.0", ".NETStandard": "2.1" }[evaluation.text("TargetFrameworkIdentifier")];
  const isDefault = since !== undefined && compareVersions(evaluation.text("TargetFrameworkVersion"), since) >= 0;
  return evaluation.flag("EmbeddedResourceUseDependentUponConvention") ?? isDefault;
}

/** The name that the X# build gives an embedded resource in the assembly. */
export function manifestResourceName(
  item: ProjectItem,
  parent: string | undefined,
  evaluation: Evaluation,
  written: Metadata,
): string {
  const { dir, name: stem, ext, base } = posix.parse(item.metadata.Link ?? item.link);
  const isTable = /^\.(resx|restext|resources)$/i.test(ext);
  const given = written.get("ManifestResourceName");
  if (given) return isTable ? `${given}.resources` : given;
  const culture = /^false$/i.test(written.get("WithCulture") ?? "") ? undefined : cultureOf(stem);
  const className = isTable && parent && isSourceFile(parent) ? firstClassIn(parent) : undefined;
  const folders = dir
    .split("/")
    .filter(Boolean)
    .map((folder) => folder.replace(/[^\p{L}\w.]/gu, "_").replace(/(^|\.)(?=\d)/g, "$1_"));
  const prefix = [evaluation.text("RootNamespace"), ...folders].filter(Boolean);
  if (isTable)
    return [...(className ? [className, culture] : [...prefix, stem]), "resources"].filter(Boolean).join(".");
  // With this setting the compiler gets the bare file, and names the resource after it.
  if (evaluation.flag("VulcanCompatibleResources")) return basename(item.path);
  return [...prefix, culture ? stem.slice(0, -culture.length - 1) + ext : base].join(".");
}
