import { basename } from "node:path";
import type { SourceProject } from "../model.js";
import { escapeValue } from "../msbuild/expansion.js";
import { stemOf } from "../paths.js";
import { builtAssembly } from "./build-log.js";
import { msbuildOptions, runDotnet } from "./dotnet.js";
import type { Scratch } from "./scratch.js";

/** Builds a C# project of the input into a temporary folder, so that the input stays as it is. */
export async function buildDependency(project: SourceProject, scratch: Scratch): Promise<string | undefined> {
  const artifacts = `-p:ArtifactsPath=${escapeValue(scratch.folder("dependencies"))}`;
  const args = ["build", `./${basename(project.key)}`, artifacts, "-p:EnableWindowsTargeting=true", ...msbuildOptions];
  const { log } = await runDotnet(args, project.folder);
  const built = log.split("\n").flatMap((line) => builtAssembly(line) ?? []);
  return built.findLast((path) => stemOf(path) === project.options.assemblyName);
}
