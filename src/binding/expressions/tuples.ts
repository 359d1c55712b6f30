import type { Expression, NamedValue } from "../../syntax/tree/index.js";
import type { Binder } from "../binder.js";
import { pinned, type Bound, type NamedBound } from "../bound.js";
import { is } from "../type-categories.js";

/** X# names a member after its value as that is written. */
function implicitName(value: Expression): string | undefined {
  return value.kind === "name" || value.kind === "member" ? value.name.text : undefined;
}

function bindNamed(binder: Binder, members: readonly NamedValue[]): NamedBound[] {
  return members.map(({ name, value }) => ({
    name: name?.text ?? implicitName(value),
    value: pinned(binder.bindValue(value)),
  }));
}

export function bindAnonymous(binder: Binder, syntax: readonly NamedValue[]): Bound {
  const members = bindNamed(binder, syntax);
  const shape = members.map(({ name, value }) => ({
    name: name ?? binder.reject("This member needs a name"),
    type: value.type,
  }));
  return { kind: "anonymous", type: { kind: "anonymous", members: shape }, members };
}

export function bindTupleOf(binder: Binder, elements: readonly NamedBound[]): Bound {
  const types = elements.map(({ value }) =>
    value.type.kind === "null" || is(value.type, "void") ? binder.type("object") : value.type,
  );
  return {
    kind: "tuple",
    type: binder.types.tuple(
      types,
      elements.map(({ name }) => name),
    ),
    elements,
  };
}

export function bindTuple(binder: Binder, syntax: readonly NamedValue[]): Bound {
  const elements = bindNamed(binder, syntax);
  const keys = elements.map(({ name }) => name && binder.key(name));
  // A name is not inferred if two elements would have it, or if every tuple has a member of that name.
  const mayInfer = (key = ""): boolean =>
    keys.indexOf(key) === keys.lastIndexOf(key) &&
    !/^(item\d+|rest|tostring|equals|gethashcode|compareto|deconstruct)$/i.test(key);
  return bindTupleOf(
    binder,
    elements.map((each, i) => (syntax[i]?.name || mayInfer(keys[i]) ? each : { value: each.value })),
  );
}
