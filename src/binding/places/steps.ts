import type { Type } from "../../symbols/index.js";
import type { Binder } from "../binder.js";
import { assignTo, readLocal, type Bound } from "../bound.js";
import type { Local } from "../locals.js";

/** What has to run before and after an expression, and the temporaries that it needs. */
export class Steps {
  readonly temporaries: Local[] = [];
  readonly before: Bound[] = [];
  readonly after: Bound[] = [];

  constructor(private readonly binder: Binder) {}

  /** A temporary that the expression itself assigns. */
  declare(name: string, type: Type): Bound {
    const local = this.binder.temporary(name, type);
    this.temporaries.push(local);
    return readLocal(local);
  }

  /** A temporary that gets `value` beforehand. */
  hold(name: string, value: Bound, type = value.type): Bound {
    const temporary = this.declare(name, type);
    this.before.push(assignTo(temporary, value));
    return temporary;
  }

  around(value: Bound): Bound {
    const { temporaries, before, after } = this;
    return temporaries.length === 0 ? value : { kind: "sequence", type: value.type, temporaries, before, value, after };
  }
}
