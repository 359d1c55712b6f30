import type { SourceField } from "../../binding/declarations/members/source-field.js";
import type { Program } from "../../binding/declarations/program.js";
import type { SourceType } from "../../binding/declarations/types/source-type.js";
import type * as cs from "../../csharp/tree/index.js";
import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import type { RefinedUnit } from "../../refine/refined-code.js";
import type { SourceUnit } from "../../syntax/tree/index.js";
import { rewriteField } from "../declarations/members/field.js";
import { contained } from "../declarations/members/member.js";
import { apart } from "../declarations/rewritten.js";
import { FileContext } from "../file-context.js";
import { Namer } from "../names/namer.js";
import type { OutputPaths, ProgramFile } from "./output-paths.js";

function rewriteConstants(
  type: SourceType,
  bound: RefinedUnit,
  outputPath: string,
  diagnostics: Diagnostic[],
): ProgramFile {
  const { program, name, namespace } = type;
  const namer = new Namer(program);
  const files = new Map<SourceUnit, FileContext>();
  const members = (type.members.all as SourceField[]).flatMap((field) => {
    const { unit } = field.outerScope;
    // The constants count as part of a file that includes them, but must not take its comments.
    const file = files.get(unit) ?? new FileContext({ ...unit, trivia: [] }, bound, program, namer);
    files.set(unit, file);
    const { nodes } = contained(file, field.syntax, () => ({ nodes: rewriteField(file, field) }));
    return nodes.map((node) => ({ ...node, sourceLine: undefined }));
  });
  for (const file of files.values()) diagnostics.push(...file.diagnostics);
  const constants: cs.Declaration = {
    kind: "type",
    keyword: "class",
    name,
    modifiers: ["internal", "static"],
    baseTypes: [],
    members,
  };
  const enclosed: cs.Declaration =
    namespace === ""
      ? constants
      : { kind: "namespace", name: namespace.split("."), isFileScoped: true, members: [constants] };
  return {
    outputPath,
    unit: { members: [...namer.usings(), apart(enclosed)] },
    needs: { ...namer.needs, unsafe: false },
  };
}

/** A class for each header whose `#define` constants the project uses. */
export function headerConstantFiles(
  program: Program,
  bound: RefinedUnit,
  paths: OutputPaths,
  diagnostics: Diagnostic[],
): ProgramFile[] {
  return [...program.declarations.headerClasses.values()].map((type) =>
    rewriteConstants(type, bound, paths.claim(type.name), diagnostics),
  );
}
