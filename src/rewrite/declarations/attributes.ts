import type { SourceMemberBase } from "../../binding/declarations/members/source-member.js";
import type { NameScope } from "../../binding/names/name-scope.js";
import * as build from "../../csharp/build.js";
import type * as cs from "../../csharp/tree/index.js";
import type { AttributeSyntax } from "../../syntax/tree/index.js";
import type { FileContext } from "../file-context.js";
import type { Namer } from "../names/namer.js";
import { rewriteAttribute } from "../value.js";

export function writtenAttributes(
  file: FileContext,
  scope: NameScope,
  list: readonly AttributeSyntax[],
): cs.Attribute[] {
  return list.map((attribute) => rewriteAttribute(file, scope, attribute));
}

/** An attribute that the translation adds; none when the references lack its class. */
export function addedAttribute(
  namer: Namer,
  scope: NameScope,
  fullName: string,
  ...values: cs.Expression[]
): cs.Attribute[] {
  const type = scope.program.findType(`${fullName}Attribute`)?.type;
  return type ? [{ type: namer.attributeName(type, scope), arguments: build.positional(values) }] : [];
}

/** One of the attributes by which X# callers and the official runtime know X# declarations. */
export function xsharpAttribute(
  namer: Namer,
  scope: NameScope,
  name: string,
  ...values: cs.Expression[]
): cs.Attribute[] {
  const isOfficial = scope.program.runtime.readsXSharpAttributes && scope.program.dialect.hasRuntimeTypes;
  return isOfficial ? addedAttribute(namer, scope, `XSharp.Internal.${name}`, ...values) : [];
}

export function enumValue(namer: Namer, scope: NameScope, fullName: string, member: string): cs.Expression {
  const type = namer.typeName(scope.program.types.named(fullName), scope, () => false);
  return build.member(build.typeExpression(type), member);
}

/** Tells the shim's late binding the X# name of a member that differs in more than case. */
export function originalNameAttribute(file: FileContext, member: SourceMemberBase): cs.Attribute[] {
  const { name, originalName, outerScope } = member;
  const isNeeded = originalName !== undefined && originalName.toLowerCase() !== name.toLowerCase();
  if (!isNeeded || file.program.runtime.readsXSharpAttributes || !file.program.dialect.hasRuntimeTypes) return [];
  return addedAttribute(file.namer, outerScope, "VoRuntime.Internal.OriginalName", build.string(originalName));
}

/** Both runtimes list an INSTANCE variable among an object's variables, though it is protected. */
export function instanceAttribute({ namer, program }: FileContext, scope: NameScope): cs.Attribute[] {
  const usesShim = !program.runtime.readsXSharpAttributes && program.dialect.hasRuntimeTypes;
  return usesShim
    ? addedAttribute(namer, scope, "VoRuntime.Internal.IsInstance")
    : xsharpAttribute(namer, scope, "IsInstance");
}

const stackReaders = ["ProcName", "ErrorStack", "Program", "Sys"];

/** Tells the shim's call stack which X# routine an added method is a piece of, where the program asks for such names. */
export function partOfAttribute({ namer, program }: FileContext, scope: NameScope, routine: string): cs.Attribute[] {
  if (!program.runtime.isShipped || !stackReaders.some((name) => program.usage.callsFunction(name))) return [];
  return program.dialect.hasRuntimeTypes
    ? addedAttribute(namer, scope, "VoRuntime.Internal.PartOf", build.string(routine))
    : [];
}
