import type { Binder } from "../binder.js";
import { byValue, type Bound } from "../bound.js";
import { toUsualValue } from "../conversions/convert.js";
import { languageType, staticField, type SupportType } from "../runtime-calls.js";

// Variables that are found by name at run time. Each is an indexer, so that it can be read, assigned and updated.

function byName(binder: Binder, owner: SupportType, store: string, keys: readonly Bound[]): Bound {
  if (!binder.hasRuntime) binder.reject("Memory variables and work areas need the VO or Vulcan dialect");
  const receiver = staticField(languageType(binder, owner), store, binder.type("object"));
  return { kind: "index", type: binder.type("usual"), receiver, arguments: byValue(keys) };
}

export function memVar(binder: Binder, name: Bound): Bound {
  return byName(binder, "VoLanguage", "MemVar", [name]);
}

export function undeclared(binder: Binder, name: string): Bound {
  binder.body.fieldUses++;
  return byName(binder, "VoLanguage", "Undeclared", [binder.text(name)]);
}

export function field(binder: Binder, area: Bound | undefined, name: Bound): Bound {
  binder.body.fieldUses++;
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
