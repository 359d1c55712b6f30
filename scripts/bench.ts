import { availableParallelism, cpus } from "node:os";
import yargs from "yargs";
import { Scratch } from "../src/project/build/scratch.js";
import { generateSolution } from "./bench/generated-code/code-base.js";
import { Converter } from "./bench/runner.js";
import { measureStages } from "./bench/stages.js";
import { formatTable } from "./bench/table.js";
import { targetHeading, targets } from "./bench/targets.js";

const targetNames = Object.keys(targets) as (keyof typeof targets)[];

const options = yargs(process.argv.slice(2))
  .scriptName("npm run bench --")
  .usage("$0 [options] [<input> [options of xs2cs convert]]\n\nWithout an input, it generates a code base.")
  .parserConfiguration({ "unknown-options-as-args": true, "parse-positional-numbers": false })
  .version(false)
  .options({
    lines: { type: "number", default: 100_000, describe: "The size of the generated code base" },
    seed: { type: "number", default: 1, describe: "Another seed gives other code" },
    generate: { type: "string", describe: "Write the generated code base into this folder, and stop" },
    rounds: { type: "number", default: 3, describe: "Runs of each command; the median counts" },
    targets: {
      type: "string",
      coerce: (list: string) => (list === "all" ? targetNames : (list.split(",") as typeof targetNames)),
      choices: targetNames,
      describe: 'Measure these speed targets: a list with commas, or "all"',
    },
    dll: { type: "string", describe: "The input as X# compiled it, for the decompiler" },
    baseline: { type: "string", describe: "The dist/cli.js of another build of xs2cs, to compare with" },
    "xsharp-dir": { type: "string", default: process.env.XSHARP_DIR, describe: "The official X# assemblies" },
    ilspy: { type: "string", default: "ilspycmd", describe: "The decompiler's command" },
  })
  .check(({ rounds, lines }) => (rounds >= 1 && lines >= 1) || "--rounds and --lines need a positive number.")
  .parseSync();

function measure(scratch: Scratch): string {
  const { lines, seed, rounds } = options;
  const args = options._.length > 0 ? options._.map(String) : [generateSolution(scratch.folder("code"), lines, seed)];
  const converter = new Converter(scratch);
  if (!options.targets) return measureStages(converter, args, rounds);
  const rows = options.targets.flatMap((name) => {
    console.error(`Measuring: ${name}`);
    return targets[name]({ ...options, args, converter, scratch });
  });
  return formatTable([targetHeading, ...rows]);
}

const scratch = new Scratch();
try {
  if (options.generate) console.log(generateSolution(options.generate, options.lines, options.seed));
  else console.log(`Node ${process.version}, ${availableParallelism()} x ${cpus()[0]?.model}\n\n${measure(scratch)}`);
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
} finally {
  scratch.remove();
}
