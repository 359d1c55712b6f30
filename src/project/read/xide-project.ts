import { dirname, join, win32 } from "node:path";
import { sourcesNotFound } from "../../diagnostics/catalogue/cli.js";
import { malformedProject, notCarriedOver, unknownConfiguration } from "../../diagnostics/catalogue/projects.js";
import type { Message } from "../../diagnostics/diagnostic.js";
import { Failure } from "../../diagnostics/failure.js";
import { switchNames } from "../../options/compiler-options.js";
import type { PartialOptions } from "../../options/defaults.js";
import { type Dialect, parseDialect } from "../../options/dialects.js";
import { splitArguments } from "../../options/response-file.js";
import { type CompilerArguments, parsePlatform, parseSwitches } from "../../options/switches.js";
import { defaultFramework, parseFramework } from "../frameworks.js";
import {
  type AssemblyReference,
  diagnosticAt,
  emptyProject,
  type ProjectItem,
  type ReadSettings,
  type SourceProject,
} from "../model.js";
import { extensionOf, isFile, isFolder, resolveWritten } from "../paths.js";
import { nativeResourceType, withNativeResources } from "../resources/native-resources.js";
import { itemOf, withCompilerArguments } from "./compiler-arguments.js";
import { isSourceFile } from "./loose-files.js";
import { findMoved } from "./moved-paths.js";
import { readProjectText } from "./project-text.js";
import { parseXideFile, valueOf, type XideApplication, type XideFile, type XideLine } from "./xide-file.js";

/** The keys that are not spelled as the switch is. */
const switchKeys: Readonly<Record<string, string>> = {
  az: "zeroarrays",
  cs: "casesensitive",
  ins: "implicitnamespace",
  lb: "latebound",
  nostddefs: "ignorestddefs",
  allowdot: "allowdotoption",
};

const targets = ["exe", "winexe", "library"] as const;

class ApplicationReader {
  readonly folder: string;
  private readonly projectFolder: string;

  constructor(
    private readonly file: string,
    private readonly parsed: XideFile,
    private readonly application: XideApplication,
  ) {
    // A .viapp lies in its application's folder; its project's folder is wherever `Folder` says it started.
    const own = dirname(file);
    const below = /^%ProjectPath%(.*)/i.exec(this.value("folder"))?.[1]?.split(/[\\/]/).filter(Boolean) ?? [];
    const isExported = extensionOf(file) === ".viapp";
    this.projectFolder = isExported ? join(own, ...below.map(() => "..")) : own;
    const written = this.value("folder").replace(/%ProjectPath%/i, ".");
    const declared = isExported ? own : (findMoved(written, [own]) ?? resolveWritten(own, written));
    this.folder = isFolder(declared) || below.length > 0 ? declared : own;
  }

  value(key: string): string {
    return valueOf(this.application.lines, key);
  }

  private path(written: string): string {
    const base = /^%ProjectPath%/i.test(written) ? this.projectFolder : this.folder;
    return (
      findMoved(written, [this.folder, this.projectFolder]) ??
      resolveWritten(base, written.replace(/^%(ProjectPath|AppPath)%/i, "."))
    );
  }

  private switchesOf(lines: readonly XideLine[]): CompilerArguments {
    const symbols = ["DEBUG", "TRACE"].filter((symbol) => valueOf(lines, `define${symbol.toLowerCase()}`) === "1");
    // A backquote stands for a line break.
    const written = splitArguments(valueOf(lines, "switches").replaceAll("`", "\n"));
    return parseSwitches([...symbols.map((symbol) => `/d:${symbol}`), ...written], this.folder);
  }

  private items(): ProjectItem[] {
    const { lines } = this.application;
    return lines.flatMap(({ key, value }, index) => {
      if (key === "file") {
        const end = lines.findIndex((line, at) => at > index && line.key === "file");
        const details = lines.slice(index, end < 0 ? undefined : end);
        const path = this.path(value);
        if (isSourceFile(path) && /^(code|)$/i.test(valueOf(details, "filetype"))) {
          // XIDE's form designer keeps its part of a class in a file that the project does not list.
          const designer = resolveWritten(this.folder, path.replace(/\.prg$/i, ".designer.prg"));
          return [path, ...(isFile(designer) ? [designer] : [])].map((each) => itemOf("Compile", each, this.folder));
        }
        const isCopied = valueOf(details, "copytobin") === "1";
        return isCopied ? itemOf("None", path, this.folder, { CopyToOutputDirectory: "PreserveNewest" }) : [];
      }
      if (!/^(native|standard)?resourcefile$/.test(key)) return [];
      const path = this.path(value.replace(/^\w+\s*,\s*/, ""));
      const name = win32.basename(path);
      if (key !== "nativeresourcefile") return itemOf("EmbeddedResource", path, this.folder, { LogicalName: name });
      return itemOf(nativeResourceType, path, this.folder);
    });
  }

  private requireSources(items: readonly ProjectItem[]): void {
    const sources = items.filter(({ type }) => type === "Compile");
    if (sources.length === 0 || sources.some(({ path }) => isFile(path))) return;
    const first = this.application.lines.find(({ key }) => key === "file")?.value ?? "";
    throw new Failure(sourcesNotFound(first.replace(/^%AppPath%\\?/i, () => this.value("folder"))));
  }

  /** XIDE's VO editors keep their resources in `Source.prg.rc`, which the project does not list. */
  private editorResources(items: readonly ProjectItem[]): ProjectItem[] {
    return items
      .flatMap(({ type, path }) => (type === "Compile" ? resolveWritten(this.folder, `${path}.rc`) : []))
      .filter(isFile)
      .map((path) => itemOf(nativeResourceType, path, this.folder));
  }

