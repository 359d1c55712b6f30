import { join } from "node:path";
import { interopAssemblyMissing } from "../../diagnostics/catalogue/project-settings.js";
import type { Message } from "../../diagnostics/diagnostic.js";
import type { AssemblyReference } from "../model.js";
import type { Evaluation } from "../msbuild/evaluation.js";
import type { EvaluatedItem } from "../msbuild/items.js";
import { compareVersions } from "../msbuild/versions.js";
import { isFile, namesIn, resolveWritten, safeName, stemOf } from "../paths.js";

function libraryNameOf({ type, name, path }: EvaluatedItem): string {
  return safeName(/^COMFileReference$/i.test(type) ? stemOf(path) : name);
}

function wrapperToolOf({ metadata }: EvaluatedItem): string {
  return metadata.get("WrapperTool")?.toLowerCase() ?? "tlbimp";
}

/** What the build calls the interop assembly, likeliest first. A primary one comes from the library's maker. */
function assemblyNamesOf(item: EvaluatedItem): string[] {
  const name = libraryNameOf(item);
  const tool = wrapperToolOf(item);
  if (tool === "aximp") return [`AxInterop.${name.replace(/^Ax/, "")}`, name];
  return tool === "primary" ? [name, `Interop.${name}`] : [`Interop.${name}`, name];
}

/** Where Windows keeps a primary interop assembly, newest version first. */
function installedFolders(name: string): string[] {
  const windows = process.env.WINDIR;
  const caches = windows ? ["assembly/GAC_MSIL", "assembly/GAC", "Microsoft.NET/assembly/GAC_MSIL"] : [];
  return caches
    .map((cache) => join(windows!, cache, name))
    .flatMap((folder) =>
      namesIn(folder)
        .sort((a, b) => compareVersions(b, a))
        .map((version) => join(folder, version)),
    );
}

/** The folders where the X# build leaves what it generates. */
function intermediateFolders(evaluation: Evaluation): string[] {
  const base = evaluation.text("BaseIntermediateOutputPath") || "obj";
  const configurations = [evaluation.text("Configuration"), "Debug", "Release"];
  return [
    evaluation.text("IntermediateOutputPath"),
    ...configurations.flatMap((name) => [`${base}/${name}`, `${base}/${evaluation.text("Platform")}/${name}`]),
  ]
    .flatMap((folder) => [`${folder || "."}/${evaluation.text("TargetFramework")}`, folder])
    .map((folder) => resolveWritten(evaluation.folder, folder));
}

function howToMake(item: EvaluatedItem, file: string): string {
  const tool = wrapperToolOf(item);
  if (tool === "primary") return "take the DLL from the maker of the library";
  if (tool === "aximp") return "run 'aximp <its .ocx or .dll file>'";
  return `run 'tlbimp <its type library> /namespace:${libraryNameOf(item)} /out:${file}'`;
}

/** Turns each COM reference into one to its interop assembly, which may also lie in one of `folders`. */
export function resolveComReferences(
  items: readonly EvaluatedItem[],
  evaluation: Evaluation,
  folders: readonly string[],
): { references: AssemblyReference[]; messages: Message[] } {
  const references: AssemblyReference[] = [];
  const messages: Message[] = [];
  for (const item of items.filter(({ type }) => /^COM(File)?Reference$/i.test(type))) {
    const names = assemblyNamesOf(item);
    const placesOf = (name: string): string[] =>
      [...intermediateFolders(evaluation), ...folders, evaluation.folder, ...installedFolders(name)].map((folder) =>
        resolveWritten(folder, `${name}.dll`),
      );
    const hintPath = names.flatMap(placesOf).find(isFile);
    const embedsInteropTypes = /^true$/i.test(item.metadata.get("EmbedInteropTypes") ?? "");
    const file = `${names[0]}.dll`;
    if (hintPath) references.push({ name: stemOf(hintPath), hintPath, embedsInteropTypes });
    else messages.push(interopAssemblyMissing(item.name, file, howToMake(item, file)));
  }
  return { references, messages };
}
