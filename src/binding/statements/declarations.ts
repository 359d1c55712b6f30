import { notInDialect } from "../../diagnostics/catalogue/dialects.js";
import { arrayOf, inTermsOf, noType, sameType, type Type } from "../../symbols/index.js";
import type { Argument, Expression, StatementOf, VariableSyntax } from "../../syntax/tree/index.js";
import { attempt } from "../bind-error.js";
import type { Binder } from "../binder.js";
import { assignTo, literal, pinned, readLocal, type Bound } from "../bound.js";
import { evaluate, type BoundStatement, type BoundVariable } from "../bound-statements.js";
import { convert } from "../conversions/convert.js";
import { defaultOf } from "../conversions/steps.js";
import { memVar } from "../dynamic-variables.js";
import { bindValueFor } from "../expressions/assignment.js";
import { bindArguments } from "../expressions/bind-arguments.js";
import { arraySize } from "../expressions/creation.js";
import { findVariable } from "../expressions/names.js";
import { isSpelledOtherwise, patternCall } from "../expressions/pattern-members.js";
import { bindTupleOf } from "../expressions/tuples.js";
import { newFoxArray } from "../fox/arrays.js";
import { noValue } from "../fox/fox-language.js";
import { tupleElements } from "../known-types.js";
import { lookupMembers, methodsOf } from "../member-lookup.js";
import { naturalDelegate } from "../overloads/method-groups.js";
import { store } from "../places/place.js";
import { languageCall, nil, runtimeSpelling, staticCall } from "../runtime-calls.js";
import { is } from "../type-categories.js";

function newVoArray(binder: Binder, dimensions: readonly Expression[]): Bound {
  if (!binder.hasRuntime) binder.fail(notInDialect("An array with sizes but without DIM", binder.dialect.name));
  const sizes = dimensions.map((size) => convert(binder, binder.bindValue(size), binder.type("int")));
  return staticCall(binder.type("array"), runtimeSpelling(binder, "Create"), binder.type("array"), ...sizes);
}

function newDimArray(binder: Binder, dimensions: readonly Expression[], type: Type): Bound {
  const sizes = dimensions.map((size) => arraySize(binder, binder.bindValue(size)));
  const array: Bound = { kind: "newArray", type, sizes };
  const holdsEmptyStrings = type.kind === "array" && is(type.element, "string") && binder.has("vo2");
  if (!holdsEmptyStrings) return array;
  if (binder.hasRuntime || sizes.length > 1) return languageCall(binder, "FilledWithEmptyStrings", type, array);
  const linq = binder.types.named("System.Linq.Enumerable");
  return staticCall(
    linq,
    "ToArray",
    type,
    staticCall(linq, "Repeat", type, binder.text(""), convert(binder, sizes[0] as Bound, binder.type("int"))),
  );
}

/** The value that a variable of this type starts with, if its declaration or /vo2 gives it one. */
export function bindInitialValue(
  binder: Binder,
  { initializer, dimensions, isDim }: VariableSyntax,
  type: Type,
): Bound | undefined {
  if (initializer) return convert(binder, bindValueFor(binder, initializer, type), type);
  if (dimensions)
    return isDim || type.kind === "array"
      ? newDimArray(binder, dimensions, type)
      : convert(binder, newVoArray(binder, dimensions), type);
  return is(type, "string") && binder.has("vo2") ? binder.text("") : undefined;
}

/** A value whose own type is to be a variable's. */
export function naturallyTyped(binder: Binder, value: Bound): Bound {
  if (value.type.kind !== "none" && value.type.kind !== "null")
    return is(value.type, "void") ? binder.reject("This gives no value") : value;
  const type =
    naturalDelegate(binder, value) ??
    (value.kind === "unboundLambda" && binder.hasRuntime ? binder.type("codeblock") : undefined);
  return convert(binder, value, type ?? binder.reject("The type of this value cannot be inferred"));
}

