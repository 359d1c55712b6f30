import type { Braced, Comment, Commented } from "../tree/index.js";
import { commentLines, standsAtMargin } from "./comment-text.js";
import type { Doc } from "./docs.js";
import { commentMarks } from "./marks.js";

/** A statement, a header, a brace or a line of a comment. Layout may still break it into several. */
export interface Line {
  doc: Doc;
  /** `"margin"` is column 0, however deep the enclosing lambda stands. */
  readonly depth: number | "margin";
  readonly sourceLine?: number;
  trailing?: readonly Comment[];
}

const blankLine: Line = { doc: "", depth: "margin" };

/** Writes lines one after another, and owns indentation, blank lines and the comments between statements. */
export class Writer {
  private depth = 0;
  /** The latest line of code, held back since more may be put at its end. */
  private open: Line | undefined;
  private sourceLine: number | undefined;
  /** `written` is the author's blank line; `separator` is ours, and gives way to directives. */
  private gap: "none" | "written" | "separator" = "none";
  private position: "start" | "afterOpeningDirective" | "inside" = "start";

  constructor(private readonly emit: (line: Line) => void) {}

  line(doc: Doc): void {
    this.startLine();
    this.open = { doc, depth: this.depth, sourceLine: this.sourceLine };
    this.sourceLine = undefined;
  }

  /** Continues the latest line of code. */
  append(doc: Doc): void {
    if (!this.open) return this.line(doc);
    this.open.doc = [this.open.doc, commentMarks(this.open.trailing), doc];
    this.open.trailing = undefined;
  }

  /** Says where the next line of code comes from. */
  from(sourceLine: number | undefined): void {
    this.sourceLine = sourceLine ?? this.sourceLine;
  }

  /** Asks for a blank line, as between two members. */
  separate(): void {
    if (this.gap === "none" && this.position === "inside") this.gap = "separator";
  }

  commented(node: Commented, write: () => void): void {
    this.comments(node.leading);
    this.from(node.sourceLine);
    write();
    this.trailing(node.trailing);
  }

  /** For a node that is nothing but its comments. Its source line goes to the first of them, often an `#error`. */
  commentsOnly(node: Commented): void {
    this.from(node.sourceLine);
    this.comments(node.leading);
    this.comments(node.trailing);
    this.sourceLine = undefined;
  }

  /** On lines of their own. */
  comments(comments: readonly Comment[] | undefined): void {
    if (!comments) return;
    for (const comment of comments) {
      if (comment.kind === "blank") this.gap = "written";
      else this.comment(comment);
    }
  }

  /** At the end of the latest line. */
  trailing(comments: readonly Comment[] | undefined): void {
    if (!comments || comments.length === 0) return;
    const ownLine = comments.findIndex(({ kind }) => kind === "blank" || kind === "directive");
    const count = !this.open ? 0 : ownLine < 0 ? comments.length : ownLine;
    if (this.open) this.open.trailing = [...(this.open.trailing ?? []), ...comments.slice(0, count)];
    this.comments(comments.slice(count));
  }

  indented(write: () => void): void {
    this.depth++;
    this.position = "start";
    write();
    this.depth--;
    this.position = "inside";
  }

  /** Allman braces under the latest line, or `{ }` at its end when there is nothing to put between them. */
  braces(node: Braced, isEmpty: boolean, write: () => void): void {
    if (isEmpty && this.open && !hasText(node.closing)) {
      this.append(" { }");
      return this.trailing(node.opening);
    }
    this.trailing(node.opening);
    this.gap = "none";
    this.bareBraces(node.closing, write);
  }

  /** Braces with no header. */
  bareBraces(closing: readonly Comment[] | undefined, write: () => void): void {
    this.line("{");
    this.indented(() => {
      write();
      this.comments(closing);
    });
    this.gap = "none";
    this.line("}");
  }

  finish(): void {
    if (this.open) this.emit(this.open);
    this.open = undefined;
  }

  private comment(comment: Comment): void {
    const directive = comment.kind === "directive" ? /^\s*#\s*(\w*)/.exec(comment.text)?.[1] : undefined;
    const ends = directive === "endif" || directive === "endregion";
    const switches = directive === "else" || directive === "elif";
    const isSeparatorHeld = this.gap === "separator" && (ends || switches);
    if (isSeparatorHeld) this.gap = "none";
    this.startLine();
    for (const doc of commentLines(comment)) {
      const depth = standsAtMargin(comment) || !doc ? "margin" : this.depth;
      this.emit({ doc, depth, sourceLine: this.sourceLine });
      this.sourceLine = undefined;
    }
    if (isSeparatorHeld && ends) this.gap = "separator";
    if (switches || directive === "if" || directive === "region") this.position = "afterOpeningDirective";
  }

  private startLine(): void {
    this.finish();
    if (this.gap !== "none" && this.position !== "start") this.emit(blankLine);
    this.gap = "none";
    this.position = "inside";
  }
}

export function hasText(comments: readonly Comment[] | undefined): boolean {
  return comments?.some(({ kind }) => kind !== "blank") ?? false;
}

/** Whether a list of statements or members prints nothing. */
export function printsNothing(nodes: readonly (Commented & { kind: string })[]): boolean {
  return nodes.every((node) => node.kind === "nothing" && !hasText(node.leading) && !hasText(node.trailing));
}
