import type { Bound } from "../../binding/bound.js";
import type { BoundStatement, BoundStatementOf } from "../../binding/bound-statements.js";
import { isReferenceType } from "../../symbols/index.js";
import type { Refined } from "../refined-code.js";
import { comparesPlainly } from "./negation.js";
import { bare, isSameVariable } from "./same-value.js";
import { hasCommentsInside } from "./source-trivia.js";

/** The access as it stands after `?.`, if it starts at `tested`. */
function afterQuestionMark(effect: Bound, tested: Bound): Bound | undefined {
  const receiver: Bound = { kind: "conditionalReceiver", type: tested.type };
  const isOnTested = (node: { readonly receiver?: Bound }): boolean =>
    !!node.receiver && isSameVariable(tested, node.receiver);
  // C# cannot make a pointer or a type parameter nullable.
  if (effect.type.kind !== "named") return undefined;
  if (effect.kind === "call" && effect.callee.kind === "method" && isOnTested(effect.callee))
    return { ...effect, callee: { ...effect.callee, receiver } };
  const isAssignment = effect.kind === "assignment" && effect.target.kind === "member" && isOnTested(effect.target);
  // The steps of a sequence may move above the statement.
  return isAssignment && bare(effect.value).kind !== "sequence"
    ? { ...effect, target: { ...effect.target, receiver } as Bound }
    : undefined;
}

function isClearing(effect: Bound, tested: Bound): boolean {
  return (
    effect.kind === "assignment" &&
    !effect.operator &&
    isSameVariable(effect.target, tested) &&
    bare(effect.value).constant === null
  );
}

function whenPresent(tested: Bound, [first, second, third]: readonly Bound[]): Bound[] | undefined {
  const access = first && afterQuestionMark(first, tested);
  if (!access || third || (second && !isClearing(second, tested))) return undefined;
  return [{ kind: "conditionalAccess", type: access.type, receiver: tested, access }, ...(second ? [second] : [])];
}

function whenMissing(tested: Bound, [only, other]: readonly Bound[]): Bound[] | undefined {
  if (other || only?.kind !== "assignment" || only.operator || !isSameVariable(only.target, tested)) return undefined;
  return bare(only.value).kind === "sequence" ? undefined : [{ ...only, operator: "??" }];
}

/** `if (x != null) x.M();` becomes `x?.M();`, and `if (x == null) x = y;` becomes `x ??= y;`. */
export function withoutNullTest(
  code: Refined,
  { branches, otherwise, span }: BoundStatementOf<"if">,
): BoundStatement | undefined {
  const [branch, other] = branches;
  const test = branch && bare(branch.condition);
  if (!branch || other || otherwise || !span || test?.kind !== "binary" || bare(test.right).constant !== null)
    return undefined;
  const tested = bare(test.left);
  const { statements } = branch.body;
  if (!isReferenceType(tested.type) || !comparesPlainly(code, tested)) return undefined;
  if (!statements.every((each) => each.kind === "expressions")) return undefined;
  const effects = statements.flatMap((each) => each.expressions);
  const shorten = test.operator === "!=" ? whenPresent : test.operator === "==" ? whenMissing : undefined;
  const expressions = shorten?.(tested, effects);
  return expressions && !hasCommentsInside(code.shape.scope.unit, span)
    ? { kind: "expressions", span, expressions }
    : undefined;
}
