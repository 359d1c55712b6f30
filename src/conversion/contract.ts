import type { Diagnostic, ReviewTopic } from "../diagnostics/diagnostic.js";
import type { UntypedPlace } from "../inference/explain.js";
import type { CompilerOptions } from "../options/compiler-options.js";
import type { RuntimeChoice } from "../options/runtimes.js";
import type { Assembly, TypeDefinition } from "../symbols/index.js";

export type { RuntimeChoice, UntypedPlace };

export interface SourceInput {
  /** Where the file is read from, and what messages call it. */
  readonly path: string;
  /** Where its C# goes, relative to the project's output folder, with forward slashes. */
  readonly outputPath: string;
  /** The text, when it does not come from the disk. */
  readonly text?: string;
}

/** One project to translate. Plain data: it can be sent to another thread. */
export interface ProjectInput {
  /** Unique among the projects of one conversion. */
  readonly name: string;
  readonly options: CompilerOptions;
  readonly sources: readonly SourceInput[];
  /** A target framework moniker, such as `net10.0`, `net10.0-windows` or `net48`. */
  readonly framework: string;
  /** The .NET Framework that it was written for, when `framework` is .NET. Names keep the meaning that they had there. */
  readonly formerFramework?: string;
  /** Which of the framework's desktop libraries it references. */
  readonly desktop: { readonly windowsForms: boolean; readonly wpf: boolean };
  /** For .NET Framework: the framework assemblies that it names. Absent means all of them. */
  readonly frameworkReferences?: readonly string[];
  readonly runtime: RuntimeChoice;
  /** Paths of DLLs, the official runtime's among them when `runtime` is `xsharp`. */
  readonly assemblyReferences: readonly string[];
  /** Names of earlier projects of this conversion, indirect references included. */
  readonly projectReferences: readonly string[];
  /** The same for all projects. Absent means that types are inferred, and public and protected signatures stay. */
  readonly inference?: "none" | "wholeProgram";
  /** One of the VO class libraries. */
  readonly isClassLibrary?: boolean;
}

/** A place that converts, and deserves a look by a person. */
export interface ReviewNote {
  readonly topic: ReviewTopic;
  readonly line: number;
}

export interface ConvertedFile {
  readonly outputPath: string;
  /** With LF line ends. */
  readonly text: string;
  /** Absent for a file that has no X# source, such as the entry point. */
  readonly source?: { readonly path: string; readonly text: string; readonly lineCount: number };
  /** Pairs of a C# line and the X# line that it came from, ordered by the first. */
  readonly lineMap: readonly (readonly [csharpLine: number, sourceLine: number])[];
  readonly diagnostics: readonly Diagnostic[];
  readonly members: { readonly total: number; readonly failed: number };
  /** X# lines that stand under an `#error`. */
  readonly failedLines: number;
  /** Calls of runtime functions, by name. */
  readonly runtimeCalls: Readonly<Record<string, number>>;
  /** The symbols that it takes from the project's class of symbols. */
  readonly symbols?: readonly string[];
  readonly reviewNotes: readonly ReviewNote[];
  readonly mayTurnOnSoftSeek?: boolean;
  readonly needs: Needs;
}

/** What the C# needs from its project file. */
export interface Needs {
  /** `runtime/VoRuntime`; on the official runtime, its assemblies and `runtime/XSharpSupport`. */
  readonly runtime: boolean;
  /** `runtime/VoRuntime.Data`. */
  readonly data: boolean;
  /** `runtime/VoRuntime.Fox`; on the official runtime, the support file for FoxPro. */
  readonly fox?: boolean;
  /** `runtime/VoRuntime.Xpp`. */
  readonly xpp?: boolean;
  readonly unsafe: boolean;
  readonly dynamic: boolean;
}

/** What a project declares and references, under the names of the C#. */
export interface ProjectSymbols {
  /** The project's own comes first. */
  readonly assemblies: readonly Assembly[];
  /** The types of the project and of the converted projects that it references. */
  readonly sourceTypes: readonly TypeDefinition[];
}

/** A library of the conversion that a project does not reference, with the names that the project would find in it. */
export interface UnreferencedProject {
  readonly name: string;
  readonly declares: readonly string[];
}

export interface ConvertedProject {
  readonly name: string;
  readonly files: readonly ConvertedFile[];
  /** Those that belong to no file. */
  readonly diagnostics: readonly Diagnostic[];
  readonly needs: Needs;
  /** What stays USUAL, and why. */
  readonly untypedPlaces?: readonly UntypedPlace[];
  readonly unreferencedProjects?: readonly UnreferencedProject[];
  /** The class with `Main`, when the project must name it. */
  readonly startupObject?: string;
  /** For a WPF project, whose XAML names its types and members. */
  readonly symbols?: ProjectSymbols;
}

export interface ConversionSettings {
  /** Threads to use. The output is the same for any number. */
  readonly jobs?: number;
  readonly onProgress?: (done: number, total: number) => void;
}
