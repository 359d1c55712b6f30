import { basename, dirname, join, posix, relative } from "node:path";
import type { NamedItem, ProjectItem } from "../model.js";
import type { Evaluation } from "../msbuild/evaluation.js";
import { type EvaluatedItem, isOfType, type ItemEvaluation } from "../msbuild/items.js";
import { isFile, isInside, resolveWritten, safeRelativePath, toPosix } from "../paths.js";
import { itemOf } from "./compiler-arguments.js";
import { manifestResourceName, usesNamingConvention } from "./resource-names.js";

const fileTypes = [
  ...["Compile", "EmbeddedResource", "Content", "None", "NativeResource"],
  ...["Resource", "Page", "ApplicationDefinition", "SplashScreen"],
];
/** Items that are no files, and mean the same in C#. */
const namedTypes = [
  ...["FrameworkReference", "RuntimeHostConfigurationOption", "AssemblyAttribute", "AssemblyMetadata"],
  ...["SupportedPlatform", "TrimmerRootAssembly", "PackageDownload"],
];
const readElsewhere =
  /^((Project|Package|GlobalPackage|COM|COMFile)?Reference|PackageVersion|Using|InternalsVisibleTo|VOBinary)$/i;
const forTheIde = /^(Folder|AppDesigner|Service|ProjectCapability|WCFMetadata\w*|WebReferences|BootstrapperPackage)$/i;

/** The code here and in the output knows these by this spelling. */
const knownMetadata = [
  ...["DependentUpon", "Generator", "LastGenOutput", "LogicalName", "WithCulture", "CopyToOutputDirectory"],
  ...["TargetPath", "Link"],
];
/** For the IDE, or settled here. */
const droppedMetadata = /^(SubType|CustomTool|LinkBase|ManifestResourceName)$/i;

const xsharpOnly = /\.(xh|vh|ch|ppo|prg)$|^packages\.config$/i;

/** The source that the SDK takes a .resx file to belong to, or that the IDE shows a file under. */
function conventionalParent(path: string): string | undefined {
  const name = basename(path);
  const candidates = /\.designer\.prg$/i.test(name)
    ? [".prg", ".resx", ".settings"].map((extension) => name.replace(/\.designer\.prg$/i, extension))
    : [
        name.replace(/\.resx$/i, ".prg"),
        name.replace(/\.[\w-]+\.resx$/i, ".prg"),
        name.replace(/(\.xaml)\.prg$/i, "$1"),
      ];
  return candidates.find((each) => each !== name && isFile(resolveWritten(dirname(path), each)));
}

function carriedMetadata(item: EvaluatedItem): Record<string, string> {
  const spellingOf = (name: string): string =>
    knownMetadata.find((each) => each.toLowerCase() === name.toLowerCase()) ?? name;
  const kept = item.metadata.entries().filter(([name]) => !droppedMetadata.test(name));
  return Object.fromEntries(kept.map(([name, value]) => [spellingOf(name), value]));
}

/** Where a file outside the project's folder appears in it. Only the SDK keeps the folders that `**` stood for. */
function placeOf({ metadata, recursiveFolder, path }: EvaluatedItem, { isSdkStyle }: Evaluation): string {
  const isKeptApart = isSdkStyle || /\.prg$/i.test(path);
  const folder = isKeptApart ? posix.join(toPosix(metadata.get("LinkBase") ?? ""), recursiveFolder) : "";
  return metadata.get("Link") ?? posix.join(folder, basename(path));
}

function toProjectItem(item: EvaluatedItem, type: string, evaluation: Evaluation): ProjectItem {
  const { Link: link, ...metadata } = carriedMetadata(item);
  const written = metadata.DependentUpon;
  const parent = written ?? (evaluation.isSdkStyle ? conventionalParent(item.path) : undefined);
  const parentPath = parent && resolveWritten(dirname(item.path), parent);
  if (parentPath) metadata.DependentUpon = toPosix(relative(dirname(item.path), parentPath));
  // A file of the project's own folder stays where it is. Its link still says where the build puts it.
  if (link && type !== "Compile" && isInside(evaluation.folder, item.path)) metadata.Link = safeRelativePath(link);
  const result = itemOf(type, item.path, evaluation.folder, metadata, placeOf(item, evaluation));
  if (type === "EmbeddedResource") {
    const namingParent = written || usesNamingConvention(evaluation) ? parentPath : undefined;
    metadata.LogicalName ??= manifestResourceName(result, namingParent, evaluation, item.metadata);
  }
  return result;
}

