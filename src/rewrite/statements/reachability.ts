import type * as cs from "../../csharp/tree/index.js";

// Whether C# sees a way past a statement. When in doubt the answer is yes, which at worst adds an unreachable line.

function breaksOut(statements: readonly cs.Statement[]): boolean {
  return statements.some((statement) => {
    if (statement.kind === "jump") return statement.keyword === "break";
    if (statement.kind === "block") return breaksOut(statement.statements);
    if (statement.kind === "if")
      return breaksOut([
        ...statement.branches.map(({ body }) => body),
        ...(statement.otherwise ? [statement.otherwise] : []),
      ]);
    if (statement.kind === "try") return breaksOut([statement.body, ...statement.catches.map(({ body }) => body)]);
    return (statement.kind === "guarded" || statement.kind === "keywordBlock") && breaksOut([statement.body]);
  });
}

function completes(statement: cs.Statement): boolean {
  if (statement.kind === "jump") return statement.keyword === "yield return";
  if (statement.kind === "block") return reachesEnd(statement.statements, statement.closing);
  if (statement.kind === "guarded" || statement.kind === "keywordBlock") return completes(statement.body);
  if (statement.kind === "if")
    return (
      !statement.otherwise || completes(statement.otherwise) || statement.branches.some(({ body }) => completes(body))
    );
  if (statement.kind === "try")
    return completes(statement.body) || statement.catches.some(({ body }) => completes(body));
  if (statement.kind === "while" || statement.kind === "do") {
    return statement.condition.kind !== "token" || statement.condition.text !== "true" || breaksOut([statement.body]);
  }
  if (statement.kind !== "switch") return true;
  const hasDefault = statement.sections.some(({ labels }) => labels.some(({ value, pattern }) => !value && !pattern));
  return !hasDefault || statement.sections.some(({ statements }) => breaksOut(statements));
}

/** An `#if` that is open: whether its start is reached, and whether a finished branch runs to its end. */
interface Condition {
  readonly isReached: boolean;
  someBranchCompletes: boolean;
  hasElse: boolean;
}

/** Whether the end is reached in any configuration. `closing` holds the directives after the last statement. */
export function reachesEnd(statements: readonly cs.Statement[], closing?: readonly cs.Comment[]): boolean {
  const conditions: Condition[] = [];
  let isReached = true;
  const follow = ({ kind, text }: cs.Comment): void => {
    const open = conditions.at(-1);
    if (kind !== "directive") return;
    if (text.startsWith("#if")) conditions.push({ isReached, someBranchCompletes: false, hasElse: false });
    else if (open && /^#el(se|if)/.test(text)) {
      open.someBranchCompletes ||= isReached;
      open.hasElse = text.startsWith("#else");
      isReached = open.isReached;
    } else if (open && text.startsWith("#endif")) {
      isReached ||= open.someBranchCompletes || (!open.hasElse && open.isReached);
      conditions.pop();
    }
  };
  for (const statement of statements) {
    statement.leading?.forEach(follow);
    isReached &&= completes(statement);
  }
  closing?.forEach(follow);
  return isReached || conditions.length > 0;
}
