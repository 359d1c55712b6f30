import { forEachNode } from "../../../binding/declarations/routines/constructor-calls.js";
import {
  isDeferred,
  constructorsOf,
  libraryBase,
  sourceLineage,
} from "../../../binding/declarations/routines/constructor-chains.js";
import { inheritedMembers } from "../../../binding/declarations/types/inheritance.js";
import { SourceField } from "../../../binding/declarations/members/source-field.js";
import type { SourceType } from "../../../binding/declarations/types/source-type.js";
import { addedMemberName, capitalized } from "../../../binding/names/added-names.js";
import * as build from "../../../csharp/build.js";
import type * as cs from "../../../csharp/tree/index.js";
import { fieldInitializationCalls } from "../constructors/field-initialization.js";
import { is } from "../../../binding/type-categories.js";
import { constructorOrderChanged } from "../../../diagnostics/catalogue/declarations.js";
import { unsafeModifier } from "../modifiers.js";
import { SourceProperty } from "../../../binding/declarations/members/source-property.js";
import type { FileContext } from "../../file-context.js";
import { partOfAttribute } from "../attributes.js";

// X# lets the initializer of a field or property read the object. In C# it becomes a method, which each constructor calls first.

type Initialized = SourceField | SourceProperty;

export function readsObject(member: Initialized): boolean {
  const { isStatic, owner, outerScope } = member;
  const variable = member instanceof SourceField ? member.variable : member.syntax;
  // A primary constructor has no body, and its parameters are in scope for initializers.
  if (isStatic || !variable.initializer || owner.signatureMembers.length > 0) return false;
  const isInstanceMember = (name: string): boolean => {
    const key = name.toLowerCase();
    const found = owner.findMembers(key)[0] ?? inheritedMembers(owner, key)[0]?.member;
    return found?.isStatic === false && (found.kind !== "method" || outerScope.lookupGlobals(name).length === 0);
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

function initializerName({ name, owner }: Initialized): string {
  return addedMemberName(owner, `Initial${capitalized(name)}`);
}

/** The method that gives a member its initial value, which `readsObject`. `at` is where the member is declared. */
export function initializerMethod(
  file: FileContext,
  member: Initialized,
  at: number,
  { value, usesPointers }: { value?: cs.Expression; usesPointers: boolean },
): cs.Declaration {
  const { owner, sourceName, outerScope } = member;
  const base =
    sourceLineage(owner)
      .slice(1)
      .find((type) => constructorsOf(type).length > 0) ?? libraryBase(owner);
  if (base && !is(base.type, "object")) {
    const change = `The constructor of '${base.name}' runs before '${sourceName}' gets its initial value`;
    file.report(at, constructorOrderChanged(change));
  }
  return {
    kind: "method",
    form: "method",
    name: initializerName(member),
    attributes: partOfAttribute(file, outerScope, ".ctor"),
    modifiers: ["private", ...unsafeModifier(file, usesPointers, [member.type])],
    returnType: file.namer.typeName(member.type, outerScope),
    parameters: [],
    body: value,
  };
}

export function withLateInitializers(type: SourceType, body: cs.Block | cs.Expression): cs.Block | cs.Expression {
  const readers = type.members.all.filter(
    (member): member is Initialized =>
      ((member instanceof SourceField && !isDeferred(member)) || member instanceof SourceProperty) &&
      member.isActive &&
      readsObject(member),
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