/** The type of `variables[index]`: its own, or that of the next one that has one. */
function declaredType(binder: Binder, variables: readonly VariableSyntax[], index: number): Type {
  const variable = variables[index] as VariableSyntax;
  const typed = variables.slice(index).find(({ type }) => type);
  if (variable.dimensions && !variable.isDim && !variable.type) return binder.type("array");
  const type = typed?.type
    ? binder.scope.resolveType(typed.type, typed.isByValue)
    : binder.type(binder.hasRuntime ? "usual" : "object");
  return variable.isDim ? arrayOf(type, variable.dimensions?.length ?? 1) : type;
}

/** What a local holds that its declaration gives no value, where that is not simply C#'s default. */
function startValueOf(binder: Binder, type: Type): Bound | undefined {
  const hasOwnNil = binder.dialect.hasLogicalNil && is(type, "usual");
  if (!binder.has("initlocals")) return hasOwnNil && !binder.context.isInLoop ? noValue(binder) : undefined;
  if (hasOwnNil) return nil(binder);
  return is(type, "string") ? binder.text("") : defaultOf(type);
}

function bindVariable(
  binder: Binder,
  variables: readonly VariableSyntax[],
  index: number,
  isImplied: boolean,
  isStatic: boolean,
): BoundVariable {
  const syntax = variables[index] as VariableSyntax;
  const role = isStatic ? "static" : "variable";
  if (isImplied && syntax.initializer) {
    const initializer = naturallyTyped(binder, binder.bindValue(syntax.initializer));
    const local = binder.declareOnce(syntax.name, initializer.type, role);
    if (syntax.isConst) local.constant = initializer.constant;
    return { local, initializer, isImplied };
  }
  const type = declaredType(binder, variables, index);
  // The name is in scope in its own initializer, which a recursive codeblock relies on.
  const local = binder.declareOnce(syntax.name, type, role);
  local.isDim = syntax.isDim;
  local.isUnset = true;
  const initializer = bindInitialValue(binder, syntax, type) ?? (isStatic ? undefined : startValueOf(binder, type));
  local.isUnset = false;
  if (initializer && !isStatic && !syntax.initializer && !syntax.dimensions && !syntax.isConst)
    return { local, startValue: initializer };
  if (!initializer) local.survivesPasses = binder.context.isInLoop;
  if (syntax.isConst) local.constant = initializer?.constant;
  return { local, initializer };
}

export function bindVariables(
  binder: Binder,
  variables: readonly VariableSyntax[],
  isImplied: boolean,
  isStatic = false,
): BoundVariable[] {
  const bound: BoundVariable[] = [];
  let failure: { error: unknown } | undefined;
  for (const [i, { name }] of variables.entries()) {
    const known = binder.findLocal(name.text);
    try {
      bound.push(bindVariable(binder, variables, i, isImplied, isStatic));
    } catch (error) {
      if (binder.findLocal(name.text) === known) binder.declare(name, noType).hasFailed = true;
      failure ??= { error };
    }
  }
  if (failure) throw failure.error;
  return bound;
}

export function bindLocals(
  binder: Binder,
  { variables, isImplied, isStatic, isUsing }: StatementOf<"local">,
): BoundStatement {
  return { kind: "locals", variables: bindVariables(binder, variables, isImplied, isStatic), isUsing };
}

function partsOf(binder: Binder, type: Type, count: number): readonly Type[] | undefined {
  const method = methodsOf(lookupMembers(binder, type, "Deconstruct")).find(
    ({ member }) => member.parameters.length === count,
  );
  const systemTuple = type.kind === "named" && type.definition.name === "Tuple" ? type.typeArguments : undefined;
  return (
    tupleElements(type) ??
    systemTuple ??
    method?.member.parameters.map((parameter) => inTermsOf(method.owner, parameter.type))
  );
}

