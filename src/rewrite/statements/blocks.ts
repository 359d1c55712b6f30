import type { BoundBlock, BoundStatement } from "../../binding/bound-statements.js";
import { commentsOf } from "../../csharp/build.js";
import type * as cs from "../../csharp/tree/index.js";
import { lineOf } from "../../syntax/locations.js";
import type { BodyContext } from "../body-context.js";
import { rewriteKind } from "./rewrite-statement.js";
import { pinArrays } from "./variables.js";

const notBlank = ({ kind }: cs.Comment): boolean => kind !== "blank";

/** The C# for a statement, after the declarations that its expressions ask for. */
function withPending(context: BodyContext, bound: BoundStatement): cs.Statement[] {
  const outer = context.pending;
  context.pending = [];
  try {
    const rewritten = rewriteKind(context, bound);
    return [...context.pending, ...rewritten];
  } finally {
    context.pending = outer;
  }
}

/** Puts the comments of one X# statement around the statements that it has become. */
function withComments(
  statements: cs.Statement[],
  leading: readonly cs.Comment[],
  trailing: readonly cs.Comment[],
): cs.Statement[] {
  const [first, last] = [statements[0], statements.at(-1)];
  if (!first || !last) return leading.length + trailing.length > 0 ? [commentsOf({ leading, trailing })] : [];
  if (leading.length > 0) first.leading = [...leading, ...(first.leading ?? [])];
  const end = last.kind === "nothing" ? "leading" : "trailing";
  if (trailing.length > 0) last[end] = [...(last[end] ?? []), ...trailing];
  return statements;
}

/** A statement that could not be bound or rewritten stands as a comment under an `#error`. */
function rewriteStatement(context: BodyContext, bound: BoundStatement): cs.Statement[] {
  const { span } = bound;
  if (!span) return withPending(context, bound);
  const { file } = context;
  // In a DO CASE, the comments above the first CASE go above the `if`.
  const firstBranch = bound.kind === "if" ? bound.branches[0]?.span : undefined;
  const leading = file.comments.take(span.start, (firstBranch ?? span).start);
  const mark = file.comments.mark();
  const sourceLine = lineOf(file.unit, span.start);
  const failed = (text: readonly cs.Comment[]): cs.Statement[] => [
    { kind: "nothing", leading: [...leading, ...text], sourceLine },
  ];
  if (bound.kind === "failed")
    return failed(bound.message ? file.untranslated(span, bound.message) : file.failure(span, bound.error));
  try {
    const statements = context.within(span.start, span.end, () => withPending(context, bound));
    for (const statement of statements) statement.sourceLine ??= sourceLine;
    const trailing = file.comments.take(span.start + 1, span.end).filter(notBlank);
    const moved = bound.movedFrom ? file.comments.take(bound.movedFrom.start + 1, bound.movedFrom.end) : [];
    const fitsOnLine = bound.kind === "locals" && trailing.length === 0;
    return fitsOnLine
      ? withComments(statements, leading, moved)
      : withComments(statements, [...leading, ...moved], trailing);
  } catch (error) {
    file.comments.restore(mark);
    return failed(file.failure(span, error));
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
