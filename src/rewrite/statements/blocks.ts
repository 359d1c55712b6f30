import type { BoundBlock, BoundStatement } from "../../binding/bound-statements.js";
import type * as cs from "../../csharp/tree/index.js";
import { lineOf } from "../../syntax/locations.js";
import type { BodyContext } from "../body-context.js";
import { rewriteKind } from "./rewrite-statement.js";
import { pinArrays } from "./variables.js";

const notBlank = ({ kind }: cs.Comment): boolean => kind !== "blank";

function rewriteStatement(context: BodyContext, bound: BoundStatement): cs.Statement[] {
  const { span } = bound;
  const { file } = context;
  const outer = context.pending;
  context.pending = [];
  if (!span) {
    const rewritten = rewriteKind(context, bound);
    const all = [...context.pending, ...rewritten];
    context.pending = outer;
    return all;
  }
  const leading = file.comments.take(span.start, span.start);
  // What stands on lines of its own before the first CASE.
  if (bound.kind === "if")
    leading.push(...file.comments.take(span.start + 1, bound.branches[0]?.span?.start ?? span.start));
  const mark = file.comments.mark();
  const sourceLine = lineOf(file.unit, span.start);
  try {
    if (bound.kind === "failed") {
      const text = bound.message ? file.untranslated(span, bound.message) : file.failure(span, bound.error);
      return [{ kind: "nothing", leading: [...leading, ...text], sourceLine }];
    }
    const rewritten = context.within(span.start, span.end, () => rewriteKind(context, bound));
    const trailing = file.comments.take(span.start + 1, span.end).filter(notBlank);
    const all = [...context.pending, ...rewritten];
    const [first, last] = [all[0], all.at(-1)];
    if (!first || !last)
      return leading.length + trailing.length > 0 ? [{ kind: "nothing", leading: [...leading, ...trailing] }] : [];
    if (leading.length > 0) first.leading = [...leading, ...(first.leading ?? [])];
    if (trailing.length > 0)
      last[last.kind === "nothing" ? "leading" : "trailing"] = [
        ...((last.kind === "nothing" ? last.leading : last.trailing) ?? []),
        ...trailing,
      ];
    for (const statement of all) statement.sourceLine ??= sourceLine;
    return all;
  } catch (error) {
    file.comments.restore(mark);
    return [{ kind: "nothing", leading: [...leading, ...file.failure(span, error)], sourceLine }];
  } finally {
    context.pending = outer;
  }
}

export function rewriteStatements(context: BodyContext, statements: readonly BoundStatement[]): cs.Statement[] {
  const result: cs.Statement[] = [];
  let current = result;
  for (const bound of statements) {
    for (const statement of rewriteStatement(context, bound)) current.push(statement);
    if (bound.kind === "locals") current = pinArrays(context, bound.variables, current);
  }
  return result;
}

/** `from` is the first token of the line that opens the block: the comments left on that line go with the brace. */
export function rewriteBlock(context: BodyContext, { span, statements }: BoundBlock, from = span?.start): cs.Block {
  const { comments } = context.file;
  const opening = span && comments.take(from ?? span.start, span.start).filter(notBlank);
  const rewritten = rewriteStatements(context, statements);
  return { kind: "block", opening, statements: rewritten, closing: span && comments.take(span.start + 1, span.end) };
}
