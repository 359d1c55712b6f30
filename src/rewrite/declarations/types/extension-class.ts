import { exposedVisibility } from "../../../binding/declarations/types/exposure.js";
import type { SourceMethod } from "../../../binding/declarations/members/source-method.js";
import type { SourceType } from "../../../binding/declarations/types/source-type.js";
import { freeMarkedName } from "../../../binding/names/added-names.js";
import { NameScope } from "../../../binding/names/name-scope.js";
import * as build from "../../../csharp/build.js";
import type * as cs from "../../../csharp/tree/index.js";
import type { TypeDeclaration } from "../../../syntax/tree/index.js";
import type { FileContext } from "../../file-context.js";
import { signatureTypes } from "../members/method.js";
import { unsafeModifier, when } from "../modifiers.js";
import { apart } from "../rewritten.js";
import { forwardedArguments, rewriteParameter, rewriteTypeParameters } from "../members/signature.js";

function forwarder(file: FileContext, outer: NameScope, method: SourceMethod): cs.Declaration {
  const scope = outer.withTypeParameters(method.typeParameters);
  const { name, owner, visibility } = method;
  const parameters = method.parameters.map((parameter, index) => {
    const node = rewriteParameter(file, scope, parameter);
    return { ...node, modifiers: [...when(index === 0, "this"), ...(node.modifiers ?? [])] };
  });
  const typeArguments = method.typeParameters.map((parameter) => file.namer.typeName(parameter, scope));
  const target = build.typeExpression(file.namer.typeName(owner.type, scope));
  const callee: cs.Expression = {
    kind: "member",
    target,
    name,
    typeArguments: typeArguments.length > 0 ? typeArguments : undefined,
  };
  return {
    kind: "method",
    form: "method",
    name,
    modifiers: [visibility, "static", ...unsafeModifier(file, false, signatureTypes(method))],
    returnType: file.namer.typeName(method.returnType, scope),
    typeParameters: rewriteTypeParameters(file, scope, method.typeParameters),
    parameters,
    body: { kind: "call", callee, arguments: forwardedArguments(method.parameters) },
  };
}

/** C# takes extension methods only in a static class, so those of another class get one that forwards to them. */
export function extensionClass(file: FileContext, type: SourceType, part: TypeDeclaration): cs.Declaration[] {
  if (type.isStatic) return [];
  const methods = part.members
    .flatMap((member) => type.members.declaredBy(member))
    .filter((member): member is SourceMethod => member.kind === "method" && member.isExtension && member.isActive)
    .filter(
      (method) =>
        /^(public|internal)$/.test(method.visibility) && signatureTypes(method).every(({ kind }) => kind !== "unknown"),
    );
  if (methods.length === 0) return [];
  const scope = new NameScope(file.program.namesOf(file.unit), type.namespace);
  const name = freeMarkedName(`${type.name}Extensions`, (each) => scope.lookupTypeOrNamespace(each, 0) !== undefined);
  const modifiers = [exposedVisibility(type), "static", ...when(type.parts.length > 1, "partial")];
  const members = methods.map((method) => forwarder(file, scope, method));
  return [apart<cs.Declaration>({ kind: "type", keyword: "class", name, modifiers, baseTypes: [], members })];
}
