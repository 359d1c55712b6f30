import { basename } from "node:path";
import type { ProjectItem } from "../model.js";
import { extensionOf } from "../paths.js";
import { allDependencies, type ProjectNode } from "./project-graph.js";

function isCopiedDll({ path, metadata }: ProjectItem): boolean {
  return extensionOf(path) === ".dll" && !/^(never|)$/i.test(metadata.CopyToOutputDirectory ?? "");
}

function targetOf({ link, metadata }: ProjectItem): string {
  return (metadata.TargetPath ?? link).toLowerCase();
}

/** Windows looks for a native DLL beside the program. It has its own MSVCRT.DLL, and loads no other. */
export function withNativeDllsAtTop(items: readonly ProjectItem[]): ProjectItem[] {
  return items.flatMap((item) => {
    if (!isCopiedDll(item)) return item;
    const name = basename(item.path);
    return /^msvcrt\.dll$/i.test(name) ? [] : { ...item, metadata: { ...item.metadata, TargetPath: name } };
  });
}

/**
 * `dotnet publish` refuses two files for one place. So where a project ships its own copy of a class library's native
 * DLL, the library gives up its copy, and each program that is then without one gets it.
 */
export function preferOwnNativeDlls(nodes: readonly ProjectNode[]): void {
  const ships = ({ project }: ProjectNode, dll: ProjectItem): boolean =>
    project.items.some((item) => isCopiedDll(item) && targetOf(item) === targetOf(dll));
  const own = nodes.filter((node) => !node.isFromSdk);
  for (const library of nodes.filter((node) => node.isFromSdk)) {
    const doubled = library.project.items.filter((item) => isCopiedDll(item) && own.some((node) => ships(node, item)));
    library.project = { ...library.project, items: library.project.items.filter((item) => !doubled.includes(item)) };
    for (const program of own.filter(
      ({ project }) => project.language === "xsharp" && project.options.target !== "library",
    )) {
      const family = [program, ...allDependencies(program)];
      const lacking = doubled.filter((dll) => family.includes(library) && !family.some((node) => ships(node, dll)));
      program.project = { ...program.project, items: [...program.project.items, ...lacking] };
    }
  }
}
