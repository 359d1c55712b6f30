import { basename, join, relative } from "node:path";
import { isGeneratedFolder, walkFiles } from "../file-walk.js";
import type { Evaluation } from "../msbuild/evaluation.js";
import { type EvaluatedItem, Metadata } from "../msbuild/item-metadata.js";
import { inMsbuildOrder, wildcardMatcher } from "../msbuild/wildcards.js";
import { isFile, resolveWritten, toPosix } from "../paths.js";

/** The first rule that matches a file's place in the project gives its type. */
type Rule = readonly [type: string, pattern: RegExp];

/** X#'s props include these whatever `EnableDefaultItems` and `DefaultItemExcludes` say. */
const xsharpRules: readonly Rule[] = [
  ["ApplicationDefinition", /(^|\/)App\.xaml$/i],
  ["VOBinary", /\.(xs(fs|dbs|mnu|frm|rep|sql)|vn(fs|dbs|mnu|frm))$/i],
  ["NativeResource", /\.rc$/i],
  ["Compile", /\.xaml\.prg$/i],
  ["Compile", /\.designer\.prg$/i],
  ["EmbeddedResource", /\.resx$/i],
];

const implicitUsings = ["", ".Collections.Generic", ".IO", ".Linq", ".Net.Http", ".Threading", ".Threading.Tasks"];

/** The SDKs whose projects serve `wwwroot`, and copy their .json and .config files to the program. */
export function isHostSdk(sdk: string): boolean {
  return /^Microsoft\.NET\.Sdk\.(Web|Worker|Razor)$/i.test(sdk);
}

/** The files that such an SDK includes as content. */
export const hostContent = /^wwwroot\/|^(?!Properties\/(launchSettings|serviceDependencies)).*\.(json|config)$/i;

function sdkRules(evaluation: Evaluation): Rule[] {
  return [
    ...(evaluation.sdks.some(isHostSdk) ? [["Content", hostContent] as const] : []),
    ["Compile", /\.prg$/i],
    ...(evaluation.flag("UseWPF") ? [["Page", /\.xaml$/i] as const] : []),
    ["None", /^(?!.*\.(\w*proj|user|slnx?|vssscc)$)/i],
  ];
}

function excludedBy(evaluation: Evaluation): (path: string) => boolean {
  const patterns = [
    ...["DefaultItemExcludes", "DefaultExcludesInProjectFolder", "DefaultItemExcludesInProjectFolder"].flatMap((name) =>
      evaluation.list(name),
    ),
    ...["OutputPath", "BaseOutputPath", "IntermediateOutputPath", "BaseIntermediateOutputPath"].flatMap((name) =>
      evaluation.text(name) ? `${evaluation.text(name)}/**` : [],
    ),
  ];
  const matchers = patterns.map((each) => wildcardMatcher(evaluation.folder, each));
  return (path) => matchers.some((matches) => matches(path));
}

/** X#'s props look for the source of a .resx file at the top of the project only. */
function metadataOf(type: string, name: string, { folder }: Evaluation): Metadata {
  const source = name.replace(/\.resx$/i, ".prg");
  const hasSource = type === "EmbeddedResource" && !name.includes("/") && isFile(resolveWritten(folder, source));
  return new Metadata(hasSource ? [["DependentUpon", source]] : []);
}

function implicitFiles(evaluation: Evaluation): EvaluatedItem[] {
  const { folder } = evaluation;
  const rules = [...xsharpRules, ...sdkRules(evaluation)];
  const isExcluded = excludedBy(evaluation);
  const isEnabled = (type: string): boolean =>
    evaluation.flag("EnableDefaultItems") !== false && evaluation.flag(`EnableDefault${type}Items`) !== false;
  // Below the top, a folder called bin or obj is the user's own.
  const enters = (name: string, _: string, depth: number): boolean =>
    !isGeneratedFolder(name) || (depth > 1 && /^(bin|obj|\.well-known)$/i.test(name));
  const found = inMsbuildOrder(walkFiles(folder, enters)).flatMap((path) => {
    const name = toPosix(relative(folder, path));
    const rank = rules.findIndex(([, pattern]) => pattern.test(name));
    const type = rules[rank]?.[0];
    if (!type || (rank >= xsharpRules.length && (!isEnabled(type) || isExcluded(path)))) return [];
    const recursiveFolder = name.slice(0, -basename(path).length);
    return { rank, type, name, path, recursiveFolder, metadata: metadataOf(type, name, evaluation), isImplicit: true };
  });
  return found.sort((a, b) => a.rank - b.rank);
}

/** What an SDK-style X# project includes without being asked, in the order of the build. */
export function implicitItems(evaluation: Evaluation): EvaluatedItem[] {
  if (!evaluation.isSdkStyle || !evaluation.isXSharp) return [];
  const omitted = evaluation.flag("UseWPF")
    ? [".IO", ".Net.Http"]
    : evaluation.text("TargetFrameworkIdentifier") === ".NETFramework"
      ? [".Net.Http"]
      : [];
  const usings = (/^(true|enable)$/i.test(evaluation.text("ImplicitUsings")) ? implicitUsings : [])
    .filter((suffix) => !omitted.includes(suffix))
    .map((suffix) => `System${suffix}`)
    .map((name) => ({ type: "Using", name, path: join(evaluation.folder, name), recursiveFolder: "" }));
  return [...usings.map((item) => ({ ...item, metadata: new Metadata() })), ...implicitFiles(evaluation)];
}