  private references(): AssemblyReference[] {
    return this.application.lines.flatMap(({ key, value }) => {
      const name = (path = ""): string => win32.basename(path.trim()).replace(/\.(dll|exe)$/i, "");
      if (key === "referencegac") return { name: name(value.split(",")[1]) };
      if (key !== "referencebrowse") return [];
      const path = value.replace(/(,\s*[\d.]*){1,3}$/, "");
      return { name: name(path), hintPath: this.path(path) };
    });
  }

  private framework(): string {
    if (!/^netcore/i.test(this.value("runtime"))) return "net48";
    const declared = `net${/\d+\.\d+/.exec(this.value("netversion"))?.[0]}`;
    return parseFramework(declared) ? declared : defaultFramework;
  }

  outputFolders(configuration: string): string[] {
    const written = this.value("outputfolder") || valueOf(this.parsed.general, "outputfolder") || "%ProjectPath%/Bin";
    return [this.path(`${written}/${configuration}`), this.path(written)];
  }

  private isOn(key: string): boolean {
    return this.value(key) === "1";
  }

  private dialect(): Dialect {
    const isUnsaid = /^(none|)$/i.test(this.value("dialect"));
    return parseDialect(
      isUnsaid ? (/vulcan/i.test(this.value("language")) ? "vulcan" : "core") : this.value("dialect"),
    );
  }

  private options(configuration: readonly XideLine[], settings: ReadSettings): PartialOptions {
    const header = this.value("stddefsfile");
    return {
      dialect: settings.compilerArguments.options.dialect ?? this.dialect(),
      switches: Object.fromEntries(switchNames.map((name) => [name, this.isOn(switchKeys[name] ?? name)])),
      target: targets[Number(this.value("target"))] ?? "exe",
      platform: valueOf(configuration, "forcex86") === "1" ? "x86" : parsePlatform(this.value("platform") || "anycpu"),
      defaultNamespace: this.value("namespace") || undefined,
      includePaths: this.value("includepath")
        .split(";")
        .filter(Boolean)
        .map((path) => this.path(path.trim())),
      standardHeader: /[\\/]/.test(header) ? this.path(header) : header || undefined,
    };
  }

  read(identity: SourceProject, settings: ReadSettings, configuration: string): SourceProject {
    const { lines, configurations } = this.application;
    const language = this.value("language");
    if (!/^(xsharp|vulcannet|)$/i.test(language))
      throw new Failure(
        malformedProject(`only X# applications of a XIDE project are read, and this one is ${language}.`),
      );
    const chosen = [...configurations].find(([name]) => name.toLowerCase() === configuration.toLowerCase())?.[1];
    const messages: Message[] = [];
    if (!chosen && settings.configuration && configurations.size > 0)
      messages.push(unknownConfiguration(configuration, [...configurations.keys()]));
    const items = this.items();
    this.requireSources(items);
    if (lines.some(({ key, value }) => /^(pre|post)build/.test(key) && value))
      messages.push(notCarriedOver(["build events"]));
    const project: SourceProject = {
      ...identity,
      options: { ...this.options(chosen ?? [], settings), assemblyName: identity.options.assemblyName },
      rootNamespace: this.value("namespace") || undefined,
      framework: settings.framework ?? this.framework(),
      ownFramework: this.framework(),
      items: [...this.editorResources(items), ...items],
      references: this.references(),
      projectReferences: lines
        .filter((line) => line.key === "referenceproject")
        .map(({ value }) => value.split(","))
        .map(([id = "", , , ...name]) => ({ key: id.trim().toUpperCase(), name: name.join(",") })),
      fileProperties: {
        ...(this.isOn("signassembly") &&
          this.value("keyfile") && { AssemblyOriginatorKeyFile: this.path(this.value("keyfile")) }),
        ...(this.value("applicationicon") && { ApplicationIcon: this.path(this.value("applicationicon")) }),
      },
      diagnostics: messages.map((message) => diagnosticAt(this.file, message, this.application.line)),
    };
    const symbols = [...configurations].map(
      ([name, own]) => [name, this.switchesOf(own).options.defines ?? []] as const,
    );
    const configured = {
      ...withCompilerArguments(project, this.switchesOf(chosen ?? [])),
      symbols: Object.fromEntries(symbols),
    };
    return [this.switchesOf(lines), settings.compilerArguments].reduce(withCompilerArguments, configured);
  }
}

/** The applications of a XIDE project or exported application. Throws a `Failure`. */
export function readXideProject(file: string, settings: ReadSettings): SourceProject[] {
  const parsed = parseXideFile(readProjectText(file, settings.compilerArguments.options.encoding));
  if (parsed.applications.length === 0)
    throw new Failure(diagnosticAt(file, malformedProject("it lists no application.")));
  const configuration = settings.configuration ?? "Debug";
  return parsed.applications.map((application) => {
    const { line, groups } = application;
    const name = application.name || "Application";
    const reader = new ApplicationReader(file, parsed, application);
    const assemblyName = reader.value("assembly") || name;
    const identity: SourceProject = {
      ...emptyProject(reader.value("guid").toUpperCase() || `${file}:${line}`, name, reader.folder),
      ...{ file, line, groups, fileStem: assemblyName, options: { assemblyName } },
      outputFolders: reader.outputFolders(configuration),
    };
    try {
      return withNativeResources(reader.read(identity, settings, configuration));
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      const diagnostics = error.diagnostics.map((message) =>
        diagnosticAt(file, { ...message, text: `${name}: ${message.text}` }, line),
      );
      return { ...identity, diagnostics, isConvertible: false };
    }
  });
}
