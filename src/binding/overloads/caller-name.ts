import { findAttribute, type Parameter } from "../../symbols/index.js";
import type { Binder } from "../binder.js";
import type { RoutineShape } from "../routine.js";

/** Whether the body stands in a C# member that has the name of the X# member. */
function keepsItsName({ member, form, parameters }: RoutineShape): boolean {
  if (member?.originalName !== undefined) return false;
  // The body of a constructor, an ACCESS, an ASSIGN or a property with parameters may move into a method.
  if (form === "setter") return parameters.length === 1 && parameters[0]?.csharpName === "value";
  return form !== "constructor" && form !== "getter";
}

/** What X# passes for a `[CallerMemberName]` parameter that a call leaves out. */
export function callerName({ routine: { member } }: Binder, parameter: Parameter): string | undefined {
  if (!member || !findAttribute(parameter, "CallerMemberNameAttribute")) return undefined;
  return member.name === ".dtor" ? "Finalize" : member.name === "[]" ? "Item" : (member.originalName ?? member.name);
}

/** Whether C# would pass another name than X#. */
export function needsCallerName(binder: Binder, parameter: Parameter): boolean {
  return !keepsItsName(binder.routine) && callerName(binder, parameter) !== undefined;
}
