import { declaresMain, startOf } from "../../binding/declarations/routines/entry-point.js";
import { runsCode } from "../../binding/declarations/types/functions-class.js";
import type { Program } from "../../binding/declarations/program.js";
import { SourceAssembly } from "../../binding/declarations/source-assembly.js";
import { isWrittenAs } from "../../binding/declarations/source-attributes.js";
import type { SourceMethod } from "../../binding/declarations/members/source-method.js";
import { isShimAssembly } from "../../binding/names/libraries.js";
import { NameScope } from "../../binding/names/name-scope.js";
import type { Needs } from "../../conversion/contract.js";
import * as build from "../../csharp/build.js";
import type * as cs from "../../csharp/tree/index.js";
import { noEntryPoint } from "../../diagnostics/catalogue/declarations.js";
import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import { addedAttribute } from "../declarations/attributes.js";
import { apart, lineComment } from "../declarations/rewritten.js";
import { Namer } from "../names/namer.js";
import { headerConstantFiles } from "./header-constants.js";
import { initAccessorFiles } from "./init-accessors.js";
import { OutputPaths, type ProgramFile } from "./output-paths.js";
import { initStages, StageCalls } from "./init-procedures.js";
import { hasRoomForMain, mainMethod, needsStartUp, type AroundStart } from "./main.js";
import { runtimeStateStatements, typeOfFunctions } from "./runtime-state.js";

export interface ProgramFiles {
  readonly files: readonly ProgramFile[];
  readonly diagnostics: readonly Diagnostic[];
  /** The class with `Main`, when the project must name it. */
  readonly startupObject?: string;
}

const entryClass = "XSharpEntryPoint";

function sourcePrograms(program: Program): Program[] {
  return [
    program,
    ...program.references.flatMap((assembly) => (assembly instanceof SourceAssembly ? assembly.program : [])),
  ];
}

/** Whether the runtime is there when the program runs, through its own code or a library's. */
function usesRuntime(program: Program, needs: Needs): boolean {
  const hasVoLibrary = program.libraries.functionClasses.some(({ namespace }) => namespace !== "");
  return needs.runtime || hasVoLibrary || !program.references.some(isShimAssembly);
}

/** How macros and X# callers find the project's functions. */
function assemblyAttributes(namer: Namer, scope: NameScope, needs: Needs): cs.Attribute[] {
  const { program } = scope;
  const { target, defaultNamespace = "" } = program.options;
  if (!program.dialect.hasRuntimeTypes) return [];
  if (!program.runtime.readsXSharpAttributes) {
    const isReachable =
      program.functions.outsideMembers.length > 0 && (target === "library" || usesRuntime(program, needs));
    return isReachable ? addedAttribute(namer, scope, "VoRuntime.FunctionClass", typeOfFunctions(namer, scope)) : [];
  }
  const written = program.assembly.attributeSites.flatMap(({ attributes }) => attributes);
  if (written.some((attribute) => isWrittenAs(attribute, "classlibrary"))) return [];
  const values = [program.functions.fullName, defaultNamespace].map(build.string);
  return addedAttribute(namer, scope, "XSharp.Internal.ClassLibrary", ...values);
}

/** With a static constructor, .NET initializes the globals when the class is first used, as X# has it. */
function staticConstructor({ functions }: Program): cs.Declaration[] {
  const isTimed = functions.members.all.some(
    (member) => member.kind === "field" && member.syntax.form === "global" && runsCode(member.variable.initializer),
  );
  if (!isTimed || functions.declaredWithName(".cctor").length > 0) return [];
  const leading = [lineComment("Makes the globals get their initial values before any function runs.")];
  return [
    {
      kind: "method",
      form: "constructor",
      name: functions.name,
      modifiers: ["static"],
      parameters: [],
      body: build.block([]),
      leading,
    },
  ];
}

