import { frameworkChanges } from "../binding/framework-move/changes.js";
import { BindError } from "../binding/bind-error.js";
import { literal, type Bound } from "../binding/bound.js";
import type { KnownTypes } from "../binding/known-types.js";
import type { Local } from "../binding/locals.js";
import type { LookupSite } from "../binding/member-lookup.js";
import type { NameScope } from "../binding/names/name-scope.js";
import { containsPointer } from "../binding/type-categories.js";
import type * as cs from "../csharp/tree/index.js";
import { misplaced } from "../diagnostics/catalogue/bodies.js";
import type { LocalNames } from "../refine/local-names.js";
import type { Refined } from "../refine/refined-code.js";
import type { Method, Type } from "../symbols/index.js";
import type { FileContext } from "./file-context.js";

/** What stands where a constructor calls another one, when C#'s `: base(...)` would change the order of effects. */
export type LateChain = (
  constructor: Method,
  values: cs.Argument[],
  keyword: "base" | "this",
  /** The only argument is the whole argument array of a Clipper constructor. */
  passesArray: boolean,
) => cs.Expression;

/** The state of rewriting one body or initializer. */
export class BodyContext implements LookupSite {
  readonly types: KnownTypes;
  readonly names: LocalNames;
  usesPointers = false;
  needsAddressFunction = false;
  /** C# may infer a lambda's type from what it returns, so a returned value must show its type there. */
  isInLambda = false;
  isChecked: boolean;
  /** Declarations that the statement being rewritten needs before it. */
  pending: cs.Statement[] = [];
  /** Declarations to put before the outermost loop, while inside one. */
  beforeLoop: cs.Statement[] | undefined;
  /** What stands for each Clipper parameter inside `: base(...)`, which runs before the body has unpacked them. */
  unpacked: ReadonlyMap<Local, cs.Expression> | undefined;
  conditionalReceiver: cs.Expression | undefined;
  /** The tokens whose comments the expressions being rewritten may take. */
  commentWindow: { readonly from: number; readonly to: number } | undefined;
  /** The body has an `#if`, so an assignment may be missing in some configuration, and every local gets a value. */
  hasConditionalCode = false;
  lateChain: LateChain | undefined;
  readonly staticFields: cs.Declaration[] = [];

  /** `scope` is where the C# stands, if that is not where the X# stood. */
  constructor(
    readonly file: FileContext,
    readonly code: Refined,
    readonly scope: NameScope = code.shape.scope,
  ) {
    this.types = scope.program.types;
    this.names = code.names;
    this.isChecked = file.program.options.switches.ovf;
    for (const { at, message } of [...code.warnings, ...frameworkChanges(code)]) file.report(at, message);
    for (const { at, topic } of code.reviews) file.review(at, topic);
    file.mayTurnOnSoftSeek ||= code.mayTurnOnSoftSeek;
  }

  has(name: "cs"): boolean {
    return this.scope.switchAt(name, this.code.start);
  }

  /** Abandons the statement or member, because C# has no way to say it. */
  reject(problem: string, at = this.code.start): never {
    throw new BindError(at, misplaced(problem));
  }

  integer(value: number): Bound {
    return literal(this.types.of("int"), BigInt(value));
  }

  /** The name for a variable that only the C# has. */
  newName(wanted: string, type: Type): string {
    return this.names.of({ name: wanted, type, role: "temporary", depth: 0 });
  }

  /** Records what the use of a type demands of the member and the project: `unsafe`, or the library for `dynamic`. */
  note(type: Type): void {
    if (type.kind === "dynamic") this.file.needs.dynamic = true;
    else if (type.kind !== "named" && containsPointer(type)) this.usesPointers = this.file.needs.unsafe = true;
  }

  typeName(type: Type): cs.TypeName {
    this.note(type);
    return this.file.namer.typeName(type, this.scope);
  }

  /** After `new`, C# takes `ValueTuple<int, int>` but not `(int, int)`. */
  createdTypeName(type: Type): cs.TypeName {
    const name = this.typeName(type);
    return name.kind === "tuple" ? this.file.namer.typeName(type, this.scope, () => false) : name;
  }

  /** The name of a type where an expression could stand, and so where a variable of that name would hide it. */
  typeExpression(type: Type): cs.Expression {
    return { kind: "type", type: this.file.namer.typeName(type, this.scope, this.names.has) };
  }

  /** The comments inside the current statement that stand before `token`. */
  commentsUpTo(token: number): cs.Comment[] {
    const window = this.commentWindow;
    return window
      ? this.file.comments.take(window.from, Math.min(token, window.to)).filter(({ kind }) => kind !== "blank")
      : [];
  }

  /** Rewrites part of a statement, letting its expressions take the comments between tokens `from` and `to`. */
  within<Result>(from: number | undefined, to: number | undefined, rewrite: () => Result): Result {
    const outer = this.commentWindow;
    const hasComments = from !== undefined && to !== undefined && this.file.comments.hasAny(from + 1, to - 1);
    this.commentWindow = hasComments ? { from: from + 1, to: to - 1 } : undefined;
    try {
      return rewrite();
    } finally {
      this.commentWindow = outer;
    }
  }
}
