// Loaded into the measured process ahead of xs2cs. It writes a `ProbeResult` to file descriptor 3 at the end.
import { subscribe } from "node:diagnostics_channel";
import { writeSync } from "node:fs";
import { isMainThread } from "node:worker_threads";

export interface Usage {
  seconds: number;
  /** Of all threads, V8's compiler and collector among them. */
  cpuSeconds: number;
  peakBytes: number;
}

export interface ProbeResult {
  readonly stages: Readonly<Record<string, Usage>>;
  readonly whole: Usage;
}

function usageSoFar(): Usage {
  const { userCPUTime, systemCPUTime, maxRSS } = process.resourceUsage();
  return { seconds: process.uptime(), cpuSeconds: (userCPUTime + systemCPUTime) / 1e6, peakBytes: maxRSS * 1024 };
}

const stages: Record<string, Usage> = {};
let current = "start";
let before: Usage = { seconds: 0, cpuSeconds: 0, peakBytes: 0 };

function enter(next: unknown): void {
  const now = usageSoFar();
  const stage = (stages[current] ??= { seconds: 0, cpuSeconds: 0, peakBytes: 0 });
  stage.seconds += now.seconds - before.seconds;
  stage.cpuSeconds += now.cpuSeconds - before.cpuSeconds;
  stage.peakBytes = now.peakBytes;
  [current, before] = [String(next), now];
}

if (isMainThread) {
  subscribe("xs2cs:stage", enter);
  process.on("exit", () => {
    enter("exit");
    writeSync(3, JSON.stringify({ stages, whole: before } satisfies ProbeResult));
  });
}
