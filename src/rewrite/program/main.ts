import { startOf } from "../../binding/declarations/routines/entry-point.js";
import { isWrittenAs } from "../../binding/declarations/source-attributes.js";
import type { SourceMethod } from "../../binding/declarations/members/source-method.js";
import type { NameScope } from "../../binding/names/name-scope.js";
import { is } from "../../binding/type-categories.js";
import * as build from "../../csharp/build.js";
import type * as cs from "../../csharp/tree/index.js";
import { isNamed, type Type } from "../../symbols/index.js";
import { addedAttribute } from "../declarations/attributes.js";
import { when } from "../declarations/modifiers.js";
import { apart } from "../declarations/rewritten.js";
import type { Namer } from "../names/namer.js";
import { takesArgumentArray } from "../../binding/declarations/routines/clipper.js";

export interface AroundStart {
  readonly before: readonly cs.Statement[];
  /** Runs however Start ends. */
  readonly after: readonly cs.Statement[];
}

function isStringArray(type: Type | undefined): boolean {
  return type?.kind === "array" && is(type.element, "string");
}

/** X# prepares the runtime only for the function at which its dialect begins, and never in Core. */
export function needsStartUp(start: SourceMethod): boolean {
  const { dialect } = start.owner.program;
  return start.isGlobal && dialect.hasRuntimeTypes && start.sourceName.toLowerCase() === dialect.entryName;
}

/** Whether `Main` can be a member of the class that has Start. */
export function hasRoomForMain({ owner }: SourceMethod): boolean {
  return owner.name !== "Main" && !owner.findMembers("main").some(({ name }) => name === "Main");
}

function commandLineFor(start: SourceMethod): cs.Expression | undefined {
  const args = build.name("args");
  if (isStringArray(start.parameters[0]?.type)) return args;
  const takesUsuals = start.owner.program.dialect.hasXppSyntax && takesArgumentArray(start);
  return takesUsuals ? { kind: "collection", elements: [{ kind: "range", right: args }] } : undefined;
}

export function mainMethod(
  namer: Namer,
  scope: NameScope,
  start: SourceMethod,
  { before, after }: AroundStart,
): cs.Declaration {
  const { types } = scope.program;
  const commandLine = commandLineFor(start);
  const takesArguments = commandLine !== undefined;
  const values = start.parameters
    .filter(({ isOptional, isParams }, index) => (index === 0 && takesArguments) || (!isOptional && !isParams))
    .map((_, index) => (index === 0 && commandLine ? commandLine : build.token("default")));
  const { returnType } = start;
  const isTask =
    isNamed(returnType, "System.Threading.Tasks.Task") || isNamed(returnType, "System.Threading.Tasks.Task`1");
  const result = isTask && returnType.kind === "named" ? returnType.typeArguments[0] : returnType;
  const hasStatus = result !== undefined && (is(result, "int") || is(result, "uint"));
  const call = build.call(
    namer.staticMember(start, start.owner.type, scope, (name) => name === "Main"),
    ...values,
  );
  const awaited: cs.Expression = isTask ? { kind: "prefix", operator: "await", operand: call } : call;
  const value = result && is(result, "uint") ? build.cast(build.keywordType("int"), awaited) : awaited;
  const run = hasStatus ? build.returns(value) : build.statement(value);
  const guarded: cs.Statement =
    after.length > 0 ? { kind: "try", body: build.block([run]), catches: [], finally: build.block(after) } : run;
  const status = types.of(hasStatus ? "int" : "void");
  const task = (): Type =>
    hasStatus ? types.named("System.Threading.Tasks.Task`1", [status]) : types.named("System.Threading.Tasks.Task");
  const apartments = ["STAThread", "MTAThread"].filter((name) =>
    start.syntax.attributes.some((attribute) => isWrittenAs(attribute, name.toLowerCase())),
  );
  return {
    kind: "method",
    form: "method",
    name: "Main",
    attributes: apartments.flatMap((name) => addedAttribute(namer, scope, `System.${name}`)),
    modifiers: ["private", "static", ...when(isTask, "async")],
    returnType: namer.typeName(isTask ? task() : status, scope),
    parameters: takesArguments
      ? [{ name: "args", type: { kind: "array", element: build.keywordType("string"), rank: 1 } }]
      : [],
    body: before.length === 0 && after.length === 0 ? value : build.block([...before, guarded]),
  };
}

/** `Main`, to follow a Start that needs nothing around it. */
export function mainBeside(namer: Namer, method: SourceMethod): cs.Declaration[] {
  const isStart = method.sourceName.toLowerCase() === "start" && startOf(method.owner.program) === method;
  if (!isStart || needsStartUp(method) || !hasRoomForMain(method)) return [];
  return [apart(mainMethod(namer, method.outerScope, method, { before: [], after: [] }))];
}
