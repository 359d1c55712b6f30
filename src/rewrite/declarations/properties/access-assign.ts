import { BindError } from "../../../binding/bind-error.js";
import { isActiveAt } from "../../../binding/declarations/collection/conditional-branches.js";
import { plainParameter } from "../../../binding/declarations/members/source-parameter.js";
import {
  halfOf,
  type AccessorProperty,
  type AccessorRoutine,
  type Half,
} from "../../../binding/declarations/members/source-property.js";
import { requireResolved } from "../../../binding/declarations/types/declared-types.js";
import { addedMemberName, capitalized } from "../../../binding/names/added-names.js";
import { is } from "../../../binding/type-categories.js";
import { halvesOf, standsWithHost } from "../../../binding/unit/routine-shapes.js";
import * as build from "../../../csharp/build.js";
import type * as cs from "../../../csharp/tree/index.js";
import { duplicateDeclaration, invalidDeclaration } from "../../../diagnostics/catalogue/declarations.js";
import { sameType } from "../../../symbols/index.js";
import { sourceTextOf } from "../../../syntax/locations.js";
import type { RoutineDeclaration } from "../../../syntax/tree/index.js";
import { rewriteBody } from "../../body.js";
import type { FileContext } from "../../file-context.js";
import { bareParameter, rewriteParameter, takeHeaderComments } from "../members/signature.js";
import { unsafeModifier, when } from "../modifiers.js";
import { lineComment, type Rewritten } from "../rewritten.js";
import { accessorMethod, accessorModifiers, propertyNode, asAccessorBody } from "./accessors.js";
import { partOfAttribute } from "../attributes.js";

interface RewrittenHalf extends cs.Commented {
  readonly body: cs.Block | cs.Expression | undefined;
  readonly fields: readonly cs.Declaration[];
  readonly usesPointers: boolean;
}

/** The halves that are already part of their property's C#. */
const merged = new WeakSet<AccessorRoutine>();

function helperName(property: AccessorProperty, half: Half): string {
  const { owner, name } = property;
  return addedMemberName(owner, `${half === "get" ? "Access" : "Assign"}${capitalized(name)}`);
}

function check(property: AccessorProperty, routine: AccessorRoutine): void {
  const { name, signature, start } = routine.syntax;
  const isActive = ({ scope, syntax }: AccessorRoutine): boolean => isActiveAt(scope.unit, syntax.start);
  const first = property.routines.find((other) => halfOf(other) === halfOf(routine) && isActive(other));
  if (first !== routine && isActive(routine)) throw new BindError(name.start, duplicateDeclaration(name.text));
  const indexes = signature.parameters.length - (halfOf(routine) === "set" ? 1 : 0);
  if (indexes < 0) throw new BindError(start, invalidDeclaration("An ASSIGN needs a parameter for the value"));
  const type = requireResolved(property.typeOf(routine));
  const fits =
    sameType(type, property.declaredResult) ||
    is(property.declaredResult, "usual") ||
    property.declaredResult.kind === "unknown";
  if (indexes !== property.parameters.length || !fits) {
    throw new BindError(
      name.start,
      invalidDeclaration(`The ACCESS and the ASSIGN '${name.text}' must have the same type and indexes`),
    );
  }
}

function rewriteHalf(file: FileContext, property: AccessorProperty, routine: AccessorRoutine): RewrittenHalf {
  check(property, routine);
  const { syntax } = routine;
  const ignored = syntax.attributes.map((attribute) =>
    lineComment(`X# ignores attributes here: ${sourceTextOf(file.unit, attribute).replace(/\s+/g, " ").trim()}`),
  );
  const leading = [...takeHeaderComments(file, syntax), ...ignored];
  const bound = file.bound.find("routine", syntax.body);
  const rewritten = bound && rewriteBody(file, bound, syntax);
  const trailing = file.comments.take(syntax.start + 1, syntax.end);
  return {
    leading,
    trailing,
    body: rewritten?.body,
    fields: rewritten?.staticFields ?? [],
    usesPointers: rewritten?.usesPointers ?? false,
  };
}

