import { basename, join } from "node:path";
import type { SourceProject } from "../model.js";
import { targetingPack } from "../output/targeting-pack.js";
import { writeOutput } from "../output/write.js";
import { printElement } from "../output/xml-writer.js";
import { stemOf } from "../paths.js";
import { builtAssembly } from "./build-log.js";
import { msbuildOptions, propertyOption, runDotnet } from "./dotnet.js";
import type { Scratch } from "./scratch.js";

/** Each project needs folders of its own, which only a file can say. */
const sharedProps = printElement({
  name: "Project",
  content: [
    {
      name: "PropertyGroup",
      content: [
        { name: "BaseIntermediateOutputPath", content: "$(MSBuildThisFileDirectory)obj/$(MSBuildProjectName)/" },
        { name: "OutDir", content: "$(MSBuildThisFileDirectory)bin/$(MSBuildProjectName)/$(TargetFramework)/" },
        { name: "DefaultItemExcludes", content: "$(DefaultItemExcludes);bin/**;obj/**" },
      ],
    },
    targetingPack,
  ],
});

/** Builds a C# project of the input into a temporary folder, so that the input stays as it is. */
export async function buildDependency(project: SourceProject, scratch: Scratch): Promise<string | undefined> {
  const folder = scratch.folder("dependencies");
  writeOutput(folder, [{ path: "Shared.props", text: sharedProps }]);
  const properties = {
    CustomAfterDirectoryBuildProps: join(folder, "Shared.props"),
    OutputPath: `${join(folder, "bin")}/`,
    EnableWindowsTargeting: "true",
    GeneratePackageOnBuild: "false",
    DocumentationFile: "",
    PostBuildEvent: "",
  };
  const options = Object.entries(properties).map(([name, value]) => propertyOption(name, value));
  const { log } = await runDotnet(
    ["build", `./${basename(project.key)}`, ...options, ...msbuildOptions],
    project.folder,
  );
  const built = log.split("\n").flatMap((line) => builtAssembly(line)?.path ?? []);
  return built.findLast((path) => stemOf(path) === project.options.assemblyName);
}
