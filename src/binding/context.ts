import type { Type } from "../symbols/index.js";
import type { Bound } from "./bound.js";
import { LocalScope } from "./locals.js";
import type { NameScope } from "./names/name-scope.js";

/** The routine, lambda or local function whose statements are being bound. */
export interface FunctionContext {
  /** What RETURN converts to; absent while a lambda's result is being inferred. */
  readonly resultType: Type | undefined;
  /** How deep in lambdas and local functions it is. */
  readonly depth: number;
  /** The values of the RETURN statements bound so far. */
  readonly returned: Bound[];
  /** Set by its first YIELD. */
  isIterator: boolean;
}

export function newFunction(resultType: Type | undefined, depth: number): FunctionContext {
  return { resultType, depth, returned: [], isIterator: false };
}

/** What surrounds the code being bound. A construct hands its parts a changed copy, with `Binder.with`. */
export interface Context {
  readonly scope: NameScope;
  readonly locals: LocalScope;
  readonly function: FunctionContext;
  readonly isInLoop: boolean;
  /** A SWITCH is nearer than any loop. */
  readonly isInSwitch: boolean;
  /** The object of the nearest WITH. */
  readonly withTarget: Bound | undefined;
  /** What stands for the value before the nearest `?:`. */
  readonly conditionalReceiver: Bound | undefined;
  readonly isInDefine: boolean;
  /** The text stands in another place, as a default value does, so its token numbers mean nothing here. */
  readonly isElsewhere: boolean;
  /** A delegate is being assigned, so a bare method name is no undeclared variable. */
  readonly expectsDelegate: boolean;
}

export function outermostContext(scope: NameScope): Context {
  return {
    scope,
    locals: new LocalScope(),
    function: newFunction(undefined, 0),
    isInLoop: false,
    isInSwitch: false,
    withTarget: undefined,
    conditionalReceiver: undefined,
    isInDefine: false,
    isElsewhere: false,
    expectsDelegate: false,
  };
}
