import { isNamed, type Type } from "../../symbols/index.js";
import type { Binder } from "../binder.js";
import { assignTo, isRepeatable, pinned, readLocal, type Bound } from "../bound.js";
import { step } from "../conversions/steps.js";

// X# counts the elements of a .NET array from 1, also through a System.Index or System.Range. When such a value is not
// written in place, the shift is made at run time.

function part(receiver: Bound, name: string, type: Type): Bound {
  return { kind: "looseMember", type, receiver, name };
}

function reusing(binder: Binder, value: Bound, name: string, use: (value: Bound) => Bound): Bound {
  if (isRepeatable(value)) return use(value);
  const holder = binder.temporary(name, value.type);
  const result = use(readLocal(holder));
  const before = [assignTo(readLocal(holder), value)];
  return { kind: "sequence", type: result.type, temporaries: [holder], before, value: result, after: [] };
}

function numberOf(binder: Binder, index: Bound): Bound {
  return part(index, "Value", binder.type("int"));
}

function predecessor(binder: Binder, index: Bound): Bound {
  const left = numberOf(binder, index);
  return { kind: "binary", type: left.type, operator: "-", left, right: binder.integer(1) };
}

/** The bound of a range is shifted unless it is 0, which stands for the array's own end. */
function predecessorOfBound(binder: Binder, index: Bound): Bound {
  const type = binder.type("int");
  const left = numberOf(binder, index);
  const condition: Bound = {
    kind: "binary",
    type: binder.type("bool"),
    operator: "==",
    left,
    right: binder.integer(0),
  };
  return { kind: "conditional", type, condition, whenTrue: binder.integer(0), whenFalse: predecessor(binder, index) };
}

function byDirection(binder: Binder, index: Bound, fromEnd: Bound, fromStart: Bound): Bound {
  const condition = part(index, "IsFromEnd", binder.type("bool"));
  return { kind: "conditional", type: index.type, condition, whenTrue: fromEnd, whenFalse: fromStart };
}

/** A range starts one element earlier in C#, unless its start counts from the end. */
function shiftedStart(binder: Binder, start: Bound): Bound {
  return byDirection(binder, start, start, step(predecessorOfBound(binder, start), start.type, "implicit"));
}

/** X#'s range includes its end and C#'s does not, so only an end that counts from the back moves. */
function shiftedEnd(binder: Binder, end: Bound): Bound {
  const later: Bound = { kind: "unary", type: end.type, operator: "^", operand: predecessorOfBound(binder, end) };
  return byDirection(binder, end, later, end);
}

/** An Index or a Range, for an array that counts from 0. */
export function shiftAtRunTime(binder: Binder, value: Bound): Bound {
  const indexType = binder.types.named("System.Index");
  if (!isNamed(value.type, "System.Range")) {
    return reusing(binder, pinned(value), "index", (index) =>
      byDirection(binder, index, index, step(predecessor(binder, index), indexType, "implicit")),
    );
  }
  return reusing(binder, pinned(value), "range", (range) => ({
    kind: "range",
    type: range.type,
    left: shiftedStart(binder, part(range, "Start", indexType)),
    right: shiftedEnd(binder, part(range, "End", indexType)),
  }));
}
