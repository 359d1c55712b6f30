import type * as cs from "../csharp/tree/index.js";

/** `namespace N { ... }` becomes `namespace N;` where the file has nothing else. */
export function useFileScopedNamespace(unit: cs.CompilationUnit): cs.CompilationUnit {
  const { members } = unit;
  const index = members.findIndex(({ kind }) => kind !== "nothing" && kind !== "using" && kind !== "attributes");
  const only = members[index];
  if (only?.kind !== "namespace" || index < members.length - 1) return unit;
  return { ...unit, members: members.with(index, { ...only, isFileScoped: true }) };
}
