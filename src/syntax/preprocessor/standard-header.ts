import type { Lexer } from "../lexer/lexer.js";
import type { SourceText } from "../lexer/token.js";
import { LexedSource } from "./lexed-source.js";

/** A rule with its continuation lines; the group is its directive with the first word or choice. */
const rule = /^(#x?(?:command|translate) (?:<[^>]*>|\w+))(?:.*;\n)*.*/gm;

/**
 * Most programs use few of the standard commands, and lexing them all would take longer than translating a small file.
 * So only the start of each rule is lexed, which is enough to index it, and the whole when a line may match it.
 */
export function lexStandardHeader({ path, text }: SourceText, lexer: Lexer): LexedSource {
  const wholeRules = new Map<number, string>();
  let removed = 0;
  const outline = text.replace(rule, (whole: string, start: string, offset: number) => {
    wholeRules.set(offset - removed, whole);
    removed += whole.length - start.length;
    return start;
  });
  const source = { path, text: outline };
  return new LexedSource(source, lexer.lex(source), ({ start }) =>
    lexer.lex({ path, text: wholeRules.get(start) ?? "" }).tokens.slice(1, -1),
  );
}
