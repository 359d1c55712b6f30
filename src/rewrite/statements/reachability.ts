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
  if (statement.kind === "block") return reachesEnd(statement.statements);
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

export function reachesEnd(statements: readonly cs.Statement[]): boolean {
  let depth = 0;
  for (const statement of statements) {
    for (const { kind, text } of statement.leading ?? []) {
      if (kind === "directive") depth += text.startsWith("#if") ? 1 : text.startsWith("#endif") ? -1 : 0;
    }
    // A jump under #if is not there in every configuration.
    if (depth === 0 && !completes(statement)) return false;
  }
  return true;
}