/** What the C# of an ASSIGN's body calls the value. */
function valueNameOf(file: FileContext, { body, signature }: RoutineDeclaration): string {
  return file.bound.find("routine", body)?.parameters[0]?.name ?? signature.parameters[0]?.name.text ?? "value";
}

/** A half that is a method in C#: of a property with parameters, or one that its property calls. */
function rewriteAsMethod(file: FileContext, property: AccessorProperty, routine: AccessorRoutine): Rewritten {
  const { scope, syntax } = routine;
  const half = halfOf(routine);
  const { fields, usesPointers, ...rest } = rewriteHalf(file, property, routine);
  const declared = property.parametersOf(routine);
  const valueName = valueNameOf(file, syntax);
  const parameters =
    half === "get"
      ? declared.map((parameter) => rewriteParameter(file, scope, parameter))
      : [...declared.slice(1), plainParameter(valueName, property.type)].map((parameter) =>
          bareParameter(file, scope, parameter),
        );
  if (property.isMethodPair) {
    return { fields, nodes: [{ ...accessorMethod(file, property, half, parameters, usesPointers), ...rest }] };
  }
  if (!rest.body) return { nodes: [{ kind: "nothing", leading: [...(rest.leading ?? []), ...(rest.trailing ?? [])] }] };
  const modifiers = [
    "private",
    ...when(property.isStatic, "static"),
    ...unsafeModifier(file, usesPointers, [property.type]),
  ];
  const returnType = half === "get" ? file.namer.typeName(property.type, scope) : build.keywordType("void");
  const name = helperName(property, half);
  const attributes = partOfAttribute(file, scope, `${half}_${property.sourceName}`);
  return {
    fields,
    nodes: [{ kind: "method", form: "method", name, attributes, modifiers, returnType, parameters, ...rest }],
  };
}

/** The comments above a half that joins its property: all of them when nothing else stands between the two. */
function takeCommentsAbove(file: FileContext, { syntax }: AccessorRoutine): cs.Comment[] {
  const mark = file.comments.mark();
  const all = file.comments.take(syntax.start, syntax.start);
  if (all.every(({ kind }) => kind !== "directive")) return all;
  file.comments.restore(mark);
  return file.comments.takeAttached(syntax.start);
}

function rewriteWhole(file: FileContext, property: AccessorProperty): Rewritten {
  const fields: cs.Declaration[] = [];
  let usesPointers = false;
  const halves = halvesOf(property);
  const [host, other] = halves;
  const accessors = halves.map((routine): cs.Accessor => {
    const keyword = halfOf(routine);
    const modifiers = accessorModifiers(property, keyword);
    if (!standsWithHost(property, routine)) {
      const call = build.call(
        build.name(helperName(property, keyword)),
        ...(keyword === "set" ? [build.name("value")] : []),
      );
      return { keyword, modifiers, body: property.isAbstract ? undefined : call };
    }
    const above = routine === host ? [] : takeCommentsAbove(file, routine);
    const half = rewriteHalf(file, property, routine);
    fields.push(...half.fields);
    usesPointers ||= half.usesPointers;
    const comments = [...above, ...(half.leading ?? [])].map((comment) =>
      // C# takes no documentation on an accessor.
      comment.kind === "doc" ? { ...comment, kind: "line" as const } : comment,
    );
    const leading = comments.some(({ kind }) => kind !== "blank") ? comments : [];
    return { keyword, modifiers, leading, trailing: half.trailing, body: half.body && asAccessorBody(half.body) };
  });
  const node = propertyNode(file, property, accessors, usesPointers);
  if (other && standsWithHost(property, other)) merged.add(other);
  return { fields, nodes: [node] };
}

export function rewriteAccessOrAssign(
  file: FileContext,
  property: AccessorProperty,
  syntax: RoutineDeclaration,
): Rewritten {
  const routine = property.routines.find((candidate) => candidate.syntax === syntax) as AccessorRoutine;
  if (merged.delete(routine)) return { nodes: [] };
  return routine === property.host && !property.isMethodPair
    ? rewriteWhole(file, property)
    : rewriteAsMethod(file, property, routine);
}
