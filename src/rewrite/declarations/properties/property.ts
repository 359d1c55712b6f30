import { plainParameter } from "../../../binding/declarations/members/source-parameter.js";
import type { SourceEvent, SourceProperty } from "../../../binding/declarations/members/source-property.js";
import { addedMemberName } from "../../../binding/names/added-names.js";
import { is } from "../../../binding/type-categories.js";
import { hasBodies } from "../../../binding/unit/routine-shapes.js";
import * as build from "../../../csharp/build.js";
import type * as cs from "../../../csharp/tree/index.js";
import type { AccessorDeclaration } from "../../../syntax/tree/index.js";
import { rewriteBody } from "../../body.js";
import type { FileContext } from "../../file-context.js";
import { rewriteValue } from "../../value.js";
import { originalNameAttribute, writtenAttributes } from "../attributes.js";
import { initializerMethod, readsObject } from "../members/late-initializers.js";
import { explicitInterfaceName } from "../members/method.js";
import { bareParameter, rewriteParameter, takeHeaderComments } from "../members/signature.js";
import { memberModifiers, unsafeModifier } from "../modifiers.js";
import { apart, prepend, type Rewritten } from "../rewritten.js";
import { accessorMethod, accessorModifiers, propertyNode, asAccessorBody } from "./accessors.js";
import { signatureType } from "../nullable-annotations.js";

interface Accessors {
  readonly nodes: cs.Accessor[];
  readonly fields: cs.Declaration[];
  readonly usesPointers: boolean;
}

function rewriteAccessors(file: FileContext, member: SourceProperty | SourceEvent): Accessors {
  const { outerScope: scope, syntax } = member;
  const fields: cs.Declaration[] = [];
  let usesPointers = false;
  const withBodies = hasBodies(member);
  const bodyOf = (accessor: AccessorDeclaration): cs.Block | cs.Expression => {
    const bound = file.bound.find("routine", accessor.body);
    if (!bound) return build.block([]);
    const rewritten = rewriteBody(file, bound, accessor);
    fields.push(...rewritten.staticFields);
    usesPointers ||= rewritten.usesPointers;
    return asAccessorBody(rewritten.body);
  };
  const nodes = syntax.accessors.map((accessor): cs.Accessor => {
    const leading = file.comments.take(syntax.start + 1, accessor.start);
    const { form } = accessor;
    return {
      leading,
      keyword: form,
      attributes: writtenAttributes(file, scope, accessor.attributes),
      modifiers: member.kind === "property" ? accessorModifiers(member, form === "get" ? "get" : "set") : [],
      body: withBodies ? bodyOf(accessor) : undefined,
      trailing: file.comments.take(accessor.start, Math.min(accessor.end, syntax.end - 1)),
    };
  });
  return { nodes, fields, usesPointers };
}

/** Takes the comments around the accessors, in order, and rewrites these. */
function rewriteBraces(file: FileContext, member: SourceProperty | SourceEvent): Accessors & cs.Braced & cs.Commented {
  const { syntax } = member;
  const [first] = syntax.accessors;
  const isMultiLine = syntax.headerEnd < syntax.end && (first?.start ?? Infinity) > syntax.headerEnd;
  const leading = takeHeaderComments(file, {
    ...syntax,
    headerEnd: Math.min(syntax.headerEnd, first?.start ?? Infinity),
  });
  const opening = isMultiLine ? file.comments.take(syntax.headerEnd, syntax.headerEnd) : [];
  const accessors = rewriteAccessors(file, member);
  const closing = file.comments.take(syntax.start + 1, syntax.end - 1);
  return { ...accessors, leading, opening, closing, trailing: file.comments.take(syntax.end, syntax.end) };
}

function initializerOf(file: FileContext, property: SourceProperty, isAuto: boolean): cs.Expression | undefined {
  const { syntax, outerScope: scope, type, owner } = property;
  if (syntax.initializer) return rewriteValue(file, file.bound.get("value", syntax.initializer)).value;
  const isEmptied = isAuto && owner.form === "class" && is(type, "string") && scope.switchAt("vo2", syntax.start);
  return isEmptied ? build.string("") : undefined;
}

