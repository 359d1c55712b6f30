import type { Binder } from "../binder.js";
import { readLocal } from "../bound.js";
import type { BoundStatement } from "../bound-statements.js";
import { toUsualValue } from "../conversions/convert.js";
import type { Local } from "../locals.js";
import { foxCall } from "./fox-language.js";

/**
 * In FoxPro, a routine or macro that runs inside a WITH block can write `.name` for a member of its object. The object is
 * shared only if some routine does so, or if the block, whose reviews start at `firstReview`, has a macro.
 */
export function sharingWith(binder: Binder, subject: Local, firstReview: number): BoundStatement[] {
  if (!binder.dialect.hasFoxLibrary) return [];
  const hasMacro = binder.body.reviews.slice(firstReview).some(({ topic }) => topic === "macro");
  if (!hasMacro && !binder.scope.program.usage.callsFunction("__FoxGetWithExpression")) return [];
  const type = binder.types.named("System.IDisposable");
  const initializer = foxCall(binder, "EnterWith", type, toUsualValue(binder, readLocal(subject)));
  const local = binder.temporary("withBlock", type);
  return [{ kind: "locals", isUsing: true, variables: [{ local, initializer, isImplied: true }] }];
}
