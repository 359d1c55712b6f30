import { assignsThroughAccess } from "../../../diagnostics/catalogue/xbasepp.js";
import type {
  AccessorDeclaration,
  Expression,
  Identifier,
  Modifier,
  PropertyDeclaration,
  RoutineDeclaration,
  TypeSyntax,
} from "../../tree/index.js";
import type { FileState } from "../file-state.js";
import { callOf, memberOf, named } from "../fox/nodes.js";
import { ownClassAt } from "./member-lines.js";

/** A variable whose reading or assigning calls a method. */
export interface AccessedVariable {
  readonly name: Identifier;
  readonly modifiers: readonly Modifier[];
  readonly type?: TypeSyntax;
  /** The token at which its property stands, and the line's last if that is a declaration. */
  readonly start: number;
  readonly end: number;
  access?: RoutineDeclaration;
  assign?: RoutineDeclaration;
}

/** Whether the method can be the accessor itself: it serves one half, and has just the parameters of that half. */
export function formAsAccessor(words: readonly string[], method: RoutineDeclaration): "access" | "assign" | undefined {
  const { parameters, convention, isVariadic } = method.signature;
  if (convention === "clipper" || isVariadic || (words.includes("ACCESS") && words.includes("ASSIGN")))
    return undefined;
  if (words.includes("ACCESS")) return parameters.length === 0 ? "access" : undefined;
  return parameters.length === 1 ? "assign" : undefined;
}

/** The method gives its name to the property, so it needs another. */
export function nameBehindProperty(file: FileState, words: readonly string[], name: Identifier): Identifier {
  const verb = !words.includes("ASSIGN") ? "Get" : words.includes("ACCESS") ? "GetOrSet" : "Set";
  let text = verb + name.text.charAt(0).toUpperCase() + name.text.slice(1);
  while (file.input.tokens.some(({ key }) => key === text.toUpperCase())) text += "_";
  return { ...name, text };
}

/** X# gives the value to the ACCESS method. Where that takes none it compiles nothing, and the ASSIGN method is meant. */
function setterOf(file: FileState, { name, access, assign }: AccessedVariable): RoutineDeclaration | undefined {
  if (!access || !assign || access === assign) return assign;
  const { parameters, convention } = access.signature;
  const isClipper = convention ? convention === "clipper" : file.switchAt("vo5", access.start);
  if (parameters.length === 0 && !isClipper) return assign;
  file.report(assign.name.start, assignsThroughAccess(name.text, access.name.text, assign.name.text));
  return access;
}

export function propertyOf(file: FileState, owner: string, variable: AccessedVariable): PropertyDeclaration {
  const { name, modifiers, start, end, access } = variable;
  const place = { start, end: start };
  const target: Expression = modifiers.includes("static") ? ownClassAt(place, owner) : { kind: "self", ...place };
  const accessor = (form: "get" | "set", method: RoutineDeclaration | undefined): AccessorDeclaration[] => {
    if (!method) return [];
    const call = callOf(memberOf(target, method.name.text), ...(form === "set" ? [named(place, "value")] : []));
    return [{ ...place, headerEnd: start, attributes: [], modifiers: [], form, body: [call] }];
  };
  return {
    ...{ kind: "property", start, end, headerEnd: end, attributes: [], modifiers, name },
    ...{ isSelf: false, isAuto: false, parameters: [] },
    type: variable.type ?? (access ? access.signature.returnType : variable.assign?.signature.parameters[0]?.type),
    accessors: [...accessor("get", access), ...accessor("set", setterOf(file, variable))],
  };
}
