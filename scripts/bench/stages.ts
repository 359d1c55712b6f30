import type { Usage } from "./probe.js";
import { type Converter, sideBySide } from "./runner.js";
import { count, duration, formatTable, megabytes } from "./table.js";

/** The stages of a conversion on one thread, and the whole process with one thread and as `args` have it. */
export function measureStages(converter: Converter, args: readonly string[], rounds: number): string {
  const [single, usual] = sideBySide(
    rounds,
    () => converter.convert([...args, "--jobs", "1"]),
    () => converter.convert(args),
  );
  const row = (name: string, { seconds, cpuSeconds, peakBytes }: Usage): string[] => [
    name,
    duration(seconds),
    duration(cpuSeconds),
    count(single.lines / seconds),
    megabytes(peakBytes),
  ];
  const table = formatTable([
    ["Stage", "Time", "CPU time", "Lines a second", "Peak memory so far"],
    ...Object.entries(single.stages).map(([name, usage]) => row(name, usage)),
    row("Whole process, --jobs 1", { ...single.whole, seconds: single.seconds }),
    row("Whole process", { ...usual.whole, seconds: usual.seconds }),
  ]);
  return `${count(single.lines)} lines, ${count(single.errors)} errors\n\n${table}`;
}
