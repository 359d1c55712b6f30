import type { Binder } from "../binding/binder.js";
import type { Local } from "../binding/locals.js";
import type { NameScope } from "../binding/names/name-scope.js";
import { containsPointer } from "../binding/type-categories.js";
import type * as cs from "../csharp/tree/index.js";
import type { Method, Type } from "../symbols/index.js";
import type { FileContext } from "./file-context.js";

/** What stands where a constructor calls another one, when C#'s `: base(...)` would change the order of effects. */
export type LateChain = (constructor: Method, values: cs.Argument[], keyword: "base" | "this") => cs.Expression;

/** The state of rewriting one body or initializer. */
export class BodyContext {
  scope: NameScope;
  usesPointers = false;
  needsAddressFunction = false;
  /** A lambda may take its type from what it returns. */
  isInLambda = false;
  isChecked: boolean;
  /** Declarations that the statement being rewritten needs before it. */
  pending: cs.Statement[] = [];
  /** Declarations to put before the outermost loop, while inside one. */
  beforeLoop: cs.Statement[] | undefined;
  /** In a constructor initializer, which runs before a Clipper routine has unpacked its parameters. */
  unpacked: ReadonlyMap<Local, cs.Expression> | undefined;
  conditionalReceiver: cs.Expression | undefined;
  /** The tokens whose comments the expressions being rewritten may take. */
  commentWindow: { readonly from: number; readonly to: number } | undefined;
  /** An `#if` in the body hides assignments from one configuration or the other. */
  hasConditionalCode = false;
  lateChain: LateChain | undefined;
  readonly staticFields: cs.Declaration[] = [];
  private readonly names = new Set<string>();
  private readonly named = new Set<Local>();

  constructor(
    readonly file: FileContext,
    readonly binder: Binder,
  ) {
    this.scope = binder.routine.scope;
    this.isChecked = file.program.options.switches.ovf;
    for (const { name, role } of binder.allLocals) if (role !== "temporary" && role !== "static") this.names.add(name);
    // An ASSIGN's parameter becomes `value`, which the body may use for a variable.
    const parameters = new Set([
      binder.routine.argumentArray,
      ...binder.routine.parameters.map(({ csharpName }) => csharpName),
    ]);
    for (const local of binder.allLocals)
      if (local.clashes || (local.role === "variable" && parameters.has(local.name))) this.rename(local);
    for (const { at, message } of binder.warnings) file.report(at, message);
    for (const { at, topic } of binder.reviews) file.review(at, topic);
  }

  readonly isLocalName = (name: string): boolean => this.names.has(name);

  nameOf(local: Local): string {
    if (local.role === "temporary" && !this.named.has(local)) this.rename(local);
    return local.name;
  }

  /** Gives the local a name that nothing else in the routine has. */
  rename(local: Local): void {
    const base = local.name;
    for (let n = 2; this.names.has(local.name); n++) local.name = base + n;
    this.names.add(local.name);
    this.named.add(local);
  }

  /** Lets a later statement use the name of a temporary whose own block has ended. */
  release(local: Local | undefined): void {
    if (local?.role === "temporary" && this.named.has(local)) this.names.delete(local.name);
  }

  note(type: Type): void {
    if (type.kind === "dynamic") this.file.needs.dynamic = true;
    else if (type.kind !== "named" && containsPointer(type)) this.usesPointers = this.file.needs.unsafe = true;
  }

  typeName(type: Type): cs.TypeName {
    this.note(type);
    return this.file.namer.typeName(type, this.scope);
  }

  /** The name of a type where an expression could stand, and so where a variable of that name would hide it. */
  typeExpression(type: Type): cs.Expression {
    return { kind: "type", type: this.file.namer.typeName(type, this.scope, this.isLocalName) };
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
