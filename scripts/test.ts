import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { shippedPath } from "../src/package-root.js";
import { dotnetPath } from "../src/project/build/dotnet.js";
import { Scratch } from "../src/project/build/scratch.js";
import { filesIn } from "../src/project/file-walk.js";
import { descendants, readXml } from "../src/project/msbuild/xml.js";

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
function runSuite(command: string, args: readonly string[], readCounts: () => Counts[]): Counts {
  const { status } = spawnSync(command, args, { cwd: shippedPath(), stdio: "inherit" });
  const counts = add(readCounts());
  return { ...counts, failed: Math.max(counts.failed, status === 0 ? 0 : 1) };
}

function runJest(resultFile: string): Counts {
  const jest = ["--experimental-vm-modules", "--disable-warning=ExperimentalWarning", "node_modules/jest/bin/jest.js"];
  return runSuite(process.execPath, [...jest, "--json", `--outputFile=${resultFile}`], () => {
    if (!existsSync(resultFile)) return [];
    const results = JSON.parse(readFileSync(resultFile, "utf8")) as JestResults;
    const failed = results.numFailedTests + results.numRuntimeErrorTestSuites;
    return [{ passed: results.numPassedTests, failed, skipped: results.numPendingTests }];
  });
}

function runXunit(resultFolder: string): Counts {
  const args = ["test", "runtime/VoRuntime.slnx", "--nologo", "-nodeReuse:false", "-p:RunAnalyzers=false"];
  return runSuite(dotnetPath(), [...args, "--logger", "trx", "--results-directory", resultFolder], () =>
    filesIn(resultFolder).map((file) => {
      const outcomes = descendants(readXml(file), "UnitTestResult").map((result) => result.attributes.outcome);
      const [passed = 0, skipped = 0] = ["Passed", "NotExecuted"].map(
        (wanted) => outcomes.filter((each) => each === wanted).length,
      );
      return { passed, skipped, failed: outcomes.length - passed - skipped };
    }),
  );
}

const scratch = new Scratch();
try {
  const { passed, failed, skipped } = add([runJest(scratch.folder("jest.json")), runXunit(scratch.folder("xunit"))]);
  console.log(`\n${skipped > 0 ? `${skipped} skipped\n` : ""}${passed} passed, ${failed} failed`);
  process.exitCode = failed > 0 ? 1 : 0;
} finally {
  scratch.remove();
}
