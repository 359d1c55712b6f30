import { createHash } from "node:crypto";
import { copyFileSync, mkdirSync, renameSync, rmSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, join } from "node:path";
import { buildError } from "../../diagnostics/catalogue/build.js";
import { errorCodeOf, Failure } from "../../diagnostics/failure.js";
import { defaultFramework } from "../frameworks.js";
import { bytesOf } from "../output/file-content.js";
import type { OutputFile } from "../output/output-file.js";
import { shimFiles, type ShimProject, shimProjectFile, shimProjects } from "../output/shim-files.js";
import { writeOutput } from "../output/write.js";
import { isFile } from "../paths.js";
import { msbuildOptions, requireSdk, runDotnet } from "./dotnet.js";

function cacheFolder(): string {
  const { XS2CS_CACHE, XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  return XS2CS_CACHE || join(XDG_CACHE_HOME || LOCALAPPDATA || join(homedir(), ".cache"), "xs2cs");
}

/** Another process may be doing the same, so the folder appears whole or not at all. */
function publish(built: readonly (readonly [name: string, path: string])[], folder: string): boolean {
  const staging = `${folder}.${process.pid}`;
  try {
    mkdirSync(staging, { recursive: true });
    for (const [name, path] of built) copyFileSync(path, join(staging, name));
    renameSync(staging, folder);
  } catch (error) {
    if (!errorCodeOf(error)) throw error;
    if (isFile(join(staging, built[0]![0]))) rmSync(staging, { recursive: true, force: true });
  }
  return built.every(([name]) => isFile(join(folder, name)));
}

/**
 * Builds `projectFile`, one of `files`, unless the cache has it for these very files.
 * Gives the folder that holds `products`; that is below `scratch` when the cache cannot be written.
 */
export async function buildCached(
  files: readonly OutputFile[],
  projectFile: string,
  products: readonly string[],
  scratch: string,
): Promise<string> {
  const hash = createHash("sha256");
  for (const file of files) hash.update(`${file.path}\0`).update(bytesOf(file, "lf"));
  const cached = join(cacheFolder(), hash.digest("hex").slice(0, 24));
  if (products.every((name) => isFile(join(cached, name)))) return cached;

  writeOutput(scratch, [...files, { path: "Directory.Build.props", text: "<Project />\n" }]);
  const properties = [
    `TargetFrameworks=${defaultFramework}`,
    "RunAnalyzers=false",
    "ImportDirectoryBuildTargets=false",
    "ImportDirectoryPackagesProps=false",
  ];
  const args = ["build", projectFile, "-c", "Release", ...msbuildOptions, ...properties.map((each) => `-p:${each}`)];
  const { status, log } = await runDotnet(args, scratch);
  if (status !== 0) {
    await requireSdk(scratch);
    throw new Failure(buildError(`${projectFile} does not build:\n${log.trim()}`));
  }
  const built = join(scratch, dirname(projectFile), "bin", "Release", defaultFramework);
  return publish(
    products.map((name) => [name, join(built, name)]),
    cached,
  )
    ? cached
    : built;
}

function projectOfAll(): OutputFile {
  const references = shimProjects.map((name) => `<ProjectReference Include="../${shimProjectFile(name)}" />`);
  return {
    path: "All/All.csproj",
    text: `<Project Sdk="Microsoft.NET.Sdk"><ItemGroup>${references.join("")}</ItemGroup></Project>\n`,
  };
}

/** The DLLs of the shim's projects, which are named in dependency order. */
export async function builtShim(
  projects: readonly ShimProject[],
  scratch: string,
): Promise<Partial<Record<ShimProject, string>>> {
  const last = projects.at(-1);
  if (!last) return {};
  const products = projects.map((name) => `${name}.dll`);
  // Neither dialect's project references the other's, so a third builds both.
  const root = projects.length === shimProjects.length ? [projectOfAll()] : [];
  const files = [...projects.flatMap(shimFiles), ...root];
  const folder = await buildCached(files, root[0]?.path ?? shimProjectFile(last), products, scratch);
  return Object.fromEntries(projects.map((name) => [name, join(folder, `${name}.dll`)]));
}