function isNeeded(item: EvaluatedItem, type: string): boolean {
  if (type !== "None" && type !== "Content") return true;
  const isCopied = ["CopyToOutputDirectory", "CopyToPublishDirectory", "Pack"].some(
    (name) => !/^(never|false)$/i.test(item.metadata.get(name) ?? "never"),
  );
  const isUsed =
    !item.isImplicit || type === "Content" || /\.(config|settings)$|^launchSettings\.json$/i.test(basename(item.path));
  return isCopied || (isUsed && !xsharpOnly.test(basename(item.path)));
}

/** The files that the C# project will have too. */
export function carriedItems(items: readonly EvaluatedItem[], evaluation: Evaluation): ProjectItem[] {
  const included = new Set(items.filter((item) => !item.isImplicit).map((item) => item.path));
  return items.flatMap((item) => {
    // A file of one of X#'s designers.
    if (isOfType(item, "VOBinary")) return toProjectItem(item, "None", evaluation);
    const type = fileTypes.find((each) => isOfType(item, each));
    const isSuperseded =
      item.isImplicit && type === "None" && included.has(item.path) && !item.metadata.entries().length;
    return type && !isSuperseded && isNeeded(item, type) ? toProjectItem(item, type, evaluation) : [];
  });
}

export function namedItemsOf(items: readonly EvaluatedItem[]): NamedItem[] {
  return items.flatMap((item) => {
    const type = namedTypes.find((each) => isOfType(item, each));
    return type ? { type, name: item.name, metadata: Object.fromEntries(item.metadata.entries()) } : [];
  });
}

/** Describes the items of every type that is not known, but for a list that only feeds other items. */
export function itemsLeftBehind({ items, usedTypes }: ItemEvaluation): string[] {
  const isKnown = (item: EvaluatedItem): boolean =>
    [...fileTypes, ...namedTypes].some((type) => isOfType(item, type)) ||
    readElsewhere.test(item.type) ||
    forTheIde.test(item.type);
  const unknown = items.filter((item) => !isKnown(item) && !usedTypes.has(item.type.toLowerCase()));
  return [...new Set(unknown.map((item) => item.type))].map((type) => {
    const [first, ...others] = unknown.filter((item) => item.type === type);
    return `the ${type} ${first!.name}${others.length > 0 ? ` and ${others.length} more` : ""}`;
  });
}

function usingLine({ name, metadata }: EvaluatedItem): string {
  const alias = metadata.get("alias");
  return `GLOBAL USING ${alias ? `${alias} := ` : /^true$/i.test(metadata.get("static") ?? "") ? "STATIC " : ""}${name}\n`;
}

function friendLine({ name, metadata }: EvaluatedItem): string {
  const key = metadata.get("key") ?? metadata.get("publickey");
  const friend = (key ? `${name}, PublicKey=${key}` : name).replaceAll('"', '""');
  return `[assembly: System.Runtime.CompilerServices.InternalsVisibleTo("${friend}")]\n`;
}

/** The X# build writes the `Using` and `InternalsVisibleTo` items of a project into source files. */
export function generatedSources(items: readonly EvaluatedItem[], folder: string): ProjectItem[] {
  const texts = {
    GlobalUsings: items.filter((item) => isOfType(item, "Using")).map(usingLine),
    FriendAssemblies: items.filter((item) => isOfType(item, "InternalsVisibleTo")).map(friendLine),
  };
  return Object.entries(texts)
    .filter(([, lines]) => lines.length > 0)
    .map(([name, lines]) => ({
      type: "Compile",
      path: join(folder, `${name}.g.prg`),
      link: `${name}.prg`,
      metadata: {},
      text: [...new Set(lines)].join(""),
    }));
}
