import { basename, resolve } from "node:path";
import * as messages from "../../diagnostics/catalogue/preprocessor.js";
import { SourceError } from "../../source/decode.js";
import { describeSourceProblem } from "../source-problems.js";
import type { FileState } from "./file-state.js";
import type { LexedSource } from "./lexed-source.js";
import { limits } from "./limits.js";
import type { Place } from "./output.js";
import { FileProblem, LineProblem } from "./problem.js";

/** Finds a header and has it read. @throws LineProblem */
export function includeHeader(file: FileState, name: string, at: Place, read: (header: LexedSource) => void): void {
  const place = file.project.headers.find(name, file.source.path, at.source.path);
  if (!place) throw new LineProblem(messages.missingInclude(name));
  if (place.kind === "replaced") {
    file.output.report(at, messages.obsoleteInclude(name, place.assembly));
    return;
  }
  const header = load(file, name, place.path, place.isStandard);
  refuseRunaway(file, header);
  file.budget.spend(header.tokens.length);
  file.openHeaders.push(header);
  try {
    read(header);
  } finally {
    file.openHeaders.pop();
  }
}

function load(file: FileState, name: string, path: string, isStandard: boolean): LexedSource {
  try {
    return file.project.headers.load(path, isStandard);
  } catch (error) {
    if (!(error instanceof SourceError)) throw error;
    throw new LineProblem(messages.unreadableInclude(name, describeSourceProblem(error.problem).text));
  }
}

function refuseRunaway(file: FileState, header: LexedSource): void {
  const { openHeaders } = file;
  const isSourceItself = resolve(header.source.path) === resolve(file.source.path);
  // A header with a guard may be entered a second time: it then skips the #include that leads back to it.
  const isGuarded = header.tokens[0]?.key === "#IFNDEF";
  const entries = openHeaders.filter((open) => open === header).length;
  if (isSourceItself || entries > (isGuarded ? 1 : 0)) {
    const way = isSourceItself ? [header, ...openHeaders] : openHeaders.slice(openHeaders.lastIndexOf(header));
    throw new LineProblem(messages.includeCycle([...way, header].map(({ source }) => basename(source.path))));
  }
  if (openHeaders.length >= limits.includeDepth) {
    throw new LineProblem(messages.preprocessorLimit("nested includes", limits.includeDepth));
  }
  if (++file.includeCount > limits.includesPerFile) {
    throw new FileProblem(messages.preprocessorLimit("includes in one file", limits.includesPerFile));
  }
}
