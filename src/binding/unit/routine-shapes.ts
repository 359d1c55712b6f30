import type { Parameter } from "../../symbols/index.js";
import type { AccessorDeclaration } from "../../syntax/tree/index.js";
import type { BodySyntax } from "../bound-code.js";
import { branchAt } from "../declarations/collection/conditional-branches.js";
import type { SourceMethod } from "../declarations/members/source-method.js";
import { plainParameter } from "../declarations/members/source-parameter.js";
import {
  halfOf,
  type AccessorProperty,
  type AccessorRoutine,
  type SourceEvent,
  type SourceProperty,
} from "../declarations/members/source-property.js";
import { takesArgumentArray } from "../declarations/routines/clipper.js";
import { isExternal } from "../declarations/routines/routine-forms.js";
import type { NameScope } from "../names/name-scope.js";
import type { RoutineParameter, RoutineShape } from "../routine.js";

// Which declarations have a body, and what each body needs to know about its declaration.

export function hasCode(body: BodySyntax | undefined): body is BodySyntax {
  if (!body) return false;
  return "kind" in body ? body.kind !== "block" || body.statements.length > 0 : body.length > 0;
}

export function hasMethodBody(method: SourceMethod): boolean {
  const { owner, syntax } = method;
  if (isExternal(syntax)) return false;
  if (method.form === "constructor") return true;
  const mayLackBody = owner.form === "interface" || owner.members.otherPartOf(method) !== undefined;
  return !method.has("abstract") && (!mayLackBody || hasCode(syntax.body));
}

export function hasBodies(member: SourceProperty | SourceEvent): boolean {
  const { accessors } = member.syntax;
  if (member.has("abstract") || member.has("extern")) return false;
  if (member.owner.form === "interface") return accessors.some(({ body }) => hasCode(body));
  return accessors.some(({ body }) => hasCode(body) || (body && "kind" in body));
}

export function hasHalfBody(property: AccessorProperty, { syntax }: AccessorRoutine): boolean {
  if (property.has("abstract") || property.has("extern")) return false;
  return property.owner.form !== "interface" || hasCode(syntax.body);
}

/** A half in another file or `#if` branch stays there, as a method that the property calls. */
export function standsWithHost({ host }: AccessorProperty, { syntax, scope }: AccessorRoutine): boolean {
  return (
    scope.unit === host.scope.unit && branchAt(scope.unit, syntax.start) === branchAt(scope.unit, host.syntax.start)
  );
}

/** The halves that become the accessors of one C# property. */
export function halvesOf(property: AccessorProperty): AccessorRoutine[] {
  const { host, routines } = property;
  const other = routines.find((routine) => halfOf(routine) !== halfOf(host));
  return other ? [host, other] : [host];
}

function routineParameter({ name, type, passing }: Parameter): RoutineParameter {
  return { name, csharpName: name, type, passing };
}

/** Of a function, method, constructor or operator. */
export function methodShape(method: SourceMethod): RoutineShape {
  const { scope, syntax, form, isClipper } = method;
  const parameters = method.declaredParameters.map((parameter, index): RoutineParameter => {
    if (!isClipper) return routineParameter(method.parameters[index] ?? parameter);
    const { defaultValue, localType } = syntax.signature.parameters[index] ?? {};
    const type = localType ? scope.resolveType(localType) : parameter.type;
    return { ...routineParameter(parameter), type, defaultValue };
  });
  return {
    scope,
    name: syntax.name.text,
    member: method,
    servesProperty: syntax.servesProperty,
    form: form === "constructor" || form === "destructor" ? form : "method",
    isStatic: method.isStatic,
    isAsync: method.has("async"),
    returnType: method.returnType,
    parameters,
    argumentArray: takesArgumentArray(method) ? method.parameters[0]?.name : undefined,
  };
}

function getterOrSetter(
  member: SourceProperty | SourceEvent | AccessorProperty,
  isGetter: boolean,
): Omit<RoutineShape, "scope" | "name" | "parameters"> {
  const returnType = isGetter ? member.type : member.owner.program.types.of("void");
  return { member, form: isGetter ? "getter" : "setter", isStatic: member.isStatic, isAsync: false, returnType };
}

/** Of an accessor of a PROPERTY or an EVENT. */
export function accessorShape(member: SourceProperty | SourceEvent, { form }: AccessorDeclaration): RoutineShape {
  const value = form === "get" ? [] : [plainParameter("value", member.type)];
  const parameters = [...member.declaredParameters, ...value].map(routineParameter);
  return {
    ...getterOrSetter(member, form === "get"),
    scope: member.outerScope,
    name: member.syntax.name.text,
    parameters,
  };
}

/** Of an ACCESS or an ASSIGN. */
export function halfShape(property: AccessorProperty, routine: AccessorRoutine): RoutineShape {
  const isGetter = halfOf(routine) === "get";
  const parameters = property.parametersOf(routine).map(routineParameter);
  const [value] = parameters;
  if (value && !isGetter) {
    const isAccessor =
      !property.isMethodPair && halvesOf(property).includes(routine) && standsWithHost(property, routine);
    parameters[0] = { ...value, type: property.type, csharpName: isAccessor ? "value" : value.name };
  }
  return { ...getterOrSetter(property, isGetter), scope: routine.scope, name: routine.syntax.name.text, parameters };
}

/** Of a routine that X# supplies, with neither parameters nor a result. */
export function suppliedShape(scope: NameScope, name: string, form: "method" | "constructor"): RoutineShape {
  const returnType = scope.program.types.of("void");
  return { scope, name, form, isStatic: form === "method", isAsync: false, returnType, parameters: [] };
}
