/**
 * A `#define` that stays a named constant is declared and used under a tagged name, `LIMIT#tag#header`, which no
 * program can spell. X# finds names whatever their case and prefers locals and members, so a plain `LIMIT` could be
 * captured by a `limit` that the preprocessor would never have touched.
 */
export interface MacroConstant {
  /** As the `#define` spells it. */
  readonly name: string;
  /** The file name of the header that defines it; absent if the source file does. */
  readonly header?: string;
}

/** Equal for equal names, values and headers, and in all likelihood for nothing else. */
export function taggedName({ name, header = "" }: MacroConstant, value: string): string {
  const text = `${name} ${value}`;
  let [low, high] = [0x811c9dc5, 0x1505];
  for (let at = 0; at < text.length; at++) {
    low = Math.imul(low ^ text.charCodeAt(at), 0x01000193);
    high = (Math.imul(high, 65599) + text.charCodeAt(at)) | 0;
  }
  return `${name}#${(low >>> 0).toString(36)}${(high >>> 0).toString(36)}#${header}`;
}

/** What a name in the X# tree stands for, if it is tagged. */
export function macroConstantOf(identifier: string): MacroConstant | undefined {
  const tagStart = identifier.indexOf("#");
  if (tagStart <= 0) return undefined;
  const name = identifier.slice(0, tagStart);
  const header = identifier.slice(identifier.indexOf("#", tagStart + 1) + 1);
  return header === "" ? { name } : { name, header };
}
