import type { BoundSection, BoundStatementOf } from "../../binding/bound-statements.js";
import { block } from "../../csharp/build.js";
import type * as cs from "../../csharp/tree/index.js";
import type { BodyContext } from "../body-context.js";
import { rewriteExpression } from "../expressions/rewrite-expression.js";
import { rewriteStatements } from "./blocks.js";
import { reachesEnd } from "./reachability.js";

function rewriteLabel(context: BodyContext, { span, value, pattern, when, body }: BoundSection): cs.SwitchLabel {
  const { comments } = context.file;
  const leading = comments.take(span.start, span.start);
  const label = context.within(span.start, body.span?.start, () => ({
    value: value && rewriteExpression(context, value),
    pattern: pattern && { type: context.typeName(pattern.type), name: pattern.local?.name ?? "_" },
    when: when && rewriteExpression(context, when),
  }));
  return { ...label, leading, trailing: comments.take(span.start + 1, body.span?.start ?? span.start) };
}

export function rewriteSwitch(context: BodyContext, bound: BoundStatementOf<"switch">): cs.Statement {
  const { comments } = context.file;
  const start = bound.span?.start ?? bound.headerEnd;
  const value = context.within(start, bound.headerEnd, () => rewriteExpression(context, bound.value));
  const opening = comments.take(start + 1, bound.headerEnd);
  const sections: { labels: cs.SwitchLabel[]; statements: cs.Statement[] }[] = [];
  let labels: cs.SwitchLabel[] = [];
  for (const section of bound.sections) {
    labels.push(rewriteLabel(context, section));
    // An empty CASE shares the body of the next.
    if (section.body.statements.length === 0 && section !== bound.sections.at(-1)) continue;
    const statements = rewriteStatements(context, section.body.statements);
    const { span } = section.body;
    const leading = span && comments.takeEndOfBody(span.start, span.end);
    if (reachesEnd(statements, leading)) statements.push({ kind: "jump", keyword: "break", leading });
    else if (leading?.length) statements.push({ kind: "nothing", leading });
    sections.push({
      labels,
      statements:
        statements.some(({ kind }) => kind === "local" || kind === "localFunction") || section.body.declares
          ? [block(statements)]
          : statements,
    });
    labels = [];
  }
  const end = bound.sections.at(-1)?.body.span?.end ?? start;
  return { kind: "switch", value, opening, sections, closing: comments.take(start + 1, end) };
}
