import { dirname, extname, parse } from "node:path";
import { stemOf, withClosingSlash } from "../paths.js";
import { escapeValue } from "./expansion.js";

/** The metadata of an item. Names ignore letter case, and keep their first spelling. */
export class Metadata {
  private readonly values = new Map<string, readonly [name: string, value: string]>();

  constructor(entries: Iterable<readonly [string, string]> = []) {
    for (const [name, value] of entries) this.set(name, value);
  }

  /** Undefined when it is empty, which is the same to MSBuild as absent. */
  get(name: string): string | undefined {
    return this.values.get(name.toLowerCase())?.[1] || undefined;
  }

  set(name: string, value: string): void {
    this.values.set(name.toLowerCase(), [this.values.get(name.toLowerCase())?.[0] ?? name, value]);
  }

  entries(): (readonly [name: string, value: string])[] {
    return [...this.values.values()].filter(([, value]) => value !== "");
  }
}

export interface EvaluatedItem {
  readonly type: string;
  /** What `Include` says, or what its wildcard matched. */
  readonly name: string;
  /** The file, for an item that is one. */
  readonly path: string;
  readonly recursiveFolder: string;
  readonly metadata: Metadata;
  /** The SDK includes it unasked. */
  readonly isImplicit?: boolean;
}

const wellKnown = new Map<string, (item: EvaluatedItem) => string>([
  ["identity", ({ name }) => name],
  ["fullpath", ({ path }) => path],
  ["filename", ({ path }) => stemOf(path)],
  ["extension", ({ path }) => extname(path)],
  ["recursivedir", ({ recursiveFolder }) => recursiveFolder],
  ["relativedir", ({ name }) => name.replace(/[^\\/]*$/, "")],
  ["rootdir", ({ path }) => parse(path).root],
  ["directory", ({ path }) => withClosingSlash(dirname(path)).slice(parse(path).root.length)],
]);

/** Replaces each `%(Name)`, but for those in a transform, which belong to the items of that list. */
export function withMetadataOf(item: EvaluatedItem, text: string): string {
  return text.replace(/@\([^()']*'[^']*'[^()]*\)|%\(\s*(?:\w+\.)?([\w-]+)\s*\)/g, (all, name?: string) =>
    name ? escapeValue(wellKnown.get(name.toLowerCase())?.(item) ?? item.metadata.get(name) ?? "") : all,
  );
}
