import type { SourceMethod } from "../../binding/declarations/members/source-method.js";
import type { Program } from "../../binding/declarations/program.js";
import { declaresMain, startOf } from "../../binding/declarations/routines/entry-point.js";
import { SourceAssembly } from "../../binding/declarations/source-assembly.js";
import { isWrittenAs } from "../../binding/declarations/source-attributes.js";
import { runsCode } from "../../binding/declarations/types/functions-class.js";
import { freeMarkedName } from "../../binding/names/added-names.js";
import { isShimAssembly } from "../../binding/names/libraries.js";
import { NameScope } from "../../binding/names/name-scope.js";
import type { Needs } from "../../conversion/contract.js";
import * as build from "../../csharp/build.js";
import type * as cs from "../../csharp/tree/index.js";
import { noEntryPoint } from "../../diagnostics/catalogue/declarations.js";
import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import type { RefinedUnit } from "../../refine/refined-code.js";
import type { SourceUnit } from "../../syntax/tree/index.js";
import { addedAttribute } from "../declarations/attributes.js";
import { apart, lineComment } from "../declarations/rewritten.js";
import { Namer } from "../names/namer.js";
import { headerConstantFiles } from "./header-constants.js";
import { initAccessorFiles } from "./init-accessors.js";
import { initStages, StageCalls } from "./init-procedures.js";
import { hasRoomForMain, mainMethod, needsStartUp, type AroundStart } from "./main.js";
import { OutputPaths, type ProgramFile } from "./output-paths.js";
import { runtimeStateStatements, typeOfFunctions } from "./runtime-state.js";
import { symbolClass } from "./symbol-table.js";
import { classFunctions } from "./xpp-names.js";
import { libraryOf } from "../../options/dialects.js";

export interface ProgramFiles {
  readonly files: readonly ProgramFile[];
  readonly diagnostics: readonly Diagnostic[];
  /** The class with `Main`, when the project must name it. */
  readonly startupObject?: string;
}

function entryClassOf({ usage }: Program): string {
  return freeMarkedName("XSharpEntryPoint", (name) => usage.spells(name.toLowerCase()));
}

function sourcePrograms(program: Program): Program[] {
  return [
    program,
    ...program.references.flatMap((assembly) => (assembly instanceof SourceAssembly ? assembly.program : [])),
  ];
}

/** Whether the runtime is there when the program runs, through its own code or a library's. */
function usesRuntime(program: Program, needs: Needs): boolean {
  const hasVoLibrary = program.libraries.functionClasses.some(({ namespace }) => namespace !== "");
  return (
    needs.runtime ||
    libraryOf(program.options) !== undefined ||
    hasVoLibrary ||
    !program.references.some(isShimAssembly)
  );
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

/** Whether `Main` needs a class of its own. */
function hasEntryClass(start: SourceMethod): boolean {
  return !hasRoomForMain(start) || (needsStartUp(start) && start.owner !== start.owner.program.functions);
}

/** Other projects and macros name the class of functions even when no file has a part of it. */
function lacksFunctionsClass({ dialect, functions, declarations }: Program): boolean {
  return (
    dialect.hasRuntimeTypes && functions.parts.length === 0 && ![...declarations.typeOf.values()].includes(functions)
  );
}

/** A part of the class of functions, and the class with `Main` if that is another. */
function startUpClasses(
  namer: Namer,
  outer: NameScope,
  start: SourceMethod | undefined,
  needs: Needs,
): cs.Declaration[] {
  const { program } = outer;
  const inner = outer.amongFunctions(program.functions);
  const members = [
    ...staticConstructor(program),
    ...classFunctions(namer, inner),
    ...(program.options.target === "library" ? new StageCalls(namer, inner).stageMethods() : []),
    ...(start && needsStartUp(start) && !hasEntryClass(start) ? entryMembers(namer, inner, start, needs) : []),
  ];
  if (members.length === 0 && lacksFunctionsClass(program)) members.push({ kind: "nothing" });
  return [
    ...staticClass(program.functions.name, ["public", "static", "partial"], members),
    ...staticClass(
      entryClassOf(program),
      ["internal", "static"],
      start && hasEntryClass(start) ? entryMembers(namer, outer, start, needs) : [],
    ),
  ];
}

function startUpFiles(
  program: Program,
  start: SourceMethod | undefined,
  unit: SourceUnit,
  paths: OutputPaths,
  needs: Needs,
): ProgramFile[] {
  const { namespace } = program.functions;
  const namer = new Namer(program);
  const names = program.namesOf(unit);
  const types = startUpClasses(namer, new NameScope(names, namespace), start, needs);
  const attributes = assemblyAttributes(namer, new NameScope(names, ""), needs).map((attribute) => ({
    ...attribute,
    target: "assembly",
  }));
  const enclosed =
    namespace === "" || types.length === 0
      ? types
      : [apart<cs.Declaration>({ kind: "namespace", name: namespace.split("."), isFileScoped: true, members: types })];
  const body = [
    ...(attributes.length > 0 ? [apart<cs.Declaration>({ kind: "attributes", attributes })] : []),
    ...enclosed,
  ];
  const outputPath = paths.claim(program.options.target === "library" ? "AssemblySetup" : "Program");
  if (body.length === 0) return [];
  return [{ outputPath, unit: { members: [...namer.usings(), ...body] }, needs: { ...namer.needs, unsafe: false } }];
}

function symbolFiles(
  program: Program,
  unit: SourceUnit,
  paths: OutputPaths,
  symbols: readonly string[],
): ProgramFile[] {
  if (symbols.length === 0 || program.units.length === 1) return [];
  const namer = new Namer(program);
  const table = symbolClass(namer, program, unit, symbols);
  return [
    {
      outputPath: paths.claim("Symbols"),
      unit: { members: [...namer.usings(), table] },
      needs: { ...namer.needs, unsafe: false },
    },
  ];
}

function mainClassOf(start: SourceMethod): string {
  if (!hasEntryClass(start)) return start.owner.fullName.replaceAll("+", ".");
  return [start.owner.program.functions.namespace, entryClassOf(start.owner.program)].filter(Boolean).join(".");
}

/** What a project needs beside its translated files: the entry point, start-up calls and assembly attributes. */
export function rewriteProgramFiles(
  program: Program,
  headerConstants: RefinedUnit,
  needs: Needs,
  symbols: readonly string[],
): ProgramFiles {
  const { target, mainClass } = program.options;
  const start = startOf(program);
  const diagnostics: Diagnostic[] = target === "library" || start ? [] : [noEntryPoint(mainClass)];
  const unit = start?.scope.unit ?? program.units[0];
  if (!unit) return { files: [], diagnostics };
  const paths = new OutputPaths(program.input);
  const files = [
    ...startUpFiles(program, start, unit, paths, needs),
    ...headerConstantFiles(program, headerConstants, paths, diagnostics),
    ...initAccessorFiles(program, paths),
    ...symbolFiles(program, unit, paths, symbols),
  ];
  return { files, diagnostics, startupObject: start && declaresMain(program) ? mainClassOf(start) : undefined };
}
