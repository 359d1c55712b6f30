import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { shippedPath } from "../src/package-root.js";
import { runDotnet } from "../src/project/build/dotnet.js";
import { Scratch } from "../src/project/build/scratch.js";
import { filesIn } from "../src/project/file-walk.js";
import { descendants, readXml } from "../src/project/msbuild/xml.js";
import { builtTools } from "./case-host/host.js";

interface Counts {
  readonly passed: number;
  readonly failed: number;
  readonly skipped: number;
}

interface JestResults {
  readonly numPassedTests: number;
  readonly numFailedTests: number;
  readonly numPendingTests: number;
  readonly numRuntimeErrorTestSuites: number;
}

function add(all: readonly Counts[]): Counts {
  const sum = (key: keyof Counts): number => all.reduce((total, counts) => total + counts[key], 0);
  return { passed: sum("passed"), failed: sum("failed"), skipped: sum("skipped") };
}

/** A runner that fails without naming a test, as when nothing compiles, counts as one failure. */
function outcomeOf(status: number | null, reported: readonly Counts[]): Counts {
  const counts = add(reported);
  return { ...counts, failed: Math.max(counts.failed, status === 0 ? 0 : 1) };
}

function jestCounts(resultFile: string): Counts {
  const results = JSON.parse(readFileSync(resultFile, "utf8")) as JestResults;
  const failed = results.numFailedTests + results.numRuntimeErrorTestSuites;
  return { passed: results.numPassedTests, failed, skipped: results.numPendingTests };
}

function xunitCounts(resultFile: string): Counts {
  const outcomes = descendants(readXml(resultFile), "UnitTestResult").map((result) => result.attributes.outcome);
  const [passed = 0, skipped = 0] = ["Passed", "NotExecuted"].map(
    (wanted) => outcomes.filter((each) => each === wanted).length,
  );
  return { passed, skipped, failed: outcomes.length - passed - skipped };
}

async function runJest(scratch: Scratch): Promise<Counts> {
  // Otherwise each test file that starts before the cache is filled would build them too.
  await builtTools(scratch);
  const resultFile = scratch.folder("jest.json");
  const jest = ["--experimental-vm-modules", "--disable-warning=ExperimentalWarning", "node_modules/jest/bin/jest.js"];
  const args = [...jest, "--json", `--outputFile=${resultFile}`];
  const child = spawn(process.execPath, args, { cwd: shippedPath(), stdio: "inherit" });
  const [status] = (await once(child, "close")) as [number | null];
  return outcomeOf(status, existsSync(resultFile) ? [jestCounts(resultFile)] : []);
}

/** It runs beside jest, so its log is printed in one piece. */
async function runXunit(resultFolder: string): Promise<Counts> {
  const args = ["test", "runtime/VoRuntime.slnx", "--nologo", "-nodeReuse:false", "-p:RunAnalyzers=false"];
  const { status, log } = await runDotnet(
    [...args, "--logger", "trx", "--results-directory", resultFolder],
    shippedPath(),
  );
  console.log(log);
  return outcomeOf(status, filesIn(resultFolder).map(xunitCounts));
}

const scratch = new Scratch();
try {
  const { passed, failed, skipped } = add(await Promise.all([runJest(scratch), runXunit(scratch.folder("xunit"))]));
  console.log(`\n${skipped > 0 ? `${skipped} skipped\n` : ""}${passed} passed, ${failed} failed`);
  process.exitCode = failed > 0 ? 1 : 0;
} finally {
  scratch.remove();
}
