import type { SourceMember } from "../../../binding/declarations/members/member-table.js";
import type { SourceField } from "../../../binding/declarations/members/source-field.js";
import {
  accessorOf,
  type Half,
  type SourcePropertyBase,
} from "../../../binding/declarations/members/source-property.js";
import { isVisibleOutside } from "../../../binding/declarations/modifiers.js";
import { isSplit } from "../../../binding/declarations/routines/constructor-chains.js";
import { inheritedMembers } from "../../../binding/declarations/types/inheritance.js";
import * as build from "../../../csharp/build.js";
import type * as cs from "../../../csharp/tree/index.js";
import { accessorDispatchChanged, memberRenamed } from "../../../diagnostics/catalogue/declarations.js";
import type { FileContext } from "../../file-context.js";
import { originalNameAttribute } from "../attributes.js";
import { explicitInterfaceName } from "../members/method.js";
import { forwardedArguments, rewriteParameter } from "../members/signature.js";
import { memberModifiers, unsafeModifier } from "../modifiers.js";
import { signatureType } from "../nullable-annotations.js";

// What PROPERTY and ACCESS with ASSIGN share.

/** A PROPERTY, or the property of an ACCESS and an ASSIGN. */
export type PropertySymbol = SourcePropertyBase & Exclude<SourceMember, SourceField>;

export function asAccessorBody(body: cs.Block | cs.Expression): cs.Block | cs.Expression {
  return body.kind === "block" ? { ...body, isAccessorBody: true } : body;
}

/** The modifiers of an accessor that is less visible than its property. */
export function accessorModifiers(property: SourcePropertyBase, half: Half): string[] {
  const visibility = half === "get" ? property.getter : property.setter;
  const hasBoth = property.getter !== undefined && property.setter !== undefined;
  const isExplicit = property.header.explicitInterface !== undefined;
  return visibility && hasBoth && !isExplicit && visibility !== property.visibility ? visibility.split(" ") : [];
}

function suppliedAccessor(file: FileContext, property: SourcePropertyBase, half: Half): cs.Accessor[] {
  const supplied = property.supplied(half);
  if (!supplied) return [];
  if (property.isAbstract) return [{ keyword: half, modifiers: [] }];
  const { name, owner, outerScope, header } = property;
  if (supplied === "forwarded") {
    const base = build.token("base");
    const target: cs.Expression = property.isIndexer
      ? { kind: "index", target: base, arguments: forwardedArguments(property.parameters) }
      : build.member(base, property.inherited?.member.name ?? name);
    return [
      { keyword: half, modifiers: [], body: half === "get" ? target : build.assign(target, build.name("value")) },
    ];
  }
  const fallback = half === "get" ? "NoIVarGet" : "NoIVarPut";
  const key = fallback.toLowerCase();
  if (owner.findMembers(key).length > 0 || inheritedMembers(owner, key).length > 0) {
    const text = `'${name}' gets a ${half} accessor for subclasses to override, so late binding no longer turns to ${fallback} for it`;
    file.report(header.name.start, accessorDispatchChanged(text));
  }
  const exception = file.namer.typeName(file.program.types.named("System.NotSupportedException"), outerScope);
  const message = build.string(`Only subclasses can ${half === "get" ? "read" : "assign"} ${name}.`);
  return [
    {
      keyword: half,
      modifiers: [],
      body: { kind: "prefix", operator: "throw", operand: build.create(exception, message) },
    },
  ];
}

export function propertyNode(
  file: FileContext,
  property: PropertySymbol,
  declared: readonly cs.Accessor[],
  usesPointers: boolean,
): cs.PropertyDeclaration {
  const { outerScope: scope, name, parameters, type, lostOverride } = property;
  if (lostOverride) {
    const base = lostOverride.member.owner.name;
    const text = `'${name}' adds an accessor to the property of '${base}', so in C# it hides that one: code that uses it through '${base}' does not reach it`;
    file.report(property.header.name.start, accessorDispatchChanged(text));
  }
  const accessors = [
    ...suppliedAccessor(file, property, "get"),
    ...declared,
    ...suppliedAccessor(file, property, "set"),
  ];
  const isReadOnlyAuto = accessors.length === 1 && !accessors[0]?.body && property.isAutomatic && !property.isStatic;
  // The constructor of a split class has its body in a method, which could not assign a get-only property.
  if (isReadOnlyAuto && !property.isOverride && isSplit(property.owner)) {
    accessors.push({ keyword: "set", modifiers: property.visibility === "private" ? [] : ["private"] });
  }
  return {
    kind: "property",
    name,
    attributes: originalNameAttribute(file, property),
    modifiers: [
      ...memberModifiers(property),
      ...unsafeModifier(file, usesPointers, [type, ...parameters.map((p) => p.type)]),
    ],
    type: signatureType(file, scope, type, property.typeSyntax),
    explicitInterface: explicitInterfaceName(file, property),
    parameters: property.isIndexer
      ? parameters.map((parameter) => rewriteParameter(file, scope, parameter))
      : undefined,
    accessors,
  };
}

/** One half of a property with parameters, as the method that .NET knows it by. */
export function accessorMethod(
  file: FileContext,
  property: PropertySymbol,
  half: Half,
  parameters: readonly cs.Parameter[],
  usesPointers: boolean,
): cs.MethodDeclaration {
  const { outerScope: scope, type, overridden } = property;
  const name = `${half}_${property.name}`;
  if (isVisibleOutside(property.visibility)) {
    const message = memberRenamed(
      `${property.owner.name}.${property.sourceName}`,
      name,
      "C# has no named properties with parameters",
    );
    file.report(property.header.name.start, message);
  }
  const restricted = accessorModifiers(property, half);
  const modifiers = memberModifiers(property, !!overridden && accessorOf(overridden.member, half) !== undefined);
  const isPrivate = restricted.join() === "private";
  const kept = modifiers.filter(
    (modifier) => !/^(public|protected|internal)$/.test(modifier) && !(isPrivate && modifier === "virtual"),
  );
  return {
    kind: "method",
    form: "method",
    name,
    modifiers: [
      ...(restricted.length > 0 ? [...restricted, ...kept] : modifiers),
      ...unsafeModifier(file, usesPointers, [type, ...property.parameters.map((parameter) => parameter.type)]),
    ],
    returnType: half === "get" ? signatureType(file, scope, type, property.typeSyntax) : build.keywordType("void"),
    explicitInterface: explicitInterfaceName(file, property),
    parameters,
  };
}
