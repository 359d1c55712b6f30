import type { Binder } from "../binder.js";
import { asWritten, withoutParentheses, type Bound, type BoundOf } from "../bound.js";
import type { BoundBlock } from "../bound-statements.js";
import type { Local } from "../locals.js";
import { isNil } from "../runtime-calls.js";
import { categoryOf } from "../type-categories.js";
import { visitBlock } from "../walk.js";
import { isFoxCall } from "./fox-language.js";

function filledValue(value: Bound): Bound | undefined {
  return value.kind === "call" && isFoxCall(value, "FillOrReplace") ? value.arguments[1]?.value : undefined;
}

/** An operator never gives an array, nor does a value of a type such as STRING or DATE. */
function isSingleValue(written: Bound): boolean {
  const value = withoutParentheses(asWritten(written));
  if (value.kind === "binary") return value.operator !== "??";
  const category = categoryOf(value.type);
  return isNil(value) || (category !== undefined && !["usual", "object", "array"].includes(category));
}

/** The locals that are declared in the block and only ever get single values. */
function singleValuedLocals(body: BoundBlock): Set<Local> {
  const [declared, others] = [new Set<Local>(), new Set<Local>()];
  const exclude = (place: Bound): void => {
    if (place.kind === "local") others.add(place.local);
    if (place.kind === "tuple") place.elements.forEach(({ value }) => exclude(value));
  };
  const noteAssignment = ({ target, value, operator }: BoundOf<"assignment">): void => {
    if (operator ? operator === "??" : !isSingleValue(filledValue(value) ?? value)) exclude(target);
  };
  visitBlock(body, {
    statement: {
      enter(node) {
        if (node.kind !== "locals") return;
        for (const { local, initializer } of node.variables)
          if (local.role === "variable") (!initializer || isSingleValue(initializer) ? declared : others).add(local);
      },
    },
    expression: {
      enter(node) {
        if (node.kind === "assignment") noteAssignment(node);
        else if (node.kind === "address") exclude(node.operand);
        else if ("arguments" in node) for (const { passing, value } of node.arguments) if (passing) exclude(value);
      },
    },
  });
  return new Set([...declared].filter((local) => !others.has(local) && !local.isAddressed));
}

/** Makes plain assignments again of those that /fox2 could turn into a fill, where the local never holds an array. */
export function withoutIdleFills(binder: Binder, body: BoundBlock): BoundBlock {
  if (!binder.has("fox2")) return body;
  const locals = singleValuedLocals(body);
  const leave = (node: Bound): Bound =>
    node.kind === "assignment" && node.target.kind === "local" && locals.has(node.target.local)
      ? { ...node, value: filledValue(node.value) ?? node.value }
      : node;
  return visitBlock(body, { expression: { leave } });
}
