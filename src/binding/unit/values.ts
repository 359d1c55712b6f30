import { nullableElement, type Type } from "../../symbols/index.js";
import type { AttributeSyntax, Expression } from "../../syntax/tree/index.js";
import { bindAttribute } from "../attributes.js";
import type { BoundAttribute, BoundValue } from "../bound-code.js";
import { bindStandalone, initializerBinder } from "../constants.js";
import { canBeConstant, tryConstant } from "../declarations/constants/constant-values.js";
import type { SourceField } from "../declarations/members/source-field.js";
import type { SourceParameter } from "../declarations/members/source-parameter.js";
import type { NameScope } from "../names/name-scope.js";
import { bindInitialValue } from "../statements/declarations.js";
import { is, isEnum, isInteger, underlying } from "../type-categories.js";

// Expressions that stand outside any routine.

interface ValueSite {
  readonly scope: NameScope;
  readonly isStatic: boolean;
  /** C# needs a constant here, as for a DEFINE. */
  readonly isDefine?: boolean;
}

export function bindValueAs(
  type: Type | undefined,
  syntax: Expression,
  { scope, isStatic, isDefine = false }: ValueSite,
): BoundValue {
  const binder = initializerBinder(scope, syntax.start, isStatic).with({ isInDefine: isDefine });
  const value = bindStandalone(binder, syntax, type);
  return { kind: "value", ...binder.findings, span: syntax, value };
}

export function bindWrittenAttribute(scope: NameScope, syntax: AttributeSyntax): BoundAttribute {
  return bindAttribute(initializerBinder(scope, syntax.start, true), syntax);
}

/** What a field or GLOBAL starts with: its initializer, its dimensions, or the empty string of /vo2. */
export function bindFieldValue(field: SourceField): BoundValue | undefined {
  const { variable, outerScope: scope, isStatic, owner } = field;
  const { initializer, dimensions } = variable;
  if (owner.form === "enum")
    return initializer && bindValueAs(owner.enumUnderlyingType, initializer, { scope, isStatic: true });
  if (initializer && !dimensions) {
    const isDefine = field.syntax.form === "define" || field.constant !== undefined;
    return { ...bindValueAs(field.type, initializer, { scope, isStatic, isDefine }), variable: variable.name.text };
  }
  if (!dimensions && owner.form !== "class") return undefined;
  const binder = initializerBinder(scope, variable.start, isStatic);
  const value = bindInitialValue(binder, variable, field.type);
  return (
    value && { kind: "value", ...binder.findings, span: initializer ?? variable, value, variable: variable.name.text }
  );
}

/** A parameter's default value, if it is a constant that C# can declare or an attribute can hold. */
export function bindDefaultValue(parameter: SourceParameter, syntax: Expression): BoundValue | undefined {
  const { scope, type, defaultValue } = parameter;
  const site = { scope, isStatic: true, isDefine: true };
  if (defaultValue === null || defaultValue === "") return undefined;
  if (parameter.isOptional) return bindValueAs(nullableElement(type) ?? type, syntax, site);
  if (tryConstant(syntax, scope) !== undefined) {
    const natural = bindValueAs(undefined, syntax, site).value.type;
    const isSameSort = isInteger(underlying(type)) && (isInteger(natural) || isEnum(natural));
    const stored = isSameSort || is(type, "double") ? type : natural;
    if (canBeConstant(stored) && !is(stored, "decimal"))
      return { ...bindValueAs(stored, syntax, site), isRetyped: stored !== natural };
  }
  // Reports an unknown name even when nothing calls the routine.
  bindValueAs(type, syntax, site);
  return undefined;
}
