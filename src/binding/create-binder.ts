import { Binder, type Dispatch } from "./binder.js";
import { BodyRecord } from "./body-record.js";
import { outermostContext } from "./context.js";
import { bindExpression, bindValue } from "./expressions/bind-expression.js";
import type { RoutineShape } from "./routine.js";
import { bindStatements } from "./statements/bind-statement.js";

const dispatch: Dispatch = { expression: bindExpression, value: bindValue, statements: bindStatements };

/** The binder for a whole body or initializer, which starts at token `at`. */
export function createBinder(routine: RoutineShape, at: number): Binder {
  return new Binder(dispatch, new BodyRecord(routine, at), outermostContext(routine.scope));
}
