// Signs that text was read in Windows-1252 and is not in it.

export interface Misreading {
  readonly characters: string;
  readonly line: number;
  readonly column: number;
}

function placeOf(text: string, characters: string, offset: number): Misreading {
  const lines = text.slice(0, offset).split("\n");
  return { characters, line: lines.length, column: (lines.at(-1) as string).length + 1 };
}

/** The first place that has what Windows-1252 makes of an accented letter, a quote or a euro sign in UTF-8. */
export function findGarbledUtf8(text: string): Misreading | undefined {
  const found = /Ã[\u00a0-\u00bfŸœ–„]|â[€‚]./.exec(text);
  return found ? placeOf(text, found[0], found.index) : undefined;
}

const foreignWords = [
  // Cyrillic, Greek and Hebrew: a word of accented letters alone, with one that a table of accents would not have.
  /(?<![À-ÿ])(?=[À-ÿ]*[ðÐþ÷ÿ])[À-ÿ]{4,20}(?![À-ÿ])/,
  // Central European and DOS: a symbol inside a word.
  /[a-z][³¹¿¥£¢¤‚„†‡ˆ‰\u0081\u008d\u008f\u0090\u009d][a-z]/,
  // Japanese, Chinese and Korean: pairs of bytes, many of which are symbols.
  /(?:[‚ƒ„†‡ˆ‰Š‹ŒŽ‘’“”•˜™š›\u0081\u008d\u008f\u0090][^\s"]){3}|(?=[¡-ÿ]{0,3}[¡-¿][À-ÿ]|[¡-ÿ]{0,3}[À-ÿ][¡-¿])(?![¡-ÿ]*([¡-ÿ])\1\1)[¡-ÿ]{4,}/,
];

/** The first string that reads like a word of another code page. Comments do not change what a program does. */
export function findForeignString(text: string): Misreading | undefined {
  if (!/[^\0-\x7f]/.test(text)) return undefined;
  for (const { 0: token, index } of text.matchAll(/"[^"\n]*"|'[^'\n]*'|\/\/.*|^[ \t]*\*.*/gm)) {
    if (!/^["'].*[^\0-\x7f]/.test(token)) continue;
    const found = foreignWords.map((word) => word.exec(token)).find(Boolean);
    if (found) return placeOf(text, found[0], index + found.index);
  }
  return undefined;
}
