import type { ConvertedFile, ConvertedProject } from "../../conversion/contract.js";
import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import { markup, type Markup } from "./markup.js";
import { groupBy } from "./place-pages.js";

export interface FileEntry {
  readonly file: ConvertedFile;
  readonly project: string;
  readonly name: string;
  /** From the report's folder. A number, so that no name of the user's becomes a path. */
  readonly href: string;
  /** Its own, and those of the build that lead back to it. */
  readonly diagnostics: readonly Diagnostic[];
  readonly errors: number;
  readonly warnings: number;
}

/** The files of a report, and the links to places in them. */
export class FileList {
  readonly entries: readonly FileEntry[];
  private readonly commonFolder: string;
  private readonly owners = new Map<Diagnostic, FileEntry>();
  private readonly byPath = new Map<string, FileEntry>();

  constructor(projects: readonly ConvertedProject[], general: readonly Diagnostic[]) {
    const files = projects.flatMap(({ name, files }) => files.map((file) => ({ file, project: name })));
    this.commonFolder = commonFolderOf(files.flatMap(({ file }) => file.source?.path ?? []));
    const generalByPath = new Map(groupBy(general, ({ location }) => location?.path ?? ""));
    this.entries = files.map(({ file, project }, i) => {
      const diagnostics = [...file.diagnostics, ...((file.source && generalByPath.get(file.source.path)) ?? [])];
      return {
        file,
        project,
        name: file.source ? this.displayPath(file.source.path) : file.outputPath,
        href: `files/${i + 1}.html`,
        diagnostics,
        errors: diagnostics.filter(({ severity }) => severity === "error").length,
        warnings: diagnostics.filter(({ severity }) => severity === "warning").length,
      };
    });
    for (const entry of this.entries) {
      for (const diagnostic of entry.file.diagnostics) this.owners.set(diagnostic, entry);
      if (entry.file.source) this.byPath.set(entry.file.source.path, entry);
    }
  }

  /** Without the folder that all sources share, which says nothing and differs between machines. */
  displayPath(path: string): string {
    return path.slice(path.startsWith(this.commonFolder) ? this.commonFolder.length : 0).replaceAll("\\", "/");
  }

  lineIn(path: string, line: number, root: string): Markup {
    const [entry, label] = [this.byPath.get(path), `${this.displayPath(path)}:${line}`];
    return entry ? markup`<a href="${root}${entry.href}#L${line}">${label}</a>` : markup`<span>${label}</span>`;
  }

  /** A place in a header links to the file that includes it. One in a project file is plain text. */
  placeOf(diagnostic: Diagnostic, root: string): Markup | undefined {
    const { location } = diagnostic;
    const entry = this.owners.get(diagnostic) ?? (location && this.byPath.get(location.path));
    const label = location ? `${this.displayPath(location.path)}:${location.line}` : entry?.name;
    if (!entry) return label === undefined ? undefined : markup`<span>${label}</span>`;
    const anchor = location && location.path === entry.file.source?.path ? `#L${location.line}` : "";
    return markup`<a href="${root}${entry.href}${anchor}">${label}</a>`;
  }
}

function commonFolderOf(paths: readonly string[]): string {
  const parentOf = (path: string): string => path.replace(/[^/\\]*[/\\]?$/, "");
  let folder = parentOf(paths[0] ?? "");
  for (const path of paths) while (!path.startsWith(folder)) folder = parentOf(folder);
  return folder;
}
