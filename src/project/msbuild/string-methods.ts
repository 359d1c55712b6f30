/** What a property function gives. A list is what `Split` makes. */
export type Value = string | number | boolean | readonly string[];
export type Implementation = (...args: string[]) => Value | undefined;

function trim(text: string, characters: readonly string[], side: "start" | "end" | "both"): string {
  const isTrimmed = (character: string): boolean => (characters.join("") || " \t\r\n").includes(character);
  let [start, end] = [0, text.length];
  while (side !== "end" && start < end && isTrimmed(text[start]!)) start++;
  while (side !== "start" && start < end && isTrimmed(text[end - 1]!)) end--;
  return text.slice(start, end);
}

/** A method whose last argument may be a `StringComparison`. */
function comparing(test: (text: string, part: string) => Value): Implementation {
  return (text = "", part = "", comparison = "") =>
    /IgnoreCase$/i.test(comparison) ? test(text.toLowerCase(), part.toLowerCase()) : test(text, part);
}

function split(text: string, separators: string): string[] {
  const [first = " ", ...others] = separators;
  return others.reduce((joined, each) => joined.replaceAll(each, first), text).split(first);
}

const widest = 10_000;

const stringMethods = new Map<string, Implementation>(
  Object.entries({
    length: (text = "") => text.length,
    contains: comparing((text, part) => text.includes(part)),
    startswith: comparing((text, part) => text.startsWith(part)),
    endswith: comparing((text, part) => text.endsWith(part)),
    equals: comparing((text, other) => text === other),
    indexof: (text = "", part = "", option = "") =>
      /^\d+$/.test(option) ? text.indexOf(part, +option) : comparing((a, b) => a.indexOf(b))(text, part, option),
    lastindexof: comparing((text, part) => text.lastIndexOf(part)),
    replace: (text = "", from = "", to = "") => (from === "" ? text : text.split(from, 1000).join(to)),
    substring: (text = "", start = "0", length = `${text.length}`) => text.slice(+start, +start + +length),
    remove: (text = "", start = "0", length = `${text.length}`) => text.slice(0, +start) + text.slice(+start + +length),
    insert: (text = "", at = "0", part = "") => text.slice(0, +at) + part + text.slice(+at),
    padleft: (text = "", width = "0", filler = " ") => text.padStart(Math.min(+width, widest), filler),
    padright: (text = "", width = "0", filler = " ") => text.padEnd(Math.min(+width, widest), filler),
    split: (text = "", ...separators) => split(text, separators.join("")),
    tolower: (text = "") => text.toLowerCase(),
    tolowerinvariant: (text = "") => text.toLowerCase(),
    toupper: (text = "") => text.toUpperCase(),
    toupperinvariant: (text = "") => text.toUpperCase(),
    tostring: (text = "", format = "") => (format === "" ? text : undefined),
    trim: (text = "", ...characters) => trim(text, characters, "both"),
    trimstart: (text = "", ...characters) => trim(text, characters, "start"),
    trimend: (text = "", ...characters) => trim(text, characters, "end"),
  } satisfies Record<string, Implementation>),
);

export function asText(value: Value): string {
  if (typeof value === "boolean") return value ? "True" : "False";
  return typeof value === "object" ? value.join(";") : `${value}`;
}

/** Undefined for a method that is not implemented. */
export function callMethod(value: Value, name: string, args: readonly string[]): Value | undefined {
  if (typeof value === "object") return name.toLowerCase() === "length" ? value.length : undefined;
  return stringMethods.get(name.toLowerCase())?.(asText(value), ...args);
}
