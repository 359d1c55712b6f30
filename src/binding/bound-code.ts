import type { Message, ReviewTopic } from "../diagnostics/diagnostic.js";
import type { NamedType } from "../symbols/index.js";
import type { Block, Expression, Span } from "../syntax/tree/index.js";
import type { Bound, BoundArgument } from "./bound.js";
import type { BoundBlock, BoundStatement } from "./bound-statements.js";
import type { Local } from "./locals.js";
import type { RoutineShape } from "./routine.js";

export type BodySyntax = Block | Expression | readonly Expression[];

/** What a binder has found in one piece of code, beside its tree. */
export interface Findings {
  readonly shape: RoutineShape;
  /** Its first token. */
  readonly start: number;
  /** In the order of their declarations, with temporaries and those of lambdas. */
  readonly locals: readonly Local[];
  readonly warnings: readonly { readonly at: number; readonly message: Message }[];
  readonly reviews: readonly { readonly at: number; readonly topic: ReviewTopic }[];
  readonly hasCodeblocks: boolean;
  readonly mayTurnOnSoftSeek: boolean;
}

export interface BoundRoutine extends Findings {
  readonly kind: "routine";
  /** With `shape`, all that it takes to bind it again. */
  readonly syntax: BodySyntax;
  readonly parameters: readonly Local[];
  /** What a Clipper routine unpacks its parameters from. */
  readonly argumentArray: Local | undefined;
  /** What runs before the first statement. */
  readonly prologue: readonly BoundStatement[];
  readonly body: BoundBlock;
  /** What runs however the body ends. */
  readonly epilogue: readonly BoundStatement[];
}

/** An expression that stands outside any routine: an initializer, a constant, a default value or a size. */
export interface BoundValue extends Findings {
  readonly kind: "value";
  readonly span: Span;
  readonly value: Bound;
  /** The X# name of the field or global that it initializes. */
  readonly variable?: string;
  /** Of a default value that is stored in an attribute: it was given another type than its own. */
  readonly isRetyped?: boolean;
}

export interface BoundAttribute extends Findings {
  readonly kind: "attribute";
  readonly type: NamedType;
  readonly arguments: readonly BoundArgument[];
  readonly properties: readonly Bound[];
}

/** What one binder makes. Each piece has its own locals. */
export type BoundCode = BoundRoutine | BoundValue | BoundAttribute;
