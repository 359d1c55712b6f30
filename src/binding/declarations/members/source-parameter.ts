import { isReferenceType, nullableElement } from "../../../symbols/index.js";
import type { AttributeData, Constant, Parameter, Type } from "../../../symbols/index.js";
import type { Expression, NullLiteral, ParameterSyntax } from "../../../syntax/tree/index.js";
import type { NameScope } from "../../names/name-scope.js";
import { categoryOf, is, type Category } from "../../type-categories.js";
import { canBeConstant, tryConstant } from "../constants/constant-values.js";
import { declaredType, usualType } from "../types/declared-types.js";
import { attributeData, isWrittenAs } from "../source-attributes.js";

/** The literals that are `default` for a structure. */
const emptyValues: Partial<Record<Category, readonly NullLiteral[]>> = {
  usual: ["nil"],
  date: ["null_date"],
  symbol: ["null_symbol"],
  psz: ["null_psz", "null_ptr", "null"],
  nint: ["null_ptr", "null_psz"],
};

function takesNull(type: Type): boolean {
  return isReferenceType(type) || type.kind === "pointer" || nullableElement(type) !== undefined;
}

export class SourceParameter implements Parameter {
  readonly name: string;
  readonly isParams: boolean;
  passing: Parameter["passing"];
  /** The parameter after this one. */
  next: SourceParameter | undefined;
  private declarableDefault: { value: Constant | undefined } | undefined;

  /** With `isPszImport` it is declared PSZ in a `_DLL` routine, and its type is IntPtr. */
  constructor(
    readonly syntax: ParameterSyntax,
    readonly scope: NameScope,
    readonly type: Type,
    readonly isPszImport = false,
    /** Its own, or that of the next parameter that has one. */
    readonly typeSyntax = syntax.type,
  ) {
    const { name, passing, attributes } = syntax;
    this.name = name.text;
    this.isParams = passing === "params" || attributes.some((attribute) => isWrittenAs(attribute, "paramarray"));
    this.passing = passing === "ref" || passing === "out" || passing === "in" ? passing : "value";
  }

  get attributes(): readonly AttributeData[] {
    const written = attributeData(this.syntax.attributes, this.scope);
    if (!this.isPszImport) return written;
    const psz = this.scope.program.types.of("psz").definition.fullName;
    return [...written, { fullName: "XSharp.Internal.ActualTypeAttribute", arguments: [psz] }];
  }

  get isOptional(): boolean {
    return this.defaultValue !== undefined;
  }

  get defaultValue(): Constant | undefined {
    if (!this.syntax.defaultValue || this.passing === "ref" || this.passing === "out") return undefined;
    if (this.next && !this.next.isParams && !this.next.isOptional) return undefined;
    return (this.declarableDefault ??= { value: this.asDeclarable(this.syntax.defaultValue) }).value;
  }

  /** The default as C# can declare it in a signature; `null` also stands for `default`. */
  private asDeclarable(value: Expression): Constant | undefined {
    const { type } = this;
    if (value.kind === "default") return is(type, "usual") && value.type ? undefined : null;
    const literal = value.kind === "literal" ? value.literal.type : undefined;
    const category = categoryOf(type);
    if (category && emptyValues[category]?.some((empty) => empty === literal)) return null;
    if (literal === "null_string" && this.scope.switchAt("vo2", value.start))
      return is(type, "string") ? "" : undefined;
    if (takesNull(type) && (literal?.startsWith("null") || (literal === "nil" && !is(type, "string")))) return null;
    const element = nullableElement(type) ?? type;
    return canBeConstant(element) ? tryConstant(value, this.scope, element) : undefined;
  }
}

/** The parameters of a signature. One without a type takes the next type in the list. */
export function declareParameters(
  list: readonly ParameterSyntax[],
  scope: NameScope,
  { isImport = false, copiesTypes = true } = {},
): SourceParameter[] {
  const parameters: SourceParameter[] = [];
  let typed: ParameterSyntax | undefined;
  for (const syntax of list.toReversed()) {
    if (syntax.type || !copiesTypes) typed = syntax;
    const type = declaredType(scope, typed?.type, syntax.name, typed?.passing === "is");
    const isPszImport = isImport && is(type, "psz") && (syntax.passing ?? "as") === "as";
    const parameter = new SourceParameter(
      syntax,
      scope,
      isPszImport ? scope.program.types.of("nint") : type,
      isPszImport,
      typed?.type,
    );
    parameter.next = parameters[0];
    parameters.unshift(parameter);
  }
  return parameters;
}

export function plainParameter(name: string, type: Type): Parameter {
  return { name, type, passing: "value", isParams: false, isOptional: false, attributes: [] };
}

export function optionalUsual(name: string, scope: NameScope): Parameter {
  return { ...plainParameter(name, usualType(scope)), isOptional: true, defaultValue: null };
}
