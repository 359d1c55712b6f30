import type { Comment } from "../tree/index.js";

/** Everything that ends a line in C#. */
const lineBreak = /\r\n|[\n\r\u0085\u2028\u2029]/;
// eslint-disable-next-line no-control-regex
const controlCharacter = /[\0-\x08\x0b\x0c\x0e-\x1f]/g;
const controlPictures = 0x2400;

/** The lines that a comment prints as, without indentation. No text can end the comment early. */
export function commentLines({ kind, text }: Comment): string[] {
  const lines = text
    .replace(controlCharacter, (character) => String.fromCharCode(controlPictures + character.charCodeAt(0)))
    .split(lineBreak);
  switch (kind) {
    case "blank":
      return [];
    case "directive":
      return [lines.join(" ").trim()];
    case "doc":
      return lines.map((line) => `///${line}`.trimEnd());
    case "line":
      return lines.map(lineComment);
    case "block":
      // In a branch of `#if` that is off, C# takes a line that starts with `#` for a directive, comment or not.
      return lines.slice(1).some((line) => line.trimStart().startsWith("#")) ? lines.map(lineComment) : block(lines);
  }
}

/** Whether code can follow it on its line. */
export function isInline(comment: Comment): boolean {
  return comment.kind === "block" && !lineBreak.test(comment.text);
}

/** `#region` is indented like code. */
export function standsAtMargin({ kind, text }: Comment): boolean {
  return kind === "directive" && !/^\s*#\s*(end)?region\b/.test(text);
}

function lineComment(text: string): string {
  // Exactly three slashes would start a documentation comment.
  return `//${/^\/(?!\/)/.test(text) ? " " : ""}${text}`.trimEnd();
}

function block(lines: readonly string[]): string[] {
  const [first = "", ...rest] = `/*${lines.join("\n").replaceAll("*/", "* /")}*/`.split("\n").map((l) => l.trimEnd());
  const filled = rest.filter(Boolean);
  if (filled.every((line) => line.trimStart().startsWith("*"))) {
    return [first, ...rest.map((line) => line && ` ${line.trimStart()}`)];
  }
  const margin = filled.reduce((least, line) => Math.min(least, line.search(/\S/)), Infinity);
  const hanging = first.length > 2 && rest.at(-1)?.trim() !== "*/" ? "   " : "";
  return [first, ...rest.map((line) => line && hanging + line.slice(margin))];
}
