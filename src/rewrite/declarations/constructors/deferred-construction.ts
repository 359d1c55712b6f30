import type { ImplicitConstructor } from "../../../binding/declarations/members/implicit-members.js";
import {
  constructionMethodName,
  constructionVisibility,
  constructorsOf,
  isSplit,
  sourceLineage,
} from "../../../binding/declarations/routines/constructor-chains.js";
import type { SourceType } from "../../../binding/declarations/types/source-type.js";
import * as build from "../../../csharp/build.js";
import type * as cs from "../../../csharp/tree/index.js";
import { visitBlock } from "../../../csharp/walk.js";
import type { Method, TypeDefinition } from "../../../symbols/index.js";
import { withLateInitializers } from "../members/late-initializers.js";
import { lineComment } from "../rewritten.js";

// A converted base class is "split": its constructor's body moves into a method, and a second constructor does nothing.
// A subclass chains to that one, and calls the method where its X# calls SUPER().

const markerType: cs.TypeName = { kind: "named", name: "DeferredConstruction" };

/** The call of the constructor that does nothing. */
export function deferringChain(keyword: "base" | "this"): NonNullable<cs.MethodDeclaration["chain"]> {
  return { keyword, arguments: build.positional([build.create(markerType)]) };
}

/** Stands for a constructor call that has nothing left to do. */
const nothingToRun = build.token("default");

/** What runs the body of a class's constructor; without `args`, of the one that takes none. */
export function constructionCall(
  type: TypeDefinition | undefined,
  args: readonly cs.Argument[] = [],
): cs.Expression | undefined {
  const owner = sourceLineage(type).find((candidate) => constructorsOf(candidate).length > 0);
  return owner && { kind: "call", callee: build.name(constructionMethodName(owner)), arguments: args };
}

/** What stands in the place of SUPER(...) or SELF(...). */
export function callInPlace(constructor: Method, args: readonly cs.Argument[]): cs.Expression {
  const target = (constructor as Partial<ImplicitConstructor>).forwardsTo ?? constructor;
  return constructionCall(target.owner, args) ?? nothingToRun;
}

/** Removes the calls that have nothing to do from a body, and keeps their comments. */
export function withoutEmptyCalls(body: cs.Block): cs.Block {
  const enter = (node: cs.Statement): cs.Statement | undefined =>
    node.kind === "expression" && node.expression.kind === "token" ? build.commentsOf(node) : undefined;
  return visitBlock(body, { statement: { enter } });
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
    parameters: [{ type: markerType, name: "deferred" }],
    chain: isTopmost ? undefined : { keyword: "base", arguments: build.positional([build.name("deferred")]) },
    body: type.implicitConstructor ? withLateInitializers(type, build.block([])) : build.block([]),
  };
  if (!isTopmost) return [constructor];
  const leading = [
    lineComment("Selects the constructor that runs no code, so that a subclass can call a Construct method later."),
  ];
  const modifiers = [...constructionVisibility(type), "readonly"];
  return [
    { kind: "type", keyword: "struct", name: "DeferredConstruction", modifiers, baseTypes: [], members: [], leading },
    constructor,
  ];
}
