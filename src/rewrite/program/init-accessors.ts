import type { Program } from "../../binding/declarations/program.js";
import type { SourceType } from "../../binding/declarations/types/source-type.js";
import type * as cs from "../../csharp/tree/index.js";
import { lineComment } from "../declarations/rewritten.js";
import type { OutputPaths, ProgramFile } from "./output-paths.js";

function hasInitAccessors({ parts }: SourceType): boolean {
  return parts.some(
    ({ syntax }) =>
      syntax.isRecord ||
      syntax.members.some(
        (member) => member.kind === "property" && member.accessors.some(({ form }) => form === "init"),
      ),
  );
}

/** Records and INIT accessors need a marker class that older frameworks lack. */
export function initAccessorFiles(program: Program, paths: OutputPaths): ProgramFile[] {
  const namespace = ["System", "Runtime", "CompilerServices"];
  const name = "IsExternalInit";
  if (!program.assembly.allTypes.some(hasInitAccessors) || program.findType([...namespace, name].join("."))) return [];
  const leading = [lineComment("Lets C# compile records and init accessors for this framework.")];
  const marker: cs.Declaration = {
    kind: "type",
    keyword: "class",
    name,
    modifiers: ["internal", "static"],
    baseTypes: [],
    members: [],
    leading,
  };
  const unit: cs.CompilationUnit = {
    members: [{ kind: "namespace", name: namespace, isFileScoped: true, members: [marker] }],
  };
  return [
    { outputPath: paths.claim(name), unit, needs: { runtime: false, data: false, unsafe: false, dynamic: false } },
  ];
}
