import { once } from "node:events";
import { Worker } from "node:worker_threads";
import { shippedPath } from "../package-root.js";
import { outlineOf, type ParsedFile } from "./outline.js";
import type { IndexedFile, Share } from "./share.js";
import { enterStage } from "./stages.js";
import type { WorkList } from "./work-list.js";

function startWorker(work: WorkList, thread: number): Worker {
  return new Worker(shippedPath("dist", "worker.js"), {
    workerData: { work, thread },
    // Less what Node keeps back, this stack is as deep as the main thread's.
    resourceLimits: { maxOldGenerationSizeMb: 8192, stackSizeMb: 1.15 },
  });
}

async function nextMessage<Message>(worker: Worker): Promise<Message> {
  const [message] = (await once(worker, "message")) as [Message];
  return message;
}

/** Runs `share` on this thread beside the workers. They all exchange their declarations halfway. */
export async function translateWithWorkers(share: Share, work: WorkList): Promise<IndexedFile[]> {
  const workers = Array.from({ length: work.threads - 1 }, (_, i) => startWorker(work, i + 1));
  try {
    const parsing = workers.map((worker) => nextMessage<ParsedFile[]>(worker));
    const own = share.parse().map(outlineOf);
    enterStage("exchange");
    const theirs = await Promise.all(parsing);
    const translating = workers.map((worker, i) => {
      worker.postMessage([own, ...theirs.toSpliced(i, 1)].flat());
      return nextMessage<IndexedFile[]>(worker);
    });
    const translated = share.translate(theirs.flat());
    enterStage("collect");
    return [translated, ...(await Promise.all(translating))].flat();
  } finally {
    for (const worker of workers) void worker.terminate();
  }
}
