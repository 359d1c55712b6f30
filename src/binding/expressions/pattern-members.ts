import type { Type } from "../../symbols/index.js";
import type { Binder } from "../binder.js";
import type { Bound } from "../bound.js";
import { lookupMembers } from "../member-lookup.js";
import type { CallArgument } from "../overloads/candidates.js";
import { call } from "./calls.js";
import { memberOfValue, type Use } from "./members.js";

// FOREACH, AWAIT, collection initializers and deconstruction find members by name. X# takes them in any letter case and
// C# in one, and a public member keeps its name. So where the spelling differs, the calls are written out.

/** Whether X# finds a member under this name that C# would not. */
export function isSpelledOtherwise(binder: Binder, type: Type, name: string): boolean {
  return lookupMembers(binder, type, name).some(({ member }) => member.name !== name);
}

export function patternMember(binder: Binder, receiver: Bound, text: string, use: Use = "value"): Bound {
  return memberOfValue(binder, receiver, { start: binder.at, end: binder.at, text }, use);
}

export function patternCall(
  binder: Binder,
  receiver: Bound,
  name: string,
  values: readonly CallArgument[] = [],
): Bound {
  return call(binder, patternMember(binder, receiver, name, "call"), values);
}
