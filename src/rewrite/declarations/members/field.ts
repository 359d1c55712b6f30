import { BindError } from "../../../binding/bind-error.js";
import type { SourceField } from "../../../binding/declarations/members/source-field.js";
import { isDeferred, isOnlyEmptied, isSplit } from "../../../binding/declarations/routines/constructor-chains.js";
import { plainName } from "../../../binding/declarations/types/functions-class.js";
import { hidesInCSharp } from "../../../binding/declarations/types/inheritance.js";
import * as build from "../../../csharp/build.js";
import type * as cs from "../../../csharp/tree/index.js";
import { circularDeclaration } from "../../../diagnostics/catalogue/declarations.js";
import type { FileContext } from "../../file-context.js";
import { rewriteValue } from "../../value.js";
import { originalNameAttribute, writtenAttributes, instanceAttribute } from "../attributes.js";
import { unsafeModifier, visibilityModifiers, when } from "../modifiers.js";
import type { Rewritten } from "../rewritten.js";
import { unionMemberAttribute } from "../types/struct-attributes.js";
import { rewriteBuffer } from "./fixed-buffer.js";
import { initializerMethod, readsObject } from "./late-initializers.js";
import { signatureType } from "../nullable-annotations.js";

function initialValue(file: FileContext, field: SourceField): { value?: cs.Expression; usesPointers: boolean } {
  const bound = file.bound.find("value", field);
  return bound ? rewriteValue(file, bound) : { usesPointers: false };
}

export function rewriteField(file: FileContext, field: SourceField): cs.Declaration[] {
  const { outerScope: scope, syntax, variable, owner, name, isStatic } = field;
  const isConstant = field.constant !== undefined;
  // A constant that names itself only in NAMEOF has a value all the same.
  if (field.isCircular && !isConstant)
    throw new BindError(variable.start, circularDeclaration(plainName(field.sourceName)));
  const attributes = writtenAttributes(file, scope, syntax.attributes);
  if (owner.form === "enum")
    return [{ kind: "enumMember", name, attributes, modifiers: [], value: initialValue(file, field).value }];
  attributes.push(...unionMemberAttribute(file, field), ...originalNameAttribute(file, field));
  if (field.isFixedBuffer) return rewriteBuffer(file, field, attributes);
  if (field.isInstanceVariable) attributes.push(...instanceAttribute(file, scope));
  const type = signatureType(file, scope, field.type, field.variable.isDim ? undefined : field.variable.type);
  const { value: initializer, usesPointers } = initialValue(file, field);
  const modifiers = [
    ...visibilityModifiers(field),
    ...when(hidesInCSharp(field), "new"),
    ...when(isConstant, "const"),
    ...when(isStatic && !isConstant, "static"),
    // The constructor of a split class has its body in a method, which could not assign a readonly field.
    ...when(field.isReadOnly && !isConstant && (isStatic || !isSplit(owner)), "readonly"),
    ...when(field.has("volatile"), "volatile"),
    ...unsafeModifier(file, usesPointers && !isConstant, [field.type]),
  ];
  if (isDeferred(field)) {
    const operator = isOnlyEmptied(field) ? "??" : undefined;
    const assignment =
      initializer && build.statement({ kind: "assignment", operator, target: build.name(name), value: initializer });
    if (assignment) file.deferredValues.set(field, { assignment, usesPointers });
    return [{ kind: "field", attributes, modifiers, type, variables: [{ name }] }];
  }
  if (!readsObject(field)) return [{ kind: "field", attributes, modifiers, type, variables: [{ name, initializer }] }];
  const method = initializerMethod(file, field, variable.start, { value: initializer, usesPointers });
  return [{ kind: "field", attributes, modifiers, type, variables: [{ name }] }, method];
}

/** A line of fields or globals, a DEFINE, or a MEMBER: one C# declaration for each variable. */
export function rewriteFields(file: FileContext, fields: readonly SourceField[]): Rewritten {
  const nodes = fields.flatMap((field, index) => {
    const { syntax, variable } = field;
    const leading = file.comments.take(syntax.start + 1, variable.start);
    const [first, ...rest] = rewriteField(file, field) as [cs.Declaration, ...cs.Declaration[]];
    const next = fields[index + 1]?.variable.start;
    const trailing = file.comments.take(
      variable.start,
      next ?? syntax.end,
      (trivia) => trivia.at !== next || !trivia.ownLine,
    );
    return [{ ...first, leading, trailing }, ...rest];
  });
  return { nodes };
}
