import { channel } from "node:diagnostics_channel";

export type Stage =
  "read projects" | "parse" | "exchange" | "declare" | "bind and rewrite" | "print" | "collect" | "write";

const stages = channel("xs2cs:stage");

/** Tells the benchmark, if it listens, where the time goes from now on. */
export function enterStage(stage: Stage): void {
  stages.publish(stage);
}
