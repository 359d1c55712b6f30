import { baseTypeOf, construct } from "../../symbols/index.js";
import type { NamedType, Type, TypeDefinition } from "../../symbols/index.js";
import type { Program } from "../declarations/program.js";
import { isShimmedNamespace, shimTypes } from "./shim-names.js";
import { childOf } from "./type-index.js";

export interface Namespace {
  readonly kind: "namespace";
  readonly name: string;
}

export function ownArity({ typeParameters, owner }: TypeDefinition): number {
  return typeParameters.length - (owner?.typeParameters.length ?? 0);
}

/** A generic type with its own type arguments filled in; those of enclosing types stay. */
export function withTypeArguments(type: NamedType, typeArguments: readonly Type[]): NamedType {
  if (typeArguments.length === 0) return type;
  return construct(type.definition, [...type.typeArguments.slice(0, -typeArguments.length), ...typeArguments]);
}

/** Of types with one name but for case: the project's own, then the one that is spelled the same. */
export function bestType(
  program: Program,
  candidates: readonly TypeDefinition[],
  name: string,
  arity: number,
): TypeDefinition | undefined {
  const fitting = candidates.filter((type) => ownArity(type) === arity && program.sameName(type.name, name));
  if (fitting.length < 2) return fitting[0];
  return (
    fitting.find((type) => type.assembly === program.assembly) ??
    fitting.find((type) => type.name === name) ??
    fitting[0]
  );
}

export function typeInNamespace(
  program: Program,
  namespace: string,
  name: string,
  arity: number,
): TypeDefinition | undefined {
  const namespaceKey = namespace.toLowerCase();
  const nameKey = name.toLowerCase();
  return (
    bestType(program, program.index.findTypes(namespaceKey, nameKey), name, arity) ??
    shimTypes(program, namespaceKey, nameKey).find((type) => ownArity(type) === arity)
  );
}

export function namespaceIn(program: Program, outer: string, name: string): Namespace | undefined {
  const written = childOf(outer, name);
  const key = written.toLowerCase();
  const found = program.index.namespaceNamed(key) ?? (isShimmedNamespace(program, key) ? written : undefined);
  return found === undefined ? undefined : { kind: "namespace", name: found };
}

/** A nested type of `container` or of its bases. */
export function nestedType(program: Program, container: NamedType, name: string, arity: number): NamedType | undefined {
  const key = name.toLowerCase();
  for (let owner: NamedType | undefined = container; owner; owner = baseTypeOf(owner)) {
    const visible = owner.definition
      .findNestedTypes(key)
      .filter(({ visibility }) => owner === container || visibility !== "private");
    const found = bestType(program, visible, name, arity);
    if (!found) continue;
    if (owner === owner.definition.type) return found.type;
    return construct(found, [...owner.typeArguments, ...found.typeParameters.slice(owner.typeArguments.length)]);
  }
  return undefined;
}

/** What a name can mean after a dot: a type, a namespace, or both. */
export function candidatesIn(
  program: Program,
  container: Namespace | NamedType,
  name: string,
  arity: number,
): (NamedType | Namespace)[] {
  const found =
    container.kind === "named"
      ? [nestedType(program, container, name, arity)]
      : [
          typeInNamespace(program, container.name, name, arity)?.type,
          arity === 0 ? namespaceIn(program, container.name, name) : undefined,
        ];
  return found.filter((candidate) => candidate !== undefined);
}
