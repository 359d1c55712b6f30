import type { Comment } from "../csharp/tree/index.js";
import type { Trivia } from "../syntax/tree/index.js";

/** Hands out each comment, blank line and directive of a file exactly once, by the position of the tokens around it. */
export class CommentStore {
  private readonly taken: Uint8Array;
  /** Indexes in the order they were taken, so that a failed translation can give its comments back. */
  private readonly history: number[] = [];

  constructor(private readonly trivia: readonly Trivia[]) {
    this.taken = new Uint8Array(trivia.length);
  }

  /** What is left of the trivia that stands before tokens `from` to `to`. */
  take(from: number, to: number, accept?: (trivia: Trivia) => boolean): Comment[] {
    const found: Comment[] = [];
    for (let index = this.firstAt(from); index < this.trivia.length; index++) {
      const trivia = this.trivia[index] as Trivia;
      if (trivia.at > to) break;
      if (!this.taken[index] && (!accept || accept(trivia))) found.push(this.takeOne(index));
    }
    return found;
  }

  /** The comment lines directly above `token`, with no blank line or directive between. */
  takeAttached(token: number): Comment[] {
    const attached = this.attachedTo(token);
    return this.take(token, token, (trivia) => attached.has(trivia));
  }

  /**
   * The end of a body that has no END line: the comments that follow its last statement without a gap, and whatever
   * closes an `#if` or `#region` opened at or after `bodyStart`. The rest belongs to the next declaration.
   */
  takeEndOfBody(bodyStart: number, token: number): Comment[] {
    const first = this.firstAt(token);
    const end = this.firstAt(token + 1);
    let depth = 0;
    for (let index = this.firstAt(bodyStart); index < first; index++) depth += nesting(this.trivia[index] as Trivia);
    let last = first;
    while (depth > 0 && last < end) depth += nesting(this.trivia[last++] as Trivia);
    let runEnd = last;
    while (runEnd < end && isPlainComment(this.trivia[runEnd] as Trivia)) runEnd++;
    // A run that reaches the next declaration with no blank line after it is that declaration's.
    if (runEnd < end) last = runEnd;
    const found: Comment[] = [];
    for (let index = first; index < last; index++) if (!this.taken[index]) found.push(this.takeOne(index));
    return found;
  }

  hasConditionalDirective(from: number, to: number): boolean {
    return this.trivia
      .slice(this.firstAt(from), this.firstAt(to + 1))
      .some(({ kind, text }) => kind === "directive" && text.startsWith("#if"));
  }

  /** Whether a line comment stands directly before `token`. */
  endsLineAt(token: number): boolean {
    return this.trivia
      .slice(this.firstAt(token), this.firstAt(token + 1))
      .some(({ kind }) => kind === "line" || kind === "doc");
  }

  hasAny(from: number, to: number): boolean {
    return (this.trivia[this.firstAt(from)]?.at ?? Infinity) <= to;
  }

  rest(): Comment[] {
    return this.take(0, Infinity);
  }

  mark(): number {
    return this.history.length;
  }

  /** Gives back everything taken since `mark`. */
  restore(mark: number): void {
    for (const index of this.history.splice(mark)) this.taken[index] = 0;
  }

  private attachedTo(token: number): Set<Trivia> {
    const attached = new Set<Trivia>();
    for (let index = this.firstAt(token + 1) - 1; index >= 0; index--) {
      const trivia = this.trivia[index] as Trivia;
      if (trivia.at !== token || trivia.kind === "blank" || trivia.kind === "directive") break;
      attached.add(trivia);
    }
    return attached;
  }

  private takeOne(index: number): Comment {
    this.taken[index] = 1;
    this.history.push(index);
    return this.trivia[index] as Trivia;
  }

  private firstAt(token: number): number {
    let low = 0;
    let high = this.trivia.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if ((this.trivia[middle] as Trivia).at < token) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}

function isPlainComment({ kind }: Trivia): boolean {
  return kind === "line" || kind === "block";
}

function nesting({ kind, text }: Trivia): number {
  if (kind !== "directive") return 0;
  if (/^#(if|region)\b/.test(text)) return 1;
  return /^#(endif|endregion)\b/.test(text) ? -1 : 0;
}