function aroundStart(namer: Namer, scope: NameScope, stages: StageCalls, needs: Needs): AroundStart {
  const { program } = scope;
  const state = usesRuntime(program, needs) ? runtimeStateStatements(namer, scope) : [];
  const hasDestructors = sourcePrograms(program).some(({ assembly }) =>
    assembly.allTypes.some((type) => type.declaredWithName(".dtor").length > 0),
  );
  const collector = (): cs.Expression =>
    build.typeExpression(namer.typeName(program.types.named("System.GC"), scope, () => false));
  const finalize = (hasDestructors ? ["Collect", "WaitForPendingFinalizers"] : []).map((name) =>
    build.statement(build.call(build.member(collector(), name))),
  );
  return {
    before: [...state, ...initStages.flatMap((stage) => stages.all(stage))],
    after: [...stages.all("exit"), ...finalize],
  };
}

function entryMembers(namer: Namer, scope: NameScope, start: SourceMethod, needs: Needs): cs.Declaration[] {
  const stages = new StageCalls(namer, scope);
  const around = needsStartUp(start) ? aroundStart(namer, scope, stages, needs) : { before: [], after: [] };
  return [mainMethod(namer, scope, start, around), ...stages.invoker()];
}

function staticClass(name: string, modifiers: readonly string[], members: readonly cs.Declaration[]): cs.Declaration[] {
  if (members.length === 0) return [];
  const spaced = members.map((member, index) => (index === 0 ? member : apart(member)));
  return [apart<cs.Declaration>({ kind: "type", keyword: "class", name, modifiers, baseTypes: [], members: spaced })];
}

/** What a project needs beside its translated files: the entry point, start-up calls and assembly attributes. */
export function rewriteProgramFiles(program: Program, needs: Needs): ProgramFiles {
  const { functions, options } = program;
  const start = startOf(program);
  const isLibrary = options.target === "library";
  const diagnostics: Diagnostic[] = isLibrary || start ? [] : [noEntryPoint(options.mainClass)];
  const unit = start?.scope.unit ?? program.units[0];
  if (!unit) return { files: [], diagnostics };
  const paths = new OutputPaths(program.input);
  const namer = new Namer(program);
  const names = program.namesOf(unit);
  const outer = new NameScope(names, functions.namespace);
  const inner = outer.amongFunctions(functions);
  const isSeparate =
    start !== undefined && (!hasRoomForMain(start) || (needsStartUp(start) && start.owner !== functions));
  const members = [
    ...staticConstructor(program),
    ...(isLibrary ? new StageCalls(namer, inner).stageMethods() : []),
    ...(start && !isSeparate && needsStartUp(start) ? entryMembers(namer, inner, start, needs) : []),
  ];
  // Other projects and macros name the class even when it is empty.
  const isUnwritten =
    program.dialect.hasRuntimeTypes &&
    functions.parts.length === 0 &&
    ![...program.declarations.typeOf.values()].includes(functions);
  const types = [
    ...staticClass(
      functions.name,
      ["public", "static", "partial"],
      members.length === 0 && isUnwritten ? [{ kind: "nothing" }] : members,
    ),
    ...(isSeparate ? staticClass(entryClass, ["internal", "static"], entryMembers(namer, outer, start, needs)) : []),
  ];
  const attributes = assemblyAttributes(namer, new NameScope(names, ""), needs).map((attribute) => ({
    ...attribute,
    target: "assembly",
  }));
  const name = functions.namespace.split(".");
  const enclosed: cs.Declaration[] =
    functions.namespace === "" || types.length === 0
      ? types
      : [apart<cs.Declaration>({ kind: "namespace", name, isFileScoped: true, members: types })];
  const body = [
    ...(attributes.length > 0 ? [apart<cs.Declaration>({ kind: "attributes", attributes })] : []),
    ...enclosed,
  ];
  const file = {
    outputPath: paths.claim(isLibrary ? "AssemblySetup" : "Program"),
    unit: { members: [...namer.usings(), ...body] },
    needs: { ...namer.needs, unsafe: false },
  };
  const mainClass = isSeparate
    ? [...name.filter(Boolean), entryClass].join(".")
    : start?.owner.fullName.replaceAll("+", ".");
  return {
    files: [
      ...(body.length > 0 ? [file] : []),
      ...headerConstantFiles(program, paths, diagnostics),
      ...initAccessorFiles(program, paths),
    ],
    diagnostics,
    startupObject: declaresMain(program) ? mainClass : undefined,
  };
}
