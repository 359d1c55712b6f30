import { parentPort, workerData } from "node:worker_threads";
import { outlineOf, type ParsedFile } from "./outline.js";
import { Share } from "./share.js";
import type { WorkList } from "./work-list.js";

const { work, thread } = workerData as { work: WorkList; thread: number };
const share = new Share(work, thread);
parentPort?.postMessage(share.parse().map(outlineOf));

const others: ParsedFile[][] = [];
parentPort?.on("message", (outlines: ParsedFile[]) => {
  if (others.push(outlines) === work.threads - 1) parentPort?.postMessage(share.translate(others.flat()));
});
