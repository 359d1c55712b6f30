/** Splits the text of an .rsp file into arguments. Quotes group and stay in place; `#` starts a comment. */
export function splitArguments(text: string): string[] {
  return text.split(/\r\n?|\n/).flatMap((line) => {
    const words: string[] = line.match(/(?:[^\s"]|"[^"]*"?)+/g) ?? [];
    const comment = words.findIndex((word) => word.startsWith("#"));
    return comment < 0 ? words : words.slice(0, comment);
  });
}

export function unquote(text: string): string {
  return text.replaceAll('"', "");
}

/** The items of `a;b,"c;d"`. */
export function splitList(text: string): string[] {
  const items = text.match(/(?:[^;,"]|"[^"]*"?)+/g) ?? [];
  return items.map((item) => unquote(item).trim()).filter((item) => item !== "");
}
