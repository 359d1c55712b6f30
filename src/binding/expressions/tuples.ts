import type { NamedValue } from "../../syntax/tree/index.js";
import type { Binder } from "../binder.js";
import { asWritten, pinned, type Bound, type NamedBound } from "../bound.js";
import { is } from "../type-categories.js";

function implicitName(value: Bound): string | undefined {
  if (value.kind === "conditionalAccess") return implicitName(value.access);
  return value.kind === "local"
    ? value.local.name
    : value.kind === "member"
      ? value.member.name
      : value.kind === "looseMember"
        ? value.name
        : undefined;
}

function bindNamed(binder: Binder, members: readonly NamedValue[]): NamedBound[] {
  return members.map(({ name, value }) => ({ name: name?.text, value: pinned(binder.bindValue(value)) }));
}

export function bindAnonymous(binder: Binder, syntax: readonly NamedValue[]): Bound {
  const members = bindNamed(binder, syntax);
  const shape = members.map(({ name, value }) => ({
    name: name ?? implicitName(asWritten(value)) ?? binder.reject("This member needs a name"),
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
      elements.map(({ name, value }) => name ?? implicitName(value)),
    ),
    elements,
  };
}

export function bindTuple(binder: Binder, syntax: readonly NamedValue[]): Bound {
  return bindTupleOf(binder, bindNamed(binder, syntax));
}
