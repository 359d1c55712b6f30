import { on } from "node:events";
import { Worker } from "node:worker_threads";
import { shippedPath } from "../package-root.js";
import { outlineOf } from "./outline.js";
import type { IndexedFile, Share } from "./share.js";
import { enterStage } from "./stages.js";
import type { WorkList } from "./work-list.js";

/** In milliseconds, for a main thread that has no files by which to report progress. */
const progressInterval = 200;

function startWorker(work: WorkList, thread: number): Worker {
  return new Worker(shippedPath("dist", "worker.js"), {
    workerData: { work, thread },
    // Less what Node keeps back, this stack is as deep as the main thread's.
    resourceLimits: { maxOldGenerationSizeMb: 8192, stackSizeMb: 1.15 },
  });
}

/** Rejects when the worker has failed. */
async function nextIn<Message>(inbox: AsyncIterator<unknown[]>): Promise<Message> {
  return ((await inbox.next()).value as [Message])[0];
}

/** Runs `share` on this thread beside the workers. They all exchange their declarations, and later their graphs. */
export async function translateWithWorkers(share: Share, work: WorkList): Promise<IndexedFile[]> {
  const workers = Array.from({ length: work.threads - 1 }, (_, i) => startWorker(work, i + 1));
  const ticker = work.firstBusy === 0 ? undefined : setInterval(() => share.showProgress(), progressInterval);
  try {
    // A worker sends its outlines, its graphs, and then its C#.
    const inboxes = workers.map((worker) => on(worker, "message"));
    const exchange = async <Item>(own: Item[]): Promise<Item[]> => {
      enterStage("exchange");
      const pass = (items: Item[], from?: Worker): Item[] => {
        for (const worker of workers) if (worker !== from) worker.postMessage(items);
        return items;
      };
      pass(own);
      return (await Promise.all(inboxes.map(async (inbox, i) => pass(await nextIn(inbox), workers[i])))).flat();
    };
    const outlines = await exchange(share.parse().map(outlineOf));
    const translated = share.translate(await exchange(share.bind(outlines)));
    enterStage("collect");
    return [translated, ...(await Promise.all(inboxes.map(nextIn<IndexedFile[]>)))].flat();
  } finally {
    clearInterval(ticker);
    for (const worker of workers) void worker.terminate();
  }
}
