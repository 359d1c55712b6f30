import type { Message } from "../../diagnostics/diagnostic.js";
import type { CompilerOptions, SwitchName } from "../../options/compiler-options.js";
import { dialectOf, type DialectFeatures } from "../../options/dialects.js";
import type { Lexer } from "../lexer/lexer.js";
import type { Preprocessed, Preprocessor } from "../preprocessor/preprocess.js";
import type { Entity } from "./literals/entity-names.js";
import type { RoutineDeclaration } from "../tree/index.js";
import type { XppClass } from "./xpp/xpp-class.js";

/** What all readers of one file share. */
export class FileState {
  readonly problems: { readonly token: number; readonly message: Message }[] = [];
  /** The namespaces, types and member around the current line, outermost first. */
  readonly entities: Entity[] = [];
  readonly dialect: DialectFeatures;
  /** How many WITH blocks are around the current line. */
  withDepth = 0;
  /** The Xbase++ classes that the current file or namespace has declared so far. */
  xppClasses: XppClass[] = [];
  /** The method of such a class that the current line is in. */
  xppMethod: { readonly owner: XppClass; readonly method: RoutineDeclaration } | undefined;

  constructor(
    readonly options: CompilerOptions,
    readonly lexer: Lexer,
    readonly preprocessor: Preprocessor,
    readonly input: Preprocessed,
    readonly path: string,
  ) {
    this.dialect = dialectOf(options);
  }

  report(token: number, message: Message): void {
    this.problems.push({ token, message });
  }

  switchAt(name: SwitchName, token: number): boolean {
    const change = this.input.switchChanges.findLast((each) => each.name === name && each.at <= token);
    return change?.value ?? this.options.switches[name];
  }

  within<Result>(entity: Entity, build: () => Result): Result {
    this.entities.push(entity);
    try {
      return build();
    } finally {
      this.entities.pop();
    }
  }
}
