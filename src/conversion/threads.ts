import { once } from "node:events";
import { statSync } from "node:fs";
import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import { shippedPath } from "../package-root.js";
import type { ProjectInput } from "./contract.js";
import { outlineOf, type ParsedFile } from "./outline.js";
import type { IndexedFile, Share } from "./share.js";

/** Each thread warms up and reads the declarations by itself, which only this much source makes up for. */
const bytesPerThread = 3_000_000;
const mostThreads = 8;

export function threadCount(projects: readonly ProjectInput[], requested: number | undefined): number {
  const sources = projects.flatMap((project) => project.sources);
  // Workers run the built bundle, which need not match these sources.
  if (sources.length < 2 || import.meta.url.endsWith(".ts")) return 1;
  if (requested !== undefined) return Math.min(requested, sources.length);
  const bytes = sources.reduce(
    (sum, { path, text }) => sum + (text?.length ?? statSync(path, { throwIfNoEntry: false })?.size ?? 0),
    0,
  );
  return Math.max(1, Math.min(availableParallelism(), mostThreads, Math.floor(bytes / bytesPerThread)));
}

async function nextMessage<Message>(worker: Worker): Promise<Message> {
  const [message] = (await once(worker, "message")) as [Message];
  return message;
}

/** Runs `share` on this thread beside `count` workers, which exchange their declarations halfway. */
export async function translateWithWorkers(
  share: Share,
  count: number,
  projects: readonly ProjectInput[],
  counters: Int32Array,
): Promise<IndexedFile[]> {
  const options = {
    workerData: { projects, counters },
    resourceLimits: { maxOldGenerationSizeMb: 8192, maxYoungGenerationSizeMb: 192, stackSizeMb: 1 },
  };
  const workers = Array.from({ length: count }, () => new Worker(shippedPath("dist", "worker.js"), options));
  try {
    const parsing = workers.map((worker) => nextMessage<ParsedFile[]>(worker));
    const own = share.parse().map(outlineOf);
    const theirs = await Promise.all(parsing);
    const translating = workers.map((worker, i) => {
      worker.postMessage([own, ...theirs.toSpliced(i, 1)].flat());
      return nextMessage<IndexedFile[]>(worker);
    });
    return [share.translate(theirs.flat()), ...(await Promise.all(translating))].flat();
  } finally {
    for (const worker of workers) void worker.terminate();
  }
}
