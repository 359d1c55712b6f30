import type { Expression, ExpressionOf } from "../../syntax/tree/index.js";
import type { Binder } from "../binder.js";
import type { Bound } from "../bound.js";
import { toUsualValue } from "../conversions/convert.js";
import { bindAssignment, bindTarget, bindValueFor } from "../expressions/assignment.js";
import { effectsOf } from "../places/effects.js";
import { locate, partsOf, read, store } from "../places/place.js";
import { Steps } from "../places/steps.js";
import { is } from "../type-categories.js";
import { isFoxArray, resized } from "./arrays.js";
import { foxCall } from "./fox-language.js";
import { showingLocals } from "./shown-locals.js";

/** `a(1, 2)` can only be an element where it is assigned. */
function asElement(target: Expression): Expression {
  if (target.kind !== "call") return target;
  const indexes = target.arguments.flatMap(({ value }) => value ?? []);
  return { kind: "index", start: target.start, end: target.end, target: target.callee, indexes };
}

/** Assigns a value that is computed from the place's present one. */
function replace(binder: Binder, target: Bound, meanwhile: readonly Bound[], compute: (old: Bound) => Bound): Bound {
  const steps = new Steps(binder);
  const place = locate(binder, target, steps, effectsOf(binder, meanwhile));
  if (place.kind === "local") place.local.isRead = true;
  return steps.around(store(binder, place, compute(read(binder, place))));
}

function bindDimension(binder: Binder, target: Expression, sizes: readonly Expression[]): Bound {
  if (target.kind === "name" && !binder.findLocal(target.name.text) && !binder.scope.fileVariable(target.name.text)) {
    if (!binder.has("memvar")) binder.reject("DIMENSION of a name that is no local needs /memvar");
    binder.declareForRoutine({ role: "memvar", name: target.name.text });
  }
  return replace(binder, bindTarget(binder, target), [], (old) => resized(binder, old, sizes));
}

/** Under /fox2, a single value that is assigned to an array fills it. The runtime sees to that for memory variables. */
function fillOrStore(binder: Binder, target: Bound, value: Bound): Bound {
  const isArray = isFoxArray(binder, target.type);
  const isVariable = ["local", "member", "lateMember"].includes(target.kind);
  if (!isVariable || !(isArray || is(target.type, "usual"))) return store(binder, target, value);
  return replace(binder, target, [value], (old) =>
    foxCall(binder, isArray ? "Fill" : "FillOrReplace", target.type, old, toUsualValue(binder, value)),
  );
}

/** An assignment to which FoxPro gives another meaning than VO. */
export function bindFoxAssignment(binder: Binder, syntax: ExpressionOf<"assignment">): Bound | undefined {
  if (!binder.dialect.hasFoxLibrary) return undefined;
  const { operator, value } = syntax;
  if (value.kind === "foxArray") return bindDimension(binder, syntax.target, value.sizes);
  const written = asElement(syntax.target);
  const isPlain = written.kind !== "macro" && (!binder.has("fox2") || written.kind === "parenthesized");
  if (operator || isPlain) return bindAssignment(binder, { operator, target: written, value });
  const target = bindTarget(binder, written);
  const assignment = fillOrStore(binder, target, bindValueFor(binder, value, target.type));
  // The name that a macro gives may be that of a local.
  return written.kind === "macro" ? showingLocals(binder, assignment, partsOf(target), true, true) : assignment;
}
