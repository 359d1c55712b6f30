import type { Program } from "../program.js";
import type { SourceMethod } from "../members/source-method.js";
import type { SourceType } from "../types/source-type.js";

const startByProgram = new WeakMap<Program, SourceMethod | undefined>();

function staticMethods(type: SourceType, key: string): SourceMethod[] {
  return type
    .declaredWithName(key)
    .filter((member): member is SourceMethod => member.kind === "method" && member.isStatic);
}

function findStart(program: Program): SourceMethod | undefined {
  const { target, mainClass } = program.options;
  if (target === "library") return undefined;
  const [main] =
    program.dialect.entryName === "start" ? [] : staticMethods(program.functions, program.dialect.entryName);
  if (main && mainClass === undefined) return main;
  const wanted = mainClass?.toLowerCase();
  const types = [program.functions, ...program.assembly.allTypes].filter(
    ({ fullName, name }) =>
      !wanted || [fullName.replaceAll("+", "."), name].some((text) => text.toLowerCase() === wanted),
  );
  for (const type of types) {
    const [start] = staticMethods(type, "start").toSorted((a, b) => a.parameters.length - b.parameters.length);
    if (start && (start.isGlobal || start.parameters.length <= 1)) return start;
  }
  return main;
}

/** The function or static method `Start` at which the program begins; in Xbase++, the function `Main`. */
export function startOf(program: Program): SourceMethod | undefined {
  if (!startByProgram.has(program)) startByProgram.set(program, findStart(program));
  return startByProgram.get(program);
}

/** Whether the source itself has something that C# would take for an entry point. */
export function declaresMain(program: Program): boolean {
  return program.assembly.allTypes.some((type) => staticMethods(type, "main").some(({ name }) => name === "Main"));
}
