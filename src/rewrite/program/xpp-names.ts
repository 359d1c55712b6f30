import type { SourceType } from "../../binding/declarations/types/source-type.js";
import type { NameScope } from "../../binding/names/name-scope.js";
import { hasClassFunction, namedParentOf } from "../../binding/xpp/classes.js";
import * as build from "../../csharp/build.js";
import type * as cs from "../../csharp/tree/index.js";
import type { NamedType } from "../../symbols/index.js";
import { lineComment } from "../declarations/rewritten.js";
import type { Namer } from "../names/namer.js";

// The official runtime finds `Name()` in a macro, and `o:Parent` on a USUAL, only as members of those names. Each has
// another letter case than its class, which it would otherwise hide from the C# around it.

function inOtherCase({ definition: { name } }: NamedType): string {
  return name === name.toUpperCase() ? name.toLowerCase() : name.toUpperCase();
}

function libraryCall(
  namer: Namer,
  scope: NameScope,
  name: string,
  values: cs.Expression[],
  type: NamedType,
): cs.Expression {
  const { types, runtime } = scope.program;
  const owner = namer.typeName(types.named(runtime.xppFunctions.owner), scope, () => false);
  const named: cs.Expression = { kind: "typeOperator", operator: "typeof", type: namer.typeName(type, scope) };
  return build.call(build.member(build.typeExpression(owner), name), ...values, named);
}

function isNeeded({ program }: NameScope): boolean {
  return !program.runtime.isShipped && program.findType(program.runtime.xppFunctions.owner) !== undefined;
}

export function classFunctions(namer: Namer, scope: NameScope): cs.Declaration[] {
  const { assembly, functions, runtime } = scope.program;
  if (!isNeeded(scope)) return [];
  const classes = assembly.allTypes.filter(
    (type) =>
      hasClassFunction(type) &&
      type.visibility === "public" &&
      type.isActive &&
      functions.declaredWithName(type.name.toLowerCase()).length === 0,
  );
  return classes.map(({ type }, index) => ({
    ...{ kind: "method", form: "method", modifiers: ["public", "static"], parameters: [] },
    leading:
      index === 0 ? [lineComment("Macros and X# code find a class object through the function of its name.")] : [],
    name: inOtherCase(type),
    returnType: build.keywordType("object"),
    body: libraryCall(namer, scope, runtime.xppFunctions.classObject, [], type),
  }));
}

export function parentProperty(namer: Namer, scope: NameScope, type: SourceType): cs.Declaration[] {
  const parent = namedParentOf(type);
  if (!parent || !isNeeded(scope) || type.declaredWithName(parent.definition.name.toLowerCase()).length > 0) return [];
  const body = libraryCall(namer, scope, scope.program.runtime.xppFunctions.parentView, [build.token("this")], parent);
  return [
    {
      kind: "property",
      leading: [lineComment("Late binding reaches the members of the base class through this.")],
      name: inOtherCase(parent),
      modifiers: ["public"],
      type: build.keywordType("object"),
      accessors: [{ keyword: "get", modifiers: [], body }],
    },
  ];
}
