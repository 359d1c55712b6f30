import { basename, dirname, posix, relative, win32 } from "node:path";
import {
  resourceFileSubstituted,
  resourceHeaderMissing,
  resourceLeftOut,
} from "../../diagnostics/catalogue/resources.js";
import type { Diagnostic, Message } from "../../diagnostics/diagnostic.js";
import { isGeneratedFolder, walkFiles } from "../file-walk.js";
import { diagnosticAt, type ProjectItem, type SourceProject } from "../model.js";
import { displayPath, isFile, isInside, resolveWritten, safeName, toPosix, UniqueNames } from "../paths.js";
import { itemOf } from "../read/compiler-arguments.js";
import { readProjectText } from "../read/project-text.js";
import { designerFiles } from "./designer-files.js";
import { type FileMention, mentionedFiles } from "./script-references.js";

export const nativeResourceType = "NativeResource";

/** Where files from outside the project's folder go. */
const outsideFolder = "Resources";

/** The resource compiler read files in the Windows code page of its machine; an OEM page or UTF-8 is never that. */
function ansiCodePage(encoding = ""): string | undefined {
  return /(?:^|\D)(125\d|874|93[26]|949|950)$/.exec(encoding)?.[1];
}

/** Follows the `.rc` files of a project to all that they need, and makes each path right for the output. */
class ResourceCollector {
  readonly diagnostics: Diagnostic[] = [];
  readonly items: Map<string, ProjectItem>;
  private readonly scanned = new Set<string>();
  private readonly links: UniqueNames;
  private projectFiles?: string[];

  constructor(private readonly project: SourceProject) {
    this.items = new Map(project.items.toReversed().map((item) => [item.path, item]));
    this.links = new UniqueNames(project.items.map((item) => item.link));
  }

  scan(path: string): void {
    if (this.scanned.has(path) || !isFile(path)) return;
    this.scanned.add(path);
    const item = this.items.get(path)!;
    const text = this.read(path);
    let edited = "";
    let done = 0;
    for (const mention of mentionedFiles(text, /\.[ch]$/i.test(path))) {
      const report = (message: Message): void =>
        void this.diagnostics.push(diagnosticAt(path, message, text.slice(0, mention.start).split("\n").length));
      const statement = text.slice(mention.statementStart, mention.end);
      edited += text.slice(done, mention.statementStart) + this.follow(mention, statement, item, report);
      done = mention.end;
    }
    edited += text.slice(done);
    if (edited === text) return;
    // An edited file is written as UTF-8, which only a byte order mark tells from a code page.
    const mark = /[^\0-\x7f]/.test(edited) ? "\uFEFF" : "";
    this.items.set(path, { ...item, text: mark + edited.replaceAll("\r\n", "\n") });
  }

  private read(path: string): string {
    const text = readProjectText(path, ansiCodePage(this.project.options.encoding) ?? "1252");
    const declared = /^[ \t]*#[ \t]*pragma[ \t]+code_page\s*\(\s*(\d+)/im.exec(text)?.[1];
    return ansiCodePage(declared) ? readProjectText(path, declared) : text;
  }

  /** Gives the statement as the output has it. */
  private follow(
    mention: FileMention,
    statement: string,
    from: ProjectItem,
    report: (message: Message) => void,
  ): string {
    const { kind, written } = mention;
    // The build task has the constants of this header of X#.
    if (/(^|[\\/])NativeResourceDefines\.xh$/i.test(written)) return statement;
    const exact = this.find(mention, from.path);
    const path = exact ?? (kind === "maybe" ? undefined : this.findByName(written));
    if (!path) {
      if (kind === "header") report(resourceHeaderMissing(written));
      if (kind !== "resource") return statement;
      const message = resourceLeftOut(mention.resource!, written);
      report(message);
      return `// ${message.code}: ${message.text}\n${statement.replace(/^/gm, "// ")}`;
    }
    if (!exact) report(resourceFileSubstituted(written, displayPath(path)));
    const { link } = this.carry(path);
    if (kind === "header") this.scan(path);
    const leadsThere = (base: string): boolean =>
      posix.join(base, toPosix(written)).toLowerCase() === link.toLowerCase();
    if (leadsThere(".") || leadsThere(posix.dirname(from.link))) return statement;
    return `${statement.slice(0, mention.start - mention.statementStart)}"${link}"`;
  }

  private find({ kind, written }: FileMention, from: string): string | undefined {
    const folders = [this.project.folder, ...(this.project.options.includePaths ?? [])];
    const searched = kind === "header" ? [dirname(from), ...folders] : [...folders, dirname(from)];
    return searched.map((folder) => resolveWritten(folder, written)).find(isFile);
  }

  /** For a path of the author's machine: the project's file that has the most of its end. */
  private findByName(written: string): string | undefined {
    const { folder } = this.project;
    const name = win32.basename(written).toLowerCase();
    this.projectFiles ??= walkFiles(folder, (each) => !isGeneratedFolder(each));
    const namesakes = this.projectFiles.filter((path) => basename(path).toLowerCase() === name);
    const ending = `/${toPosix(written).toLowerCase()}`;
    const alike = namesakes.filter((path) => ending.endsWith(`/${toPosix(relative(folder, path)).toLowerCase()}`));
    return alike.sort((a, b) => b.length - a.length)[0] ?? namesakes[0];
  }

  private carry(path: string): ProjectItem {
    const { folder } = this.project;
    const known = this.items.get(path);
    if (known) return known;
    const { name, ext } = posix.parse(safeName(basename(path)));
    let link: string | undefined;
    while (!isInside(folder, path) && (link === undefined || isFile(resolveWritten(folder, link))))
      link = this.links.claim(`${outsideFolder}/${name}`, ext);
    const item = itemOf("None", path, folder, {}, link);
    this.items.set(path, item);
    return item;
  }
}

/** Adds the headers and images that the project's `.rc` files name, and the files of X#'s designers. */
export function withNativeResources(project: SourceProject): SourceProject {
  const scripts = project.items.filter((item) => item.type === nativeResourceType);
  const collector = new ResourceCollector(project);
  for (const { path } of scripts) collector.scan(path);
  // A file may be in a project more than once, as a resource and as a copied file.
  const own = project.items.map((item) => {
    const edited = collector.items.get(item.path)!;
    return edited.type === item.type ? { ...item, text: edited.text } : item;
  });
  const paths = new Set(own.map((item) => item.path));
  const codePage = scripts.length > 0 && ansiCodePage(project.options.encoding);
  return {
    ...project,
    items: [...own, ...[...collector.items.values()].filter(({ path }) => !paths.has(path)), ...designerFiles(project)],
    properties: { ...project.properties, ...(codePage && codePage !== "1252" && { NativeResourceCodePage: codePage }) },
    diagnostics: [...project.diagnostics, ...collector.diagnostics],
  };
}
