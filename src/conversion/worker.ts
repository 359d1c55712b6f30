import { parentPort, workerData } from "node:worker_threads";
import type { ProjectInput } from "./contract.js";
import { outlineOf, type ParsedFile } from "./outline.js";
import { Share } from "./share.js";

const { projects, counters } = workerData as { projects: ProjectInput[]; counters: Int32Array };
const share = new Share(projects, counters);
parentPort?.postMessage(share.parse().map(outlineOf));
parentPort?.once("message", (others: ParsedFile[]) => parentPort?.postMessage(share.translate(others)));
