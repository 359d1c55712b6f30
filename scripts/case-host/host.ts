import { execFile } from "node:child_process";
import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { basename, dirname, join } from "node:path";
import { shippedPath } from "../../src/package-root.js";
import { dotnetPath, runDotnet } from "../../src/project/build/dotnet.js";
import { Scratch } from "../../src/project/build/scratch.js";
import { buildCached, builtShim } from "../../src/project/build/shim-cache.js";
import { shimProjects, shimProjectsFor, type ShimProject } from "../../src/project/output/shim-files.js";

/** C# to compile, and to run if `run` is given. */
export interface HostJob {
  readonly sources: readonly { readonly path: string; readonly text: string }[];
  readonly assemblyName?: string;
  readonly isProgram: boolean;
  /** Reference the shim: this one of its projects, and those that it needs. */
  readonly shim?: "runtime" | "data" | "fox" | "xpp";
  /** DLLs to reference. */
  readonly references?: readonly string[];
  /** DLLs that only have to lie beside the program. */
  readonly companions?: readonly string[];
  /** Earlier jobs of the same call, indirect ones included. */
  readonly dependencies?: readonly HostJob[];
  /** Folders of reference assemblies, in place of .NET 10's. */
  readonly frameworkFolders?: readonly string[];
  readonly defines?: readonly string[];
  readonly startupObject?: string;
  readonly isChecked?: boolean;
  readonly isUnsafe?: boolean;
  readonly run?: { readonly input?: string; readonly args?: readonly string[]; readonly timeoutSeconds?: number };
}

export interface CompileError {
  readonly code: string;
  readonly text: string;
  readonly path: string;
  readonly line: number;
}

export interface RunResult {
  /** Without carriage returns. */
  readonly stdout: string;
  readonly stderr: string;
  /** A signal's name when the program crashed or ran out of time. */
  readonly status: number | string;
}

export interface HostResult {
  readonly errors: readonly CompileError[];
  /** Absent when it was not asked for, or the C# did not compile. */
  readonly run?: RunResult;
}

const runtimeConfig = JSON.stringify({
  runtimeOptions: { tfm: "net10.0", framework: { name: "Microsoft.NETCore.App", version: "10.0.0" } },
});

async function builtHost(scratch: Scratch): Promise<string> {
  const files = ["CaseHost.csproj", "Program.cs"].map((path) => ({
    path,
    copyOf: shippedPath("scripts/case-host", path),
  }));
  // The host is tied to the SDK whose compiler and reference assemblies it uses.
  const sdk = { path: "sdk.txt", text: (await runDotnet(["--list-sdks"], shippedPath())).log };
  const products = [
    "CaseHost.dll",
    "CaseHost.runtimeconfig.json",
    "Microsoft.CodeAnalysis.dll",
    "Microsoft.CodeAnalysis.CSharp.dll",
  ];
  return join(await buildCached([...files, sdk], "CaseHost.csproj", products, scratch.folder("host")), "CaseHost.dll");
}

/** The whole shim and the host, which the cache holds after the first call. */
export function builtTools(scratch: Scratch): Promise<[shim: Partial<Record<ShimProject, string>>, host: string]> {
  return Promise.all([builtShim(shimProjects, scratch.folder("shim")), builtHost(scratch)]);
}

/** Each program gets a process and an empty folder of its own, so that it can exit, hang or change any static state. */
function run(
  assembly: string,
  libraries: readonly string[],
  settings: NonNullable<HostJob["run"]>,
): Promise<RunResult> {
  const cwd = join(dirname(assembly), "work");
  mkdirSync(cwd);
  for (const library of libraries) copyFileSync(library, join(dirname(assembly), basename(library)));
  writeFileSync(assembly.replace(/dll$/, "runtimeconfig.json"), runtimeConfig);
  const env = { ...process.env, LC_ALL: "C.UTF-8", DOTNET_EnableDiagnostics: "0", DOTNET_TieredPGO: "0" };
  const options = {
    cwd,
    env,
    timeout: (settings.timeoutSeconds ?? 60) * 1000,
    killSignal: "SIGKILL",
    maxBuffer: 1 << 26,
  } as const;
  return new Promise((resolve) => {
    const child = execFile(dotnetPath(), [assembly, ...(settings.args ?? [])], options, (error, stdout, stderr) => {
      resolve({ stdout: stdout.replaceAll("\r", ""), stderr, status: error?.signal ?? error?.code ?? 0 });
    });
    // A program need not read its input.
    child.stdin?.on("error", () => undefined).end(settings.input ?? "");
  });
}

async function inParallel<Item, Result>(
  items: readonly Item[],
  act: (item: Item, index: number) => Promise<Result>,
): Promise<Result[]> {
  const results: Result[] = [];
  const queue = items.entries();
  const work = async (): Promise<void> => {
    for (const [index, item] of queue) results[index] = await act(item, index);
  };
  await Promise.all(Array.from({ length: availableParallelism() }, work));
  return results;
}

async function compileAndRunIn(scratch: Scratch, jobs: readonly HostJob[]): Promise<HostResult[]> {
  const shimOf = (job: HostJob): ShimProject[] =>
    job.shim ? shimProjectsFor({ runtime: true, data: false, unsafe: false, dynamic: false, [job.shim]: true }) : [];
  const [shim, host] = await builtTools(scratch);
  const outputs = new Map(
    jobs.map((job, index) => [job, join(scratch.folder(`${index}`), `${job.assemblyName ?? "App"}.dll`)]),
  );
  const referencesOf = (job: HostJob): string[] => [
    ...new Set([job, ...(job.dependencies ?? [])].flatMap((each) => shimOf(each).map((name) => shim[name]!))),
    ...(job.references ?? []),
    ...(job.dependencies ?? []).map((each) => outputs.get(each)!),
  ];
  for (const output of outputs.values()) mkdirSync(dirname(output), { recursive: true });

  const [jobFile, resultFile] = [scratch.folder("jobs.json"), scratch.folder("results.json")];
  const described = jobs.map((job) => ({
    ...job,
    dependencies: undefined,
    output: outputs.get(job),
    references: referencesOf(job),
  }));
  writeFileSync(jobFile, JSON.stringify(described));
  const { status, log } = await runDotnet([host, jobFile, resultFile], dirname(jobFile));
  if (status !== 0) throw new Error(`The case host failed:\n${log}`);
  const compiled = JSON.parse(readFileSync(resultFile, "utf8")) as CompileError[][];

  return inParallel(jobs, async (job, index) => {
    const errors = compiled[index]!;
    if (errors.length > 0 || !job.run) return { errors };
    const others = [job, ...(job.dependencies ?? [])].flatMap((each) => [
      ...(each.references ?? []),
      ...(each.companions ?? []),
    ]);
    return { errors, run: await run(outputs.get(job)!, [...new Set([...referencesOf(job), ...others])], job.run) };
  });
}

/** Compiles all jobs in one .NET process, then runs the programs. The results are in the order of the jobs. */
export async function compileAndRun(jobs: readonly HostJob[]): Promise<HostResult[]> {
  const scratch = new Scratch();
  try {
    return jobs.length === 0 ? [] : await compileAndRunIn(scratch, jobs);
  } finally {
    scratch.remove();
  }
}