export function rewriteProperty(file: FileContext, property: SourceProperty): Rewritten {
  const { syntax, outerScope: scope } = property;
  const attributes = writtenAttributes(file, scope, syntax.attributes);
  const {
    nodes: accessors,
    fields,
    usesPointers,
    leading = [],
    opening = [],
    closing = [],
    trailing = [],
  } = rewriteBraces(file, property);
  if (property.isMethodPair) {
    const indexes = property.parameters.map((parameter) => rewriteParameter(file, scope, parameter));
    const value = bareParameter(file, scope, plainParameter("value", property.type));
    const required = indexes.map((index) => ({ ...index, defaultValue: undefined }));
    const methods = accessors.map(({ keyword, body, leading, trailing }, index) => {
      const isGetter = keyword === "get";
      const method = accessorMethod(
        file,
        property,
        isGetter ? "get" : "set",
        isGetter ? indexes : [...required, value],
        usesPointers,
      );
      const node = { ...method, body, leading, trailing };
      return index === 0 ? node : apart(node);
    });
    const [first] = methods;
    if (first) prepend([...leading, ...opening], first);
    const rest = [...closing, ...trailing];
    return { fields, nodes: rest.length > 0 ? [...methods, { kind: "nothing", leading: rest }] : methods };
  }
  const isAuto = !hasBodies(property) && !property.isAbstract && !property.has("extern");
  if (syntax.isAuto && accessors.length === 0) accessors.push({ keyword: "set", modifiers: [] });
  if ((isAuto || syntax.isAuto) && !accessors.some(({ keyword }) => keyword === "get"))
    accessors.unshift({ keyword: "get", modifiers: [] });
  const node = propertyNode(file, property, accessors, usesPointers);
  if (property.has("extern")) node.modifiers = [...node.modifiers, "extern"];
  node.attributes = [...attributes, ...(node.attributes ?? [])];
  const value = initializerOf(file, property, isAuto);
  const whole = { ...node, leading, opening, closing, trailing };
  if (!readsObject(property)) return { fields, nodes: [{ ...whole, initializer: value }] };
  return { fields, nodes: [whole, initializerMethod(file, property, syntax.start, { value, usesPointers })] };
}

export function rewriteEvent(file: FileContext, event: SourceEvent): Rewritten {
  const { syntax, outerScope: scope, name } = event;
  const type = signatureType(file, scope, event.type, syntax.type);
  const attributes = [...writtenAttributes(file, scope, syntax.attributes), ...originalNameAttribute(file, event)];
  const { nodes: accessors, fields, usesPointers, ...comments } = rewriteBraces(file, event);
  const modifiers = [...memberModifiers(event), ...unsafeModifier(file, usesPointers, [])];
  const explicitInterface = explicitInterfaceName(file, event);
  if (!hasBodies(event) && !explicitInterface) {
    const inner = accessors.flatMap(({ leading = [], trailing = [] }) => [...leading, ...trailing]);
    const leading = [...(comments.leading ?? []), ...(comments.opening ?? []), ...inner, ...(comments.closing ?? [])];
    const field = { type, variables: [{ name }], attributes, modifiers: [...modifiers, "event"] };
    return { nodes: [{ kind: "field", ...field, leading, trailing: comments.trailing }] };
  }
  if (!hasBodies(event)) {
    // An explicit implementation needs accessors.
    const handlers = addedMemberName(event.owner, `${name}Handlers`);
    fields.push({ kind: "field", modifiers: ["private"], type, variables: [{ name: handlers }] });
    const change = (keyword: "add" | "remove", operator: "+" | "-"): cs.Accessor => ({
      keyword,
      modifiers: [],
      body: { kind: "assignment", operator, target: build.name(handlers), value: build.name("value") },
    });
    accessors.splice(0, accessors.length, change("add", "+"), change("remove", "-"));
  }
  return {
    fields,
    nodes: [
      { kind: "property", isEvent: true, name, type, attributes, modifiers, explicitInterface, accessors, ...comments },
    ],
  };
}
