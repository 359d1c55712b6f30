import type { Binder } from "../../binding/binder.js";
import { asWritten, pinned, withoutParentheses, type Bound } from "../../binding/bound.js";
import { convert, toUsualValue } from "../../binding/conversions/convert.js";
import { contentOf, defaultOf, nullOf, step } from "../../binding/conversions/steps.js";
import { createBinder } from "../../binding/create-binder.js";
import { isNil } from "../../binding/runtime-calls.js";
import { is, isInteger } from "../../binding/type-categories.js";
import { isReferenceType, sameType, type Type } from "../../symbols/index.js";
import { Absence, anyValue, type Fact } from "../facts.js";
import type { Piece } from "../gather/piece.js";
import type { Term } from "../graph.js";
import type { Cell } from "../solve/cells.js";
import type { Solution } from "../solve/solution.js";
import { factOfTyped, isNullObject, wrappedIn } from "../typed-values.js";

/**
 * What has been changed in one piece of code. An expression that gets a type is wrapped in a USUAL again, with a cast,
 * so the code around it means what it did. Rules then remove the wrapper where they know that it makes no difference.
 */
export class Changes {
  readonly binder: Binder;
  private readonly cells: readonly Cell[];
  /** The wrappers that were added, each with the form that leaves the conversion to C#. */
  private readonly wrappers = new Map<Bound, Bound>();
  private readonly originals = new Map<Bound, Bound>();

  constructor(
    readonly piece: Piece,
    readonly solution: Solution,
  ) {
    this.binder = createBinder(piece.code.shape, piece.code.start);
    this.cells = solution.cellsOf(piece.builder.graph);
  }

  factAt(term: Term | undefined): Fact {
    return (term === undefined ? undefined : this.cells[term]?.fact) ?? anyValue;
  }

  replaces(node: Bound, original: Bound): void {
    if (node !== original) this.originals.set(node, original);
  }

  /** Of a USUAL or OBJECT expression, old or new. */
  factOf(node: Bound): Fact {
    const term = this.piece.terms.get(this.originals.get(node) ?? node);
    const typed = term === undefined ? wrappedIn(node) : undefined;
    return typed && !is(typed.type, "object") ? factOfTyped(typed) : this.factAt(term);
  }

  wrap(typed: Bound): Bound {
    return this.added(toUsualValue(this.binder, typed));
  }

  /** The same for an object that was taken out of a USUAL as an OBJECT. */
  box(object: Bound): Bound {
    return this.added(step(object, this.binder.type("object"), "implicit"));
  }

  private added(loose: Bound): Bound {
    const wrapper = { ...pinned(loose) };
    this.wrappers.set(wrapper, loose);
    return wrapper;
  }

  isWrapper(node: Bound): boolean {
    return this.wrappers.has(node);
  }

  /** What a wrapper that was added holds. */
  inside(node: Bound): Bound | undefined {
    return this.wrappers.has(node) ? wrappedIn(node) : undefined;
  }

  unboxed(node: Bound): Bound | undefined {
    return node.kind === "convert" && this.wrappers.has(node) && is(node.type, "object") ? node.operand : undefined;
  }

  /** For a place where C# converts to USUAL by itself. */
  loosened(node: Bound): Bound {
    return this.wrappers.get(node) ?? node;
  }

  /** `value` is a USUAL that is known to hold what `type` can, and keeps it exactly. */
  asType(value: Bound, type: Type): Bound {
    const { binder } = this;
    if (is(type, "usual")) return this.loosened(value);
    const typed = wrappedIn(value);
    if (typed && sameType(typed.type, type)) return typed;
    if (typed && (isInteger(typed.type) ? isInteger(type) : isReferenceType(typed.type) && isReferenceType(type)))
      return convert(binder, typed, type);
    const written = withoutParentheses(asWritten(value));
    if (isNil(written) || isNullObject(written) || written.kind === "default")
      return isReferenceType(type) ? nullOf(type) : defaultOf(type);
    const mayBeNullString = is(type, "string") && (this.factOf(value).absences & Absence.value) !== 0;
    return mayBeNullString ? step(contentOf(binder, value), type, "cast") : convert(binder, value, type);
  }
}
