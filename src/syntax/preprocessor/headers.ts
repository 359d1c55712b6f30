import { readdirSync, statSync } from "node:fs";
import { dirname, join, parse, resolve, win32 } from "node:path";
import type { CompilerOptions } from "../../options/compiler-options.js";
import { shippedPath } from "../../package-root.js";
import { readSource } from "../../source/decode.js";
import type { Lexer } from "../lexer/lexer.js";
import { LexedSource } from "./lexed-source.js";
import { hasRuntime } from "./predefined-macros.js";
import { lexStandardHeader } from "./standard-header.js";
import { libraryOf } from "../../options/dialects.js";

const runtimeAssembly = "XSharp.Core";

/** X# skips these headers when the assembly that has taken over their constants is referenced. */
const replacedHeaders: ReadonlyMap<string, string> = new Map([
  ["class.ch", "XSharp.XPP"],
  ["directry.ch", runtimeAssembly],
  ["errorcodes.vh", runtimeAssembly],
  ["set.ch", runtimeAssembly],
  ["set.vh", runtimeAssembly],
  ["vosystemlibrary.vh", runtimeAssembly],
  ["voguiclasses.vh", "VOGUIClasses"],
  ["vointernetclasses.vh", "VOInternetClasses"],
  ["vorddclasses.vh", "VORDDClasses"],
  ["voreportclasses.vh", "VOReportClasses"],
  ["vosqlclasses.vh", "VOSQLClasses"],
  ["vosystemclasses.vh", "VOSystemClasses"],
  ["vowin32apilibrary.vh", "VOWin32APILibrary"],
]);

export type HeaderPlace =
  | { readonly kind: "file"; readonly path: string; readonly isStandard: boolean }
  | { readonly kind: "replaced"; readonly assembly: string };

/** Finds, reads and lexes the headers of one project, each once. */
export class Headers {
  private readonly listings = new Map<string, readonly string[]>();
  private readonly loaded = new Map<string, LexedSource>();

  constructor(
    private readonly options: CompilerOptions,
    private readonly lexer: Lexer,
  ) {}

  find(name: string, sourcePath: string, includerPath: string): HeaderPlace | undefined {
    const assembly = replacedHeaders.get(win32.basename(name).toLowerCase());
    const isReferenced =
      assembly === runtimeAssembly ? hasRuntime(this.options) : assembly === libraryOf(this.options)?.official;
    if (assembly !== undefined && isReferenced) return { kind: "replaced", assembly };
    const standardFolder = shippedPath("headers");
    const folders = [dirname(sourcePath), ...this.options.includePaths, dirname(includerPath)];
    const { root } = parse(name);
    for (const folder of root === "" ? new Set(folders) : [root]) {
      const path = folder === standardFolder ? undefined : this.findIn(folder, name.slice(root.length));
      if (path !== undefined) return { kind: "file", path, isStandard: false };
    }
    if (assembly !== undefined && assembly !== "XSharp.XPP") return { kind: "replaced", assembly };
    // X# knows its own headers by their stem, whatever the folder and the extension.
    const path = this.findIn(standardFolder, `${win32.parse(name).name}.xh`);
    return path === undefined ? undefined : { kind: "file", path, isStandard: true };
  }

  /** @throws SourceError */
  load(path: string, isStandard: boolean): LexedSource {
    const key = resolve(path);
    let header = this.loaded.get(key);
    if (!header) {
      const source = { path, text: readSource(path, this.options.encoding) };
      header = isStandard ? lexStandardHeader(source, this.lexer) : new LexedSource(source, this.lexer.lex(source));
      this.loaded.set(key, header);
    }
    return header;
  }

  /** As on Windows: either separator, any letter case. */
  private findIn(folder: string, name: string): string | undefined {
    let path = folder;
    for (const segment of name.split(/[\\/]/)) {
      if (segment === "" || segment === "." || segment === "..") path = join(path, segment);
      else {
        const entries = this.listing(path);
        const lower = segment.toLowerCase();
        const entry = entries.includes(segment) ? segment : entries.find((entry) => entry.toLowerCase() === lower);
        if (entry === undefined) return undefined;
        path = join(path, entry);
      }
    }
    return isFolder(path) ? undefined : path;
  }

  private listing(folder: string): readonly string[] {
    let entries = this.listings.get(folder);
    if (!entries) {
      try {
        entries = readdirSync(folder).sort();
      } catch {
        entries = [];
      }
      this.listings.set(folder, entries);
    }
    return entries;
  }
}

function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}
