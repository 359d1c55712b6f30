import type { Bound, BoundOf } from "../../binding/bound.js";
import { SourceField } from "../../binding/declarations/members/source-field.js";
import type { Local } from "../../binding/locals.js";
import { lookupMembers } from "../../binding/member-lookup.js";
import { is, isSystemNumber } from "../../binding/type-categories.js";
import { binary, cast, member, name, string, token, keywordType } from "../../csharp/build.js";
import type * as cs from "../../csharp/tree/index.js";
import type { Member, NamedType, Type } from "../../symbols/index.js";
import type { BodyContext } from "../body-context.js";
import { enclosingMembers } from "../names/csharp-lookup.js";
import { isFixed, movableAddress } from "./addresses.js";
import { rewriteArguments, rewriteExpression } from "./rewrite-expression.js";

export function rewriteLocal(context: BodyContext, local: Local): cs.Expression {
  return context.unpacked?.get(local) ?? name(context.names.of(local));
}

/** Where the program has a variable or member `_`, the bare name would assign that. */
export function isUnderscoreTaken({ scope, names }: BodyContext): boolean {
  return scope.program.usage.spells("_") && (names.has("_") || enclosingMembers(scope, "_").length > 0);
}

function discard(context: BodyContext): cs.Expression {
  return isUnderscoreTaken(context) ? { kind: "declaration", type: keywordType("var"), name: "_" } : name("_");
}

export function rewriteDeclaration(
  context: BodyContext,
  { local, showsType, type }: BoundOf<"declaration">,
): cs.Expression {
  if (!local) return discard(context);
  return { kind: "declaration", type: showsType ? context.typeName(type) : keywordType("var"), name: local.name };
}

/** C#'s `nameof` serves unless the translation has renamed what it names. */
export function rewriteNameOf(context: BodyContext, { operand, constant }: BoundOf<"nameOf">): cs.Expression {
  const value = "type" in operand ? rewriteExpression(context, operand) : context.typeExpression(operand);
  const last = value.kind === "type" ? value.type : value;
  const isSame = (last.kind === "name" || last.kind === "member" || last.kind === "named") && last.name === constant;
  return isSame ? { kind: "call", callee: token("nameof"), arguments: [{ value }] } : string(String(constant));
}

export function memberAccess(context: BodyContext, receiver: Bound, text: string): cs.Expression {
  if (receiver.kind === "unary" && receiver.operator === "*") {
    return { kind: "member", target: rewriteExpression(context, receiver.operand), name: text, operator: "->" };
  }
  return {
    kind: "member",
    target: rewriteExpression(context, receiver),
    name: text,
    operator: receiver.kind === "conditionalReceiver" ? "?." : undefined,
  };
}

interface Reference {
  readonly member: Member;
  readonly owner: NamedType;
  readonly receiver?: Bound;
  readonly qualifier?: Type;
}

function refer(
  context: BodyContext,
  { member: symbol, owner, receiver, qualifier }: Reference,
  text = symbol.name,
): cs.Expression {
  if (receiver) {
    const isBare = receiver.kind === "self" && !symbol.isStatic && !context.names.has(text);
    return isBare ? name(text) : memberAccess(context, receiver, text);
  }
  // The official runtime has a class MemVar, which C# finds as well as our property.
  const clashes = symbol.name === "MemVar" && owner.definition.namespace === "XSharp.Support";
  if (qualifier || clashes) return member(context.typeExpression(qualifier ?? owner), text);
  const reference = context.file.namer.staticMember(symbol, owner, context.scope, context.names.has);
  return text !== symbol.name && (reference.kind === "name" || reference.kind === "member")
    ? { ...reference, name: text }
    : reference;
}

/** In C# a subclass's property hides the field that X# means. */
function receiverFor(context: BodyContext, { member: field, owner, receiver }: BoundOf<"member">): Bound | undefined {
  if (!receiver || field.kind !== "field" || field.visibility === "public" || receiver.type === owner) return receiver;
  const nearest = lookupMembers(context, receiver.type, field.name).find(
    ({ member: other }) => other.name === field.name,
  );
  if (!nearest || nearest.member === field) return receiver;
  return receiver.kind === "self"
    ? { kind: "base", type: owner }
    : { kind: "convert", form: "cast", type: owner, operand: receiver };
}

/** X# makes a fixed buffer of any structure; to C#, such a member of a DLL is one opaque value. */
function isForeignBuffer({ member: field, type }: BoundOf<"member">): boolean {
  return (
    field.kind === "field" &&
    field.isFixedBuffer &&
    !(field instanceof SourceField) &&
    type.kind === "pointer" &&
    !isSystemNumber(type.element) &&
    !is(type.element, "bool")
  );
}

