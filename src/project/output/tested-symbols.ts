import { isFile } from "../paths.js";
import { allDependencies, type ProjectNode } from "../references/project-graph.js";
import type { Translation } from "./assemble.js";
import { readBytes } from "./file-content.js";

/** The symbols that C# text may test: in an `#if`, or as a string for `[Conditional]`. */
function symbolsTestedIn(text: string): string[] {
  const lines = text.includes("#if") ? (text.match(/^[ \t]*#(?:el)?if\b.*/gm) ?? []) : [];
  const strings = text.includes("Conditional") ? (text.match(/"\w+"/g) ?? []) : [];
  return [...lines, ...strings].flatMap((each) => each.match(/\w+/g) ?? []);
}

/** The symbols that the `[Conditional]` methods of a DLL may test: its attributes that have one word as argument. */
function symbolsTestedByAssembly(bytes: Buffer): string[] {
  if (!bytes.includes("ConditionalAttribute")) return [];
  const found: string[] = [];
  const prolog = Buffer.from([1, 0]);
  for (let at = bytes.indexOf(prolog, 1); at >= 0; at = bytes.indexOf(prolog, at + 1)) {
    // The blob's length, the prolog, the string's length, the string, and a count of no named arguments.
    const length = bytes[at + 2] ?? 0;
    if (length > 0 && bytes[at - 1] === length + 5) found.push(bytes.toString("latin1", at + 3, at + 3 + length));
  }
  return found;
}

/** Finds the symbols whose being defined can change what a project does. Each project and DLL is read once. */
export class TestedSymbols {
  private readonly known = new Map<Translation | string, readonly string[]>();

  constructor(private readonly translationOf: ReadonlyMap<ProjectNode, Translation>) {}

  of({ planned: { node, input } }: Translation): Set<string> {
    const family = [node, ...allDependencies(node)].flatMap((each) => this.translationOf.get(each) ?? []);
    return new Set([...family, ...input.assemblyReferences.filter(isFile)].flatMap((each) => this.testedBy(each)));
  }

  private testedBy(source: Translation | string): readonly string[] {
    if (!this.known.has(source)) {
      const symbols =
        typeof source === "string"
          ? symbolsTestedByAssembly(readBytes(source))
          : source.converted.files.flatMap(({ text }) => symbolsTestedIn(text));
      this.known.set(source, [...new Set(symbols)]);
    }
    return this.known.get(source)!;
  }
}
