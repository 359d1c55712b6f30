import type { Program } from "../binding/declarations/program.js";
import { printUnit } from "../csharp/print.js";
import type { CompilationUnit } from "../csharp/tree/index.js";
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import { rewriteUnit } from "../rewrite/declarations/unit/unit.js";
import { FileContext } from "../rewrite/file-context.js";
import { Namer } from "../rewrite/names/namer.js";
import type { SourceUnit } from "../syntax/tree/index.js";
import type { ConvertedFile, Needs } from "./contract.js";
import { enterStage } from "./stages.js";

function byPosition({ location: a }: Diagnostic, { location: b }: Diagnostic): number {
  return (a?.line ?? 0) - (b?.line ?? 0) || (a?.column ?? 0) - (b?.column ?? 0);
}

export function convertFile(program: Program, unit: SourceUnit, outputPath: string): ConvertedFile {
  enterStage("bind and rewrite");
  const file = new FileContext(unit, program, new Namer(program));
  let printed: ReturnType<typeof printUnit>;
  try {
    const rewritten = rewriteUnit(file);
    enterStage("print");
    printed = printUnit(rewritten);
  } catch (error) {
    const whole = { start: 0, end: unit.tokens.file.length - 1 };
    printed = printUnit({ members: [], closing: file.failure(whole, error) });
  }
  return {
    outputPath,
    ...printed,
    source: { path: unit.path, text: unit.tokens.files[0]?.text ?? "", lineCount: unit.lineCount },
    diagnostics: [...unit.diagnostics, ...file.diagnostics].sort(byPosition),
    members: file.members,
    failedLines: file.failedLines,
    runtimeCalls: Object.fromEntries(file.runtimeCalls),
    reviewNotes: file.reviewNotes.toSorted((a, b) => a.line - b.line),
    needs: file.needs,
  };
}

/** A file that has no X# source. */
export function generatedFile(outputPath: string, unit: CompilationUnit, needs: Needs): ConvertedFile {
  return {
    outputPath,
    ...printUnit(unit),
    diagnostics: [],
    members: { total: 0, failed: 0 },
    failedLines: 0,
    runtimeCalls: {},
    reviewNotes: [],
    needs,
  };
}
