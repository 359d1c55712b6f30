import { isDeepStrictEqual } from "node:util";
import * as build from "../../../../csharp/build.js";
import type * as cs from "../../../../csharp/tree/index.js";
import { declaredNames, mentionedNames } from "../../../../csharp/variables.js";
import type { Code } from "../../../../csharp/walk.js";
import type { ChainMarkers } from "./chain-markers.js";

// Each branch of an IF may call the other constructor and go on. What follows the calls moves to a second `if`,
// which a variable leads into the same branch.

type If = cs.StatementOf<"if">;

interface Arm {
  readonly block: cs.Block;
  readonly before: readonly cs.Statement[];
  readonly call: cs.Statement;
  readonly after: readonly cs.Statement[];
}

function blocksOf({ branches, otherwise }: If): (cs.Block | undefined)[] {
  return [...branches.map(({ body }) => body), otherwise];
}

function armOf(block: cs.Block | undefined, markers: ChainMarkers): Arm[] {
  const index = block?.statements.findIndex((statement) => markers.callOf(statement)) ?? -1;
  const call = block?.statements[index];
  if (!block || !call) return [];
  return [{ block, before: block.statements.slice(0, index), call, after: block.statements.slice(index + 1) }];
}

/** Whether some branches of an `if` have a call, and another has none. */
export function skipsCall(statement: cs.Statement, markers: ChainMarkers): boolean {
  if (statement.kind !== "if" || markers.countIn(statement) === 0) return false;
  return blocksOf(statement).some((block) => markers.countIn(block) === 0);
}

function uses(code: Code, names: readonly string[]): boolean {
  return names.some((name) => mentionedNames(code).has(name));
}

/** What replaces an `if`, so that nothing follows a call in it. Calls that are all the same become one, below it. */
export function separateBranches(statement: cs.Statement, markers: ChainMarkers, variable: string): cs.Statement[] {
  if (statement.kind !== "if") return [statement];
  const arms = blocksOf(statement).flatMap((block) => armOf(block, markers));
  const [first] = arms;
  if (!first || arms.length < markers.countIn(statement)) return [statement];
  const start = skipsCall(statement, markers) ? build.token("0") : undefined;
  const conditions = statement.branches.map(({ condition }) => condition);
  const innerNames = ({ before }: Arm): string[] => declaredNames([conditions, before]);
  if (arms.some((arm) => uses(arm.after, innerNames(arm)))) return [statement];

  const model = markers.callOf(first.call);
  const isShared = arms.every((arm) => {
    const call = markers.callOf(arm.call);
    const isSame = call?.constructor === model?.constructor && isDeepStrictEqual(call?.arguments, model?.arguments);
    return isSame && !uses(arm.call, innerNames(arm));
  });
  const goesOn = arms.some(({ after }) => after.some(({ kind }) => kind !== "nothing"));
  if (!isShared && !goesOn) return [statement];

  const numberOf = (arm: Arm): cs.Expression => build.token(String(arms.indexOf(arm) + 1));
  const opened = (block: cs.Block): cs.Block => {
    const arm = arms.find((each) => each.block === block);
    if (!arm) return block;
    const { before, call, after } = arm;
    const mark = goesOn ? [build.statement(build.assign(build.name(variable), numberOf(arm)))] : [];
    return {
      ...block,
      statements: [...before, ...mark, isShared ? build.commentsOf(call) : call, ...(goesOn ? [] : after)],
    };
  };
  const opening: If = {
    ...statement,
    branches: statement.branches.map((branch) => ({ ...branch, body: opened(branch.body) })),
    otherwise: statement.otherwise && opened(statement.otherwise),
  };
  const shared = isShared ? [{ ...first.call, leading: undefined, trailing: undefined }] : [];
  if (isShared) for (const { call } of arms.slice(1)) markers.forget(call);
  if (!goesOn) return [opening, ...shared];
  const branches = arms
    .filter(({ after }) => after.length > 0)
    .map((arm) => ({
      condition: build.binary(build.name(variable), "==", numberOf(arm)),
      body: build.block(arm.after),
    }));
  return [build.local(build.keywordType("int"), variable, start), opening, ...shared, { kind: "if", branches }];
}