function deconstructedByExtension(binder: Binder, value: Bound, { variables }: StatementOf<"deconstruction">): Bound {
  const outputs = variables.map((declares): Argument => ({ ...declares.name, modifier: "out", declares }));
  return (
    attempt(() => patternCall(binder, pinned(value), "Deconstruct", bindArguments(binder, outputs))) ??
    binder.reject(`This value does not have ${variables.length} parts`)
  );
}

export function bindDeconstruction(binder: Binder, syntax: StatementOf<"deconstruction">): BoundStatement {
  const value = binder.bindValue(syntax.value);
  const parts = partsOf(binder, value.type, syntax.variables.length);
  if (parts?.length !== syntax.variables.length) return evaluate(deconstructedByExtension(binder, value, syntax));
  const elements = syntax.variables.map(({ name, type: written }, i) => {
    const type = written ? binder.scope.resolveType(written) : (parts[i] as Type);
    const local = name.text === "_" ? undefined : binder.declare(name, type);
    return {
      value: {
        kind: "declaration",
        type,
        local,
        showsType: !sameType(type, parts[i] as Type) || written !== undefined,
      } satisfies Bound,
    };
  });
  if (!isSpelledOtherwise(binder, value.type, "Deconstruct"))
    return evaluate(assignTo(bindTupleOf(binder, elements), pinned(value)));
  return evaluate(
    patternCall(
      binder,
      pinned(value),
      "Deconstruct",
      elements.map((each) => ({ ...each, passing: "out" })),
    ),
  );
}

/** `PUBLIC Fox` and `PUBLIC FoxPro` are how xBase code asks whether it runs under FoxPro. */
function productFlag(binder: Binder, name: string): Bound | undefined {
  return binder.dialect.hasFoxLibrary && /^fox(pro)?$/i.test(name) ? literal(binder.type("bool"), true) : undefined;
}

export function bindDynamicVariables(
  binder: Binder,
  syntax: StatementOf<"memvars"> | StatementOf<"fields">,
): BoundStatement {
  if (syntax.kind === "fields") {
    for (const { text } of syntax.names)
      binder.locals.add(binder.key(text), { role: "field", name: text, area: syntax.area?.text });
    return { kind: "nothing", isShown: true };
  }
  const { form } = syntax;
  if (form === "lparameters")
    binder.reject("LPARAMETERS must be the only parameter list of its routine, outside any block");
  if (!binder.has("memvar"))
    binder.reject(`${form.toUpperCase()} needs ${binder.hasRuntime ? "" : "/dialect:VO and "}/memvar`);
  binder.body.usesMemVarScope = true;
  const newArray = binder.dialect.hasFoxLibrary ? newFoxArray : newVoArray;
  const effects = syntax.variables.flatMap(({ name, isMacro, initializer, dimensions }, i): Bound[] => {
    const key = isMacro
      ? convert(binder, findVariable(binder, name) ?? memVar(binder, binder.text(name.text)), binder.type("string"))
      : binder.text(name.text);
    if (!isMacro) binder.declareForRoutine({ role: "memvar", name: name.text });
    if (form === "memvar") return [];
    let value = initializer ? binder.bindValue(initializer) : dimensions && newArray(binder, dimensions);
    if (form === "public" && !isMacro) value ??= productFlag(binder, name.text);
    if (form === "parameters") {
      binder.body.readsArgumentArray = true;
      const all = binder.body.argumentArray ?? binder.reject("PARAMETERS needs a routine without a parameter list");
      value = languageCall(binder, "Argument", binder.type("usual"), readLocal(all), binder.integer(i));
    }

    const declaration = languageCall(
      binder,
      form === "public" ? "DeclarePublic" : "DeclarePrivate",
      binder.type("void"),
      key,
    );
    return value ? [declaration, store(binder, memVar(binder, key), value)] : [declaration];
  });
  if (form === "parameters")
    binder.body.memVarParameters.push(...syntax.variables.map(({ name }) => ({ name: name.text, isAssigned: false })));
  return effects.length > 0 ? evaluate(...effects) : { kind: "nothing", isShown: true };
}
