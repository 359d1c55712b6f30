/** Markup that is safe to emit. Anything else that goes into a page is text, and is escaped. */
export class Markup {
  constructor(readonly source: string) {}
}

export type Content = Markup | string | number | false | undefined | readonly Content[];

const entities: Readonly<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };
/** Control characters and those that reorder text are shown by their code, so that a line reads as it compiles. */
// eslint-disable-next-line no-control-regex
const unsafe = /[&<>"\0-\x08\x0b-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g;

export function escapeText(text: string): string {
  return text.replace(
    unsafe,
    (character) => entities[character] ?? `⟨U+${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}⟩`,
  );
}

function render(content: Content): string {
  if (content instanceof Markup) return content.source;
  if (typeof content === "string") return escapeText(content);
  if (typeof content === "number") return String(content);
  return content ? content.map(render).join("") : "";
}

/** Not named `html`, so that Prettier leaves the white space alone. Attribute values must be in double quotes. */
export function markup(strings: TemplateStringsArray, ...values: readonly Content[]): Markup {
  return new Markup(strings.reduce((source, text, i) => source + render(values[i - 1]) + text));
}

/** Advice of our own, which has its code between backquotes. */
export function withCode(text: string): Content {
  return text.split("`").map((part, i) => (i % 2 === 1 ? markup`<code>${part}</code>` : part));
}
