import { channel } from "node:diagnostics_channel";

// prettier-ignore
export type Stage =
  | "read projects" | "parse" | "exchange" | "declare" | "bind" | "infer" | "refine" | "rewrite" | "tidy" | "print"
  | "collect" | "write";

const stages = channel("xs2cs:stage");

/** Tells the benchmark, if it listens, where the time goes from now on. */
export function enterStage(stage: Stage): void {
  stages.publish(stage);
}

/** Runs `work` as a stage. */
export function stage<Result>(name: Stage, work: () => Result): Result {
  enterStage(name);
  return work();
}
