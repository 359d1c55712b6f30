import type { Message, ReviewTopic } from "../diagnostics/diagnostic.js";
import type { BodyNode } from "../syntax/walk.js";
import type { Local } from "./locals.js";
import type { RoutineShape } from "./routine.js";

/** What binding one body or initializer has found so far. All the binders of that body write to the same record. */
export class BodyRecord {
  readonly locals: Local[] = [];
  readonly warnings: { readonly at: number; readonly message: Message }[] = [];
  readonly reviews: { readonly at: number; readonly topic: ReviewTopic }[] = [];
  /** It may create private variables, which must go when it returns. */
  usesMemVarScope = false;
  /** The local that frees the results of String2Psz, once one is needed. */
  pszScope: Local | undefined;
  /** The `params Usual[]` of a Clipper routine. */
  argumentArray: Local | undefined;
  readsArgumentArray = false;
  /** The private variables that a PARAMETERS statement has made of its arguments, in order. */
  readonly memVarParameters: { readonly name: string; isAssigned: boolean }[] = [];
  /** A routine's statements or expressions. */
  syntax: readonly BodyNode[] = [];
  /** The names that its lambdas and local functions assign, in lower case. Found when first needed. */
  changedByClosures: ReadonlySet<string> | undefined;
  /** The expression that was last bound as a whole statement. */
  effect: BodyNode | undefined;
  hasCodeblocks = false;
  mayTurnOnSoftSeek = false;
  /** How often a local that is no parameter has been named. */
  variableUses = 0;

  constructor(
    readonly routine: RoutineShape,
    /** The first token of what is being bound: where a problem is reported, and where switches are looked up. */
    public at: number,
  ) {}
}
