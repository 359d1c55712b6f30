import type { ConvertedFile, ConvertedProject, Needs } from "../../conversion/contract.js";
import { inactiveBranchFailed } from "../../diagnostics/catalogue/bodies.js";
import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import { withoutRepeats } from "../../diagnostics/policy.js";
import { type MergedLine, mergeSources, type Variant } from "./merge-sources.js";

export interface FrameworkResult {
  readonly symbols: readonly string[];
  readonly converted: ConvertedProject;
}

interface FileVariant extends Variant {
  readonly file?: ConvertedFile;
}

function combinedNeeds(all: readonly { readonly needs: Needs }[]): Needs {
  const any = (need: keyof Needs): boolean => all.some(({ needs }) => needs[need]);
  return {
    ...all[0]!.needs,
    runtime: any("runtime"),
    data: any("data"),
    fox: any("fox"),
    xpp: any("xpp"),
    unsafe: any("unsafe"),
    dynamic: any("dynamic"),
  };
}

/** A variant's messages, without those about lines that its framework does not compile. */
function diagnosticsOf(variant: FileVariant, lines: readonly MergedLine[]): readonly Diagnostic[] {
  const { diagnostics = [], lineMap = [], source, text = "" } = variant.file ?? {};
  const kept = new Set(lines.flatMap(({ origins }) => origins.get(variant) ?? []));
  const keptText = text.split("\n").filter((_, index) => kept.has(index + 1));
  const isCompiled = ({ code, location, sourceLine = "" }: Diagnostic): boolean => {
    // Such a line has become a comment, which the line map does not have.
    if (code === inactiveBranchFailed.code) return keptText.some((line) => line.includes(sourceLine.trim()));
    if (!location || location.path !== source?.path) return true;
    const start = lineMap.reduce((last, [, line]) => (line <= location.line ? Math.max(last, line) : last), 0);
    return start === 0 || lineMap.some(([csharpLine, line]) => line === start && kept.has(csharpLine));
  };
  const remaining = diagnostics.filter(isCompiled);
  const hasErrorLine = keptText.some((line) => line.trimStart().startsWith("#error"));
  return hasErrorLine && !remaining.some(({ severity }) => severity === "error") ? diagnostics : remaining;
}

function mergeFile(variants: readonly FileVariant[]): ConvertedFile {
  const files = variants.flatMap(({ file }) => file ?? []);
  const first = files[0]!;
  const lines = mergeSources(variants);
  const text = lines.map((line) => `${line.text}\n`).join("");
  const sourceLines = new Map<Variant, Map<number, number>>(
    variants.map((each) => [each, new Map(each.file?.lineMap)]),
  );
  const lineMap = lines.flatMap(({ origins }, index) => {
    const [line] = [...origins].flatMap(([variant, number]) => sourceLines.get(variant)!.get(number) ?? []);
    return line === undefined ? [] : [[index + 1, line] as const];
  });
  const worst = (count: (file: ConvertedFile) => number): number =>
    /^\s*#error/m.test(text) ? Math.max(...files.map(count)) : 0;
  return {
    ...{ ...first, text, lineMap, needs: combinedNeeds(files) },
    diagnostics: withoutRepeats(variants.flatMap((variant) => diagnosticsOf(variant, lines))),
    members: { ...first.members, failed: worst((file) => file.members.failed) },
    failedLines: worst((file) => file.failedLines),
  };
}

/** One project's translations for each of its frameworks, as one set of files. */
export function mergeTranslations(results: readonly FrameworkResult[]): ConvertedProject {
  const projects = results.map(({ converted }) => converted);
  const byPath = projects.map(({ files }) => new Map(files.map((file) => [file.outputPath, file])));
  const files = [...new Set(byPath.flatMap((each) => [...each.keys()]))].map((path) =>
    mergeFile(
      results.map(({ symbols }, index) => {
        const file = byPath[index]!.get(path);
        return { symbols, file, text: file?.text ?? "" };
      }),
    ),
  );
  const diagnostics = withoutRepeats(projects.flatMap((each) => each.diagnostics));
  return { ...projects[0]!, files, diagnostics, needs: combinedNeeds(projects) };
}
