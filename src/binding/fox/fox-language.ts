import type { Type } from "../../symbols/index.js";
import type { Binder } from "../binder.js";
import type { Bound } from "../bound.js";
import { languageType, nil, staticCall, staticField } from "../runtime-calls.js";

// prettier-ignore
const members = [
  "NoValue", "NewFoxArray", "Dimension", "MemVarOrNil", "UndeclaredOrNil", "ArrayVariable", "FillOrReplace", "Fill",
  "ElementOrCall", "ElementOrMethod", "Dotted", "EnterWith", "ShowLocals", "ChangedLocal", "HideLocals",
] as const;

/** What the class `FoxLanguage` has, in the shim and in the support file for the official runtime. */
type FoxMember = (typeof members)[number];

export function isFoxLanguageMember(name: string): boolean {
  return (members as readonly string[]).includes(name);
}

export function foxCall(binder: Binder, name: FoxMember, type: Type, ...values: readonly Bound[]): Bound {
  return staticCall(languageType(binder, "FoxLanguage"), name, type, ...values);
}

export function isFoxCall(value: Bound, name: FoxMember): boolean {
  if (value.kind !== "call" || value.callee.kind !== "method") return false;
  return value.callee.member.name === name && value.callee.owner.definition.name === "FoxLanguage";
}

export function foxProperty(binder: Binder, name: FoxMember, type: Type): Bound {
  return staticField(languageType(binder, "FoxLanguage"), name, type);
}

/** What code gives that has no result. FoxPro's runtime tells that from NIL, which would stop a DbEval as .F. does. */
export function noValue(binder: Binder): Bound {
  return binder.dialect.hasLogicalNil ? foxProperty(binder, "NoValue", binder.type("usual")) : nil(binder);
}
