import type { Binder } from "../binder.js";
import type { Bound, BoundOf } from "../bound.js";
import { convert } from "../conversions/convert.js";
import { lookupMembers } from "../member-lookup.js";
import { functionCall, languageCall } from "../runtime-calls.js";
import { is } from "../type-categories.js";

export function lateMember(binder: Binder, receiver: Bound, name: Bound): Bound {
  binder.review("lateBinding");
  return {
    kind: "lateMember",
    type: binder.type("usual"),
    receiver: receiver.kind === "base" ? { kind: "self", type: receiver.type } : receiver,
    name,
  };
}

/** Whether the runtime must see this class as its caller, because the name may be one of its hidden members. */
function needsDirectCall(binder: Binder, name: Bound): boolean {
  const { type, program } = binder.scope;
  if (program.runtime.seesCallerThroughHelpers || !type) return false;
  if (typeof name.constant !== "string") return true;
  return lookupMembers(binder, type.type, name.constant).some(({ member }) => member.visibility !== "public");
}

/** The runtime call that reads the member or, with `value`, assigns it. */
export function accessLate(
  binder: Binder,
  { receiver, name, type }: BoundOf<"lateMember">,
  ...value: [Bound] | []
): Bound {
  if (is(receiver.type, "usual") && !needsDirectCall(binder, name))
    return languageCall(binder, value.length > 0 ? "LateSet" : "LateGet", type, receiver, name, ...value);
  return functionCall(
    binder,
    value.length > 0 ? "IVarPut" : "IVarGet",
    type,
    convert(binder, receiver, binder.type("object")),
    name,
    ...value,
  );
}
