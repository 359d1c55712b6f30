import { basename, dirname, join, posix, relative } from "node:path";
import { isGeneratedFolder, walkFiles } from "../file-walk.js";
import type { ProjectItem } from "../model.js";
import type { Evaluation } from "../msbuild/evaluation.js";
import type { EvaluatedItem } from "../msbuild/items.js";
import { wildcardMatcher } from "../msbuild/wildcards.js";
import { extensionOf, isFile, resolveWritten, toPosix } from "../paths.js";
import { itemOf } from "./compiler-arguments.js";
import { isSourceFile } from "./loose-files.js";
import { manifestResourceName } from "./resource-names.js";

const carriedTypes = [
  "Compile",
  "EmbeddedResource",
  "Content",
  "None",
  "Resource",
  "Page",
  "ApplicationDefinition",
  "SplashScreen",
  "NativeResource",
];
const carriedMetadata = [
  ...["DependentUpon", "Generator", "LastGenOutput", "CustomToolNamespace", "AutoGen", "DesignTime"],
  ...["LogicalName", "WithCulture", "CopyToOutputDirectory", "CopyToPublishDirectory", "TargetPath"],
];

const xsharpOnly = /\.(xh|vh|ch|ppo|prg)$|^packages\.config$/i;

function implicitType(path: string, evaluation: Evaluation): string | undefined {
  const extension = extensionOf(path);
  if (isSourceFile(path)) return "Compile";
  if (extension === ".resx") return "EmbeddedResource";
  if (extension === ".rc") return "NativeResource";
  if (extension === ".xaml" && evaluation.flag("UseWPF")) {
    return /^app\.xaml$/i.test(basename(path)) ? "ApplicationDefinition" : "Page";
  }
  return /proj$|\.(user|slnx?)$/.test(extension) ? undefined : "None";
}

/** What the SDK includes without being asked. */
export function implicitItems(evaluation: Evaluation): EvaluatedItem[] {
  if (!evaluation.isSdkStyle) return [];
  const usings = /^(true|enable)$/i.test(evaluation.text("ImplicitUsings"))
    ? ["System", "System.Collections.Generic", "System.IO", "System.Linq", "System.Threading", "System.Threading.Tasks"]
    : [];
  const create = (type: string, name: string, path: string): EvaluatedItem => ({
    ...{ type, name, path, recursiveFolder: "" },
    metadata: new Map(type === "None" ? [["isimplicit", "true"]] : []),
  });
  const excludes = evaluation.list("DefaultItemExcludes").map((each) => wildcardMatcher(evaluation.folder, each));
  const files =
    evaluation.flag("EnableDefaultItems") === false
      ? []
      : walkFiles(evaluation.folder, (name) => !isGeneratedFolder(name));
  return [
    ...usings.map((name) => create("Using", name, join(evaluation.folder, name))),
    ...files.flatMap((path) => {
      const type = implicitType(path, evaluation);
      if (!type || evaluation.flag(`EnableDefault${type}Items`) === false) return [];
      return excludes.some((matches) => matches(path)) ? [] : create(type, basename(path), path);
    }),
  ];
}

/** The file that the SDK shows an item under, when the project does not say. */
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

function toProjectItem(item: EvaluatedItem, type: string, evaluation: Evaluation): ProjectItem {
  const metadata: Record<string, string> = {};
  for (const name of carriedMetadata) {
    const value = item.metadata.get(name.toLowerCase());
    if (value) metadata[name] = value;
  }
  const parent = metadata.DependentUpon ?? (evaluation.isSdkStyle ? conventionalParent(item.path) : undefined);
  const parentPath = parent && resolveWritten(dirname(item.path), parent);
  if (parentPath) metadata.DependentUpon = toPosix(relative(dirname(item.path), parentPath));
  const link =
    item.metadata.get("link") ||
    posix.join(item.metadata.get("linkbase") ?? "", item.recursiveFolder, basename(item.path));
  const result = itemOf(type, item.path, evaluation.folder, metadata, link);
  if (type === "EmbeddedResource") metadata.LogicalName ??= manifestResourceName(result, parentPath, evaluation);
  return result;
}

/** The files that the C# project will have too. */
export function carriedItems(items: readonly EvaluatedItem[], evaluation: Evaluation): ProjectItem[] {
  return items.flatMap((item) => {
    // A file of one of X#'s designers.
    if (/^VOBinary$/i.test(item.type)) return toProjectItem(item, "None", evaluation);
    const type = carriedTypes.find((each) => each.toLowerCase() === item.type.toLowerCase());
    if (!type) return [];
    if (type === "None" || type === "Content") {
      const isCopied = !/^(never|)$/i.test(item.metadata.get("copytooutputdirectory") ?? "");
      const isUsed = !item.metadata.has("isimplicit") || /\.(config|settings)$/i.test(item.path);
      if (!isCopied && (!isUsed || xsharpOnly.test(basename(item.path)))) return [];
    }
    return toProjectItem(item, type, evaluation);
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
    GlobalUsings: items.filter((item) => item.type === "Using").map(usingLine),
    FriendAssemblies: items.filter((item) => item.type === "InternalsVisibleTo").map(friendLine),
  };
  return Object.entries(texts)
    .filter(([, lines]) => lines.length > 0)
    .map(([name, lines]) => ({
      type: "Compile",
      path: join(folder, `${name}.g.prg`),
      link: `${name}.prg`,
      metadata: {},
      text: lines.join(""),
    }));
}
