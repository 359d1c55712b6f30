import { BindError } from "../../../binding/bind-error.js";
import type { SourceMember } from "../../../binding/declarations/members/member-table.js";
import { AccessorProperty } from "../../../binding/declarations/members/source-property.js";
import { isVisibleOutside } from "../../../binding/declarations/modifiers.js";
import { sameParameters } from "../../../binding/declarations/types/inheritance.js";
import type { SourceType } from "../../../binding/declarations/types/source-type.js";
import type * as cs from "../../../csharp/tree/index.js";
import {
  duplicateDeclaration,
  invalidDeclaration,
  memberRenamed,
} from "../../../diagnostics/catalogue/declarations.js";
import { sameType } from "../../../symbols/index.js";
import { lineOf } from "../../../syntax/locations.js";
import type { Declaration, RoutineDeclaration } from "../../../syntax/tree/index.js";
import type { FileContext } from "../../file-context.js";
import { mainBeside } from "../../program/main.js";
import { rewriteConstructor } from "../constructors/constructor.js";
import { rewriteAccessOrAssign } from "../properties/access-assign.js";
import { rewriteEvent, rewriteProperty } from "../properties/property.js";
import { commentsOnly, lineComment, type Rewritten } from "../rewritten.js";
import { rewriteFields } from "./field.js";
import { rewriteMethod } from "./method.js";

function isSameDeclaration(member: SourceMember, other: SourceMember): boolean {
  if (
    other.kind !== member.kind ||
    !other.isActive ||
    !member.owner.program.sameName(other.sourceName, member.sourceName)
  )
    return false;
  if (!sameParameters(member, { member: other, owner: other.owner.type })) return false;
  const isConversion = member.kind === "method" && /^op_(Im|Ex)plicit$/.test(member.sourceName);
  return !isConversion || (other.kind === "method" && sameType(member.returnType, other.returnType));
}

function check(file: FileContext, member: SourceMember): void {
  const { name } = member.header;
  const siblings = member.owner.declaredWithName(member.sourceName.toLowerCase());
  const earlier = member.isActive ? siblings.slice(0, Math.max(siblings.indexOf(member), 0)) : [];
  if (earlier.some((other) => isSameDeclaration(member, other)))
    throw new BindError(name.start, duplicateDeclaration(name.text));
  const hasKnownBases = (): boolean =>
    member.owner.parts.every((part) => member.owner.listedBy(part).every(({ kind }) => kind !== "unknown"));
  if (member.kind !== "field" && member.has("override") && !member.inherited?.member.isOverridable && hasKnownBases()) {
    const isLoose =
      member.owner.form === "interface" || member.header.explicitInterface !== undefined || member.kind !== "method";
    if (!isLoose)
      throw new BindError(
        name.start,
        invalidDeclaration(`'${name.text}' is marked OVERRIDE, but no base class has it as a virtual member`),
      );
  }
  const { reason } = member.naming;
  if (reason && isVisibleOutside(member.visibility)) {
    file.report(name.start, memberRenamed(`${member.owner.name}.${member.sourceName}`, member.name, reason));
  }
}

function rewriteMembers(file: FileContext, syntax: Declaration, members: readonly SourceMember[]): Rewritten {
  const [member] = members;
  if (!member) return { nodes: [] };
  for (const declared of members) check(file, declared);
  switch (member.kind) {
    case "field":
      return rewriteFields(
        file,
        members.filter((field) => field.kind === "field"),
      );
    case "event":
      return rewriteEvent(file, member);
    case "property":
      return member instanceof AccessorProperty
        ? rewriteAccessOrAssign(file, member, syntax as RoutineDeclaration)
        : rewriteProperty(file, member);
    case "method": {
      if (member.form === "constructor") return rewriteConstructor(file, member);
      const { fields, nodes } = rewriteMethod(file, member);
      return { fields, nodes: [...nodes, ...mainBeside(file.namer, member)] };
    }
  }
}

/** Runs the rewriting of one declaration. If it fails, the declaration's text stands in its place. */
export function contained(file: FileContext, syntax: Declaration, rewrite: () => Rewritten): Rewritten {
  const mark = file.comments.mark();
  try {
    file.bound.throwIfFailed(syntax);
    const rewritten = rewrite();
    for (const node of rewritten.nodes) node.sourceLine ??= lineOf(file.unit, syntax.start);
    return rewritten;
  } catch (error) {
    file.comments.restore(mark);
    const kept = file.failure(syntax, error);
    // Its #if is now part of the comment, so an #endif after the last statement must become one too.
    const rest = syntax.kind === "routine" ? file.comments.takeEndOfBody(syntax.start + 1, syntax.end + 1) : [];
    const disarmed = rest.map((comment): cs.Comment =>
      comment.kind === "directive" ? lineComment(comment.text) : comment,
    );
    return { nodes: [{ ...commentsOnly([...kept, ...disarmed]), sourceLine: lineOf(file.unit, syntax.start) }] };
  }
}

/** A function, global, or member of a type other than a nested type. */
export function rewriteMember(file: FileContext, owner: SourceType, syntax: Declaration): Rewritten {
  const failuresBefore = file.failures;
  const rewritten = contained(file, syntax, () => rewriteMembers(file, syntax, owner.members.declaredBy(syntax)));
  file.members.total++;
  if (file.failures > failuresBefore) file.members.failed++;
  return rewritten;
}

/** Text that did not parse. */
export function rewriteUnparsed(file: FileContext, syntax: Declaration & { kind: "unparsed" }): Rewritten {
  file.members.total++;
  file.members.failed++;
  return {
    nodes: [
      { ...commentsOnly(file.untranslated(syntax, syntax.message)), sourceLine: lineOf(file.unit, syntax.start) },
    ],
  };
}
