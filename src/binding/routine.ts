import type { Member, Type } from "../symbols/index.js";
import type { Expression } from "../syntax/tree/index.js";
import type { NameScope } from "./names/name-scope.js";

export interface RoutineParameter {
  /** As the X# body spells it. */
  readonly name: string;
  readonly csharpName: string;
  readonly type: Type;
  readonly passing: "value" | "ref" | "out" | "in";
  /** Of a Clipper parameter: the value that replaces NIL on entry. */
  readonly defaultValue?: Expression;
}

/** What a body needs to know about the declaration around it. */
export interface RoutineShape {
  readonly scope: NameScope;
  readonly name: string;
  /** For an accessor, its property or event. */
  readonly member?: Member;
  /** For an ACCESS or ASSIGN method of Xbase++, the name of the property that calls it. */
  readonly servesProperty?: string;
  readonly form: "method" | "constructor" | "destructor" | "getter" | "setter" | "initializer";
  readonly isStatic: boolean;
  readonly isAsync: boolean;
  readonly returnType: Type;
  readonly parameters: readonly RoutineParameter[];
  /** The name of the `params Usual[]` from which the body unpacks `parameters`. */
  readonly argumentArray?: string;
}
