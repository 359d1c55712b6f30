import type { NameScope } from "../../binding/names/name-scope.js";
import { ownArity } from "../../binding/names/containers.js";
import { childOf, enclosingNamespaces } from "../../binding/names/type-index.js";
import type { Program } from "../../binding/declarations/program.js";
import { baseTypeOf } from "../../symbols/index.js";
import type { Member, NamedType, TypeDefinition } from "../../symbols/index.js";

// What a simple name means to the C# compiler, which goes by exact spelling, before it turns to the usings.

export function typesInNamespace(program: Program, namespace: string, name: string, arity: number): TypeDefinition[] {
  return program.index
    .findTypes(namespace.toLowerCase(), name.toLowerCase())
    .filter((type) => type.name === name && type.namespace === namespace && ownArity(type) === arity);
}

/** The members that C# finds under a name. One that was renamed, as to `Name_`, is still filed under its X# name. */
export function membersNamed(type: Pick<TypeDefinition, "findMembers">, name: string): Member[] {
  const key = name.toLowerCase();
  const bare = key.startsWith("_") || key.endsWith("_") ? key.replace(/^_+|_+$/g, "") : key;
  const found = bare === key ? type.findMembers(key) : [...type.findMembers(key), ...type.findMembers(bare)];
  return found.filter((member) => member.name === name);
}

/** The members with this name in the innermost enclosing class that has or inherits any, nearest first. */
export function enclosingMembers(scope: NameScope, name: string): Member[] {
  for (let outer = scope.container; outer; outer = outer.owner) {
    const found: Member[] = [];
    for (let type: TypeDefinition | undefined = outer; type; type = type.baseType?.definition) {
      for (const member of membersNamed(type, name))
        if (type === outer || member.visibility !== "private") found.push(member);
    }
    if (found.length > 0) return found;
  }
  return [];
}

export type EnclosingMeaning =
  | { readonly kind: "nested"; readonly definition: TypeDefinition; readonly owner: NamedType }
  | { readonly kind: "type"; readonly definition: TypeDefinition }
  | { readonly kind: "namespace"; readonly name: string }
  | { readonly kind: "typeParameter" };

/** The type or namespace that the enclosing declarations give a name. */
export function enclosingMeaning(scope: NameScope, name: string, arity: number): EnclosingMeaning | undefined {
  const { program, container } = scope;
  const typeParameters = [...scope.typeParameters, ...(container?.typeParameters ?? [])];
  if (arity === 0 && typeParameters.some((parameter) => parameter.name === name)) return { kind: "typeParameter" };
  const key = name.toLowerCase();
  for (let outer = container; outer; outer = outer.owner) {
    for (let owner: NamedType | undefined = outer.type; owner; owner = baseTypeOf(owner)) {
      const definition = owner.definition
        .findNestedTypes(key)
        .find((type) => type.name === name && ownArity(type) === arity);
      if (definition) return { kind: "nested", definition, owner };
    }
  }
  for (const namespace of enclosingNamespaces(scope.namespace)) {
    const [definition] = typesInNamespace(program, namespace, name, arity);
    if (definition) return { kind: "type", definition };
    const inner = childOf(namespace, name);
    if (arity === 0 && program.index.hasNamespace(inner)) return { kind: "namespace", name: inner };
  }
  return undefined;
}
