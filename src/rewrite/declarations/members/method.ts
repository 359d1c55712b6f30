import { BindError } from "../../../binding/bind-error.js";
import type { SourceMemberBase } from "../../../binding/declarations/members/source-member.js";
import type { SourceMethod } from "../../../binding/declarations/members/source-method.js";
import { takesArgumentArray } from "../../../binding/declarations/routines/clipper.js";
import { isExternal, operatorOf } from "../../../binding/declarations/routines/routine-forms.js";
import { isWrittenAs } from "../../../binding/declarations/source-attributes.js";
import { explicitInterfaceOf } from "../../../binding/declarations/types/inheritance.js";
import type { NameScope } from "../../../binding/names/name-scope.js";
import { is, isInterface } from "../../../binding/type-categories.js";
import * as build from "../../../csharp/build.js";
import type * as cs from "../../../csharp/tree/index.js";
import { invalidDeclaration } from "../../../diagnostics/catalogue/declarations.js";
import type { Method, Type } from "../../../symbols/index.js";
import { rewriteBody } from "../../body.js";
import type { FileContext } from "../../file-context.js";
import { addedAttribute, originalNameAttribute, writtenAttributes, xsharpAttribute } from "../attributes.js";
import { memberModifiers, unsafeModifier, when } from "../modifiers.js";
import type { Rewritten } from "../rewritten.js";
import { dllImportAttribute } from "./dll-import.js";
import { rewriteParameter, rewriteTypeParameters, takeHeaderComments } from "./signature.js";
import { signatureType, unannotatedParameters } from "../nullable-annotations.js";

export function signatureTypes({ parameters, returnType }: Method): Type[] {
  return [returnType, ...parameters.map(({ type }) => type)];
}

export function explicitInterfaceName(file: FileContext, member: SourceMemberBase): cs.TypeName | undefined {
  const type = explicitInterfaceOf(member);
  return type && file.namer.typeName(type, member.outerScope);
}

export function clipperAttribute(file: FileContext, scope: NameScope, names: readonly string[]): cs.Attribute[] {
  return xsharpAttribute(file.namer, scope, "ClipperCallingConvention", {
    kind: "collection",
    elements: names.map(build.string),
  });
}

/** A declaration's attributes, parameters and the comments among them. The caller adds the rest. */
export function methodHeader(file: FileContext, method: SourceMethod): cs.MethodDeclaration {
  const { scope, syntax } = method;
  const written = syntax.signature.parameters;
  const parameters = method.parameters.map((parameter) =>
    rewriteParameter(file, scope, parameter, unannotatedParameters(method)),
  );
  const [receiver] = parameters;
  if (receiver && method.isExtension && method.owner.isStatic)
    receiver.modifiers = ["this", ...(receiver.modifiers ?? [])];
  const takesArray = takesArgumentArray(method);
  const attributes = [
    ...writtenAttributes(
      file,
      scope,
      syntax.attributes.filter(
        (attribute) =>
          !isWrittenAs(attribute, "extension") && !(syntax.dllImport && isWrittenAs(attribute, "dllimport")),
      ),
    ),
    ...dllImportAttribute(file, method),
    ...(convertsWithBase(method)
      ? addedAttribute(file.namer, scope, "System.Runtime.CompilerServices.SpecialName")
      : []),
    ...(takesArray
      ? clipperAttribute(
          file,
          scope,
          written.map(({ name }) => name.text),
        )
      : []),
    ...originalNameAttribute(file, method),
  ];
  const leading = takeHeaderComments(file, syntax, takesArray ? [] : written, parameters);
  const { name, isVariadic } = method;
  return { kind: "method", form: "method", name, attributes, modifiers: [], parameters, isVariadic, leading };
}

/** C# has no operator for a conversion to or from a base class or an interface; .NET has, as a specially named method. */
function convertsWithBase(method: SourceMethod): boolean {
  const isBase = (type: Type): boolean => is(type, "object") || isInterface(type);
  return /^op_(Im|Ex)plicit$/.test(method.sourceName) && signatureTypes(method).some(isBase);
}

function nameParts(file: FileContext, method: SourceMethod): Partial<cs.MethodDeclaration> {
  const { syntax, scope } = method;
  if (method.form === "destructor") return { form: "destructor", name: method.owner.name };
  const returnType = signatureType(
    file,
    scope,
    method.returnType,
    syntax.signature.returnType,
    unannotatedParameters(method),
  );
  if (method.form === "operator") {
    const symbol = operatorOf(syntax)?.symbol;
    if (!symbol)
      throw new BindError(syntax.name.start, invalidDeclaration("The operator has the wrong number of operands"));
    if (convertsWithBase(method)) return { name: method.sourceName, returnType };
    return { form: symbol === "implicit" || symbol === "explicit" ? symbol : "operator", name: symbol, returnType };
  }
  const explicitInterface = explicitInterfaceName(file, method);
  const typeParameters = rewriteTypeParameters(
    file,
    scope,
    method.typeParameters,
    !method.isOverride && !explicitInterface,
  );
  return { returnType, explicitInterface, typeParameters };
}

/** A function, procedure, method, operator or destructor. */
export function rewriteMethod(file: FileContext, method: SourceMethod): Rewritten {
  const { syntax } = method;
  const node = { ...methodHeader(file, method), ...nameParts(file, method) };
  const isExtern = isExternal(syntax);
  const otherPart = method.owner.members.otherPartOf(method);
  // The two parts of a PARTIAL METHOD may differ in case. Both get the spelling that calls use.
  if (otherPart && !method.owner.declaredWithName(method.sourceName.toLowerCase()).includes(method))
    node.name = otherPart.name;
  const bound = file.bound.find("routine", syntax.body);
  const rewritten = bound && rewriteBody(file, bound, syntax);
  node.body = rewritten?.body;
  node.modifiers = [
    ...(method.form === "destructor" ? [] : memberModifiers(method)),
    ...when(isExtern, "extern"),
    ...when(otherPart !== undefined, "partial"),
    ...when(method.has("async") && bound !== undefined, "async"),
    ...unsafeModifier(file, rewritten?.usesPointers ?? false, signatureTypes(method)),
  ];
  node.trailing = file.comments.take(syntax.start + 1, syntax.end);
  return { fields: rewritten?.staticFields, nodes: [node] };
}
