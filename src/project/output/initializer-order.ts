import type { ConvertedFile } from "../../conversion/contract.js";
import { escapeValue } from "../msbuild/expansion.js";
import type { Element } from "./xml-writer.js";

/** A member up to its `=`. A tuple type closes its brackets before that, and a parameter's default value does not. */
const initializer = /^ *(?:public|private|protected|internal|static) (?!.*\bconst )(?:[^=\n]*\))?[^=(\n]* =\s/m;
const partialType = /\bpartial (?:class|struct|record) (@?[\p{L}\w]+)/gu;

/** The files that share a partial type with another, where both have initializers. */
function filesWhoseOrderCounts(files: readonly ConvertedFile[]): string[] {
  const parts = files
    .filter(({ text }) => initializer.test(text))
    .map(({ outputPath, text }) => ({
      outputPath,
      types: new Set(Array.from(text.matchAll(partialType), ([, name]) => name)),
    }));
  const counts = new Map<string | undefined, number>();
  for (const { types } of parts) for (const name of types) counts.set(name, (counts.get(name) ?? 0) + 1);
  return parts.filter(({ types }) => [...types].some((name) => counts.get(name)! > 1)).map((part) => part.outputPath);
}

/** The initializers of a partial class run in the order of its files, so those files keep their X# order. */
export function initializerOrder(files: readonly ConvertedFile[]): Element[] {
  const paths = filesWhoseOrderCounts(files);
  const isAsGlobbed = (path: string, index: number): boolean =>
    !path.includes("/") && (paths[index - 1] ?? "").toUpperCase() < path.toUpperCase();
  if (paths.every(isAsGlobbed)) return [];
  return [
    ...paths.map((path) => ({ name: "InInitializationOrder", attributes: { Include: escapeValue(path) } })),
    { name: "Compile", attributes: { Remove: "@(InInitializationOrder)" } },
    { name: "Compile", attributes: { Include: "@(InInitializationOrder)" } },
  ];
}
