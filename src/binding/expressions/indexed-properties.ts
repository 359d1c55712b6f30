import type { Binder } from "../binder.js";
import type { Bound, BoundOf } from "../bound.js";
import { lookupMembers, propertiesOf } from "../member-lookup.js";
import { passArguments } from "../overloads/arguments.js";
import type { CallArgument } from "../overloads/candidates.js";
import { resolve } from "../overloads/resolve.js";

export function bindIndexedProperty(
  binder: Binder,
  reference: BoundOf<"indexedProperty">,
  values: readonly CallArgument[],
): Bound {
  const { member, owner } = reference;
  const rivals = propertiesOf(
    lookupMembers(binder, reference.receiver?.type ?? owner, member.originalName ?? member.name),
  );
  const choice = resolve(binder, member.name, rivals.length > 0 ? rivals : [{ member, owner }], values);
  const { candidate } = choice;
  const passed = passArguments(binder, choice, values).arguments;
  if (candidate.member.isIndexer && reference.receiver)
    return { kind: "index", type: candidate.returnType, receiver: reference.receiver, arguments: passed };
  return {
    ...reference,
    type: candidate.returnType,
    member: candidate.member,
    owner: candidate.owner,
    arguments: passed,
  };
}
