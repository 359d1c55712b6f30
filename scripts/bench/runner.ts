import { buildSync } from "esbuild";
import { spawnSync } from "node:child_process";
import { rmSync } from "node:fs";
import { shippedPath } from "../../src/package-root.js";
import type { Scratch } from "../../src/project/build/scratch.js";
import type { ProbeResult } from "./probe.js";

export interface Timed {
  /** From the start of the process to its exit. */
  readonly seconds: number;
}

export interface Conversion extends ProbeResult, Timed {
  readonly lines: number;
  readonly errors: number;
}

export const commandLine = shippedPath("dist", "cli.js");

/** Node reads extra certificates at every start, which can take longer than all the rest of `node -e 0`. */
const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined, NODE_OPTIONS: undefined };

/** Throws unless the command ends with one of `statuses`. */
export function time(command: string, args: readonly string[], statuses = [0]): Timed & { output: string[] } {
  const start = performance.now();
  const result = spawnSync(command, args, {
    stdio: ["ignore", "pipe", "pipe", "pipe"],
    env,
    encoding: "utf8",
    maxBuffer: 2 ** 29,
  });
  const seconds = (performance.now() - start) / 1000;
  if (result.status === null || !statuses.includes(result.status)) {
    const reason = result.error?.message ?? (result.stdout + result.stderr).slice(-2000);
    throw new Error(`${[command, ...args].join(" ")} failed:\n${reason}`);
  }
  return { seconds, output: result.output.map((text) => text ?? "") };
}

export function median<Run extends Timed>(runs: readonly Run[]): Run {
  return runs.toSorted((a, b) => a.seconds - b.seconds)[Math.floor(runs.length / 2)] as Run;
}

/** Runs the commands in turns, so that a busy spell of the machine falls on them all, and gives each one's median. */
export function sideBySide<Runs extends Timed[]>(
  rounds: number,
  ...commands: { [Index in keyof Runs]: () => Runs[Index] }
): Runs {
  const results = Array.from({ length: rounds }, () => commands.map((command) => command()));
  return commands.map((_, i) => median(results.map((round) => round[i] as Timed))) as Runs;
}

/** Runs the built command line in a new process each time, into an empty folder. */
export class Converter {
  readonly output: string;
  private readonly probe: string;

  constructor(scratch: Scratch) {
    this.output = scratch.folder("csharp");
    this.probe = scratch.folder("probe.cjs");
    buildSync({ entryPoints: [shippedPath("scripts", "bench", "probe.ts")], outfile: this.probe, format: "cjs" });
  }

  convert(args: readonly string[], build = commandLine): Conversion {
    rmSync(this.output, { recursive: true, force: true });
    const command = ["--require", this.probe, build, "convert", ...args, "-o", this.output];
    const { seconds, output } = time(process.execPath, command, [0, 1]);
    const [, , messages = "", probed = ""] = output;
    const counts = /^Converted .*\(([\d,]+) lines?\).*?([\d,]+) errors?/m.exec(messages);
    if (!counts) throw new Error(`The conversion failed:\n${messages.slice(-2000)}`);
    const [lines = 0, errors = 0] = counts.slice(1).map((count) => Number(count.replaceAll(",", "")));
    return { ...(JSON.parse(probed) as ProbeResult), seconds, lines, errors };
  }
}
