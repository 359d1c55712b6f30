import { interfacesOf } from "../../src/symbols/index.js";

/** Reads everything in the library of a DLL, and returns the types that it mentions. */
export function walkLibrary(library) {
  const constraints = (owner) => owner.typeParameters?.flatMap((parameter) => parameter.constraints) ?? [];
  const walk = (id, owner?) => {
    const type = library.typeWithId(id, owner);
    const members = type.allMembers();
    return [
      ...interfacesOf(type.type),
      ...[type, ...members].flatMap(constraints),
      ...members.flatMap((m) => [m.type ?? m.returnType, ...(m.parameters ?? []).map((p) => p.type)]),
      ...(library.store.readType(id).nestedTypes ?? []).flatMap(([, nested]) => walk(nested, type)),
    ];
  };
  return library.store.topLevelTypes.flatMap((id) => walk(id));
}
