import { relative, win32 } from "node:path";
import { mergeOptions } from "../../options/defaults.js";
import type { CompilerArguments } from "../../options/switches.js";
import type { ProjectItem, SourceProject } from "../model.js";
import { isInside, resolveWritten, safeRelativePath } from "../paths.js";

/** A file outside the project's folder goes to the top of it, unless `link` names a place. */
export function itemOf(
  type: string,
  path: string,
  folder: string,
  metadata: Record<string, string> = {},
  link?: string,
): ProjectItem {
  const place = isInside(folder, path) ? relative(folder, path) : (link ?? win32.basename(path));
  return { type, path, link: safeRelativePath(place) || "_", metadata };
}

/** Applies `xsc` switches on top of what a project file says. */
export function withCompilerArguments(project: SourceProject, args: CompilerArguments): SourceProject {
  const { folder } = project;
  const onDisk = (path: string): string => resolveWritten(folder, path);
  const added = args.options.defines ?? [];
  const options = mergeOptions(project.options, args.options);
  const symbols = Object.keys(project.symbols).length > 0 ? project.symbols : { Debug: [], Release: [] };
  return {
    ...project,
    options: { ...options, assemblyName: options.assemblyName ?? project.options.assemblyName },
    symbols: Object.fromEntries(Object.entries(symbols).map(([name, own]) => [name, [...own, ...added]])),
    items: [
      ...project.items,
      ...args.resources.map(({ path, name }) =>
        itemOf("EmbeddedResource", onDisk(path), folder, { LogicalName: name }),
      ),
    ],
    references: [
      ...project.references,
      ...args.references.map((path) => ({
        name: win32.basename(path).replace(/\.(dll|exe)$/i, ""),
        hintPath: /[\\/]/.test(path) ? onDisk(path) : undefined,
      })),
    ],
    libraryPaths: [...project.libraryPaths, ...args.libraryPaths.map(onDisk)],
    properties: {
      ...project.properties,
      ...(args.prefers32Bit !== undefined &&
        (args.prefers32Bit || "Prefer32Bit" in project.properties) && { Prefer32Bit: `${args.prefers32Bit}` }),
    },
    fileProperties: {
      ...project.fileProperties,
      ...(args.keyFile && { AssemblyOriginatorKeyFile: onDisk(args.keyFile) }),
      ...(args.icon && { ApplicationIcon: onDisk(args.icon) }),
      ...(args.manifest && { ApplicationManifest: onDisk(args.manifest) }),
      ...(args.nativeResources && { Win32Resource: onDisk(args.nativeResources) }),
    },
  };
}
