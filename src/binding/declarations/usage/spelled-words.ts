import type { SourceUnit } from "../../../syntax/tree/index.js";

/** The words of a file's code in lower case, without those of comments and strings. */
export function spelledWords({ tokens: { files, file, startOffset, endOffset } }: SourceUnit): Set<string> {
  const pieces = new Set<string>();
  for (let token = 0; token < file.length; token++)
    pieces.add(files[file[token] as number]?.text.slice(startOffset[token], endOffset[token]) ?? "");
  const words = new Set<string>();
  // A token that a preprocessor rule made has the text of the whole command.
  for (const piece of pieces)
    if (!/^\w?["']/.test(piece))
      for (const word of piece.toLowerCase().match(/[\p{L}_][\p{L}\d_]*/gu) ?? []) words.add(word);
  return words;
}
