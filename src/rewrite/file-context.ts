import { BindError } from "../binding/bind-error.js";
import type { Program } from "../binding/declarations/program.js";
import { MissingTypeError } from "../binding/known-types.js";
import type { Needs, ReviewNote } from "../conversion/contract.js";
import type { Comment, Statement } from "../csharp/tree/index.js";
import { inactiveBranchFailed, needsMissingType } from "../diagnostics/catalogue/bodies.js";
import { internalError, tooComplex } from "../diagnostics/catalogue/internal.js";
import type { Diagnostic, Message } from "../diagnostics/diagnostic.js";
import type { RefinedUnit } from "../refine/refined-code.js";
import { type Field } from "../symbols/index.js";
import { diagnose, lineOf, sourceTextOf } from "../syntax/locations.js";
import type { SourceUnit, Span } from "../syntax/tree/index.js";
import { CommentStore } from "./comment-store.js";
import type { Namer } from "./names/namer.js";

/** What the rewriting of one file shares and collects. */
export class FileContext {
  readonly comments: CommentStore;
  readonly diagnostics: Diagnostic[] = [];
  readonly needs: { -readonly [Need in keyof Needs]: boolean } = {
    runtime: false,
    data: false,
    fox: false,
    xpp: false,
    unsafe: false,
    dynamic: false,
  };
  readonly members = { total: 0, failed: 0 };
  readonly runtimeCalls = new Map<string, number>();
  /** Those that the C# takes from the class `Symbols`. */
  readonly symbols = new Set<string>();
  readonly reviewNotes: ReviewNote[] = [];
  /** The fields made for STATIC LOCALs, so that two overloads get different ones. */
  readonly staticFieldNames = new Set<string>();
  /** The initial values that are assigned in a method; see field-initialization.ts. */
  readonly deferredValues = new Map<Field, { readonly assignment: Statement; readonly usesPointers: boolean }>();
  /** Statements and members that stand under an `#error`. */
  failures = 0;
  failedLines = 0;
  mayTurnOnSoftSeek = false;
  private readonly reported = new Set<string>();

  constructor(
    readonly unit: SourceUnit,
    readonly bound: RefinedUnit,
    readonly program: Program,
    readonly namer: Namer,
  ) {
    this.comments = new CommentStore(unit.trivia);
  }

  report(token: number, message: Message): void {
    const key = `${token} ${message.code} ${message.text}`;
    if (this.reported.has(key)) return;
    this.reported.add(key);
    this.diagnostics.push(diagnose(this.unit, token, message));
  }

  review(token: number, topic: ReviewNote["topic"]): void {
    const line = lineOf(this.unit, token);
    const last = this.reviewNotes.at(-1);
    if (last?.line !== line || last.topic !== topic) this.reviewNotes.push({ topic, line });
  }

  /** Reports what was thrown while translating `span`, and gives what stands in its place. */
  failure(span: Span, error: unknown): Comment[] {
    const problem = problemOf(error);
    const at = error instanceof BindError ? error.at : span.start;
    if (this.unit.inactive.some(({ start, end }) => start <= span.start && span.start <= end)) {
      const warning = inactiveBranchFailed(problem.text);
      this.report(at, warning);
      return this.keptAsComment(span, `#warning ${warning.code}: ${warning.text}`);
    }
    this.report(at, problem);
    return this.untranslated(span, problem);
  }

  /** The `#error` line and the original text, for a problem that is already reported. */
  untranslated(span: Span, problem: Message): Comment[] {
    this.failures++;
    this.failedLines += Math.max(lineOf(this.unit, span.end) - lineOf(this.unit, span.start), 0) + 1;
    return this.keptAsComment(span, `#error ${problem.code}: ${problem.text}`);
  }

  private keptAsComment(span: Span, directive: string): Comment[] {
    // The text holds the comments between its tokens; one at the end of its last line follows it.
    this.comments.take(span.start + 1, span.end - 1);
    const text = sourceTextOf(this.unit, span).trimEnd();
    const last = this.comments.take(span.end, span.end).filter((comment) => !text.includes(comment.text));
    const lines = text.split("\n").map((line): Comment => ({ kind: "line", text: ` ${line}` }));
    return [{ kind: "directive", text: directive }, ...lines, ...last];
  }
}

function problemOf(error: unknown): Message {
  if (error instanceof BindError) return error.problem;
  if (error instanceof MissingTypeError) return needsMissingType(error.fullName, "how to translate this");
  if (error instanceof RangeError && error.message.includes("call stack")) return tooComplex();
  if (process.env.XS2CS_DEBUG) console.error(error);
  return internalError(error instanceof Error ? error.message : String(error));
}
