import type { Type } from "../../symbols/index.js";
import type { Binder } from "../binder.js";
import type { Bound } from "../bound.js";
import { isInteger } from "../type-categories.js";
import type { Form } from "./steps.js";

/** A value, and the type that it should get. */
export interface Request {
  readonly binder: Binder;
  readonly expression: Bound;
  /** `expression` without its parentheses. */
  readonly value: Bound;
  readonly from: Type;
  readonly to: Type;
  readonly wanted: Form;
  /** Whether the source has no cast here. */
  readonly isImplicit: boolean;
  /** Converts a part of the value, or the value to a type on the way. */
  readonly convert: (binder: Binder, expression: Bound, to: Type, form?: Form) => Bound;
}

/** One kind of conversion. It gives nothing where it does not apply. */
export type Conversion = (request: Request) => Bound | undefined;

/** The form of a conversion that cannot overflow. */
export function plainForm({ isImplicit }: Request): Form {
  return isImplicit ? "implicit" : "cast";
}

/** The form of a conversion that C# makes only with a cast. Without /ovf, a plain cast is unchecked already. */
export function castForm({ binder, from, wanted, isImplicit }: Request): Form {
  return wanted === "unchecked" || (isImplicit && !binder.has("ovf") && isInteger(from)) ? "unchecked" : "cast";
}
