import type { BoundCatch } from "../../binding/bound-statements.js";
import { withoutParentheses, type Bound } from "../../binding/bound.js";
import { visitBlock } from "../../binding/walk.js";
import { isNamed } from "../../symbols/index.js";
import { runtimeCallee } from "../typed-values.js";

/** Whether `node` hands the exception to something that no program reads from. */
function onlyShows(node: Bound): boolean {
  if (node.kind !== "call" || node.callee.kind !== "method") return false;
  const { name, owner } = node.callee.member;
  return name === "ErrorDialog" || /^System\.Diagnostics\.(Debug|Trace)$/.test(owner.fullName);
}

/** `RECOVER USING x`, where nothing reads `x`. */
function recoversInVain(node: Bound): boolean {
  if (node.kind !== "assignment" || node.target.kind !== "local") return false;
  const { isRead, passing, role } = node.target.local;
  const value = withoutParentheses(node.value);
  // Under /vo17 a second argument hands the error to a function of the program.
  const isPlain = value.kind === "call" && runtimeCallee(value) === "RecoverValue" && value.arguments.length === 1;
  return isPlain && !isRead && !passing && role === "variable";
}

/** Whether the handler can tell one error from another. */
export function looksAtError({ type, local, when, body }: BoundCatch): boolean {
  if (when || (type && !isNamed(type, "System.Exception"))) return true;
  if (!local) return false;
  let looks = false;
  const enter = (node: Bound): Bound | undefined => {
    looks ||= node.kind === "local" && node.local === local;
    return onlyShows(node) || recoversInVain(node) ? node : undefined;
  };
  visitBlock(body, { expression: { enter } });
  return looks;
}
