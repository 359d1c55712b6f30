import { BindError } from "../../../binding/bind-error.js";
import type { SourceField } from "../../../binding/declarations/members/source-field.js";
import { bufferLength } from "../../../binding/declarations/types/struct-layout.js";
import { addedMemberName } from "../../../binding/names/added-names.js";
import { is, isSystemNumber } from "../../../binding/type-categories.js";
import * as build from "../../../csharp/build.js";
import type * as cs from "../../../csharp/tree/index.js";
import { invalidDeclaration } from "../../../diagnostics/catalogue/declarations.js";
import type { PointerType } from "../../../symbols/index.js";
import type { FileContext } from "../../file-context.js";
import { rewriteValue } from "../../value.js";
import { unsafeModifier, visibilityModifiers } from "../modifiers.js";
import { apart } from "../rewritten.js";
import { packingAttribute } from "../types/struct-attributes.js";

/** A DIM member of a structure. */
export function rewriteBuffer(file: FileContext, field: SourceField, attributes: cs.Attribute[]): cs.Declaration[] {
  const { outerScope: scope, variable, name } = field;
  const { element } = field.type as PointerType;
  const type = file.namer.typeName(element, scope);
  const sizes = (variable.dimensions ?? []).map((size) => rewriteValue(file, file.bound.get("value", size)).value);
  const length = bufferLength(field);
  if (!length || length < 0)
    throw new BindError(variable.start, invalidDeclaration(`The size of '${name}' must be a positive constant`));
  const modifiers = [...visibilityModifiers(field), ...unsafeModifier(file, true, [])];
  if ((isSystemNumber(element) && !is(element, "decimal")) || is(element, "bool")) {
    const fixedSize = sizes.reduce((product, size) => build.binary(product, "*", size));
    return [{ kind: "field", attributes, modifiers: [...modifiers, "fixed"], type, variables: [{ name, fixedSize }] }];
  }
  // C# has fixed buffers of primitive types only: the elements are fields, and a property points to the first.
  const holder = addedMemberName(field.owner, `${name}Elements`);
  const storage = addedMemberName(field.owner, `_${name}`);
  const pointer: cs.TypeName = { kind: "pointer", element: type };
  const elements = Array.from({ length }, (_, index) => ({ name: `e${index}` }));
  const address: cs.Expression = { kind: "prefix", operator: "&", operand: build.member(build.name(storage), "e0") };
  const resource = { type: pointer, variables: [{ name: "first", initializer: address }] };
  const body = build.block([
    { kind: "guarded", keyword: "fixed", resource, body: build.block([build.returns(build.name("first"))]) },
  ]);
  return [
    {
      kind: "field",
      attributes,
      modifiers: ["private"],
      type: { kind: "named", name: holder },
      variables: [{ name: storage }],
    },
    { kind: "property", name, modifiers, type: pointer, accessors: [{ keyword: "get", modifiers: [], body }] },
    apart<cs.Declaration>({
      kind: "type",
      keyword: "struct",
      name: holder,
      attributes: packingAttribute(file, scope, field.owner),
      modifiers: ["private"],
      baseTypes: [],
      members: [
        { kind: "field", modifiers: ["public", ...unsafeModifier(file, false, [element])], type, variables: elements },
      ],
    }),
  ];
}
