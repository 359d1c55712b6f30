import type { Token } from "../lexer/token.js";
import { evaluateCondition } from "./condition.js";
import type { FileState } from "./file-state.js";
import { appendAll } from "./token-text.js";

const opens = ({ kind, key }: Token): boolean => kind === "directive" && key.startsWith("#IF");

/**
 * Carries out the conditionals that begin and end within the result of a rule, as in `#if <.merge.> ; ... ; #endif`.
 * One that does not end there is left for the caller to refuse.
 * @throws LineProblem
 */
export function withoutSkippedBranches(file: FileState, tokens: readonly Token[]): readonly Token[] {
  if (!tokens.some(opens)) return tokens;
  const kept: Token[] = [];
  const holds: boolean[] = [];
  for (let start = 0, end = 0; start < tokens.length; start = ++end) {
    while (end < tokens.length && tokens[end]!.kind !== "eos") end++;
    const first = tokens[start]!;
    const isTaken = !holds.includes(false);
    if (opens(first)) holds.push(isTaken && evaluateCondition(file, first, tokens.slice(start + 1, end)).holds);
    else if (first.key === "#ELSE" && holds.length > 0) holds.push(!holds.pop());
    else if (first.key === "#ENDIF" && holds.length > 0) holds.pop();
    else if (isTaken) appendAll(kept, tokens.slice(start, end + 1));
  }
  return holds.length > 0 ? tokens : kept;
}
