import { isDeepStrictEqual } from "node:util";
import * as build from "../../csharp/build.js";
import type * as cs from "../../csharp/tree/index.js";
import type { ChainMarkers } from "./chain-markers.js";
import { declaredNames, mentionedNames } from "./tree-scan.js";

// Each branch of an IF may call the other constructor and go on. What follows the calls moves to a second `if`,
// which a variable leads into the same branch.

type If = cs.StatementOf<"if">;

interface Arm {
  readonly block: cs.Block;
  readonly before: readonly cs.Statement[];
  readonly call: cs.Statement;
  readonly after: readonly cs.Statement[];
}

function armOf(block: cs.Block | undefined, markers: ChainMarkers): Arm | undefined {
  const index = block?.statements.findIndex((statement) => markers.callOf(statement)) ?? -1;
  const call = block?.statements[index];
  if (!block || !call || markers.countIn(block) > 1) return undefined;
  return { block, before: block.statements.slice(0, index), call, after: block.statements.slice(index + 1) };
}

function withBlocks(statement: If, blocks: readonly cs.Block[]): If {
  const branches = statement.branches.map((branch, index) => ({ ...branch, body: blocks[index] as cs.Block }));
  return { ...statement, branches, otherwise: blocks.at(-1) };
}

/** The statements that replace an `if`, so that nothing follows a call in it. The same call in all branches comes out of it. */
export function separateBranches(statement: cs.Statement, markers: ChainMarkers, variable: string): cs.Statement[] {
  if (statement.kind !== "if") return [statement];
  const found = [...statement.branches.map(({ body }) => body), statement.otherwise].map((block) =>
    armOf(block, markers),
  );
  const arms = found.filter((arm) => arm !== undefined);
  const [first] = arms;
  if (!first || arms.length < found.length) return [statement];
  const uses = (root: unknown, names: readonly string[]): boolean =>
    names.some((name) => mentionedNames(root).has(name));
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

  const number = (index: number): cs.Expression => build.token(String(index + 1));
  const openings = arms.map(({ block, before, call, after }, index): cs.Block => {
    const mark = goesOn ? [build.statement(build.assign(build.name(variable), number(index)))] : [];
    const comments: cs.Statement = { kind: "nothing", leading: [...(call.leading ?? []), ...(call.trailing ?? [])] };
    return { ...block, statements: [...before, ...mark, isShared ? comments : call, ...(goesOn ? [] : after)] };
  });
  const shared = isShared ? [{ ...first.call, leading: undefined, trailing: undefined }] : [];
  if (isShared) for (const { call } of arms.slice(1)) markers.forget(call);
  if (!goesOn) return [withBlocks(statement, openings), ...shared];
  const branches = arms
    .map(({ after }, index) => ({
      condition: build.binary(build.name(variable), "==", number(index)),
      body: build.block(after),
    }))
    .filter(({ body }) => body.statements.length > 0);
  const declaration = build.local(build.keywordType("int"), variable);
  return [declaration, withBlocks(statement, openings), ...shared, { kind: "if", branches }];
}
