import { forEachNode } from "../../../binding/declarations/routines/constructor-calls.js";
import { isDeferred } from "../../../binding/declarations/routines/constructor-chains.js";
import { inheritedMembers } from "../../../binding/declarations/types/inheritance.js";
import { SourceField } from "../../../binding/declarations/members/source-field.js";
import type { SourceType } from "../../../binding/declarations/types/source-type.js";
import { addedMemberName, capitalized } from "../../../binding/names/added-names.js";
import * as build from "../../../csharp/build.js";
import type * as cs from "../../../csharp/tree/index.js";
import { fieldInitializationCalls } from "../constructors/field-initialization.js";

// X# lets a field's initializer read the object. In C# it becomes a method, which each constructor calls first.

export function readsObject({ variable, isStatic, owner, outerScope }: SourceField): boolean {
  // A primary constructor has no body, and its parameters are in scope for initializers.
  if (isStatic || !variable.initializer || owner.signatureMembers.length > 0) return false;
  const isInstanceMember = (name: string): boolean => {
    const key = name.toLowerCase();
    const member = owner.findMembers(key)[0] ?? inheritedMembers(owner, key)[0]?.member;
    return member?.isStatic === false && (member.kind !== "method" || outerScope.lookupGlobals(name).length === 0);
  };
  // A name before a dot or an argument list means a type or a function when it can.
  const notMembers = new Set<object>();
  let reads = false;
  forEachNode(variable.initializer, (node) => {
    if (node.kind === "member" && node.separator === "." && node.target) notMembers.add(node.target);
    if (
      node.kind === "call" &&
      node.callee.kind === "name" &&
      outerScope.lookupGlobals(node.callee.name.text).length > 0
    ) {
      notMembers.add(node.callee);
    }
    reads ||=
      node.kind === "self" || (node.kind === "name" && !notMembers.has(node) && isInstanceMember(node.name.text));
  });
  return reads;
}

export function initializerName({ name, owner }: SourceField): string {
  return addedMemberName(owner, `Initial${capitalized(name)}`);
}

export function withLateInitializers(type: SourceType, body: cs.Block | cs.Expression): cs.Block | cs.Expression {
  const readers = type.members.all.filter(
    (member): member is SourceField =>
      member instanceof SourceField && member.isActive && !isDeferred(member) && readsObject(member),
  );
  const assignments = [
    ...fieldInitializationCalls(type),
    ...readers.map((field) =>
      build.statement(
        build.assign(build.member(build.token("this"), field.name), build.call(build.name(initializerName(field)))),
      ),
    ),
  ];
  if (assignments.length === 0) return body;
  const block = body.kind === "block" ? body : build.block([build.statement(body)]);
  return { ...block, statements: [...assignments, ...block.statements] };
}
