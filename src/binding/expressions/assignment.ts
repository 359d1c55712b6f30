import type { Type } from "../../symbols/index.js";
import type { Expression, ExpressionOf } from "../../syntax/tree/index.js";
import { attempt } from "../bind-error.js";
import type { Binder } from "../binder.js";
import { pinned, withoutParentheses, type Bound, type BoundOf } from "../bound.js";
import { convert } from "../conversions/convert.js";
import { memVar } from "../dynamic-variables.js";
import { tupleElements } from "../known-types.js";
import { delegateSignature } from "../member-lookup.js";
import type { CallArgument } from "../overloads/candidates.js";
import { store, withUsualHeld } from "../places/place.js";
import { Steps } from "../places/steps.js";
import { increment, update } from "../places/updates.js";
import { is } from "../type-categories.js";
import { bindMember } from "./members.js";
import { bindName, isDiscard } from "./names.js";
import { patternCall } from "./pattern-members.js";
import { bindTupleOf } from "./tuples.js";

/** On an ARRAY, `a[i][j]` is the element `a[i, j]`, which C# can assign to. */
function joinIndexes(target: Bound): Bound {
  if (target.kind !== "index" || !is(target.receiver.type, "usual")) return target;
  const inner = joinIndexes(target.receiver);
  if (inner.kind !== "index" || !is(inner.receiver.type, "array")) return target;
  const all = [...inner.arguments, ...target.arguments];
  return all.every(({ value }) => is(value.type, "int") || (is(value.type, "uint") && all.length === 2))
    ? { ...inner, arguments: all }
    : target;
}

/** Binds the left side of `:=`, which is not read. */
export function bindTarget(binder: Binder, syntax: Expression): Bound {
  if (isDiscard(binder, syntax)) return { kind: "declaration", type: binder.type("object"), showsType: false };
  if (syntax.kind === "name") return bindName(binder, syntax, false);
  if (syntax.kind === "member") return bindMember(binder, syntax, "assign");
  if (syntax.kind === "macro")
    return memVar(binder, convert(binder, binder.bindValue(syntax.operand), binder.type("string")));
  if (syntax.kind !== "parenthesized") return joinIndexes(binder.bindExpression(syntax));
  const targets = syntax.expressions.map((expression) => bindTarget(binder, expression));
  return targets.length === 1
    ? (targets[0] as Bound)
    : bindTupleOf(
        binder,
        targets.map((value) => ({ value })),
      );
}

/** Binds a value that will be stored in something of this type. */
export function bindValueFor(binder: Binder, syntax: Expression, type: Type | undefined): Bound {
  const expectsDelegate = type !== undefined && delegateSignature(type) !== undefined;
  return (expectsDelegate === binder.context.expectsDelegate ? binder : binder.with({ expectsDelegate })).bindValue(
    syntax,
  );
}

/** `(a, b) := value`, where the value is no tuple. */
function deconstructInto(binder: Binder, { elements }: BoundOf<"tuple">, value: Bound): Bound {
  const outputs = elements.map(({ value: place }): CallArgument =>
    place.kind === "declaration"
      ? { passing: "out", declare: (type) => ({ ...place, type }) }
      : { passing: "out", value: place },
  );
  return (
    attempt(() => patternCall(binder, pinned(value), "Deconstruct", outputs)) ??
    binder.reject(`This value does not have ${elements.length} parts`)
  );
}

export function bindAssignment(
  binder: Binder,
  syntax: Pick<ExpressionOf<"assignment">, "target" | "value" | "operator">,
): Bound {
  const { operator } = syntax;
  const target = bindTarget(binder, syntax.target);
  const value = bindValueFor(binder, syntax.value, target.type);
  if (target.kind === "tuple" && !operator && !tupleElements(value.type)) return deconstructInto(binder, target, value);
  const steps = new Steps(binder);
  const place = withUsualHeld(binder, target, value, steps);
  return steps.around(operator ? update(binder, place, operator, value) : store(binder, place, value));
}

export function bindIncrement(
  binder: Binder,
  operator: "++" | "--",
  isPrefix: boolean,
  syntax: Expression,
  isStatement = false,
): Bound {
  // X# carries out `(area)->name++` as an assignment, which gives the new value.
  const isAssignment = syntax.kind === "field" && typeof syntax.area === "object";
  const gives = isPrefix ? "new value" : isStatement ? "nothing" : isAssignment ? "new value" : "old value";
  return increment(binder, withoutParentheses(bindTarget(binder, syntax)), operator, gives);
}
