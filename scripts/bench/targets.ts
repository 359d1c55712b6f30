import { readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { shippedPath } from "../../src/package-root.js";
import { dotnetPath } from "../../src/project/build/dotnet.js";
import type { Scratch } from "../../src/project/build/scratch.js";
import { generateLongFile, generateSolution } from "./generated-code/code-base.js";
import { commandLine, type Converter, sideBySide, time, type Timed } from "./runner.js";
import { count, duration, megabytes } from "./table.js";
import { buildUntypedProgram, type ProgramRun } from "./untyped-program.js";

export interface Setting {
  readonly converter: Converter;
  readonly scratch: Scratch;
  /** What to convert, for the rows that do not generate their own code. */
  readonly args: readonly string[];
  /** The same library, compiled by X#. */
  readonly dll?: string;
  readonly ilspy: string;
  /** The `dist/cli.js` of another build of xs2cs. */
  readonly baseline?: string;
  readonly xsharpDir?: string;
  readonly rounds: number;
  readonly seed: number;
}

type Row = readonly [what: string, measured: string, result: string, target: string, verdict: string];

const verdict = (isMet: boolean): string => (isMet ? "met" : "missed");
const beside = (own: Timed, other: Timed): string => `${duration(own.seconds)} beside ${duration(other.seconds)}`;

function timesAsFast(what: string, own: Timed, other: Timed, least: number): Row {
  const ratio = other.seconds / own.seconds;
  return [what, beside(own, other), `${ratio.toFixed(2)} times as fast`, `at least ${least}`, verdict(ratio >= least)];
}

function timesTheTime(what: string, own: Timed, other: Timed, most: number): Row {
  const ratio = own.seconds / other.seconds;
  return [what, beside(own, other), `${ratio.toFixed(2)} times the time`, `at most ${most}`, verdict(ratio <= most)];
}

function decompiler({ converter, scratch, args, dll, ilspy, rounds }: Setting): Row[] {
  const what = "Conversion beside ilspycmd";
  if (dll === undefined) return [[what, "needs --dll", "", "", "skipped"]];
  const folder = scratch.folder("decompiled");
  const decompile = (): Timed => {
    rmSync(folder, { recursive: true, force: true });
    // As a project, which is its faster way: it then uses every core.
    return time(ilspy, ["--disable-updatecheck", "--project", "--outputdir", folder, dll]);
  };
  return [timesAsFast(what, ...sideBySide(rounds, () => converter.convert(args), decompile), 3)];
}

function parser({ converter, args, rounds }: Setting): Row[] {
  const [run] = sideBySide(rounds, () => converter.convert([...args, "--jobs", "1"]));
  const secondsOf = (stage: string): number => run.stages[stage]?.seconds ?? 0;
  const parse = { seconds: secondsOf("parse") };
  const untilParsed = { seconds: secondsOf("start") + secondsOf("read projects") + parse.seconds };
  return [
    timesTheTime("Conversion beside a run that ends after parsing, one thread", run, untilParsed, 4),
    timesTheTime("Conversion beside the parse stage alone, one thread", run, parse, 4),
  ];
}

function build({ converter, args, rounds }: Setting): Row[] {
  const buildOutput = (): Timed => {
    const names = readdirSync(converter.output);
    const file = names.find((name) => /\.slnx?$/.test(name)) ?? names.find((name) => name.endsWith(".csproj")) ?? "";
    return time(dotnetPath(), ["build", join(converter.output, file), "--disable-build-servers"]);
  };
  const runs = sideBySide(rounds, () => converter.convert(args), buildOutput);
  return [timesTheTime("Conversion beside dotnet build of its output", ...runs, 0.5)];
}

function million({ converter, scratch, seed, rounds }: Setting): Row[] {
  const large = generateSolution(scratch.folder("million"), 1_000_000, seed);
  const small = generateSolution(scratch.folder("tenth"), 100_000, seed);
  const [one, two, tenth] = sideBySide(
    rounds,
    () => converter.convert([large, "--jobs", "1"]),
    () => converter.convert([large, "--jobs", "2"]),
    () => converter.convert([small, "--jobs", "1"]),
  );
  const [speed, { peakBytes }] = [two.lines / two.seconds, two.whole];
  const measured = `${count(two.lines)} lines in ${duration(two.seconds)}`;
  return [
    timesAsFast("1,000,000 lines: two threads beside one", two, one, 1.5),
    ["1,000,000 lines: throughput", measured, `${count(speed)} lines a second`, "15,000", verdict(speed >= 15_000)],
    [
      "1,000,000 lines: peak memory",
      `${megabytes(one.whole.peakBytes)} with one thread`,
      `${megabytes(peakBytes)} with two`,
      "under 4 GB",
      verdict(Math.max(peakBytes, one.whole.peakBytes) < 4e9),
    ],
    timesTheTime("1,000,000 lines beside 100,000, one thread", one, tenth, 11),
  ];
}

function longFile({ converter, scratch, seed, rounds }: Setting): Row[] {
  const long = generateLongFile(scratch.folder("long"), 100_000, seed);
  const short = generateLongFile(scratch.folder("short"), 10_000, seed);
  const runs = sideBySide(
    rounds,
    () => converter.convert([long]),
    () => converter.convert([short]),
  );
  return [timesTheTime("One file of 100,000 lines beside one of 10,000", ...runs, 11)];
}

function startUp({ rounds }: Setting): Row[] {
  const file = shippedPath("examples", "invoice", "Invoice.prg");
  const runs = sideBySide(
    rounds * 7,
    () => time(process.execPath, [commandLine, "convert", file, "/dialect:VO"]),
    () => time(process.execPath, ["-e", "0"]),
  );
  return [timesTheTime("One 30-line VO file beside node -e 0", ...runs, 12)];
}

function earlierBuild({ converter, args, rounds, baseline }: Setting): Row[] {
  const what = "Conversion beside the baseline's";
  if (baseline === undefined) return [[what, "needs --baseline", "", "", "skipped"]];
  const runs = sideBySide(
    rounds,
    () => converter.convert(args),
    () => converter.convert(args, baseline),
  );
  return [timesTheTime(what, ...runs, 1.25)];
}

/** Without another build, the baseline is this one without inference. */
function untypedProgram({ scratch, rounds, baseline, xsharpDir }: Setting): Row[] {
  const [other, plain] = baseline === undefined ? [commandLine, ["--no-infer"]] : [baseline, []];
  const programs = [
    buildUntypedProgram(commandLine, ["--whole-program"], scratch.folder("inferred")),
    buildUntypedProgram(other, plain, scratch.folder("baseline")),
  ];
  if (xsharpDir !== undefined) {
    const official = [...plain, "--runtime", "xsharp", "--xsharp-dir", xsharpDir];
    programs.push(buildUntypedProgram(other, official, scratch.folder("official")));
  }
  const runs = sideBySide<ProgramRun[]>(rounds, ...programs);
  if (new Set(runs.map(({ printed }) => printed)).size > 1)
    throw new Error(`The programs print different things:${runs.map(({ printed }) => printed).join("")}`);
  const [own, untyped, onOfficial] = runs as [ProgramRun, ProgramRun, ProgramRun?];
  const what = "An untyped program with --whole-program beside";
  const official = `${what} the official runtime`;
  const [, measured = "needs --xsharp-dir", result = ""] = onOfficial ? timesAsFast(official, own, onOfficial, 1) : [];
  return [
    timesAsFast(`${what} the baseline's C#`, own, untyped, 1.5),
    [official, measured, result, "", onOfficial ? "" : "skipped"],
  ];
}

export const targets = {
  ...{ decompiler, parser, build, million, "long-file": longFile, "start-up": startUp },
  ...{ baseline: earlierBuild, untyped: untypedProgram },
};
export const targetHeading = ["What", "Measured", "Result", "Target", "Verdict"];
