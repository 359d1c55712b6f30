import type { SourceMethod } from "../../../../binding/declarations/members/source-method.js";
import * as build from "../../../../csharp/build.js";
import type * as cs from "../../../../csharp/tree/index.js";
import { separateBranches, skipsCall } from "./branched-calls.js";
import { unwrap, type ChainCall, type ChainMarkers } from "./chain-markers.js";
import { dividePrelude, SelfUse, type Prelude } from "./constructor-prelude.js";
import { hasReturn } from "./early-returns.js";

/** A constructor's body, divided at its call of another constructor. */
export interface Division {
  readonly self: SelfUse;
  /** The statement with the call. It is an `if` when each of its branches has one. */
  readonly statement: cs.Statement;
  readonly isBranched: boolean;
  /** Of several, the first. */
  readonly call: ChainCall;
  readonly above: readonly cs.Statement[];
  /** `above`, by when it can run. */
  readonly prelude: Prelude;
  readonly below: readonly cs.Statement[];
  /** In X#, a RETURN or an IF can skip the call. */
  readonly mayBeSkipped: boolean;
}

/** The call, if `statement` holds all of them, ends in one on every path, and always calls the same constructor. */
function onlyCall(statement: cs.Statement, markers: ChainMarkers): ChainCall | undefined {
  const [call, ...others] = markers.calls.values();
  if (!markers.endsEveryPath(statement) || markers.countIn(statement) < markers.calls.size) return undefined;
  return others.every(({ constructor }) => constructor === call?.constructor) ? call : undefined;
}

/** Gives nothing when no division lets the call stand first. */
export function divideAtCall(method: SourceMethod, body: cs.Block, markers: ChainMarkers): Division | undefined {
  const { statements: unwrapped, rewrap } = unwrap(body.statements, markers);
  const isConditional = unwrapped.some((each) => skipsCall(each, markers));
  const branch = new SelfUse(method, body).freeName("branch");
  const statements = unwrapped.flatMap((each) => separateBranches(each, markers, branch));
  const index = statements.findIndex((each) => markers.countIn(each) > 0);
  const statement = statements[index];
  const call = statement && onlyCall(statement, markers);
  if (!statement || !call) return undefined;
  const isBranched = statement.kind === "if";
  const self = new SelfUse(method, build.block([body, ...statements]));
  const above = statements.slice(0, index);
  const prelude = dividePrelude(method, self, above, statement);
  if (!prelude || (isBranched && hasReturn([...above, statement]))) return undefined;
  const below = rewrap(statements.slice(index + 1));
  return { self, statement, isBranched, call, above, prelude, below, mayBeSkipped: isConditional || hasReturn(above) };
}
