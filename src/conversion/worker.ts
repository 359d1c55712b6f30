import { parentPort, workerData } from "node:worker_threads";
import type { FlowGraph } from "../inference/graph.js";
import { outlineOf, type ParsedFile } from "./outline.js";
import { Share } from "./share.js";
import type { WorkList } from "./work-list.js";

const { work, thread } = workerData as { work: WorkList; thread: number };
const share = new Share(work, thread);
parentPort?.postMessage(share.parse().map(outlineOf));

// Each other thread sends its outlines, and then its graphs. All outlines come first.
const outlines: ParsedFile[][] = [];
const graphs: FlowGraph[][] = [];
const others = work.threads - 1;
parentPort?.on("message", (message: ParsedFile[] | FlowGraph[]) => {
  if (outlines.length < others) {
    if (outlines.push(message as ParsedFile[]) === others) parentPort?.postMessage(share.bind(outlines.flat()));
  } else if (graphs.push(message as FlowGraph[]) === others) parentPort?.postMessage(share.translate(graphs.flat()));
});
