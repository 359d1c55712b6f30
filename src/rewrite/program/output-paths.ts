import type { ProgramInput } from "../../binding/declarations/program.js";
import type { Needs } from "../../conversion/contract.js";
import type * as cs from "../../csharp/tree/index.js";

/** A C# file that has no X# source. */
export interface ProgramFile {
  readonly outputPath: string;
  readonly unit: cs.CompilationUnit;
  readonly needs: Needs;
}

/** Names for added files that no translated file has, whatever the file system's view of letter case. */
export class OutputPaths {
  private readonly taken: Set<string>;

  constructor({ sources }: ProgramInput) {
    this.taken = new Set(sources.map(({ outputPath }) => outputPath.toLowerCase()));
  }

  claim(stem: string): string {
    let path = `${stem}.cs`;
    for (let number = 2; this.taken.has(path.toLowerCase()); number++) path = `${stem}${number}.cs`;
    this.taken.add(path.toLowerCase());
    return path;
  }
}
