import { basename, dirname, join, posix, relative, win32 } from "node:path";
import { isGeneratedFolder, walkFiles } from "../file-walk.js";
import { mirroredPath } from "../layout.js";
import { escapeValue } from "../msbuild/expansion.js";
import { findAbove, isInside, resolveWritten, toPosix } from "../paths.js";
import type { Plan } from "../plan.js";
import { readProjectText } from "../read/project-text.js";
import type { ProjectNode } from "../references/project-graph.js";
import { boundProject } from "../references/source-references.js";
import type { OutputFile } from "./output-file.js";
import { targetingPack } from "./targeting-pack.js";
import { escapeXml, printElement } from "./xml-writer.js";

const inheritedFiles = ["Directory.Build.props", "Directory.Build.targets", "Directory.Packages.props"];

const outwardPath =
  /(?:(<(?:(?:Base)?(?:Intermediate)?OutputPath|OutDir|DocumentationFile)\b[^<>]*>\s*)|(?<=[">;]\s*))(\.\.[\\/][^"<;$%&]*)(?=["<;$])(\$?)/g;

const assemblyReference = /<Reference\s[^<>]*?\bInclude\s*=\s*"([^",]*)[^"]*"[^<>]*?(?:\/>|>[^]*?<\/Reference>)/g;

/** Turns each reference to a DLL that `routeTo` knows a project for into a reference to that project. */
function withProjectReferences(text: string, routeTo: (assembly: string) => string | undefined): string {
  return text.replace(assemblyReference, (element: string, include: string) => {
    const route = routeTo(win32.basename(include.trim()).replace(/\.(dll|exe)$/i, ""));
    const condition = /^[^>]*?(\sCondition\s*=\s*"[^"]*")/.exec(element)?.[1] ?? "";
    return route === undefined ? element : `<ProjectReference Include="${escapeXml(route)}"${condition} />`;
  });
}

/** A project file that is true to the UTF-8 it is written in, and builds on any system. */
function portable(text: string): string {
  const declared = text.replace(/^(<\?xml[^>]*\sencoding\s*=\s*["'])(?!utf-8)[\w-]+/i, "$1utf-8");
  if (/\bSdk\s*=|<Sdk\b|NETFramework\.ReferenceAssemblies/.test(text)) return declared;
  return declared.replace(/<\/Project>\s*$/, (end) => printElement(targetingPack, false, "  ") + end);
}

/** The files of a C# project, with its references turned to the converted projects. */
export function carryOver(node: ProjectNode, plan: Plan, output: string): OutputFile[] {
  const { project } = node;
  const { folder, projectFile } = plan.placements.get(project)!;
  const placeOf = (path: string): string => mirroredPath(path, project, plan);
  const routeTo = (path: string): string => escapeValue(toPosix(relative(join(output, folder), path)));
  const inOutput = new Map([...plan.placements].map(([each, place]) => [each.key, join(output, place.projectFile)]));

  const inherited = inheritedFiles.flatMap((name) => findAbove(project.folder, name) ?? []);
  const used = [
    ...project.items.map((item) => item.path),
    ...project.references.flatMap(({ name, hintPath }) => (hintPath && !boundProject(node, name) ? hintPath : [])),
  ];
  const outside = used.filter(
    (path) => !isInside(project.folder, path) && isInside(plan.root, path) && !inherited.includes(path),
  );
  const isOwn = (name: string, path: string): boolean =>
    !isGeneratedFolder(name) && path !== output && ![...plan.placements.keys()].some((each) => each.folder === path);
  const own = walkFiles(project.folder, isOwn).filter(
    (path) => path !== project.key && !/\.(user|slnx?|xsproj)$/i.test(path),
  );

  // A path that leaves the project's folder leads to the copy in the output, or else back to the original.
  // Where the build writes, it must never lead back.
  const redirect = (all: string, target: string | undefined, written: string, property: string): string => {
    if (property && !target) return all;
    const path = resolveWritten(project.folder, written.trim());
    const copy = target || outside.includes(path) ? join(output, placeOf(path)) : undefined;
    const route = routeTo(inOutput.get(path) ?? copy ?? path).replaceAll("%2A", "*");
    const closed = /[\\/]\s*$/.test(written) ? `${route || "."}/` : route;
    return (target ?? "") + escapeXml(written.includes("\\") ? closed.replaceAll("/", "\\") : closed) + property;
  };
  const redirected = portable(readProjectText(project.key).replace(outwardPath, redirect));
  const text = withProjectReferences(redirected, (assembly) => {
    const source = boundProject(node, assembly);
    return source && routeTo(inOutput.get(source.project.key)!);
  });
  // The output's own Directory.Build.props would cut the project off from those above it.
  const inheritance = inherited
    .filter((path) => dirname(path) !== project.folder)
    .map((path): OutputFile => {
      const place = posix.join(
        folder,
        inheritedFiles.find((name) => name.toLowerCase() === basename(path).toLowerCase())!,
      );
      if (!/<Import\b|MSBuildThisFile/.test(readProjectText(path))) return { path: place, copyOf: path };
      const content = [{ name: "Import", attributes: { Project: routeTo(path) } }];
      return { path: place, text: printElement({ name: "Project", content }) };
    });
  const hasOwnProps = inherited.some((path) => /build\.props$/i.test(path));
  const reopening =
    inherited.length > 0 && !hasOwnProps
      ? [{ path: posix.join(folder, inheritedFiles[0]!), text: "<Project />\n" }]
      : [];
  return [
    { path: projectFile, text },
    ...[...own, ...outside].map((path) => ({ path: placeOf(path), copyOf: path })),
    ...inheritance,
    ...reopening,
  ];
}
