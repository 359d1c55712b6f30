import type { CompilerOptions } from "../../../options/compiler-options.js";
import { dialectOf } from "../../../options/dialects.js";
import type { RoutineDeclaration, SourceUnit } from "../../../syntax/tree/index.js";
import { switchAt } from "../../names/switches.js";

export type RoutineForm = RoutineDeclaration["form"];

/** What a routine is once /vo1 has made a constructor of Init and a destructor of Axit. */
export function formOf(routine: RoutineDeclaration, options: CompilerOptions, inInterface: boolean): RoutineForm {
  if (routine.isOfDefinedClass) return routine.form;
  if (routine.form !== "method" || !options.switches.vo1 || !dialectOf(options).hasRuntimeTypes || inInterface) {
    return routine.form;
  }
  const key = routine.name.text.toLowerCase();
  return key === "init" ? "constructor" : key === "axit" ? "destructor" : "method";
}

export function isStartFunction({ form, name }: RoutineDeclaration, options: CompilerOptions): boolean {
  return (form === "function" || form === "procedure") && name.text.toLowerCase() === dialectOf(options).entryName;
}

export function isExternal({ dllImport, modifiers, attributes }: RoutineDeclaration): boolean {
  return (
    dllImport !== undefined ||
    modifiers.includes("extern") ||
    attributes.some(({ type }) => /^dllimport(attribute)?$/i.test(type.parts.at(-1)?.text ?? ""))
  );
}

/** Whether the signature gives the Clipper calling convention. A PARAMETERS statement in the body does too. */
export function hasClipperSignature(
  routine: RoutineDeclaration,
  form: RoutineForm,
  unit: SourceUnit,
  options: CompilerOptions,
): boolean {
  if (!dialectOf(options).hasRuntimeTypes || routine.runsAt || isExternal(routine)) return false;
  if (form === "access" || form === "assign" || form === "destructor" || form === "operator") return false;
  if (form === "constructor" && routine.modifiers.includes("static")) return false;
  const { parameters, convention, isVariadic } = routine.signature;
  if (isVariadic || parameters.some(({ type, isSelf }) => type !== undefined || isSelf)) return false;
  if (convention) return convention === "clipper";
  // The untyped parameters of Xbase++'s Main receive the command line.
  if (isStartFunction(routine, options))
    return dialectOf(options).hasXppSyntax && (parameters.length > 0 || switchAt(unit, options, "vo5", routine.start));
  // Without /vo15 X# refuses untyped parameters, so that switch changes no meaning here.
  return parameters.length > 0 || switchAt(unit, options, "vo5", routine.start);
}

// prettier-ignore
const unaryOperators: Readonly<Record<string, readonly [string, string]>> = {
  "+": ["UnaryPlus", "+"], "-": ["UnaryNegation", "-"], "!": ["LogicalNot", "!"], not: ["LogicalNot", "!"],
  "~": ["OnesComplement", "~"], "++": ["Increment", "++"], "--": ["Decrement", "--"], true: ["True", "true"],
  false: ["False", "false"], implicit: ["Implicit", "implicit"], explicit: ["Explicit", "explicit"],
};

// prettier-ignore
const binaryOperators: Readonly<Record<string, readonly [string, string]>> = {
  "+": ["Addition", "+"], "-": ["Subtraction", "-"], "*": ["Multiply", "*"], "/": ["Division", "/"],
  "%": ["Modulus", "%"], "&": ["BitwiseAnd", "&"], and: ["BitwiseAnd", "&"], "|": ["BitwiseOr", "|"],
  or: ["BitwiseOr", "|"], "~": ["ExclusiveOr", "^"], "<<": ["LeftShift", "<<"], ">>": ["RightShift", ">>"],
  "==": ["Equality", "=="], "!=": ["Inequality", "!="], "<": ["LessThan", "<"], "<=": ["LessThanOrEqual", "<="],
  ">": ["GreaterThan", ">"], ">=": ["GreaterThanOrEqual", ">="],
};

/** An operator's metadata name and C# symbol; nothing when it has the wrong number of operands. */
export function operatorOf(routine: RoutineDeclaration): { name: string; symbol: string } | undefined {
  const table = routine.signature.parameters.length === 1 ? unaryOperators : binaryOperators;
  const found = table[routine.name.text.toLowerCase().replaceAll(".", "")];
  return found && { name: `op_${found[0]}`, symbol: found[1] };
}
