import type { SourceUnit } from "../../../syntax/tree/index.js";

/** How a file's code is spelled, apart from its comments and strings. */
export interface Spellings {
  /** In lower case. */
  readonly words: ReadonlySet<string>;
  /** What follows each `#`, as it is written. */
  readonly symbols: readonly string[];
}

export function spellingsOf({ tokens: { files, file, startOffset, endOffset } }: SourceUnit): Spellings {
  const pieces = new Set<string>();
  for (let token = 0; token < file.length; token++)
    pieces.add(files[file[token] as number]?.text.slice(startOffset[token], endOffset[token]) ?? "");
  const [words, symbols] = [new Set<string>(), new Set<string>()];
  for (const piece of pieces) {
    if (/^\w?["']/.test(piece)) continue;
    // A token that a preprocessor rule made has the text of the whole command.
    for (const word of piece.match(/#?[\p{L}_][\p{L}\d_]*/gu) ?? []) {
      const isSymbol = word.startsWith("#");
      if (isSymbol) symbols.add(word.slice(1));
      words.add((isSymbol ? word.slice(1) : word).toLowerCase());
    }
  }
  return { words, symbols: [...symbols] };
}
