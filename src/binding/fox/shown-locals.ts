import { attempt } from "../bind-error.js";
import type { Binder } from "../binder.js";
import { asWritten, byValue, withoutParentheses, type Bound } from "../bound.js";
import { toUsualValue } from "../conversions/convert.js";
import { bindSelf, useLocal } from "../expressions/names.js";
import { isLocal, type Local } from "../locals.js";
import { store } from "../places/place.js";
import { isNil, knownCall, languageType } from "../runtime-calls.js";
import { is } from "../type-categories.js";
import { foxCall } from "./fox-language.js";

// FoxPro's macros see the locals of the routine that runs them. The C# hands those over by name around each such call,
// so that every later stage sees an ordinary read of each, and an ordinary assignment of each that may change.

/** The text that a value is known to have, in pieces. Nothing if only the run can tell. */
export function knownText(written: Bound): string | undefined {
  const value = withoutParentheses(asWritten(written));
  if (typeof value.constant === "string") return value.constant;
  if (isNil(value) || !(["string", "usual", "object", "symbol", "codeblock"] as const).some((c) => is(value.type, c)))
    return "";
  const isLine = value.kind === "call" && value.callee.kind === "method" && value.callee.member.name === "__TextLine";
  if (isLine) return knownText(value.arguments[0]!.value);
  return value.kind === "binary" && value.operator === "+" ? knownTexts([value.left, value.right], "") : undefined;
}

function knownTexts(values: readonly Bound[], separator: string): string | undefined {
  const texts = values.map(knownText);
  return texts.includes(undefined) ? undefined : texts.join(separator);
}

/** With one of these, a macro can reach a variable whose name it does not spell. */
const indirection = /&|\b(eval\w*|type|textmerge|strevaluate|m(exec|assign)|(mem)?var(get|put)\w*|sql\w+)\s*\(/i;
const mayAssign = /=|\+\+|--|@|\b(ref|out)\b/i;

function canBeShown(binder: Binder, local: Local): boolean {
  if (local.hasFailed || local.isUnset || (local.role !== "variable" && local.role !== "parameter")) return false;
  // C# lets no lambda reach a parameter that is passed by reference.
  return (local.passing ?? "value") === "value" || local.depth === binder.function.depth;
}

interface Shown {
  readonly name: string;
  readonly value: Bound;
  readonly local?: Local;
}

function shownLocals(binder: Binder, isNamed: (name: string) => boolean): Shown[] {
  const hasSelf = binder.scope.type && !binder.routine.isStatic && binder.routine.form !== "initializer";
  const showsSelf = hasSelf && (isNamed("this") || isNamed("self") || isNamed("thisform"));
  const locals = [...binder.locals.visible()].flatMap(([key, local]): Shown[] => {
    if (!isLocal(local) || !canBeShown(binder, local) || !isNamed(key)) return [];
    const value = attempt(() => toUsualValue(binder, useLocal(binder, local, true)));
    return value ? [{ name: binder.key(local.name) === key ? local.name : key, value, local }] : [];
  });
  return showsSelf ? [{ name: "_THIS", value: toUsualValue(binder, bindSelf(binder, "self")) }, ...locals] : locals;
}

function takeBack(binder: Binder, { name, value, local }: Shown): Bound[] {
  if (!local || local.constant !== undefined || local.passing === "in") return [];
  const changed = foxCall(binder, "ChangedLocal", binder.type("usual"), binder.text(name), { ...value });
  const assignment = attempt(() => store(binder, useLocal(binder, local, true), changed));
  return assignment ? [assignment] : [];
}

/**
 * Runs `action` with the locals that its `texts` may name; with no `texts`, all of them. `writes` says that it may assign
 * them. `takesNames` says that a text is itself the name of what is assigned, and no expression.
 */
export function showingLocals(
  binder: Binder,
  action: Bound,
  texts: readonly Bound[] | undefined,
  writes: boolean,
  takesNames = false,
): Bound {
  if (!binder.dialect.showsLocalsToMacros || !binder.has("memvar")) return action;
  const known = texts && knownTexts(texts, " ");
  const text = known === undefined || indirection.test(known) ? undefined : known;
  const words = text === undefined ? undefined : new Set(text.toLowerCase().match(/[\p{L}\w]+/gu));
  const shown = shownLocals(binder, (name) => words?.has(name.toLowerCase()) ?? true);
  if (shown.length === 0) return action;
  binder.body.usesMemVarScope = true;
  const pair = binder.types.tuple([binder.type("string"), binder.type("usual")]);
  const pairs = shown.map(({ name, value }): Bound => {
    return { kind: "tuple", type: pair, elements: [{ value: binder.text(name) }, { value }] };
  });
  const scope = languageType(binder, "ShownLocals");
  const show = foxCall(binder, "ShowLocals", scope, ...pairs);
  const isWritten = writes && (takesNames || text === undefined || mayAssign.test(text));
  const changes = isWritten ? shown.flatMap((each) => takeBack(binder, each)) : [];
  if (changes.length === 0 && !is(action.type, "void"))
    return knownCall(scope, "To", action.type, byValue([action]), show);
  const after = [...changes, foxCall(binder, "HideLocals", binder.type("void"))];
  return { kind: "sequence", type: action.type, temporaries: [], before: [show], value: action, after };
}
