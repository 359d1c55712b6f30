import type { Program } from "../binding/declarations/program.js";
import type { BoundUnit } from "../binding/unit/bound-unit.js";
import { printUnit, type PrintedUnit } from "../csharp/print.js";
import type { CompilationUnit } from "../csharp/tree/index.js";
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import { refineUnit } from "../refine/refine.js";
import { rewriteUnit } from "../rewrite/declarations/unit/unit.js";
import { FileContext } from "../rewrite/file-context.js";
import { Namer } from "../rewrite/names/namer.js";
import type { SourceUnit } from "../syntax/tree/index.js";
import { tidyUnit } from "../tidy/tidy.js";
import type { ConvertedFile, Needs } from "./contract.js";
import { stage } from "./stages.js";

function byPosition({ location: a }: Diagnostic, { location: b }: Diagnostic): number {
  return (a?.line ?? 0) - (b?.line ?? 0) || (a?.column ?? 0) - (b?.column ?? 0);
}

/** If the file fails as a whole, its text stands under an `#error`. */
function writeCSharp(file: FileContext): PrintedUnit {
  try {
    const rewritten = stage("rewrite", () => rewriteUnit(file));
    const tidied = stage("tidy", () => tidyUnit(rewritten));
    return stage("print", () => printUnit(tidied));
  } catch (error) {
    const whole = { start: 0, end: file.unit.tokens.file.length - 1 };
    return printUnit({ members: [], closing: file.failure(whole, error) });
  }
}

/** Bound unit -> refined unit -> C# tree -> tidied C# tree -> text. */
export function convertFile(program: Program, unit: SourceUnit, bound: BoundUnit, outputPath: string): ConvertedFile {
  const refined = stage("refine", () => refineUnit(bound));
  const file = new FileContext(unit, refined, program, new Namer(program));
  const printed = writeCSharp(file);
  return {
    outputPath,
    ...printed,
    source: { path: unit.path, text: unit.tokens.files[0]?.text ?? "", lineCount: unit.lineCount },
    diagnostics: [...unit.diagnostics, ...file.diagnostics].sort(byPosition),
    members: file.members,
    failedLines: file.failedLines,
    runtimeCalls: Object.fromEntries(file.runtimeCalls),
    reviewNotes: file.reviewNotes.toSorted((a, b) => a.line - b.line),
    symbols: [...file.symbols],
    mayTurnOnSoftSeek: file.mayTurnOnSoftSeek,
    needs: file.needs,
  };
}

/** A file that has no X# source. */
export function generatedFile(outputPath: string, unit: CompilationUnit, needs: Needs): ConvertedFile {
  return {
    outputPath,
    ...printUnit(tidyUnit(unit)),
    diagnostics: [],
    members: { total: 0, failed: 0 },
    failedLines: 0,
    runtimeCalls: {},
    reviewNotes: [],
    needs,
  };
}
