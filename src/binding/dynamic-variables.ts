import type { Binder } from "./binder.js";
import { byValue, type Bound } from "./bound.js";
import { toUsualValue } from "./conversions/convert.js";
import { languageType, staticField, type SupportType } from "./runtime-calls.js";

// Variables that are found by name at run time. Each is an indexer, so that it can be read, assigned and updated.

function byName(binder: Binder, owner: SupportType, store: string, keys: readonly Bound[]): Bound {
  if (!binder.hasRuntime) binder.reject("Memory variables and work areas need the VO or Vulcan dialect (/dialect:VO)");
  const receiver = staticField(languageType(binder, owner), store, binder.type("object"));
  return { kind: "index", type: binder.type("usual"), receiver, arguments: byValue(keys) };
}

export function memVar(binder: Binder, name: Bound): Bound {
  return byName(binder, "VoLanguage", "MemVar", [name]);
}

export function undeclared(binder: Binder, name: string): Bound {
  return byName(binder, "VoLanguage", "Undeclared", [binder.text(name)]);
}

export function field(binder: Binder, area: Bound | undefined, name: Bound): Bound {
  return byName(binder, "DataLanguage", "Field", area ? [toUsualValue(binder, area), name] : [name]);
}

/** Whether assigning to it may create a private variable. */
export function isMemVar(target: Bound): boolean {
  return (
    target.kind === "index" &&
    target.receiver.kind === "member" &&
    target.receiver.owner.definition.name === "VoLanguage"
  );
}

/** Whether it is, or may turn out to be, a field of a work area. */
export function mayBeField(value: Bound): boolean {
  if (value.kind !== "index" || value.receiver.kind !== "member") return false;
  const { owner, member } = value.receiver;
  return owner.definition.name === "DataLanguage" || (isMemVar(value) && member.name === "Undeclared");
}

export function noteMemVarAssigned({ body }: Binder, target: Bound): void {
  body.usesMemVarScope = true;
  const name = target.kind === "index" ? target.arguments[0]?.value.constant : undefined;
  if (typeof name !== "string") return;
  for (const parameter of body.memVarParameters)
    parameter.isAssigned ||= parameter.name.toLowerCase() === name.toLowerCase();
}
