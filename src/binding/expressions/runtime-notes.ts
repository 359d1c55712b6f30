import { runtimeDiffers } from "../../diagnostics/catalogue/bodies.js";
import { findAttribute, type Member, type Method } from "../../symbols/index.js";
import type { Binder } from "../binder.js";
import type { Bound } from "../bound.js";
import { isOfRuntime, isRuntimeFunction } from "../names/libraries.js";
import type { CallArgument } from "../overloads/candidates.js";
import { isNil } from "../runtime-calls.js";

const macroFunctions = new Set(["Evaluate", "MCompile", "MExec", "MAssign", "Type"]);
const memVarFunctions = new Set(["MExec", "MemVarGet", "MemVarPut", "VarGet", "VarPut"]);
const lateFunctions = new Set(["Send", "IVarGet", "IVarPut", "CreateInstance", "ASend"]);

const softSeekSetting = 9n;

function mayTurnOnSoftSeek({ name }: Method, values: readonly CallArgument[]): boolean {
  const mayBeOn = (value: Bound | undefined): boolean =>
    value !== undefined && value.constant !== false && !isNil(value);
  if (name === "SetSoftSeek") return mayBeOn(values[0]?.value);
  if (name !== "Set" && name !== "SetValue") return false;
  const setting = values[0]?.value;
  return (
    setting !== undefined && (setting.constant ?? softSeekSetting) === softSeekSetting && mayBeOn(values[1]?.value)
  );
}

/** A string may be compiled as a macro, whose calls have no symbols until the program runs. */
export function noteString({ body }: Binder, text: string): void {
  body.mayTurnOnSoftSeek ||= /\bSetSoftSeek\s*\(/i.test(text);
}

export function noteSettingAssigned(binder: Binder, member: Member): void {
  binder.body.mayTurnOnSoftSeek ||= member.name === "SoftSeek" && isOfRuntime(member);
}

/** What a call means for the routine around it, and for the person who reviews the migration. */
export function noteRuntimeCall(binder: Binder, method: Method, values: readonly CallArgument[]): void {
  if (method.attributes.length > 0 && findAttribute(method, "SupportedOSPlatformAttribute")?.arguments[0] === "windows")
    binder.review("windowsOnly");
  if (!isOfRuntime(method)) return;
  binder.body.mayTurnOnSoftSeek ||= mayTurnOnSoftSeek(method, values);
  if (!isRuntimeFunction(method)) return;
  if (macroFunctions.has(method.name)) binder.review("macro");
  if (lateFunctions.has(method.name)) binder.review("lateBinding");
  if (memVarFunctions.has(method.name) && binder.has("memvar")) binder.body.usesMemVarScope = true;
  if (binder.runtime.needsBlockText) warnOfRuntimeDifferences(binder, method, values);
}

function warnOfRuntimeDifferences(binder: Binder, method: Method, values: readonly CallArgument[]): void {
  const [text, block] = [values[0]?.value, values[1]?.value];
  const hasText = typeof text?.constant === "string" && text.constant.trim() !== "";
  if (/^(OrdCondSet|DbSetOrderCondition)$/i.test(method.name) && block && !isNil(block) && !hasText) {
    binder.warn(
      runtimeDiffers("The official runtime ignores this FOR block when its text is empty; the shim applies it"),
    );
  }
  if (method.name === "FReadStr") {
    binder.warn(
      runtimeDiffers("At the end of the file the shim sets FError() to 257; the official runtime leaves it at 0"),
    );
  }
}
