import { noType } from "../../symbols/index.js";
import type { Expression, ExpressionOf } from "../../syntax/tree/index.js";
import type { Binder } from "../binder.js";
import { pinned, type Bound, type BoundLambda } from "../bound.js";
import { evaluate } from "../bound-statements.js";
import { convert, toUsualValue } from "../conversions/convert.js";
import { functionCall, languageType, staticCall } from "../runtime-calls.js";
import { is } from "../type-categories.js";
import { field } from "../dynamic-variables.js";
import { findVariable } from "./names.js";
import { showingLocals } from "../fox/shown-locals.js";

function bindArea(binder: Binder, area: string | Expression): Bound {
  return typeof area === "string" ? binder.text(area) : binder.bindValue(area);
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
  const value = pinned(binder.inFunction(undefined).bindValue(syntax.operand));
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
  if (!binder.hasRuntime) binder.reject("The macro operator needs the VO or Vulcan dialect (/dialect:VO)");
  binder.review("macro");
  if (binder.has("memvar")) binder.body.usesMemVarScope = true;
  const text = convert(binder, binder.bindValue(operand), binder.type("string"));
  return showingLocals(binder, functionCall(binder, "Evaluate", binder.type("usual"), text), [text], true);
}
