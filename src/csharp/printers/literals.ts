// prettier-ignore
const shortEscapes: Readonly<Record<string, string>> = {
  "\0": "\\0", "\x07": "\\a", "\b": "\\b", "\f": "\\f", "\n": "\\n", "\r": "\\r", "\t": "\\t", "\v": "\\v",
  "\\": "\\\\", '"': '\\"', "'": "\\'",
};

/** What would end the line, be lost in UTF-8, or be invisible to a reader. */
const invisible = String.raw`(?! )[\p{Cc}\p{Cf}\p{Cs}\p{Co}\p{Z}\ufffe\uffff]`;
const hasInvisible = new RegExp(invisible, "u");
const escapedInString = new RegExp(String.raw`["\\]|${invisible}`, "gu");
const escapedInChar = new RegExp(String.raw`['\\]|${invisible}`, "gu");
const isPlain = /^[ !#-[\]-~]*$/;

function escape(character: string): string {
  const unit = (text: string): string => `\\u${text.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}`;
  return shortEscapes[character] ?? character.split("").map(unit).join("");
}

/** Paths and regular expressions read better without doubled backslashes. */
export function prefersVerbatim(text: string): boolean {
  return text.includes("\\") && text.split("\\").length >= text.split('"').length && !hasInvisible.test(text);
}

/** What stands between the quotes. */
export function stringContent(text: string, isVerbatim: boolean): string {
  return isVerbatim ? text.replaceAll('"', '""') : text.replace(escapedInString, escape);
}

export function printString(value: string): string {
  if (isPlain.test(value)) return `"${value}"`;
  const isVerbatim = prefersVerbatim(value);
  return `${isVerbatim ? "@" : ""}"${stringContent(value, isVerbatim)}"`;
}

export function printChar(value: string): string {
  return `'${value.replace(escapedInChar, escape)}'`;
}
