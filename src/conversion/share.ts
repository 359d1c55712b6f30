import { summarizeUnit } from "../binding/declarations/usage/unit-facts.js";
import { SourceParser } from "../syntax/parse-source.js";
import type { ConvertedFile, ProjectInput } from "./contract.js";
import { convertFile } from "./convert-file.js";
import type { ParsedFile } from "./outline.js";
import { declareProjects, type DeclaredProject } from "./programs.js";
import { enterStage } from "./stages.js";
import type { Task, WorkList } from "./work-list.js";

export interface IndexedFile {
  readonly index: number;
  readonly file: ConvertedFile;
}

const byIndex = (a: ParsedFile, b: ParsedFile): number => a.index - b.index;

/** One thread's part of a conversion: it parses the files that it claims, and later translates the same ones. */
export class Share {
  declared: readonly DeclaredProject[] = [];
  private readonly own: (ParsedFile & Task)[] = [];

  constructor(
    private readonly work: WorkList,
    private readonly thread: number,
    private readonly onProgress?: (done: number, total: number) => void,
  ) {}

  parse(): readonly ParsedFile[] {
    enterStage("parse");
    const { projects, tasks, counters } = this.work;
    const parsers: SourceParser[] = [];
    for (let task = tasks[this.thread]; task; task = tasks[Atomics.add(counters.claimed, 0, 1)]) {
      const { options } = projects[task.project] as ProjectInput;
      const unit = (parsers[task.project] ??= new SourceParser(options)).parse(task.source.path, task.source.text);
      this.own.push({ ...task, unit, facts: summarizeUnit(unit, options) });
      this.advance();
    }
    return this.own;
  }

  translate(others: readonly ParsedFile[]): IndexedFile[] {
    enterStage("declare");
    this.declared = declareProjects(this.work.projects, [...this.own, ...others].sort(byIndex));
    return this.own.toSorted(byIndex).map(({ index, project, source, unit }) => {
      const file = convertFile((this.declared[project] as DeclaredProject).program, unit, source.outputPath);
      this.advance();
      return { index, file };
    });
  }

  /** Each file is two steps: parsing and translating. */
  private advance(): void {
    const steps = Atomics.add(this.work.counters.steps, 0, 1) + 1;
    this.onProgress?.(Math.floor(steps / 2), this.work.tasks.length);
  }
}
