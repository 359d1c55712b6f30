import { noType } from "../../symbols/index.js";
import type { Expression, ExpressionOf } from "../../syntax/tree/index.js";
import { newFunction, type Binder } from "../binder.js";
import { byValue, pinned, type Bound, type BoundLambda } from "../bound.js";
import { evaluate } from "../bound-statements.js";
import { convert, toUsualValue } from "../conversions/convert.js";
import { functionCall, languageType, staticCall, staticField, type SupportType } from "../runtime-calls.js";
import { is } from "../type-categories.js";
import { bindValue } from "./bind-expression.js";
import { findVariable } from "./names.js";

// Variables that are found by name at run time. Each is an indexer, so that it can be read, assigned and updated.

function byName(binder: Binder, owner: SupportType, store: string, keys: readonly Bound[]): Bound {
  if (!binder.hasRuntime) binder.reject("Memory variables and work areas need the VO or Vulcan dialect");
  const receiver = staticField(languageType(binder, owner), store, binder.type("object"));
  return { kind: "index", type: binder.type("usual"), receiver, arguments: byValue(keys) };
}

export function memVar(binder: Binder, name: Bound): Bound {
  return byName(binder, "VoLanguage", "MemVar", [name]);
}

export function undeclared(binder: Binder, name: string): Bound {
  binder.fieldUses++;
  return byName(binder, "VoLanguage", "Undeclared", [binder.text(name)]);
}

export function field(binder: Binder, area: Bound | undefined, name: Bound): Bound {
  binder.fieldUses++;
  return byName(binder, "DataLanguage", "Field", area ? [toUsualValue(binder, area), name] : [name]);
}

/** Whether assigning to it may create a private variable. */
export function isMemVar(target: Bound): boolean {
  return (
    target.kind === "index" &&
    target.receiver.kind === "member" &&
    target.receiver.owner.definition.name === "VoLanguage"
  );
}

function bindArea(binder: Binder, area: string | Expression): Bound {
  return typeof area === "string" ? binder.text(area) : bindValue(binder, area);
}

export function bindField(binder: Binder, { area, name }: ExpressionOf<"field">): Bound {
  return field(
    binder,
    area === undefined ? undefined : bindArea(binder, area),
    convert(binder, bindArea(binder, name), binder.type("string")),
  );
}

/** The bare name that `alias->(name)` or `alias->(name := x)` takes for a field of that area. */
function fieldNameIn(binder: Binder, operand: Expression): string | undefined {
  const inner =
    operand.kind === "parenthesized" && operand.expressions.length === 1
      ? (operand.expressions[0] as Expression)
      : operand;
  return inner.kind === "name" && !findVariable(binder, inner.name, false) ? inner.name.text : undefined;
}

export function bindAliased(binder: Binder, syntax: ExpressionOf<"aliased">): Bound {
  const area = toUsualValue(binder, bindArea(binder, syntax.area));
  const name = fieldNameIn(binder, syntax.operand);
  if (name !== undefined) return field(binder, area, binder.text(name));
  const value = binder.inFunction(newFunction(undefined, binder.function.depth + 1), () =>
    pinned(bindValue(binder, syntax.operand)),
  );
  const statements = [is(value.type, "void") ? evaluate(value) : ({ kind: "jump", form: "return", value } as const)];
  const lambda: BoundLambda = {
    parameters: [],
    showsTypes: false,
    isAsync: false,
    isExpression: true,
    returnType: value.type,
    body: { statements },
  };
  return staticCall(languageType(binder, "DataLanguage"), "InArea", value.type, area, {
    kind: "lambda",
    type: noType,
    lambda,
  });
}

export function bindMacro(binder: Binder, operand: Expression): Bound {
  if (!binder.hasRuntime) binder.reject("The macro operator needs the VO or Vulcan dialect");
  binder.review("macro");
  if (binder.has("memvar")) binder.usesMemVarScope = true;
  return functionCall(
    binder,
    "Evaluate",
    binder.type("usual"),
    convert(binder, bindValue(binder, operand), binder.type("string")),
  );
}
