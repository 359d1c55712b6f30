import { statSync } from "node:fs";
import { availableParallelism } from "node:os";
import { getHeapStatistics } from "node:v8";
import { dialectOf } from "../options/dialects.js";
import type { ProjectInput, SourceInput } from "./contract.js";

/** A thread must warm up and read all declarations first, so it pays only if it gets this much source. */
const bytesPerThread = 400_000;
const mostThreads = { byDefault: 8, onRequest: 32 };
/** Each thread holds the declarations and flow graphs of all files: 17 bytes for a byte of source, and 2 GB in all. */
const mostCopiedSource = 120_000_000;

/** What the trees of untyped code take while they wait for inference, and as much again for the collector to work in. */
const heapPerSourceByte = 100;

export interface Task {
  /** The file's position among all the files of the conversion. */
  readonly index: number;
  /** Its project's position. */
  readonly project: number;
  readonly source: SourceInput;
  /** The thread that parses and translates it. */
  readonly thread: number;
}

/** What each thread is given. */
export interface WorkList {
  readonly projects: readonly ProjectInput[];
  readonly threads: number;
  /**
   * The first thread that takes files. Only a worker's heap can be given a limit, so the main thread, 0, leaves a share
   * that is too large for its own to one more worker.
   */
  readonly firstBusy: 0 | 1;
  readonly tasks: readonly Task[];
  /** How many steps all threads have taken, in shared memory. */
  readonly steps: Int32Array;
}

function sizeOf({ path, text }: SourceInput): number {
  try {
    return text?.length ?? statSync(path).size;
  } catch {
    // Whoever reads the file reports it.
    return 0;
  }
}

interface SizedFile extends Omit<Task, "thread"> {
  readonly size: number;
}

/**
 * Gives each file, largest first, to the thread that has least. Threads wait for one another after binding the
 * untyped code, so that is shared out apart from the rest.
 */
function shareOut(files: readonly SizedFile[], projects: readonly ProjectInput[], busy: number, first: number): Task[] {
  const [typed, untyped] = [new Array<number>(busy).fill(0), new Array<number>(busy).fill(0)];
  const tasks = files
    .toSorted((a, b) => b.size - a.size)
    .map(({ size, ...file }): Task => {
      const loads = dialectOf(projects[file.project]!.options).hasRuntimeTypes ? untyped : typed;
      const least = loads.lastIndexOf(Math.min(...loads));
      loads[least]! += size + 1;
      return { ...file, thread: first + least };
    });
  return tasks.sort((a, b) => a.index - b.index);
}

export function defaultThreads(sourceBytes: number, cores: number): number {
  const worthwhile = Math.floor(sourceBytes / bytesPerThread);
  const affordable = Math.max(2, Math.floor(mostCopiedSource / sourceBytes));
  return Math.max(1, Math.min(cores, mostThreads.byDefault, worthwhile, affordable));
}

export function listWork(projects: readonly ProjectInput[], requestedThreads: number | undefined): WorkList {
  const files = projects
    .flatMap(({ sources }, project) => sources.map((source) => ({ project, source, size: sizeOf(source) })))
    .map((task, index) => ({ ...task, index }));
  const bytes = files.reduce((sum, { size }) => sum + size, 0);
  // Workers run the built bundle, which need not match these sources.
  const hasWorkers = !import.meta.url.endsWith(".ts");
  const possible = hasWorkers ? Math.min(files.length, mostThreads.onRequest) : 1;
  const busy = Math.max(1, Math.min(requestedThreads ?? defaultThreads(bytes, availableParallelism()), possible));
  const firstBusy = hasWorkers && (bytes / busy) * heapPerSourceByte > getHeapStatistics().heap_size_limit ? 1 : 0;
  const steps = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
  return { projects, threads: firstBusy + busy, firstBusy, tasks: shareOut(files, projects, busy, firstBusy), steps };
}
