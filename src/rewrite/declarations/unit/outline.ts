import type { SourceType } from "../../../binding/declarations/types/source-type.js";
import type * as cs from "../../../csharp/tree/index.js";
import { commentsOnly } from "../rewritten.js";

/** A namespace's name, or a class that must be written around functions or outside methods. */
export type Enclosure = string | SourceType;

/** Declarations and what must be around them. Without `path` they are comments, which go wherever they fall. */
export interface Item {
  readonly kind: "item";
  readonly path?: readonly Enclosure[];
  readonly nodes: readonly cs.Declaration[];
}

/** An `#if` or `#region` with all that it spans. Braces that open in one of its sections must close there. */
export interface Group {
  readonly kind: "group";
  readonly isRegion: boolean;
  readonly sections: { readonly opening: readonly cs.Comment[]; readonly entries: Entry[] }[];
  closing: readonly cs.Comment[];
}

export type Entry = Item | Group;

/** A file's top-level declarations in order, nested by the directives among them. */
export class Outline {
  private readonly top: Entry[] = [];
  private readonly open: Group[] = [];

  add(item: Item): void {
    if (item.nodes.length > 0) this.current.push(item);
  }

  /** Enters the directives of a run of trivia, and returns the comments after the last of them. */
  addDirectives(trivia: readonly cs.Comment[]): cs.Comment[] {
    let pending: cs.Comment[] = [];
    for (const comment of trivia) {
      pending.push(comment);
      const word = comment.kind === "directive" ? /^#(\w+)/.exec(comment.text)?.[1] : undefined;
      if (word && this.addDirective(word, pending)) pending = [];
    }
    return pending;
  }

  finish(): Entry[] {
    while (this.open.length > 0) this.dissolve();
    return this.top;
  }

  private get current(): Entry[] {
    return this.open.at(-1)?.sections.at(-1)?.entries ?? this.top;
  }

  /** `lines` ends with the directive. */
  private addDirective(word: string, lines: readonly cs.Comment[]): boolean {
    if (word === "if" || word === "region") {
      this.open.push({
        kind: "group",
        isRegion: word === "region",
        sections: [{ opening: lines, entries: [] }],
        closing: [],
      });
      return true;
    }
    if (!/^(elif|else|endif|endregion)$/.test(word)) return false;
    const isRegion = word === "endregion";
    if (!isRegion) while (this.open.at(-1)?.isRegion) this.dissolve();
    const group = this.open.at(-1);
    if (group?.isRegion !== isRegion) return false;
    const above = lines.slice(0, -1);
    const hasComments = above.some(({ kind }) => kind !== "blank");
    if (hasComments) this.add({ kind: "item", nodes: [commentsOnly(above)] });
    const directive = hasComments ? lines.slice(-1) : lines;
    if (word === "elif" || word === "else") group.sections.push({ opening: directive, entries: [] });
    else {
      group.closing = directive;
      this.open.pop();
      this.current.push(group);
    }
    return true;
  }

  /** Gives up an open group whose closing directive stands inside a declaration: its opening is then a plain comment. */
  private dissolve(): void {
    for (const { opening, entries } of this.open.pop()?.sections ?? []) {
      this.current.push({ kind: "item", nodes: [commentsOnly(opening)] });
      for (const entry of entries) this.current.push(entry);
    }
  }
}
