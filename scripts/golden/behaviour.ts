import { hasErrors } from "../../src/diagnostics/policy.js";
import { compileAndRun, type HostJob, type HostResult } from "../case-host/host.js";
import { describeError, jobsOf } from "../case-host/jobs.js";
import type { CaseResult, GoldenCase } from "./cases.js";

export interface Behaviour {
  /** Errors of the C# compiler, and crashes. */
  readonly problems: readonly string[];
  /** What the program printed, less the blanks at its end. Absent when nothing ran. */
  readonly output?: string;
}

export interface Trial {
  readonly golden: GoldenCase;
  readonly result: CaseResult;
  readonly isRun: boolean;
}

function behaviourOf(jobs: readonly HostJob[], results: ReadonlyMap<HostJob, HostResult>): Behaviour {
  const problems = jobs.flatMap((job) => results.get(job)!.errors.map((error) => describeError(job, error)));
  const run = jobs.map((job) => results.get(job)!.run).findLast(Boolean);
  if (run && (run.stderr !== "" || typeof run.status === "string"))
    problems.push(`The program failed (${run.status}): ${run.stderr}`);
  return { problems, output: run?.stdout.trimEnd() };
}

/** Compiles all cases in one batch, and runs them. One with conversion errors holds `#error`, and is left out. */
export async function observe(trials: readonly Trial[]): Promise<Behaviour[]> {
  const batches = trials.map(({ golden, result, isRun }) =>
    hasErrors(result.diagnostics)
      ? []
      : jobsOf(result.translations, isRun ? { input: golden.read("input.txt") } : undefined),
  );
  const jobs = batches.flat();
  const results = new Map((await compileAndRun(jobs)).map((result, index) => [jobs[index]!, result]));
  return batches.map((batch) => behaviourOf(batch, results));
}
