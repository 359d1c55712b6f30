import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import type { SwitchName } from "../../options/compiler-options.js";
import type { Span } from "./common.js";
import type { Declaration } from "./declarations.js";

/** What stands between tokens and must reach the output. */
export interface Trivia {
  /** The index of the token that follows. A comment at the end of a statement's line is at its end-of-statement token. */
  readonly at: number;
  /** No code stands before it on its line. */
  readonly ownLine: boolean;
  /**
   * `text` is what follows the marker: after `//` (or `&&`, `*`) for `line`, after `///` for `doc`, between the
   * delimiters for `block`. A run of empty lines is one `blank`. A `directive` is whole and valid in C#:
   * `#region Totals`, `#if DEBUG`, `#else`, `#endif`, `#error ...`.
   */
  readonly kind: "line" | "block" | "doc" | "blank" | "directive";
  readonly text: string;
}

/** Where each preprocessed token came from. Expanded text has the place of the text that the user wrote. The last entry is the end of the file. */
export interface TokenTable {
  /** The file itself, then the headers that gave it tokens. */
  readonly files: readonly { readonly path: string; readonly text: string }[];
  /** Per token: its index in `files`, and its start and end offsets in that text. */
  readonly file: Uint16Array;
  readonly startOffset: Int32Array;
  readonly endOffset: Int32Array;
  /** Per token: its line in the file itself, which for a token from a header is that of the `#include`. */
  readonly line: Int32Array;
  /** Runs of tokens that a preprocessor rule produced, in order, so that a message can name the rule. */
  readonly expansions: readonly (Span & { readonly rule: string })[];
}

/** `#pragma options`: from token `at` on, the switch has this value; `undefined` restores the project's. */
export interface SwitchChange {
  readonly at: number;
  readonly name: SwitchName;
  readonly value: boolean | undefined;
}

/** One parsed file. Plain data: it can be sent to another thread. */
export interface SourceUnit {
  readonly path: string;
  readonly lineCount: number;
  readonly declarations: readonly Declaration[];
  /** Ordered by `at`, then as written. */
  readonly trivia: readonly Trivia[];
  readonly tokens: TokenTable;
  readonly switchChanges: readonly SwitchChange[];
  /** Branches of a kept `#if` that the chosen configuration does not compile. */
  readonly inactive: readonly Span[];
  readonly diagnostics: readonly Diagnostic[];
}
