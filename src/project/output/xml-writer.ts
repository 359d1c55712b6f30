export interface Element {
  readonly name: string;
  readonly attributes?: Readonly<Record<string, string | undefined>>;
  readonly content?: string | readonly Element[];
}

const entities: Readonly<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

export function escapeXml(text: string): string {
  return text.replace(/[&<>"]/g, (character) => entities[character]!);
}

/** Ends with a line break. With `isSpaced`, blank lines part the children, as in a project file. */
export function printElement({ name, attributes = {}, content = "" }: Element, isSpaced = false, indent = ""): string {
  const written = Object.entries(attributes).flatMap(([key, value]) => (value ? ` ${key}="${escapeXml(value)}"` : []));
  const start = `${indent}<${name}${written.join("")}`;
  if (content.length === 0) return `${start} />\n`;
  if (typeof content === "string") return `${start}>${escapeXml(content)}</${name}>\n`;
  const gap = isSpaced ? "\n" : "";
  const children = content.map((child) => printElement(child, false, `${indent}  `));
  return `${start}>\n${gap}${children.join(gap)}${gap}${indent}</${name}>\n`;
}
