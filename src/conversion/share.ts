import { summarizeUnit } from "../binding/declarations/unit-facts.js";
import { SourceParser } from "../syntax/parse-source.js";
import type { ConvertedFile, ProjectInput, SourceInput } from "./contract.js";
import { convertFile } from "./convert-file.js";
import type { ParsedFile } from "./outline.js";
import { declareProjects, type DeclaredProject } from "./programs.js";
import { enterStage } from "./stages.js";

export interface IndexedFile {
  readonly index: number;
  readonly file: ConvertedFile;
}

/** The slots of the counters that all threads share. */
const counter = { claimed: 0, steps: 1 } as const;

export function newCounters(): Int32Array {
  return new Int32Array(new SharedArrayBuffer(2 * Int32Array.BYTES_PER_ELEMENT));
}

/** One thread's part of a conversion: it parses the files that it claims, and later translates the same ones. */
export class Share {
  declared: readonly DeclaredProject[] = [];
  private readonly sources: readonly { readonly project: number; readonly source: SourceInput }[];
  private readonly own: ParsedFile[] = [];

  constructor(
    private readonly projects: readonly ProjectInput[],
    private readonly counters: Int32Array,
    private readonly onProgress?: (done: number, total: number) => void,
  ) {
    this.sources = projects.flatMap(({ sources }, project) => sources.map((source) => ({ project, source })));
  }

  parse(): readonly ParsedFile[] {
    enterStage("parse");
    let current: { project: number; parser: SourceParser } | undefined;
    for (;;) {
      const index = Atomics.add(this.counters, counter.claimed, 1);
      const claimed = this.sources[index];
      if (!claimed) return this.own;
      const { options } = this.projects[claimed.project] as ProjectInput;
      if (current?.project !== claimed.project)
        current = { project: claimed.project, parser: new SourceParser(options) };
      const unit = current.parser.parse(claimed.source.path, claimed.source.text);
      this.own.push({ index, unit, facts: summarizeUnit(unit, options) });
      this.advance();
    }
  }

  translate(others: readonly ParsedFile[]): IndexedFile[] {
    enterStage("declare");
    this.declared = declareProjects(
      this.projects,
      [...this.own, ...others].sort((a, b) => a.index - b.index),
    );
    return this.own.map(({ index, unit }) => {
      const { project, source } = this.sources[index] as (typeof this.sources)[number];
      const file = convertFile((this.declared[project] as DeclaredProject).program, unit, source.outputPath);
      this.advance();
      return { index, file };
    });
  }

  /** Each file is two steps: parsing and translating. */
  private advance(): void {
    const steps = Atomics.add(this.counters, counter.steps, 1) + 1;
    this.onProgress?.(Math.floor(steps / 2), this.sources.length);
  }
}
