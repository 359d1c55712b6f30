import { createTwoFilesPatch, FILE_HEADERS_ONLY } from "diff";
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import picomatch from "picomatch";
import yargs from "yargs";
import { hasErrors } from "../src/diagnostics/policy.js";
import { isFolder, isInside } from "../src/project/paths.js";
import { convertWithAwkwardNames } from "./golden/awkward-names.js";
import { type Behaviour, observe, type Trial } from "./golden/behaviour.js";
import { type CaseResult, GoldenCase, goldenCases, goldenFolder } from "./golden/cases.js";
import { convertWithComments } from "./golden/numbered-comments.js";

const options = yargs(process.argv.slice(2))
  .usage("npm run golden -- [options] [case, glob or folder]...")
  .options({
    update: { type: "boolean", describe: "Rewrite expected/ and diagnostics.txt; never expected.txt" },
    run: { type: "boolean", default: true, describe: "Compile and run; --no-run compares text only" },
    comments: { type: "boolean", default: true, describe: "Convert again with numbered comments" },
    names: { type: "number", describe: "Run with awkward names in place of the own ones; the number varies them" },
    print: { type: "boolean", describe: "Show the C# and what it prints" },
    "xsharp-dir": { type: "string", describe: "Run on the official runtime in this folder, and compare no C#" },
  })
  .strictOptions()
  .parseSync();

function chosenCases(): GoldenCase[] {
  const official = options.xsharpDir ? { runtime: "xsharp" as const, xsharpDir: [options.xsharpDir] } : {};
  if (options._.length === 0) return goldenCases(official);
  return options._.map(String).flatMap((name) => {
    if (/[\\/]/.test(name) && isFolder(name)) return new GoldenCase(resolve(name), official);
    const matching = goldenCases(official).filter((each) => picomatch.isMatch(each.name, name));
    if (matching.length === 0) throw new Error(`No case matches ${name}.`);
    return matching;
  });
}

function differences(name: string, expected = "", actual = ""): string[] {
  if (expected === actual) return [];
  return [
    createTwoFilesPatch(`expected ${name}`, "actual", expected, actual, undefined, undefined, {
      context: 2,
      headerOptions: FILE_HEADERS_ONLY,
    }),
  ];
}

function update(golden: GoldenCase, { files, diagnostics }: CaseResult): void {
  for (const name of ["expected", "diagnostics.txt"])
    rmSync(join(golden.folder, name), { recursive: true, force: true });
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(golden.folder, "expected", path)), { recursive: true });
    writeFileSync(join(golden.folder, "expected", path), text);
  }
  if (diagnostics.length > 0) writeFileSync(join(golden.folder, "diagnostics.txt"), golden.describe(diagnostics));
}

function textProblems(golden: GoldenCase, result: CaseResult): string[] {
  if (options.update) update(golden, result);
  const expected = golden.expectedFiles();
  return [
    ...Object.keys({ ...expected, ...result.files }).flatMap((path) =>
      differences(path, expected[path], result.files[path]),
    ),
    ...differences("diagnostics.txt", golden.read("diagnostics.txt"), golden.describe(result.diagnostics)),
  ];
}

function behaviourProblems({ golden, result }: Trial, { problems, output }: Behaviour): string[] {
  const expected = golden.read("expected.txt")?.trimEnd();
  if (options.print && output !== undefined) console.log(`// ${golden.name} prints:\n${output}\n`);
  if (expected !== undefined && hasErrors(result.diagnostics))
    return [`not run:\n${golden.describe(result.diagnostics)}`];
  if (output === undefined) return [...problems];
  if (expected === undefined)
    return [...problems, ...(isInside(goldenFolder, golden.folder) ? ["expected.txt is missing"] : [])];
  return [...problems, ...differences("output", `${expected}\n`, `${output}\n`)];
}

const problems = new Map<GoldenCase, string[]>();
const trials: Trial[] = [];
for (const golden of chosenCases()) {
  const found: string[] = [];
  problems.set(golden, found);
  try {
    const plain = await golden.convert();
    const result =
      options.names === undefined ? plain : await convertWithAwkwardNames(golden, plain.files, options.names);
    if (options.print)
      for (const [path, text] of Object.entries(result.files)) console.log(`// ${golden.name}/${path}\n${text}`);
    if (isInside(goldenFolder, golden.folder) && !options.xsharpDir) found.push(...textProblems(golden, plain));
    else if (hasErrors(result.diagnostics) && !golden.read("expected.txt"))
      found.push(golden.describe(result.diagnostics));
    if (options.comments) found.push(...(await convertWithComments(golden, plain)).problems);
    trials.push({ golden, result, isRun: true });
  } catch (error) {
    found.push((error as Error).stack ?? String(error));
  }
}
for (const [index, behaviour] of (options.run ? await observe(trials) : []).entries()) {
  problems.get(trials[index]!.golden)!.push(...behaviourProblems(trials[index]!, behaviour));
}

const failed = [...problems].filter(([, found]) => found.length > 0);
for (const [golden, found] of failed)
  console.log(`FAIL ${golden.name}\n${found.map((each) => each.trimEnd()).join("\n")}\n`);
console.log(`${problems.size - failed.length} passed, ${failed.length} failed`);
process.exitCode = failed.length > 0 ? 1 : 0;
