import type { Bound } from "../../binding/bound.js";
import type { BoundStatement, BoundStatementOf } from "../../binding/bound-statements.js";
import type { Local } from "../../binding/locals.js";
import { visitCode } from "../../binding/walk.js";
import type { Refined } from "../refined-code.js";
import { withoutEmptyBranch, withPatterns } from "./branches.js";
import { asForEach } from "./for-each.js";
import { withoutNullTest } from "./null-tests.js";
import { simplerAssignment, simplerBinary, simplerNegation, withoutArgumentCasts } from "./operators.js";
import { asCallOnReceiver } from "./receivers.js";
import { asSwitch } from "./switches.js";
import { asDirectCast, asStrictBitwise, withoutBoolCasts } from "./usuals.js";

function isDeclaredOnce(code: Refined, local: Local): boolean {
  let count = 0;
  const enter = (node: BoundStatement): void => {
    if (node.kind === "locals" && node.variables.some((each) => each.local === local)) count++;
  };
  visitCode(code, { statement: { enter } });
  return count === 1;
}

function isUnused(code: Refined, local: Local): boolean {
  if (local.isRead || local.isAssigned) return false;
  let isMentioned = false;
  const enter = (node: Bound): void => void (isMentioned ||= node.kind === "local" && node.local === local);
  visitCode(code, { expression: { enter } });
  return !isMentioned;
}

function simplerExpression(code: Refined, node: Bound): Bound | undefined {
  switch (node.kind) {
    case "binary":
      return simplerBinary(code, node);
    case "unary":
      return simplerNegation(code, node);
    case "assignment":
      return simplerAssignment(node);
    case "call":
      return withoutArgumentCasts(node);
    case "is":
      return node.local && isUnused(code, node.local) ? { ...node, local: undefined } : undefined;
    default:
      return undefined;
  }
}

function shorterOnShim(code: Refined, node: Bound): Bound | undefined {
  if (node.kind === "call") return asCallOnReceiver(code, node);
  if (node.kind === "convert") return asDirectCast(node);
  return node.kind === "binary" ? asStrictBitwise(node) : undefined;
}

/** Says a thing as C# does, where the types prove that it means the same. */
export function useIdioms(code: Refined): Refined {
  const { dialect, runtime } = code.shape.scope.program;
  const usesShim =
    runtime.hasShortForms && (dialect.hasRuntimeTypes || code.shape.scope.program.options.referencesRuntime);
  // FoxPro's .NULL. would spread through the `&&` and `||` of a USUAL.
  const shorter = (condition: Bound): Bound =>
    usesShim && !dialect.hasLogicalNil ? withoutBoolCasts(condition) : condition;
  const betterIf = (written: BoundStatementOf<"if">): BoundStatement => {
    const node = withPatterns(withoutEmptyBranch(code, written), (local) => isDeclaredOnce(code, local));
    const branches = node.branches.map((branch) => ({ ...branch, condition: shorter(branch.condition) }));
    return asSwitch(code, node) ?? withoutNullTest(code, node) ?? { ...node, branches };
  };
  const leave = (node: BoundStatement): BoundStatement | undefined => {
    if (node.kind === "if") return betterIf(node);
    if (node.kind === "while") return { ...node, condition: shorter(node.condition) };
    return node.kind === "for" ? asForEach(code, node) : undefined;
  };
  const leaveExpression = (node: Bound): Bound | undefined =>
    (usesShim ? shorterOnShim(code, node) : undefined) ?? simplerExpression(code, node);
  return visitCode(code, { statement: { leave }, expression: { leave: leaveExpression } });
}
