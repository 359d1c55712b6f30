import * as messages from "../../../diagnostics/catalogue/preprocessor.js";
import type { Token } from "../../lexer/token.js";
import type { Assumption } from "../configuration.js";
import type { FileState } from "../file-state.js";
import type { Output } from "../output.js";
import { appendAll, splitStatements } from "../token-text.js";
import { contentOf, endsRoutine } from "./balance.js";
import { declaredNames, type DeclaredName } from "./declared-names.js";

/** Two translations of one place: `first` under `condition`, `second` under its opposite. */
export interface Branches {
  readonly id: string;
  readonly condition: Assumption;
  readonly first: Output;
  readonly second: Output;
}

export const conditionalId = ({ source, start }: Token): string => `${source.path}:${start}`;

const spellCondition = ({ symbol, isDefined }: Assumption): string => (isDefined ? symbol : `!${symbol}`);
const opposite = ({ symbol, isDefined }: Assumption): Assumption => ({ symbol, isDefined: !isDefined });

function uncompiledBranch(file: FileState, { condition, first, second }: Branches): Output {
  return file.configuration.isChosen(condition.symbol) === condition.isDefined ? second : first;
}

/** Why the branches cannot stand one after the other under `#if` and `#else`; nothing if they can. */
export function reasonAgainstKeeping(file: FileState, branches: Branches, next: readonly Token[]): string | undefined {
  const { id, condition, first, second } = branches;
  const uncompiled = uncompiledBranch(file, branches);
  if (!/^[\p{L}_][\p{L}\d_]*$/u.test(condition.symbol)) return "C# cannot name the symbol";
  if (uncompiled.tokens.length > 0 && file.isBroken(id)) return "the other branch is not valid X#";
  const error = uncompiled.diagnostics.find(({ severity }) => severity === "error");
  if (error) return `the other branch has an error (${error.text.replace(/\.$/, "")})`;

  const statements = [first, second].map(({ tokens }) => splitStatements(tokens));
  const contents = statements.map(contentOf);
  if (contents.includes("fragment")) return "a branch opens or closes a block that goes on outside it";
  if (contents.includes("routines") && (contents.includes("statements") || !endsRoutine(next))) {
    return "a branch holds only part of a routine";
  }
  const [inFirst = [], inSecond = []] = statements.map(declaredNames);
  const earlier = (assumption: Assumption): DeclaredName[] => file.branchNames.get(spellCondition(assumption)) ?? [];
  const clash =
    findClash(inFirst, inSecond) ??
    findClash(inFirst, earlier(opposite(condition))) ??
    findClash(inSecond, earlier(condition));
  return clash && `the branches declare '${clash.text}' in different ways`;
}

function findClash(these: readonly DeclaredName[], those: readonly DeclaredName[]): DeclaredName | undefined {
  if (these.length === 0) return undefined;
  const shapes = new Map<string, Set<string>>();
  for (const { key, shape } of those) shapes.set(key, (shapes.get(key) ?? new Set<string>()).add(shape));
  return these.find(({ key, shape }) => shapes.get(key)?.has(shape) === false);
}

function isEmpty({ tokens, trivia }: Output): boolean {
  return tokens.length === 0 && trivia.length === 0;
}

export function keepBranches(file: FileState, branches: Branches): void {
  const { id, condition, first, second } = branches;
  const { output } = file;
  const uncompiled = uncompiledBranch(file, branches);
  const isVisible = !isEmpty(first) || !isEmpty(second);
  if (isVisible) output.addDirective(`#if ${spellCondition(condition)}`);
  for (const branch of [first, second]) {
    if (branch === second && !isEmpty(second)) output.addDirective("#else");
    for (const region of branch.abandonRegions()) branch.report(region, messages.unmatchedRegion("#region"));
    const start = output.tokens.length;
    if (branch === uncompiled && branch.tokens.length > 0) {
      output.inactive.push({ start, end: start + branch.tokens.length - 1, id });
    }
    output.append(branch);
    const key = spellCondition(branch === first ? condition : opposite(condition));
    const names = file.branchNames.get(key) ?? [];
    appendAll(
      names,
      declaredNames(splitStatements(branch.tokens)).filter(({ isLocal }) => !isLocal),
    );
    file.branchNames.set(key, names);
  }
  if (isVisible) output.addDirective("#endif");
}
