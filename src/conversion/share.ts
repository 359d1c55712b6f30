import type { Program } from "../binding/declarations/program.js";
import { summarizeUnit } from "../binding/declarations/usage/unit-facts.js";
import { bindUnit } from "../binding/unit/bind-unit.js";
import type { BoundUnit } from "../binding/unit/bound-unit.js";
import { gatherFile, type GatheredFile } from "../inference/gather/gather-file.js";
import type { FlowGraph } from "../inference/graph.js";
import { hasUntypedCode, Inference } from "../inference/inference.js";
import { SourceParser } from "../syntax/parse-source.js";
import type { ConvertedFile, ProjectInput } from "./contract.js";
import { convertFile } from "./convert-file.js";
import type { ParsedFile } from "./outline.js";
import { declareProjects, type DeclaredProject } from "./programs.js";
import { enterStage, stage } from "./stages.js";
import type { Task, WorkList } from "./work-list.js";

export interface IndexedFile {
  readonly index: number;
  readonly file: ConvertedFile;
}

const byIndex = (a: ParsedFile, b: ParsedFile): number => a.index - b.index;

/** One thread's part of a conversion: it parses its files, and later translates the same ones. */
export class Share {
  declared: readonly DeclaredProject[] = [];
  inference: Inference | undefined;
  private readonly own: (ParsedFile & Task)[] = [];
  /** The files that wait for inference, by their index. Any other is bound when its turn comes. */
  private readonly bound = new Map<number, { readonly bound: BoundUnit; readonly gathered: GatheredFile }>();

  constructor(
    private readonly work: WorkList,
    private readonly thread: number,
    private readonly onProgress?: (done: number, total: number) => void,
  ) {}

  parse(): readonly ParsedFile[] {
    enterStage("parse");
    const { projects, tasks } = this.work;
    const parsers: SourceParser[] = [];
    for (const task of tasks.filter(({ thread }) => thread === this.thread)) {
      const { options } = projects[task.project] as ProjectInput;
      const unit = (parsers[task.project] ??= new SourceParser(options)).parse(task.source.path, task.source.text);
      this.own.push({ ...task, unit, facts: summarizeUnit(unit, options) });
      this.advance();
    }
    return this.own;
  }

  /** Gives how values flow through its files, which the other threads need to infer types. */
  bind(others: readonly ParsedFile[]): FlowGraph[] {
    enterStage("declare");
    this.declared = declareProjects(this.work.projects, [...this.own, ...others].sort(byIndex));
    const programs = this.declared.map(({ program }) => program);
    const infers = programs.map(
      (program, project) => this.work.projects[project]?.inference !== "none" && hasUntypedCode(program, programs),
    );
    for (const { index, project, unit } of this.own) {
      if (!infers[project]) continue;
      const bound = stage("bind", () => bindUnit(programs[project] as Program, unit));
      this.bound.set(index, { bound, gathered: stage("infer", () => gatherFile(unit, bound, index, project)) });
    }
    return this.graphs;
  }

  translate(others: readonly FlowGraph[]): IndexedFile[] {
    enterStage("infer");
    const { projects } = this.work;
    const inference = (this.inference = new Inference([...this.graphs, ...others], {
      isWholeProgram: projects.every((project) => project.inference === "wholeProgram"),
      programs: this.declared.map(({ program }) => program),
      isClassLibrary: (project) => projects[project]?.isClassLibrary === true,
    }));
    return this.own.map(({ index, project, source, unit }) => {
      const { program } = this.declared[project] as DeclaredProject;
      const held = this.bound.get(index);
      this.bound.delete(index);
      const bound = held
        ? stage("infer", () => inference.apply(held.bound, held.gathered))
        : stage("bind", () => bindUnit(program, unit));
      const file = convertFile(program, unit, bound, source.outputPath);
      this.advance();
      return { index, file };
    });
  }

  /** Of all threads. Each file is two steps: parsing and translating. */
  showProgress(): void {
    this.onProgress?.(Math.floor(Atomics.load(this.work.steps, 0) / 2), this.work.tasks.length);
  }

  private get graphs(): FlowGraph[] {
    return [...this.bound.values()].map(({ gathered }) => gathered.graph);
  }

  private advance(): void {
    Atomics.add(this.work.steps, 0, 1);
    this.showProgress();
  }
}
