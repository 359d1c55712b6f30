import { join } from "node:path";
import { openAssemblyFile } from "../../src/metadata/ecma335/assembly-file.js";
import type { IndexSource } from "../../src/metadata/indexes/index-writer.js";
import { shippedPath } from "../../src/package-root.js";
import { dotnet } from "./dotnet.js";

/** Builds reference assemblies for .NET Standard: quick, and the API that every target has. */
export function shimSources(): IndexSource[] {
  const artifacts = shippedPath("obj", "shim-api");
  // These two reference the others.
  for (const project of ["VoRuntime.Fox", "VoRuntime.Xpp"]) dotnet(
    "build",
    shippedPath("runtime", project),
    "--framework=netstandard2.0",
    "--configuration=Release",
    `--artifacts-path=${artifacts}`,
    "--nologo",
    "-p:ProduceOnlyReferenceAssembly=true",
    "-p:ProduceReferenceAssembly=false",
    "-p:RunAnalyzers=false",
    "-p:TreatWarningsAsErrors=false",
    "-p:DebugType=none",
  );
  return ["VoRuntime", "VoRuntime.Data", "VoRuntime.Fox", "VoRuntime.Xpp"].map((name) => ({
    file: openAssemblyFile(join(artifacts, "bin", name, "release_netstandard2.0", `${name}.dll`), { publicOnly: true }),
  }));
}