export function rewriteMember(context: BodyContext, bound: BoundOf<"member">, isIndexed = false): cs.Expression {
  const receiver = receiverFor(context, bound);
  const reference = refer(context, receiver === bound.receiver ? bound : { ...bound, receiver });
  if (isForeignBuffer(bound)) {
    const address: cs.Expression =
      bound.receiver && isFixed(bound.receiver)
        ? { kind: "prefix", operator: "&", operand: reference }
        : movableAddress(context, reference);
    return cast(context.typeName(bound.type), address);
  }
  const isMovableBuffer =
    bound.member.kind === "field" && bound.member.isFixedBuffer && bound.receiver && !isFixed(bound.receiver);
  if (!isMovableBuffer || isIndexed) return reference;
  return movableAddress(context, {
    kind: "index",
    target: reference,
    arguments: [{ value: { kind: "token", text: "0" } }],
  });
}

export function rewriteIndex(context: BodyContext, { receiver, arguments: indexes }: BoundOf<"index">): cs.Expression {
  const isConditional = receiver.kind === "conditionalReceiver";
  const target =
    receiver.kind === "member" ? rewriteMember(context, receiver, true) : rewriteExpression(context, receiver);
  context.note(receiver.type);
  return { kind: "index", target, isConditional, arguments: rewriteArguments(context, indexes) };
}

export function rewriteMethod(context: BodyContext, bound: BoundOf<"method">): cs.Expression {
  const { member: method, owner, receiver, local } = bound;
  const { file } = context;
  for (const parameter of method.parameters) if (parameter.type.kind === "pointer") context.note(parameter.type);
  if (receiver && method.isStatic) file.namer.useExtension(method);
  if (/^(VoRuntime|XSharp)\b.*Functions$/.test(owner.definition.fullName))
    file.runtimeCalls.set(method.name, (file.runtimeCalls.get(method.name) ?? 0) + 1);
  const reference = local ? name(local.name) : refer(context, bound);
  const typeArguments = bound.typeArguments?.map((type) => context.typeName(type));
  return typeArguments && (reference.kind === "name" || reference.kind === "member")
    ? { ...reference, typeArguments }
    : reference;
}

/** C# has no named indexers: it calls their accessors. With `value`, the setter. */
export function rewriteIndexedProperty(
  context: BodyContext,
  bound: BoundOf<"indexedProperty">,
  value?: Bound,
): cs.Expression {
  const callee = refer(context, bound, `${value ? "set" : "get"}_${bound.member.name}`);
  return {
    kind: "call",
    callee,
    arguments: rewriteArguments(context, value ? [...bound.arguments, { value }] : bound.arguments),
  };
}

/** Whether `access` is a chain of members and calls on the receiver, which is all that `?.` can be followed by. */
function startsAtReceiver(access: Bound): boolean {
  if (access.kind === "conditionalReceiver") return true;
  if (access.kind === "assignment") return startsAtReceiver(access.target);
  if (access.kind === "call") return startsAtReceiver(access.callee);
  return "receiver" in access && access.receiver !== undefined && startsAtReceiver(access.receiver);
}

export function rewriteConditionalAccess(
  context: BodyContext,
  { receiver, access, type, end }: BoundOf<"conditionalAccess">,
): cs.Expression {
  const outer = context.conditionalReceiver;
  const target = rewriteExpression(context, receiver);
  try {
    if (startsAtReceiver(access)) {
      context.conditionalReceiver = target;
      const chain = rewriteExpression(context, access);
      // X# does not make a USUAL nullable: without a receiver it is NIL.
      const isUsual = is(access.type, "usual") && access.kind !== "conditionalAccess";
      return isUsual ? binary(chain, "??", token("default")) : chain;
    }
    // A late-bound access, or an extension that is called through its class, takes the receiver as an argument.
    if (is(access.type, "void")) context.reject("This access cannot be made conditional", end);
    const holder = context.newName("receiver", receiver.type);
    context.conditionalReceiver = name(holder);
    const condition: cs.Expression = {
      kind: "is",
      operand: target,
      type: context.typeName(receiver.type),
      name: holder,
    };
    return {
      kind: "conditional",
      condition,
      whenTrue: rewriteExpression(context, access),
      whenFalse:
        type === access.type
          ? token("default")
          : { kind: "typeOperator", operator: "default", type: context.typeName(type) },
    };
  } finally {
    context.conditionalReceiver = outer;
  }
}
