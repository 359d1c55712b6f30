import type { SourceMethod } from "../../binding/declarations/members/source-method.js";
import type { NameScope } from "../../binding/names/name-scope.js";
import type * as cs from "../../csharp/tree/index.js";
import type { Type } from "../../symbols/index.js";
import type { TypeSyntax } from "../../syntax/tree/index.js";
import type { FileContext } from "../file-context.js";

// A `?` on a reference type means nothing to the binder. Libraries read it from signatures at run time, so it is
// put back there from the syntax.

function withAnnotations(type: cs.TypeName, syntax: TypeSyntax | undefined, plain: readonly string[]): cs.TypeName {
  if (syntax?.kind === "nullableType") {
    if (type.kind === "named" && !type.qualifier && plain.includes(type.name)) return type;
    const element = withAnnotations(type.kind === "nullable" ? type.element : type, syntax.element, plain);
    return type.kind === "pointer" ? type : { kind: "nullable", element };
  }
  if (type.kind === "array" && syntax?.kind === "arrayType") {
    const inner = syntax.ranks.length > 1 ? { ...syntax, ranks: syntax.ranks.slice(1) } : syntax.element;
    return { ...type, element: withAnnotations(type.element, inner, plain) };
  }
  const written = partsOf(syntax);
  if (type.kind === "tuple") {
    const elements = type.elements.map((each, i) => ({ ...each, type: withAnnotations(each.type, written[i], plain) }));
    return { ...type, elements };
  }
  if (type.kind !== "named" || written.length === 0) return type;
  return { ...type, typeArguments: type.typeArguments?.map((each, i) => withAnnotations(each, written[i], plain)) };
}

function partsOf(syntax: TypeSyntax | undefined): readonly TypeSyntax[] {
  if (syntax?.kind === "tupleType") return syntax.elements.map(({ type }) => type);
  return (syntax?.kind === "namedType" && syntax.parts.at(-1)?.typeArguments) || [];
}

/** In an override or an explicit implementation, C# takes `T?` for a value type unless a constraint says otherwise. */
export function unannotatedParameters({ typeParameters, isOverride, header }: SourceMethod): string[] {
  return isOverride || header.explicitInterface ? typeParameters.map(({ name }) => name) : [];
}

/** A type in a signature, with the `?`s that `syntax` has. The type parameters in `plain` get none. */
export function signatureType(
  file: FileContext,
  scope: NameScope,
  type: Type,
  syntax: TypeSyntax | undefined,
  plain: readonly string[] = [],
): cs.TypeName {
  return withAnnotations(file.namer.typeName(type, scope), syntax, plain);
}
