import type { NameScope } from "../../binding/names/name-scope.js";
import * as build from "../../csharp/build.js";
import type * as cs from "../../csharp/tree/index.js";
import type { SwitchName } from "../../options/compiler-options.js";
import { enumValue } from "../declarations/attributes.js";
import type { Namer } from "../names/namer.js";

/** The switches that the runtime and its macros go by. */
// prettier-ignore
const recordedSwitches: readonly SwitchName[] = [
  "allowoldstyleassignments", "az", "ovf", "vo4", "vo6", "vo7", "vo10", "vo11", "vo12", "vo13", "vo14",
  "fox2", "fox3",
];

export function typeOfFunctions(namer: Namer, scope: NameScope): cs.Expression {
  return { kind: "typeOperator", operator: "typeof", type: namer.typeName(scope.program.functions.type, scope) };
}

/** The statements that tell the runtime how the program was compiled. */
export function runtimeStateStatements(namer: Namer, scope: NameScope): cs.Statement[] {
  const { program } = scope;
  const { switches } = program.options;
  const root = program.runtime.rootNamespace;
  const state = program.findType(`${root}.RuntimeState`);
  if (!state) return [];
  const set = (key: string, value: cs.Expression): cs.Statement[] =>
    state
      .findMembers(key)
      .map((property) => build.statement(build.assign(namer.staticMember(property, state.type, scope), value)));
  return [
    ...set("appmodule", build.member(typeOfFunctions(namer, scope), "Module")),
    ...recordedSwitches
      .filter((name) => switches[name])
      .flatMap((name) => set(`compileroption${name}`, build.token("true"))),
    ...set("dialect", enumValue(namer, scope, `${root}.XSharpDialect`, program.dialect.name)),
  ];
}
