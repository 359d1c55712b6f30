import type { Bound } from "../../binding/bound.js";
import type { BoundStatement, BoundStatementOf } from "../../binding/bound-statements.js";
import { visitCode } from "../../binding/walk.js";
import type { Refined } from "../refined-code.js";
import { mapBranches, withoutEmptyBranch, withPatterns } from "./branches.js";
import { asForEach } from "./for-each.js";
import { LocalCensus } from "./local-census.js";
import { withoutNullTest } from "./null-tests.js";
import { simplerAssignment, simplerBinary, simplerNegation, withoutArgumentCasts } from "./operators.js";
import { asCallOnReceiver } from "./receivers.js";
import { asSwitch } from "./switches.js";
import { asDirectCast, asStrictBitwise, withoutBoolCasts } from "./usuals.js";

function simplerExpression(code: Refined, locals: LocalCensus, node: Bound): Bound | undefined {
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
      return node.local && locals.isUnused(node.local) ? { ...node, local: undefined } : undefined;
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
  const dropsBoolCasts = usesShim && !dialect.hasLogicalNil;
  const shorter = <Node extends { readonly condition: Bound }>(node: Node): Node => {
    const condition = dropsBoolCasts ? withoutBoolCasts(node.condition) : node.condition;
    return condition === node.condition ? node : { ...node, condition };
  };
  const locals = new LocalCensus(code);
  const betterIf = (written: BoundStatementOf<"if">): BoundStatement => {
    const node = withPatterns(withoutEmptyBranch(code, written), (local) => locals.isDeclaredOnce(local));
    return asSwitch(code, node) ?? withoutNullTest(code, node) ?? mapBranches(node, shorter);
  };
  const leave = (node: BoundStatement): BoundStatement | undefined => {
    if (node.kind === "if") return betterIf(node);
    if (node.kind === "while") return shorter(node);
    return node.kind === "for" ? asForEach(code, node) : undefined;
  };
  const leaveExpression = (node: Bound): Bound | undefined =>
    (usesShim ? shorterOnShim(code, node) : undefined) ?? simplerExpression(code, locals, node);
  return visitCode(code, { statement: { leave }, expression: { leave: leaveExpression } });
}
