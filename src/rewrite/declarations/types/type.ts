import { BindError } from "../../../binding/bind-error.js";
import { isActiveAt } from "../../../binding/declarations/collection/conditional-branches.js";
import type { FailedType } from "../../../binding/declarations/types/declared-types.js";
import { exposedVisibility } from "../../../binding/declarations/types/exposure.js";
import type { SourceMethod } from "../../../binding/declarations/members/source-method.js";
import type { SourceType, TypePart } from "../../../binding/declarations/types/source-type.js";
import { is, isInterface } from "../../../binding/type-categories.js";
import type * as cs from "../../../csharp/tree/index.js";
import { duplicateDeclaration, memberRenamed, visibilityWidened } from "../../../diagnostics/catalogue/declarations.js";
import type { Declaration, TypeDeclaration } from "../../../syntax/tree/index.js";
import type { FileContext } from "../../file-context.js";
import { writtenAttributes } from "../attributes.js";
import { fieldInitialization } from "../constructors/field-initialization.js";
import { impliedMembers } from "./implied-members.js";
import { contained, rewriteMember, rewriteUnparsed } from "../members/member.js";
import { signatureTypes } from "../members/method.js";
import { unsafeModifier, when } from "../modifiers.js";
import { commentsOnly, withLeading, type Rewritten } from "../rewritten.js";
import { rewriteParameter, rewriteTypeParameters, takeHeaderComments } from "../members/signature.js";
import { voStructAttributes } from "./struct-attributes.js";
import { signatureType } from "../nullable-annotations.js";

export function typeKeyword({ form, parts }: SourceType): cs.TypeDeclaration["keyword"] {
  if (parts[0]?.syntax.isRecord) return form === "struct" ? "record struct" : "record";
  return form === "delegate" ? "class" : form;
}

export function typeModifiers(type: SourceType): string[] {
  const isClass = type.form === "class";
  return [
    ...exposedVisibility(type).split(" "),
    ...when(type.owner !== undefined && type.has("new"), "new"),
    ...when(type.isStatic, "static"),
    ...when(isClass && !type.isStatic && type.isAbstract, "abstract"),
    ...when(isClass && !type.isStatic && type.isSealed, "sealed"),
  ];
}

function checkType(file: FileContext, type: SourceType, syntax: TypeDeclaration): void {
  const { name } = syntax;
  const key = type.name.toLowerCase();
  const listed = type.owner?.findNestedTypes(key) ?? type.assembly.findTypes(type.namespace.toLowerCase(), key);
  if (!listed.includes(type) && isActiveAt(file.unit, syntax.start))
    throw new BindError(name.start, duplicateDeclaration(name.text));
  if (type.renameReason) file.report(name.start, memberRenamed(name.text, type.name, type.renameReason));
  const visibility = exposedVisibility(type);
  if (visibility !== type.visibility) file.report(name.start, visibilityWidened(type.name, visibility));
}

/** A fault in the first line costs only that line: the members are still translated. */
function rewriteHeader(file: FileContext, type: SourceType, part: TypePart): Partial<cs.TypeDeclaration> {
  const { syntax, headerScope: scope } = part;
  const errors: cs.Comment[] = [];
  const attempt = <Node>(rewrite: () => readonly Node[]): readonly Node[] => {
    try {
      return rewrite();
    } catch (error) {
      errors.push(...file.failure({ start: syntax.start, end: syntax.headerEnd - 1 }, error));
      return [];
    }
  };
  const listed = type.listedBy(part).filter((base) => !is(base, type.form === "enum" ? "int" : "object"));
  const written = syntax.baseType ? [syntax.baseType, ...syntax.interfaces] : syntax.interfaces;
  const ordered = listed.toSorted((a, b) => Number(isInterface(a)) - Number(isInterface(b)));
  const failed = listed.find((base): base is FailedType => base.kind === "unknown");
  if (failed) attempt(() => [file.namer.typeName(failed, scope)]);
  const primary = syntax.signature && type.signatureMembers[0];
  return {
    attributes: attempt(() => [
      ...writtenAttributes(file, part.scope, syntax.attributes),
      ...voStructAttributes(file, scope, type),
    ]),
    typeParameters: attempt(() => rewriteTypeParameters(file, scope, type.ownTypeParameters)),
    parameters:
      primary?.kind === "method"
        ? attempt(() => primary.parameters.map((p) => rewriteParameter(file, part.scope, p)))
        : undefined,
    baseTypes: ordered
      .filter(({ kind }) => kind !== "unknown")
      .flatMap((base) => attempt(() => [signatureType(file, scope, base, written[type.listedBy(part).indexOf(base)])])),
    leading: [...errors, ...takeHeaderComments(file, syntax)],
  };
}

