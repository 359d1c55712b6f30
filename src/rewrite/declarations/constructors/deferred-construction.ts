import {
  constructionMethodName,
  constructionVisibility,
  hasOwnConstruction,
  isSplit,
  sourceLineage,
} from "../../../binding/declarations/routines/constructor-chains.js";
import type { SourceType } from "../../../binding/declarations/types/source-type.js";
import { freeMarkedName } from "../../../binding/names/added-names.js";
import * as build from "../../../csharp/build.js";
import type * as cs from "../../../csharp/tree/index.js";
import { visitBlock } from "../../../csharp/walk.js";
import type { Method, TypeDefinition } from "../../../symbols/index.js";
import { apart, lineComment } from "../rewritten.js";

// A converted base class is "split": its constructor's body moves into a method, and a second constructor does nothing.
// A subclass chains to that one, and calls the method where its X# calls SUPER().

function markerType({ program }: SourceType): cs.TypeName & { kind: "named" } {
  return {
    kind: "named",
    name: freeMarkedName("DeferredConstruction", (name) => program.usage.spells(name.toLowerCase())),
  };
}

/** The call of the constructor that does nothing. */
export function deferringChain(type: SourceType, keyword: "base" | "this"): NonNullable<cs.MethodDeclaration["chain"]> {
  return { keyword, arguments: build.positional([build.create(markerType(type))]) };
}

/** Stands for a constructor call that has nothing left to do. */
const nothingToRun = build.token("default");

/** What runs the body of a class's constructor; without `args`, of the one that takes none. */
export function constructionCall(
  type: TypeDefinition | undefined,
  args: readonly cs.Argument[] = [],
): cs.Expression | undefined {
  const owner = sourceLineage(type).find(hasOwnConstruction);
  return owner && { kind: "call", callee: build.name(constructionMethodName(owner)), arguments: args };
}

/** What stands in the place of SUPER(...) or SELF(...). */
export function callInPlace(constructor: Method, args: readonly cs.Argument[]): cs.Expression {
  return constructionCall(constructor.owner, args) ?? nothingToRun;
}

/** Removes the calls that have nothing to do from a body, and keeps their comments. */
export function withoutEmptyCalls(body: cs.Block): cs.Block {
  const enter = (node: cs.Statement): cs.Statement | undefined =>
    node.kind === "expression" && node.expression.kind === "token" ? build.commentsOf(node) : undefined;
  return visitBlock(body, { statement: { enter } });
}

/** A constructor of a split class: one that only forwards, and the method that has the body. */
export function splitConstructor(
  type: SourceType,
  header: cs.MethodDeclaration,
  forwarded: readonly cs.Argument[],
  method: Pick<cs.MethodDeclaration, "modifiers" | "body" | "trailing">,
): cs.Declaration[] {
  const name = constructionMethodName(type);
  const construct: cs.MethodDeclaration = {
    ...method,
    kind: "method",
    form: "method",
    name,
    modifiers: [...constructionVisibility(type), ...method.modifiers],
    returnType: build.keywordType("void"),
    parameters: header.parameters.map((parameter) => ({ ...parameter, attributes: [], comments: undefined })),
  };
  const body: cs.Expression = { kind: "call", callee: build.name(name), arguments: forwarded };
  return [{ ...header, chain: deferringChain(type, "this"), body }, apart(construct)];
}

/** The constructor that does nothing, and in the topmost split class the type that selects it. */
export function deferringMembers(type: SourceType): cs.Declaration[] {
  if (!isSplit(type)) return [];
  const isTopmost = !isSplit(type.baseType?.definition);
  const constructor: cs.Declaration = {
    kind: "method",
    form: "constructor",
    name: type.name,
    modifiers: constructionVisibility(type),
    parameters: [{ type: markerType(type), name: "deferred" }],
    chain: isTopmost ? undefined : { keyword: "base", arguments: build.positional([build.name("deferred")]) },
    body: build.block([]),
  };
  if (!isTopmost) return [constructor];
  const leading = [
    lineComment("Selects the constructor that runs no code, so that a subclass can call a Construct method later."),
  ];
  const modifiers = [...constructionVisibility(type), "readonly"];
  return [
    { kind: "type", keyword: "struct", name: markerType(type).name, modifiers, baseTypes: [], members: [], leading },
    constructor,
  ];
}
