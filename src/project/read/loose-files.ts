import { basename, dirname, join } from "node:path";
import { nothingToConvert } from "../../diagnostics/catalogue/cli.js";
import { Failure } from "../../diagnostics/failure.js";
import { isGeneratedFolder, walkFiles } from "../file-walk.js";
import { defaultFramework } from "../frameworks.js";
import { emptyProject, type ProjectItem, type ReadSettings, type SourceProject } from "../model.js";
import { commonFolder, displayPath, extensionOf, isFolder, stemOf } from "../paths.js";
import { itemOf, withCompilerArguments } from "./compiler-arguments.js";
import { peekAtSource, withoutCommentsAndStrings } from "./project-text.js";
import { dialectOf, type DialectFeatures } from "../../options/dialects.js";

export const standardInputPath = "<stdin>";

export function isSourceFile(path: string): boolean {
  return [".prg", ".xs"].includes(extensionOf(path));
}

function sourcesAt(path: string): string[] {
  if (!isFolder(path)) return [path];
  const sources = walkFiles(path, (name) => !isGeneratedFolder(name)).filter(isSourceFile);
  if (sources.length === 0) throw new Failure(nothingToConvert(displayPath(path)));
  return sources;
}

const startRoutine = /\b(?:FUNC\w{0,4}|PROC\w{0,5}|STATIC\s+(?:\w+\s+){0,3}METHOD)[\s;]+(?:@@)?Start\b/i;
/** In FoxPro, the statements at the top of Start.prg are the function Start. */
const leadingStatement =
  /^(\s*(#|\*|&&|USING\b).*\n)*\s*(?![\s#*&[]|(USING|BEGIN|CLASS|DEFI|FUNC|PROC|STAT|GLOB|INTE|PUBL|PART|ENUM|STRU|NAME|METH))./i;

const mainRoutine = /\b(?:FUNC\w{0,4}|PROC\w{0,5})[\s;]+Main\b/i;

function holdsStart(path: string, code: string, { entryName }: DialectFeatures): boolean {
  if (entryName === "main" && mainRoutine.test(code)) return true;
  return startRoutine.test(code) || (stemOf(path).toLowerCase() === "start" && leadingStatement.test(code));
}

export function declaresStart({ type, text, path }: ProjectItem, dialect: DialectFeatures): boolean {
  return type === "Compile" && holdsStart(path, withoutCommentsAndStrings(text ?? peekAtSource(path)), dialect);
}

/** Files and folders without a project file are one program, or a library when nothing in them is called Start. */
export function readLooseFiles(
  paths: readonly string[],
  text: string | undefined,
  settings: ReadSettings,
): SourceProject {
  const folder = commonFolder(paths.map((path) => (isFolder(path) ? path : dirname(path))));
  const items: ProjectItem[] = [...new Set(paths.flatMap(sourcesAt))].map((path) => itemOf("Compile", path, folder));
  if (text !== undefined) {
    items.push({ ...itemOf("Compile", join(folder, "Program.prg"), folder), path: standardInputPath, text });
  }
  const code = items.map((item) => withoutCommentsAndStrings(item.text ?? peekAtSource(item.path)));
  const start = code.findIndex((each, i) =>
    holdsStart(items[i]!.path, each, dialectOf(settings.compilerArguments.options)),
  );
  const mentions = (namespace: RegExp): boolean => code.some((each) => namespace.test(each));
  const isOneFolder = paths.length === 1 && isFolder(paths[0]!);
  const name =
    settings.compilerArguments.options.assemblyName ??
    ((isOneFolder ? basename(folder) : stemOf(items[Math.max(start, 0)]!.link)) || "Program");
  const project: SourceProject = {
    ...emptyProject(folder, name, folder),
    options: { assemblyName: name, target: start < 0 ? "library" : "exe" },
    isTargetGuessed: settings.compilerArguments.options.target === undefined,
    framework: settings.framework ?? defaultFramework,
    // `xsc` references Windows Forms unasked, through its own response file.
    usesWindowsForms: mentions(/\bSystem\.Windows\.Forms\b/i),
    usesWpf: mentions(/\bSystem\.Windows\.(Controls|Media|Markup)\b/i),
    items,
  };
  return withCompilerArguments(project, settings.compilerArguments);
}
