import type { Diagnostic, Message } from "../diagnostics/diagnostic.js";
import type { PartialOptions } from "../options/defaults.js";
import type { CompilerArguments } from "../options/switches.js";
import { displayPath } from "./paths.js";

/** A file that belongs to a project. */
export interface ProjectItem {
  /** Its MSBuild item type, such as `Compile`, `EmbeddedResource` or `None`. */
  readonly type: string;
  readonly path: string;
  /** Its place in the project's folder: relative, with forward slashes, and never leaving the folder. */
  readonly link: string;
  readonly metadata: Readonly<Record<string, string>>;
  /** The text of a source that is not on the disk, or of a file that is not copied as it is. */
  readonly text?: string;
  /** A source that only tells the binder what the C# build will generate. Its C# is not written. */
  readonly isStandIn?: boolean;
}

export interface AssemblyReference {
  readonly name: string;
  readonly hintPath?: string;
  readonly embedsInteropTypes?: boolean;
}

export interface PackageReference {
  readonly id: string;
  readonly version: string;
  readonly metadata?: Readonly<Record<string, string>>;
  /** Only the C# build needs it: no name is bound against it. */
  readonly isBuildOnly?: boolean;
}

/** An MSBuild item that is no file, such as a `RuntimeHostConfigurationOption`. */
export interface NamedItem {
  readonly type: string;
  readonly name: string;
  readonly metadata: Readonly<Record<string, string>>;
}

export interface ProjectReference {
  readonly key: string;
  readonly name: string;
}

/** A project as its own files describe it, whatever their format. Paths are absolute. */
export interface SourceProject {
  /** `other` is C#, Visual Basic or F#: such a project is carried over as it is. */
  readonly language: "xsharp" | "other";
  /** What references to it say: the path of an MSBuild project, the GUID of a XIDE application. */
  readonly key: string;
  readonly name: string;
  /** The name of the C# project file, without its extension. */
  readonly fileStem: string;
  /** Absent for loose files. */
  readonly file?: string;
  readonly line?: number;
  readonly folder: string;
  /** The solution folders or XIDE groups around it, outermost first. */
  readonly groups: readonly string[];
  readonly options: PartialOptions & { readonly assemblyName: string };
  /** The target comes from a search of the text for `Start`, which may find one that is no entry point. */
  readonly isTargetGuessed?: boolean;
  readonly rootNamespace?: string;
  readonly framework: string;
  /** The framework that the project names itself, whatever `--framework` says. Absent for loose files. */
  readonly ownFramework?: string;
  /** For a project with several frameworks: the symbols that each defines in the chosen configuration. */
  readonly frameworks?: Readonly<Record<string, readonly string[]>>;
  /** For such a project: the sources of all its frameworks, of which `items` has those of one. */
  readonly allSources?: readonly string[];
  /** An SDK that builds on the plain one, such as `Microsoft.NET.Sdk.Web`. */
  readonly sdk?: string;
  readonly usesWindowsForms: boolean;
  readonly usesWpf: boolean;
  /** The symbols that each configuration defines, the framework's aside. */
  readonly symbols: Readonly<Record<string, readonly string[]>>;
  readonly items: readonly ProjectItem[];
  readonly namedItems?: readonly NamedItem[];
  readonly references: readonly AssemblyReference[];
  readonly libraryPaths: readonly string[];
  readonly packages: readonly PackageReference[];
  /** Where NuGet records its restore, and where the project tells it to unpack. */
  readonly restore?: { readonly assetsFile: string; readonly packagesFolder?: string };
  readonly projectReferences: readonly ProjectReference[];
  /** MSBuild properties that mean the same in C#. */
  readonly properties: Readonly<Record<string, string>>;
  /** Such properties that differ between configurations, by configuration. */
  readonly configurationProperties?: Readonly<Record<string, Readonly<Record<string, string>>>>;
  /** Its configuration in each of the solution's. */
  readonly solutionConfigurations?: Readonly<Record<string, string>>;
  /** Properties whose value is a file that must be copied, such as the key file. */
  readonly fileProperties: Readonly<Record<string, string>>;
  /** Where its build would leave the assembly, likeliest first. */
  readonly outputFolders: readonly string[];
  readonly diagnostics: readonly Diagnostic[];
  /** False when an error in `diagnostics` rules out converting it. */
  readonly isConvertible: boolean;
}

/** What the user chose, as far as it changes how a project is read. */
export interface ReadSettings {
  readonly configuration?: string;
  readonly properties: Readonly<Record<string, string>>;
  readonly framework?: string;
  /** A project with several frameworks is read for the one that suits this best, and not for its first. */
  readonly preferredFramework?: string;
  /** Of several frameworks, only the first is wanted. */
  readonly onlyFirstFramework?: boolean;
  /** They come after the project's own switches. */
  readonly compilerArguments: CompilerArguments;
}

export function diagnosticAt(file: string | undefined, message: Message, line = 1): Diagnostic {
  return file === undefined ? message : { ...message, location: { path: displayPath(file), line, column: 1 } };
}

export function emptyProject(key: string, name: string, folder: string): SourceProject {
  return {
    language: "xsharp",
    key,
    name,
    fileStem: name,
    folder,
    groups: [],
    options: { assemblyName: name },
    framework: "net10.0",
    usesWindowsForms: false,
    usesWpf: false,
    symbols: {},
    items: [],
    references: [],
    libraryPaths: [],
    packages: [],
    projectReferences: [],
    properties: {},
    fileProperties: {},
    outputFolders: [],
    diagnostics: [],
    isConvertible: true,
  };
}
