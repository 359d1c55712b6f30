import { asWritten, type Bound, type BoundOf } from "../../binding/bound.js";
import type { BoundBlock, BoundStatement, BoundStatementOf } from "../../binding/bound-statements.js";
import type { Local } from "../../binding/locals.js";
import { is } from "../../binding/type-categories.js";
import { isReferenceType, sameType } from "../../symbols/index.js";
import { mapChanged } from "../../traversal/steps.js";
import type { Refined } from "../refined-code.js";
import { negated } from "./negation.js";
import { bare, isSameVariable, unwrappedUsual } from "./same-value.js";
import { hasCommentsInside } from "./source-trivia.js";

type If = BoundStatementOf<"if">;
type Branch = If["branches"][number];

export function mapBranches(node: If, replace: (branch: Branch) => Branch): If {
  const branches = mapChanged(node.branches, replace);
  return branches === node.branches ? node : { ...node, branches };
}

function isEmpty(code: Refined, { statements, span }: BoundBlock): boolean {
  const hasCode = statements.some((each) => each.kind !== "nothing" || each.isShown);
  return !hasCode && !!span && !hasCommentsInside(code.shape.scope.unit, { start: span.start - 2, end: span.end });
}

/** `if (a) { } else { b }` becomes `if (!a) { b }`, and an empty `else` goes. */
export function withoutEmptyBranch(code: Refined, node: If): If {
  const { branches, otherwise } = node;
  const last = branches.at(-1);
  if (!last || !otherwise) return node;
  if (isEmpty(code, otherwise)) return { ...node, otherwise: undefined };
  const condition = isEmpty(code, last.body) ? negated(code, last.condition) : undefined;
  if (!condition) return node;
  return { ...node, branches: branches.with(-1, { ...last, condition, body: otherwise }), otherwise: undefined };
}

function castOf(test: BoundOf<"is">, { statements: [first] }: BoundBlock): Local | undefined {
  const [variable, other] = first?.kind === "locals" && !first.isUsing ? first.variables : [];
  const value = variable?.initializer && asWritten(variable.initializer);
  // In a pattern, `_` declares nothing.
  if (!variable || other || variable.local.name === "_" || value?.kind !== "convert" || !test.tested) return undefined;
  const isSameType = sameType(value.type, test.tested) && sameType(variable.local.type, test.tested);
  const held = (operand: Bound): Bound => unwrappedUsual(operand) ?? operand;
  const isSameValue = isSameVariable(held(test.operand), held(value.operand));
  return isSameType && isSameValue && isReferenceType(value.type) && !is(value.type, "string")
    ? variable.local
    : undefined;
}

/** `if (x is T) { T t = (T)x; ... }` becomes `if (x is T t) { ... }`. `isSingle` says that no other block declares `t`. */
export function withPatterns(node: If, isSingle: (local: Local) => boolean): If {
  return mapBranches(node, (branch) => {
    const test = bare(branch.condition);
    const local = test.kind === "is" && !test.negated && !test.local ? castOf(test, branch.body) : undefined;
    if (test.kind !== "is" || local?.role !== "variable" || local.isCaptured || !isSingle(local)) return branch;
    const [first, ...rest] = branch.body.statements;
    const statements: BoundStatement[] = [{ kind: "nothing", span: first?.span, movedFrom: first?.movedFrom }, ...rest];
    return { ...branch, condition: { ...test, local }, body: { ...branch.body, statements } };
  });
}
