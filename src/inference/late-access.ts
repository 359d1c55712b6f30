import { asWritten, withoutParentheses, type Bound } from "../binding/bound.js";
import { is } from "../binding/type-categories.js";
import type { LateForm } from "./graph.js";
import { runtimeCallee, wrappedIn } from "./typed-values.js";

/** A use of a member that is found at run time. */
export interface LateAccess {
  readonly form: LateForm;
  readonly receiver: Bound;
  /** In lower case; absent when it is computed. */
  readonly name: string | undefined;
  /** Absent when they are passed as an array. */
  readonly values: readonly Bound[] | undefined;
}

const forms = new Map<string | undefined, LateForm>([
  ["LateCall", "call"],
  ["Send", "call"],
  ["LateGet", "get"],
  ["IVarGet", "get"],
  ["LateSet", "set"],
  ["IVarPut", "set"],
]);

/** The text of a string or a symbol that is written in place. */
export function writtenText(written: Bound | undefined): string | undefined {
  const node = written && withoutParentheses(asWritten(written));
  if (!node) return undefined;
  if (node.kind === "literal") return typeof node.constant === "string" ? node.constant : undefined;
  if (node.kind === "convert") return writtenText(node.operand);
  return writtenText(node.kind === "new" && is(node.type, "symbol") ? node.arguments[0]?.value : wrappedIn(node));
}

export function lateAccessOf(node: Bound): LateAccess | undefined {
  const form = forms.get(runtimeCallee(node));
  if (!form || node.kind !== "call" || node.arguments.some(({ name }) => name !== undefined)) return undefined;
  const [receiver, name, ...values] = node.arguments.map(({ value }) => value);
  return (
    receiver && {
      form,
      receiver,
      name: writtenText(name)?.toLowerCase(),
      values: values.every(({ type }) => is(type, "usual")) ? values : undefined,
    }
  );
}
