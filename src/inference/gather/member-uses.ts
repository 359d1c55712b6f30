import { withoutParentheses, type Bound, type BoundArgument, type BoundOf } from "../../binding/bound.js";
import { takesArgumentArray } from "../../binding/declarations/source-symbols.js";
import { SourceType } from "../../binding/declarations/types/source-type.js";
import { is } from "../../binding/type-categories.js";
import type { Member, Method, TypeDefinition } from "../../symbols/index.js";
import { anyBlock, type Term } from "../graph.js";
import { isSourceMember, memberKey, nameOf, onlyConstructor, typeKey } from "../keys.js";
import { lateAccessOf, type LateAccess } from "../late-access.js";
import { gatherLibraryCall, useByName, useThroughClassObject } from "./by-name.js";
import type { Piece } from "./piece.js";
import { keptTermOf } from "./terms.js";

// What the uses of a member tell about it.

export function fix(piece: Piece, member: Member): void {
  if (isSourceMember(member)) piece.builder.graph.fixed.add(memberKey(member));
}

function noteCall(piece: Piece, member: Member): void {
  piece.calls(member.owner.form === "interface" ? nameOf(member) : memberKey(member));
}

/** The key of a USUAL field or property of the program that `node` names. */
export function variableKeyOf(piece: Piece, written: Bound): string | undefined {
  const node = withoutParentheses(written);
  if (node.kind !== "member" || !is(node.type, "usual") || !isSourceMember(node.member)) return undefined;
  const key = memberKey(node.member);
  piece.members.add(key);
  return key;
}

export function gatherMember(piece: Piece, node: BoundOf<"member"> | BoundOf<"indexedProperty">): void {
  if (node.member.kind === "property") noteCall(piece, node.member);
  const key = variableKeyOf(piece, node);
  if (key !== undefined) piece.record(node, piece.builder.slot(key, "result"));
}

export function gatherArguments(piece: Piece, method: Method, values: readonly BoundArgument[]): void {
  if (!isSourceMember(method) || !method.isClipper || takesArgumentArray(method)) return;
  const { builder, line } = piece;
  const key = memberKey(method);
  piece.members.add(key);
  let passed = Infinity;
  method.parameters.forEach(({ name }, position) => {
    const inPlace = values[position]?.name === undefined ? values[position] : undefined;
    const value = (inPlace ?? values.find((argument) => argument.name === name))?.value;
    if (!value) passed = Math.min(passed, position);
    builder.give(value ? keptTermOf(piece, value) : builder.nil, key, `given ${position}`, line);
  });
  const { fewestArguments } = builder.graph;
  if (passed < (fewestArguments.get(key) ?? Infinity)) fewestArguments.set(key, passed);
}

export function gatherConstruction(piece: Piece, type: TypeDefinition, values: readonly BoundArgument[]): void {
  if (!(type instanceof SourceType)) return;
  for (let each: TypeDefinition | undefined = type; each instanceof SourceType; each = each.baseType?.definition)
    piece.calls(typeKey(each));
  const constructor = onlyConstructor(type);
  if (constructor?.kind === "method") gatherArguments(piece, constructor, values);
}

function gatherLate(piece: Piece, node: Bound, { form, receiver, name, values }: LateAccess): void {
  if (name === undefined || !values) return useByName(piece, form === "call" ? "methods" : "variables", name);
  for (const called of [name, { call: "nomethod", get: "noivarget", set: "noivarput" }[form]]) piece.calls(called);
  useThroughClassObject(piece, form === "call" ? "methods" : "variables", name);
  if (name === "definemethod") useByName(piece, "functions", undefined);
  if (name === "merge" && piece.code.shape.scope.program.seesXppClasses) useByName(piece, "variables", undefined);
  piece.hasLateAccess = true;
  piece.zones.set(node, piece.zone);
  const inputs: Term[] = [receiver, ...values].map((value) => keptTermOf(piece, value));
  const isRead = form !== "set" && !piece.unread.has(node);
  const result = piece.builder.add({ op: "late", inputs, form, name, isRead });
  piece.record(node, form === "set" ? (inputs[1] ?? result) : result);
}

/** `returnedBy` is the key of the method that only returns the call's result. */
export function gatherCall(piece: Piece, node: BoundOf<"call">, returnedBy: string | undefined): void {
  const { callee } = node;
  if (callee.kind !== "method") return piece.calls(anyBlock);
  const { member } = callee;
  if (!isSourceMember(member)) {
    if (!member.isStatic) noteCall(piece, member);
    const late = lateAccessOf(node);
    return late ? gatherLate(piece, node, late) : gatherLibraryCall(piece, member, node);
  }
  if (member.isDetached) {
    piece.calls(anyBlock);
    return;
  }
  noteCall(piece, member);
  if (node.type.kind === "dynamic") return fix(piece, member);
  gatherArguments(piece, member, node.arguments);
  if (!is(member.returnType, "usual")) return;
  const { builder } = piece;
  const key = memberKey(member);
  piece.members.add(key);
  piece.record(node, builder.slot(key, "result"));
  builder.graph.called.add(key);
  if (returnedBy !== undefined) builder.graph.returned.push([key, returnedBy]);
  else if (!piece.unread.has(node)) builder.graph.read.add(key);
}
