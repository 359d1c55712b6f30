// Comments inside a statement, and the source lines of statements inside a lambda, pass through layout as marks:
// control characters, which have no width and which no printed text holds. They are put in place once the lines are
// known. Unlike a line suffix, this keeps line and block comments in order, and two line comments apart.
import type { Comment } from "../tree/index.js";
import { commentLines, isInline, standsAtMargin } from "./comment-text.js";
import { breakParent, type Doc } from "./docs.js";

type Mark = Comment | number;

const markStart = "\x01";
const markEnd = "\x02";
const firstDigit = 0x10;
// eslint-disable-next-line no-control-regex
const markPattern = /\x01([\x10-\x1f]*)_*\x02/g;

function encode(mark: Mark, width: number): string {
  const digits = [...Buffer.from(JSON.stringify(mark))].map((byte) =>
    String.fromCharCode(firstDigit + (byte >> 4), firstDigit + (byte & 15)),
  );
  return markStart + digits.join("") + "_".repeat(width) + markEnd;
}

function decode(digits: string): Mark {
  const bytes = Buffer.alloc(digits.length / 2);
  const digit = (i: number): number => digits.charCodeAt(i) - firstDigit;
  for (let i = 0; i < bytes.length; i++) bytes[i] = (digit(2 * i) << 4) | digit(2 * i + 1);
  return JSON.parse(bytes.toString()) as Mark;
}

export function sourceLineMark(sourceLine: number): string {
  return encode(sourceLine, 0);
}

/** For the end of a line: they take no room, and break nothing. */
export function commentMarks(comments: readonly Comment[] | undefined): string {
  return comments?.map(({ kind, text }) => encode({ kind, text }, 0)).join("") ?? "";
}

/** `doc` and the comments that follow it. One that ends its line breaks the enclosing groups. */
export function withComments(doc: Doc, comments: readonly Comment[] | undefined): Doc {
  if (!comments || comments.length === 0) return doc;
  const marks = comments.map(({ kind, text }): Doc => {
    if (kind === "blank") return "";
    return isInline({ kind, text })
      ? encode({ kind, text }, text.length + 5)
      : [encode({ kind, text }, 0), breakParent];
  });
  return [doc, marks];
}

export function hasMarks(text: string): boolean {
  return text.includes(markStart);
}

/** One laid-out line with its marks and `trailing` as comments. Those that cannot share the line follow it. */
export function resolveMarks(
  text: string,
  trailing: readonly Comment[],
): { lines: string[]; sourceLine: number | undefined } {
  let sourceLine: number | undefined;
  const deferred: Comment[] = [];
  const place = (mark: Mark): string => {
    if (typeof mark === "number") sourceLine ??= mark;
    else if (deferred.length === 0 && isInline(mark)) return ` ${commentLines(mark).join("")}`;
    else if (mark.kind !== "blank") deferred.push(mark);
    return "";
  };
  const code = text.replace(markPattern, (_, digits: string) => place(decode(digits))).trimEnd();
  const lines = [code + trailing.map(place).join("")];
  const margin = " ".repeat(code.length - code.trimStart().length);
  deferred.forEach((comment, i) => {
    const parts = commentLines(comment);
    if (i === 0 && comment.kind !== "directive") lines[0] += ` ${parts.shift()}`;
    for (const part of parts) lines.push(standsAtMargin(comment) || !part ? part : margin + part);
  });
  return { lines, sourceLine };
}
