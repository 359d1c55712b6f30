import { blankLine } from "../../csharp/build.js";
import type * as cs from "../../csharp/tree/index.js";

/** The C# for one X# declaration. The comments above it go to the first of `nodes`. */
export interface Rewritten {
  /** Fields made for its STATIC LOCALs. */
  readonly fields?: readonly cs.Declaration[];
  readonly nodes: readonly cs.Declaration[];
}

export function commentsOnly(comments: readonly cs.Comment[]): cs.Declaration {
  return { kind: "nothing", leading: comments };
}

export function lineComment(text: string): cs.Comment {
  return { kind: "line", text: ` ${text}` };
}

export function prepend<Node extends cs.Commented>(comments: readonly cs.Comment[], node: Node): Node {
  if (comments.length > 0) node.leading = [...comments, ...(node.leading ?? [])];
  return node;
}

/** With a blank line above it. */
export function apart<Node extends cs.Commented>(node: Node): Node {
  return node.leading?.[0]?.kind === "blank" ? node : prepend([blankLine], node);
}

/** Puts the trivia that stood above a declaration above its C#. Its own comments stay next to it. */
export function withLeading(leading: readonly cs.Comment[], { fields = [], nodes }: Rewritten): cs.Declaration[] {
  const [first, ...rest] = nodes;
  if (!first) return leading.some(({ kind }) => kind !== "blank") ? [commentsOnly(leading)] : [];
  const [firstField, ...otherFields] = fields;
  if (!firstField) return [prepend(leading, first), ...rest];
  const own = leading.findLastIndex(({ kind }) => kind === "blank" || kind === "directive") + 1;
  return [
    prepend(leading.slice(0, own), firstField),
    ...otherFields,
    apart(prepend(leading.slice(own), first)),
    ...rest,
  ];
}
