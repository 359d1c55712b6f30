import type { Bound } from "../../binding/bound.js";
import type { BoundBlock, BoundSection, BoundStatement, BoundStatementOf } from "../../binding/bound-statements.js";
import { fitsIn } from "../../binding/constant-folding.js";
import { is, isEnum, isInteger } from "../../binding/type-categories.js";
import { visitBlock } from "../../binding/walk.js";
import { sameType } from "../../symbols/index.js";
import { breaksOut } from "../breaks.js";
import type { Refined } from "../refined-code.js";
import { bare, isSameVariable } from "./same-value.js";
import { hasDirectivesInside } from "./source-trivia.js";

const fewestBranches = 3;

/** Whether a `switch` on `subject` takes this constant as it is written, and compares as `==` does. */
function isLabel({ type }: Bound, label: Bound): boolean {
  const { constant } = label;
  if (constant === undefined || constant === null || (label.kind !== "literal" && label.kind !== "member"))
    return false;
  if (sameType(type, label.type)) return isInteger(type) || isEnum(type) || is(type, "string") || is(type, "char");
  return isInteger(type) && is(label.type, "int") && typeof constant === "bigint" && fitsIn(constant, type);
}

/** The constants of `x == a || x == b`. */
function labelsOf(condition: Bound, subject: Bound): Bound[] | undefined {
  const test = bare(condition);
  if (test.kind !== "binary") return undefined;
  if (test.operator === "||") {
    const [left, right] = [labelsOf(test.left, subject), labelsOf(test.right, subject)];
    return left && right && [...left, ...right];
  }
  const label = bare(test.right);
  return test.operator === "==" && isSameVariable(subject, test.left) && isLabel(subject, label) ? [label] : undefined;
}

function subjectOf(condition: Bound): Bound | undefined {
  const test = bare(condition);
  if (test.kind !== "binary") return undefined;
  return test.operator === "||" ? subjectOf(test.left) : bare(test.left);
}

function declaresInExpression(block: BoundBlock): boolean {
  let declares = false;
  const enter = (node: Bound): void =>
    void (declares ||= (node.kind === "is" || node.kind === "declaration") && !!node.local);
  visitBlock(block, { expression: { enter } });
  return declares;
}

function sectionBody(block: BoundBlock): BoundBlock {
  // A section with no statement would share the next one's.
  const statements: readonly BoundStatement[] = block.statements.length > 0 ? block.statements : [{ kind: "nothing" }];
  return { ...block, statements, declares: declaresInExpression(block) };
}

/** A chain of exact comparisons of one typed variable with constants. `=` on strings and any USUAL stay an `if`. */
export function asSwitch(
  code: Refined,
  { branches, otherwise, span }: BoundStatementOf<"if">,
): BoundStatement | undefined {
  const [first] = branches;
  const subject = first && branches.length >= fewestBranches ? subjectOf(first.condition) : undefined;
  if (!subject || !span || !first?.span || hasDirectivesInside(code.shape.scope.unit, span)) return undefined;
  const sections: BoundSection[] = [];
  for (const { condition, body, span: own } of branches) {
    const labels = labelsOf(condition, subject);
    if (!labels || !own) return undefined;
    const shared = labels.slice(0, -1).map((value) => ({ span: own, value, body: { statements: [] } }));
    sections.push(...shared, { span: own, value: labels.at(-1), body });
  }
  if (new Set(sections.map(({ value }) => value?.constant)).size < sections.length) return undefined;
  const elseAt = branches.at(-1)?.body.span?.end ?? span.end;
  if (otherwise) sections.push({ span: { start: elseAt, end: elseAt }, body: otherwise });
  // In a `switch`, `break` would no longer leave the loop around it.
  if (sections.some(({ body }) => breaksOut(body))) return undefined;
  const filled = sections.map((section) =>
    section.body.span ? { ...section, body: sectionBody(section.body) } : section,
  );
  return {
    kind: "switch",
    span,
    value: { ...subject, end: undefined },
    sections: filled,
    headerEnd: Math.max(first.span.start - 1, span.start),
  };
}
