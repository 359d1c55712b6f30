import type { SourceField } from "../../../binding/declarations/members/source-field.js";
import type { SourceType } from "../../../binding/declarations/types/source-type.js";
import { voStructLayout } from "../../../binding/declarations/types/struct-layout.js";
import type { NameScope } from "../../../binding/names/name-scope.js";
import * as build from "../../../csharp/build.js";
import type * as cs from "../../../csharp/tree/index.js";
import type { FileContext } from "../../file-context.js";
import { addedAttribute, enumValue, xsharpAttribute } from "../attributes.js";

const interop = "System.Runtime.InteropServices";

function isUnion(type: SourceType): boolean {
  return type.parts[0]?.syntax.form === "union";
}

function layoutAttribute(
  { namer }: FileContext,
  scope: NameScope,
  kind: string,
  ...rest: cs.Expression[]
): cs.Attribute[] {
  return addedAttribute(
    namer,
    scope,
    `${interop}.StructLayout`,
    enumValue(namer, scope, `${interop}.LayoutKind`, kind),
    ...rest,
  );
}

/** ALIGN. Without it, C# lays a structure out as X# does. */
export function packingAttribute(file: FileContext, scope: NameScope, type: SourceType): cs.Attribute[] {
  const alignment = type.parts[0]?.syntax.alignment;
  if (!alignment) return [];
  return layoutAttribute(file, scope, "Sequential", build.assign(build.name("Pack"), build.token(String(alignment))));
}

export function voStructAttributes(file: FileContext, scope: NameScope, type: SourceType): cs.Attribute[] {
  if (!type.isVoStruct) return [];
  const layout = isUnion(type) ? layoutAttribute(file, scope, "Explicit") : packingAttribute(file, scope, type);
  if (!file.program.runtime.readsXSharpAttributes) return layout;
  const { size, alignment } = voStructLayout(type);
  return [
    ...layout,
    ...xsharpAttribute(file.namer, scope, "VoStruct", build.token(String(size)), build.token(String(alignment))),
  ];
}

export function unionMemberAttribute(file: FileContext, { owner, outerScope }: SourceField): cs.Attribute[] {
  return isUnion(owner) ? addedAttribute(file.namer, outerScope, `${interop}.FieldOffset`, build.token("0")) : [];
}
