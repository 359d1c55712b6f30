import { dirname } from "node:path";
import * as messages from "../../diagnostics/catalogue/preprocessor.js";
import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import type { CompilerOptions } from "../../options/compiler-options.js";
import type { Lexer } from "../lexer/lexer.js";
import type { SourceText, Token } from "../lexer/token.js";
import type { Span, SwitchChange, TokenTable, Trivia } from "../tree/index.js";
import type { Definitions } from "./definitions.js";
import { expandDefines } from "./expander.js";
import { FileState, type ProjectState } from "./file-state.js";
import { Headers } from "./headers.js";
import { LexedSource } from "./lexed-source.js";
import type { InactiveBranch } from "./output.js";
import { predefinedMacros } from "./predefined-macros.js";
import { FileProblem, LineProblem } from "./problem.js";
import { readHeader, readSourceFile } from "./reader.js";

/** Every position is an index into `tokens`. */
export interface Preprocessed {
  /** No directives; unless there are none, the last one is an `eos`. */
  readonly tokens: readonly Token[];
  readonly trivia: readonly Trivia[];
  readonly expansions: TokenTable["expansions"];
  /** Runs of tokens that came from headers, each with the line of the file's own `#include`. */
  readonly inclusions: readonly (Span & { readonly line: number })[];
  readonly switchChanges: readonly SwitchChange[];
  readonly inactive: readonly InactiveBranch[];
  readonly diagnostics: readonly Diagnostic[];
  readonly lineCount: number;
  /** The conditionals that were given up because their other branch did not parse, by round. */
  readonly broken: readonly (readonly string[])[];
}

/** One per project and thread. */
export class Preprocessor {
  private readonly project: ProjectState;
  /** What the standard header defines, by the folder of the source file, where it is looked for first. */
  private readonly standardDefinitions = new Map<string, Definitions>();
  private lastFile: FileState | undefined;

  constructor(
    readonly options: CompilerOptions,
    lexer: Lexer,
  ) {
    this.project = { options, lexer, headers: new Headers(options, lexer), macros: predefinedMacros(options) };
  }

  preprocess(source: SourceText): Preprocessed {
    return this.run(source, []);
  }

  /**
   * Preprocesses again, with comments for the uncompiled branches that may have caused syntax errors: first those that
   * hold an error, then all. Nothing if there are no such branches.
   */
  withoutBrokenBranches(
    source: SourceText,
    previous: Preprocessed,
    errors: readonly number[],
  ): Preprocessed | undefined {
    const { inactive, broken } = previous;
    if (errors.length === 0 || inactive.length === 0 || broken.length > 2) return undefined;
    const holdsError = ({ start, end }: Span): boolean => errors.some((at) => start <= at && at <= end);
    const guilty = broken.length < 2 ? inactive.filter(holdsError) : [];
    return this.run(source, [...broken, (guilty.length > 0 ? guilty : inactive).map(({ id }) => id)]);
  }

  /** Expands the hole of an interpolated string in the file preprocessed last. X# knows only its own macros there. */
  expandFragment(tokens: readonly Token[]): readonly Token[] {
    const { lastFile } = this;
    if (!lastFile || !tokens.some(({ key }) => this.project.macros.has(key))) return tokens;
    const file = new FileState(this.project, lastFile.source, undefined);
    for (const name of this.project.macros.keys()) file.definitions.triggers.add(name);
    const expanded = expandDefines(file, tokens);
    for (const [at, message] of expanded.warnings) lastFile.output.report(at, message);
    return expanded.tokens;
  }

  private run(source: SourceText, broken: Preprocessed["broken"]): Preprocessed {
    const lexed = this.project.lexer.lex(source);
    const file = (this.lastFile = this.startFile(source, new Set(broken.flat())));
    readSourceFile(file, new LexedSource(source, lexed));
    const { output, constants } = file;
    for (const region of output.abandonRegions()) output.report(region, messages.unmatchedRegion("#region"));
    if (constants.appendix.tokens.length > 0 && file.isOn("vo12")) {
      output.switchChanges.push({ at: output.tokens.length, name: "vo12", value: false });
    }
    output.append(constants.appendix);
    const { tokens, trivia, expansions, inclusions, switchChanges, inactive, diagnostics } = output;
    const { lineCount } = lexed;
    return { tokens, trivia, expansions, inclusions, switchChanges, inactive, diagnostics, lineCount, broken };
  }

  private startFile(source: SourceText, broken: ReadonlySet<string>): FileState {
    const isBroken = (id: string): boolean => broken.has(id);
    const folder = dirname(source.path);
    let shared = this.standardDefinitions.get(folder);
    if (!shared) {
      const file = new FileState(this.project, source, undefined, isBroken);
      this.predefine(file);
      // A project's own standard header may hold code, which each file must then read for itself.
      if (!file.output.isEmpty) return file;
      this.standardDefinitions.set(folder, (shared = file.definitions));
    }
    return new FileState(this.project, source, shared, isBroken);
  }

  private predefine(file: FileState): void {
    const { defines, buildSymbols, standardHeader, switches } = this.options;
    for (const name of ["__DEBUG__", ...this.project.macros.keys()]) file.definitions.triggers.add(name);
    for (const symbol of new Set([...defines, ...buildSymbols])) {
      const guard = buildSymbols.includes(symbol) ? [{ symbol, isDefined: true }] : [];
      file.definitions.setDefine({ text: symbol, key: symbol.toUpperCase() }, { name: undefined, body: [], guard });
    }
    if (switches.nostddefs && standardHeader === undefined) return;
    const place = { source: file.source, start: 0 };
    try {
      readHeader(file, standardHeader ?? "XSharpDefs.xh", place);
    } catch (error) {
      if (!(error instanceof LineProblem || error instanceof FileProblem)) throw error;
      file.output.report(place, error.problem);
    }
    const { tokens, inclusions } = file.output;
    if (tokens.length > 0) inclusions.push({ start: 0, end: tokens.length - 1, line: 1 });
  }
}