function rewriteDelegate(file: FileContext, type: SourceType, { syntax, scope }: TypePart): cs.Declaration {
  const invoke = type.signatureMembers[0] as SourceMethod;
  const parameters = invoke.parameters.map((parameter) => rewriteParameter(file, scope, parameter));
  return {
    kind: "method",
    form: "delegate",
    name: type.name,
    attributes: writtenAttributes(file, scope, syntax.attributes),
    modifiers: [...typeModifiers(type), ...unsafeModifier(file, false, signatureTypes(invoke))],
    returnType: signatureType(file, scope, invoke.returnType, syntax.signature?.returnType),
    typeParameters: rewriteTypeParameters(file, scope, type.ownTypeParameters),
    parameters,
    leading: takeHeaderComments(file, syntax, syntax.signature?.parameters, parameters),
    trailing: file.comments.take(syntax.start + 1, syntax.end),
  };
}

function rewriteInside(file: FileContext, owner: SourceType, syntax: Declaration): Rewritten {
  if (syntax.kind === "type") return rewriteType(file, syntax);
  return syntax.kind === "unparsed" ? rewriteUnparsed(file, syntax) : rewriteMember(file, owner, syntax);
}

function impliedMembersOrError(file: FileContext, type: SourceType, { syntax, scope }: TypePart): cs.Declaration[] {
  try {
    return impliedMembers(file, scope, type);
  } catch (error) {
    return [commentsOnly(file.failure({ start: syntax.start, end: syntax.headerEnd - 1 }, error))];
  }
}

function rewritePart(file: FileContext, type: SourceType, part: TypePart): cs.Declaration {
  const { syntax } = part;
  const header = rewriteHeader(file, type, part);
  const opening = file.comments.take(syntax.headerEnd, syntax.headerEnd);
  const members = syntax.members.flatMap((member) =>
    // The comments of a DECLARE line go to the next member.
    member.kind === "ignored"
      ? []
      : withLeading(file.comments.take(syntax.start + 1, member.start), rewriteInside(file, type, member)),
  );
  const hasEndLine = syntax.bodyEnd <= syntax.end;
  const closing = hasEndLine
    ? file.comments.take(syntax.start + 1, syntax.bodyEnd)
    : [
        ...file.comments.take(syntax.start + 1, syntax.end),
        ...file.comments.takeEndOfBody(syntax.start + 1, syntax.bodyEnd),
      ];
  const [firstImplied, ...implied] = part === type.parts[0] ? impliedMembersOrError(file, type, part) : [];
  if (firstImplied) members.push(...withLeading(closing.splice(0), { nodes: [] }), firstImplied, ...implied);
  const initialization = fieldInitialization(file, type, part);
  if (initialization.length > 0) members.push(...withLeading(closing.splice(0), { nodes: [] }), ...initialization);
  const isPartial = type.parts.length > 1 || type.has("partial");
  return {
    kind: "type",
    keyword: typeKeyword(type),
    name: type.name,
    modifiers: [...typeModifiers(type), ...when(isPartial, "partial")],
    baseTypes: [],
    ...header,
    opening,
    members,
    closing,
    trailing: file.comments.take(syntax.start + 1, syntax.end),
  };
}

export function rewriteType(file: FileContext, syntax: TypeDeclaration): Rewritten {
  const type = file.program.declarations.typeOf.get(syntax) as SourceType;
  const part = type.parts.find((candidate) => candidate.syntax === syntax) as TypePart;
  return contained(file, syntax, () => {
    checkType(file, type, syntax);
    return { nodes: [type.form === "delegate" ? rewriteDelegate(file, type, part) : rewritePart(file, type, part)] };
  });
}
