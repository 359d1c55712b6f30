export interface StringParts {
  /** Between the delimiters, with doubled ones made single. */
  readonly body: string;
  readonly hasEscapes: boolean;
  readonly isInterpolated: boolean;
}

/** Takes apart the text of a string or character token. */
export function splitString(text: string): StringParts {
  let open = 0;
  while (open < 2 && !"\"'[".includes(text.charAt(open))) open++;
  const prefix = text.slice(0, open).toLowerCase();
  const closer = text.charAt(text.length - 1);
  const inner = text.slice(open + 1, -1);
  const hasEscapes = prefix.includes("e");
  if (!inner.includes(closer)) return { body: inner, hasEscapes, isInterpolated: prefix.includes("i") };
  // An escaped quote is not the first of a pair.
  const body = hasEscapes ? inner.replace(/(\\.)|"(")/g, "$1$2") : inner.replaceAll(closer + closer, closer);
  return { body, hasEscapes, isInterpolated: prefix.includes("i") };
}

const controlCharacters: Readonly<Record<string, string>> = {
  0: "\0",
  a: "\x07",
  b: "\b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
  v: "\v",
};

/** X# keeps only the low 16 bits of `\U` with eight digits, and takes an unknown escape for its letter. */
export function unescape(body: string): string {
  return body.replace(
    /\\(?:x([\da-f]{1,4})|u([\da-f]{8}|[\da-f]{4}(?![\da-f]))|([^]))/gi,
    (_, short: string | undefined, long: string | undefined, letter: string | undefined) => {
      if (letter !== undefined) return controlCharacters[letter.toLowerCase()] ?? letter;
      return String.fromCharCode(parseInt(short ?? long ?? "0", 16) & 0xffff);
    },
  );
}
