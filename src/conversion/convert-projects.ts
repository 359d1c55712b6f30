import { bindHeaderConstants } from "../binding/unit/bind-unit.js";
import { assignsItself } from "../diagnostics/catalogue/places.js";
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import { plainSeek } from "../diagnostics/catalogue/preprocessor.js";
import { refineUnit } from "../refine/refine.js";
import { rewriteProgramFiles } from "../rewrite/program/program-files.js";
import type { ConversionSettings, ConvertedFile, ConvertedProject, Needs, ProjectInput } from "./contract.js";
import { generatedFile } from "./convert-file.js";
import type { DeclaredProject } from "./programs.js";
import { Share, type IndexedFile } from "./share.js";
import { translateWithWorkers } from "./threads.js";
import { unreferencedProjects } from "./unreferenced-projects.js";
import { listWork } from "./work-list.js";

function combinedNeeds(files: readonly ConvertedFile[]): Needs {
  const any = (need: keyof Needs): boolean => files.some(({ needs }) => needs[need]);
  return {
    runtime: any("runtime") || any("data"),
    data: any("data"),
    fox: any("fox"),
    xpp: any("xpp"),
    unsafe: any("unsafe"),
    dynamic: any("dynamic"),
  };
}

/** The parts of a class may lie in several files. The warning names only the class, so its repeats are alike. */
function withOneWarningPerClass(files: readonly ConvertedFile[]): ConvertedFile[] {
  const seen = new Set<string>();
  const isFirst = ({ code, text }: Diagnostic): boolean =>
    code !== assignsItself.code || (!seen.has(text) && !!seen.add(text));
  return files.map((file) => ({ ...file, diagnostics: file.diagnostics.filter(isFirst) }));
}

function finishProject(
  { program, diagnostics, symbols }: DeclaredProject,
  sources: readonly ConvertedFile[],
): ConvertedProject {
  const extra = rewriteProgramFiles(
    program,
    refineUnit(bindHeaderConstants(program)),
    combinedNeeds(sources),
    sources.flatMap(({ symbols = [] }) => symbols),
  );
  const files = [
    ...withOneWarningPerClass(sources),
    ...extra.files.map(({ outputPath, unit, needs }) => generatedFile(outputPath, unit, needs)),
  ];
  const needs = combinedNeeds(files);
  // The support file for the official runtime has pointers.
  const unsafe = needs.unsafe || (needs.runtime && !program.runtime.isShipped);
  return {
    name: program.input.name,
    files,
    diagnostics: [...diagnostics, ...extra.diagnostics],
    needs: { ...needs, unsafe },
    startupObject: extra.startupObject,
    symbols,
  };
}

/** Drops the warnings about a SEEK without SOFTSEEK, unless the program turns soft seek on: only then does it differ. */
function withoutIdleSeekWarnings(files: readonly ConvertedFile[]): readonly ConvertedFile[] {
  const warns = ({ diagnostics }: ConvertedFile): boolean => diagnostics.some(({ code }) => code === plainSeek.code);
  if (!files.some(warns) || files.some((file) => file.mayTurnOnSoftSeek)) return files;
  return files.map((file) => ({
    ...file,
    diagnostics: file.diagnostics.filter(({ code }) => code !== plainSeek.code),
  }));
}

function translateAlone(share: Share): IndexedFile[] {
  share.parse();
  share.bind([]);
  return share.translate([]);
}

/** Translates projects, given in dependency order, into C# text. Nothing is written. */
export async function convertProjects(
  projects: readonly ProjectInput[],
  settings: ConversionSettings = {},
): Promise<ConvertedProject[]> {
  const work = listWork(projects, settings.jobs);
  const share = new Share(work, 0, settings.onProgress);
  const translated = work.threads === 1 ? translateAlone(share) : await translateWithWorkers(share, work);
  const files = withoutIdleSeekWarnings(translated.sort((a, b) => a.index - b.index).map(({ file }) => file));
  let next = 0;
  const untypedPlaces = share.inference?.untypedPlaces();
  const programs = share.declared.map(({ program }) => program);
  return share.declared.map((project, position) => {
    const own = files.slice(next, (next += project.program.input.sources.length));
    return {
      ...finishProject(project, own),
      untypedPlaces: untypedPlaces?.get(position),
      unreferencedProjects: unreferencedProjects(projects[position] as ProjectInput, own, projects, programs),
    };
  });
}
