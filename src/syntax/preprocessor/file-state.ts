import type { CompilerOptions, SwitchName } from "../../options/compiler-options.js";
import type { Lexer } from "../lexer/lexer.js";
import type { SourceText, Token } from "../lexer/token.js";
import type { DeclaredName } from "./branches/declared-names.js";
import { Configuration } from "./configuration.js";
import { NamedConstants } from "./constants/named-constants.js";
import { Definitions } from "./definitions.js";
import type { Headers } from "./headers.js";
import type { LexedSource } from "./lexed-source.js";
import { Output } from "./output.js";
import type { MacroValue, predefinedMacros } from "./predefined-macros.js";
import { Budget } from "./problem.js";
import type { TextBlock } from "./text-block.js";

export interface ProjectState {
  readonly options: CompilerOptions;
  readonly lexer: Lexer;
  readonly headers: Headers;
  readonly macros: ReturnType<typeof predefinedMacros>;
}

/** All that changes while one source file and its headers are read. */
export class FileState {
  readonly options: CompilerOptions;
  readonly lexer: Lexer;
  readonly configuration: Configuration;
  definitions: Definitions;
  readonly budget = new Budget();
  readonly constants = new NamedConstants(this);
  /** What `#pragma options` has set. */
  readonly switches = new Map<SwitchName, boolean>();
  /** The headers being read, the outermost first. */
  readonly openHeaders: LexedSource[] = [];
  /** What the branches of kept conditionals declare, by `DEBUG` or `!DEBUG`. */
  readonly branchNames = new Map<string, DeclaredName[]>();
  /** Replaced while a branch is read on trial. */
  output = new Output();
  textBlock: TextBlock | undefined;
  textBlockCount = 0;
  includeCount = 0;
  sharedIncludes = 0;
  conditionalDepth = 0;

  constructor(
    readonly project: ProjectState,
    readonly source: SourceText,
    base: Definitions | undefined,
    /** Accepts the conditionals whose other branch did not parse. */
    readonly isBroken: (id: string) => boolean = () => false,
  ) {
    this.options = project.options;
    this.lexer = project.lexer;
    const { vo8, cs } = this.options.switches;
    this.configuration = new Configuration(this.options);
    this.definitions = new Definitions(vo8 && !cs, this.configuration, base);
  }

  isOn(name: SwitchName): boolean {
    return this.switches.get(name) ?? this.options.switches[name];
  }

  macroValue(name: Token): MacroValue | undefined {
    if (name.key !== "__DEBUG__") return this.project.macros.get(name.key)?.(name, this.source.path);
    const isDefined = (wanted: string): boolean => {
      const isWanted = (symbol: string): boolean => symbol.toUpperCase() === wanted;
      const symbol = this.options.buildSymbols.find(isWanted);
      if (symbol === undefined) return this.options.defines.some(isWanted);
      return this.configuration.holds([{ symbol, isDefined: true }]);
    };
    const isRelease = this.options.defines.some((symbol) => symbol.toUpperCase() === "NDEBUG");
    const excludesDebug = isRelease && !this.options.buildSymbols.some((symbol) => symbol.toUpperCase() === "NDEBUG");
    return !excludesDebug && isDefined("DEBUG") ? { value: true } : undefined;
  }

  /** Runs `work` with an output of its own, and returns that. */
  capture(work: () => void): Output {
    const outer = this.output;
    const inner = (this.output = new Output());
    try {
      work();
    } finally {
      this.output = outer;
    }
    return inner;
  }
}
