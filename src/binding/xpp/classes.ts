import type { NamedType, TypeDefinition } from "../../symbols/index.js";

// What Xbase++'s way of declaring a class adds to it.

interface Declared {
  readonly parts: readonly { readonly syntax: { readonly xpp?: { readonly namesParent: boolean } } }[];
}

const xppOf = (type: TypeDefinition): { readonly namesParent: boolean } | undefined =>
  (type as Partial<Declared>).parts?.[0]?.syntax.xpp;

/** Whether X# gives it a function of its name, whose result stands for the class. */
export function hasClassFunction(type: TypeDefinition): boolean {
  return xppOf(type) !== undefined;
}

/** The class after FROM. X# gives the objects a property of its name, through which they act as that class. */
export function namedParentOf(type: TypeDefinition): NamedType | undefined {
  return xppOf(type)?.namesParent ? type.baseType : undefined;
}
