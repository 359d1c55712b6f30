import { isActiveAt } from "../../binding/declarations/collection/conditional-branches.js";
import type { Program } from "../../binding/declarations/program.js";
import { SourceAssembly } from "../../binding/declarations/source-assembly.js";
import type { SourceMethod } from "../../binding/declarations/members/source-method.js";
import { addedMemberName } from "../../binding/names/added-names.js";
import type { NameScope } from "../../binding/names/name-scope.js";
import * as build from "../../csharp/build.js";
import type * as cs from "../../csharp/tree/index.js";
import type { TypeDefinition } from "../../symbols/index.js";
import { enumValue } from "../declarations/attributes.js";
import type { Namer } from "../names/namer.js";

export type Stage = "init1" | "init2" | "init3" | "exit";

export const initStages = ["init1", "init2", "init3"] as const;

/** What runs a stage of a converted library, and what the X# compiler calls it. */
const stageMethods: Readonly<Record<Stage, { readonly converted: string; readonly compiled: string }>> = {
  init1: { converted: "RunInit1Procedures", compiled: "$Init1" },
  init2: { converted: "RunInit2Procedures", compiled: "$Init2" },
  init3: { converted: "RunInit3Procedures", compiled: "$Init3" },
  exit: { converted: "RunExitProcedures", compiled: "$Exit" },
};

function invokerName({ program }: NameScope): string {
  return addedMemberName(program.functions, "RunCompiledProcedures");
}

function proceduresOf({ dialect, assembly, units }: Program, stage: Stage): SourceMethod[] {
  if (!dialect.hasRuntimeTypes) return [];
  const members = assembly.allTypes.filter((type) => type.holdsFunctions).flatMap((type) => type.members.all);
  return members
    .filter(
      (member): member is SourceMethod => member.kind === "method" && member.syntax.runsAt === stage && member.isActive,
    )
    .sort((a, b) => units.indexOf(a.scope.unit) - units.indexOf(b.scope.unit) || a.syntax.start - b.syntax.start);
}

function publicsOf({ declarations }: Program, stage: Stage): string[] {
  const publics = stage === "init3" ? declarations.publics : [];
  return publics
    .filter(({ scope, syntax }) => isActiveAt(scope.unit, syntax.start))
    .map(({ methodName }) => methodName);
}

/** Calls the _INIT and EXIT procedures of a program and its libraries. */
export class StageCalls {
  private invokesCompiled = false;

  constructor(
    private readonly namer: Namer,
    private readonly scope: NameScope,
  ) {}

  /** The project's own. File-wide PUBLICs come last. */
  own(stage: Stage): cs.Statement[] {
    const { namer, scope } = this;
    const { program } = scope;
    const inFunctions = (name: string): cs.Expression =>
      scope.container === program.functions ? build.name(name) : this.memberOf(program.functions, name);
    const callees = [
      ...proceduresOf(program, stage).map((procedure) => namer.staticMember(procedure, procedure.owner.type, scope)),
      ...publicsOf(program, stage).map(inFunctions),
    ];
    return callees.map((callee) => build.statement(build.call(callee)));
  }

  /** Those of the libraries, in the order of the references, then the project's own. */
  all(stage: Stage): cs.Statement[] {
    const { references, libraries } = this.scope.program;
    const classes = [...libraries.runtimeClasses, ...libraries.functionClasses].toSorted(
      (a, b) => references.indexOf(a.assembly) - references.indexOf(b.assembly),
    );
    return [...classes.flatMap((type) => this.libraryCall(type, stage)).map(build.statement), ...this.own(stage)];
  }

  /** For a library: a public method for each stage that has something to run. */
  stageMethods(): cs.Declaration[] {
    return [...initStages, "exit" as const].flatMap((stage) => {
      const statements = this.own(stage);
      return statements.length > 0
        ? [staticMethod("public", stageMethods[stage].converted, [], build.block(statements))]
        : [];
    });
  }

  /** The method through which `all` calls what C# cannot name. */
  invoker(): cs.Declaration[] {
    if (!this.invokesCompiled) return [];
    const { namer, scope } = this;
    const flag = (name: string): cs.Expression => enumValue(namer, scope, "System.Reflection.BindingFlags", name);
    const lookup = build.call(
      build.member(build.name("functions"), "GetMethod"),
      build.name("name"),
      build.binary(flag("Public"), "|", flag("Static")),
    );
    const parameters = [
      { name: "functions", type: namer.typeName(scope.program.types.named("System.Type"), scope) },
      { name: "name", type: build.keywordType("string") },
    ];
    const invoke = build.call(
      { kind: "member", target: lookup, name: "Invoke", operator: "?." },
      build.token("null"),
      build.token("null"),
    );
    return [staticMethod("private", invokerName(this.scope), parameters, invoke)];
  }

  private libraryCall(type: TypeDefinition, stage: Stage): cs.Expression[] {
    const { converted, compiled } = stageMethods[stage];
    const { assembly } = type;
    const hasConverted =
      assembly instanceof SourceAssembly
        ? proceduresOf(assembly.program, stage).length + publicsOf(assembly.program, stage).length > 0
        : type.findMembers(converted.toLowerCase()).length > 0;
    if (hasConverted) return [build.call(this.memberOf(type, converted))];
    if (type.findMembers(compiled.toLowerCase()).length === 0) return [];
    this.invokesCompiled = true;
    const typeOf: cs.Expression = {
      kind: "typeOperator",
      operator: "typeof",
      type: this.namer.typeName(type.type, this.scope),
    };
    return [build.call(build.name(invokerName(this.scope)), typeOf, build.string(compiled))];
  }

  private memberOf(type: TypeDefinition, name: string): cs.Expression {
    return build.member(build.typeExpression(this.namer.typeName(type.type, this.scope, () => false)), name);
  }
}

function staticMethod(
  visibility: string,
  name: string,
  parameters: cs.Parameter[],
  body: cs.Block | cs.Expression,
): cs.Declaration {
  return {
    kind: "method",
    form: "method",
    name,
    modifiers: [visibility, "static"],
    returnType: build.keywordType("void"),
    parameters,
    body,
  };
}
