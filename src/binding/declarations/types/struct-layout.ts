import { findAttribute, type Type } from "../../../symbols/index.js";
import { categoryOf, integerShape, underlying, type Category } from "../../type-categories.js";
import { tryConstant } from "../constants/constant-values.js";
import type { Program } from "../program.js";
import { SourceField } from "../members/source-field.js";
import { SourceType } from "./source-type.js";

export interface Layout {
  readonly size: number;
  /** The size of its largest primitive part. */
  readonly alignment: number;
}

// prettier-ignore
const sizes: Partial<Record<Category, number>> = {
  bool: 1, char: 2, float: 4, double: 8, decimal: 16, winBool: 4, winDate: 4, date: 4, symbol: 4,
};

/** The number of elements of a DIM member, if its dimensions are constant. */
export function bufferLength({ variable, outerScope }: SourceField): number | undefined {
  const lengths = (variable.dimensions ?? []).map((dimension) => tryConstant(dimension, outerScope));
  return lengths.every((length) => typeof length === "bigint")
    ? Number(lengths.reduce((a, b) => a * b, 1n))
    : undefined;
}

function roundUp(value: number, step: number): number {
  return Math.ceil(value / step) * step;
}

/** X# computes a structure's size by rules of its own; .NET lays it out by others. */
type Rules = "xsharp" | "dotnet";

function layoutOf(type: Type, pointerSize: number, rules: Rules, open: Set<SourceType>): Layout {
  const definition = type.kind === "named" ? type.definition : undefined;
  if (definition instanceof SourceType && definition.isVoStruct && !open.has(definition)) {
    return voStructLayout(definition, rules, open);
  }
  const [size, alignment] = (definition && findAttribute(definition, "VoStructAttribute")?.arguments) ?? [];
  if (typeof size === "bigint") return { size: Number(size), alignment: Number(alignment) || 1 };
  const bits = integerShape(underlying(type))?.bits;
  const plain = bits ? bits / 8 : (sizes[categoryOf(type) ?? "nint"] ?? pointerSize);
  return { size: plain, alignment: plain };
}

/** The sizes of a VOSTRUCT or UNION: those that X# records, unless `rules` says otherwise. */
export function voStructLayout(type: SourceType, rules: Rules = "xsharp", open = new Set<SourceType>()): Layout {
  const pointerSize = type.program.options.platform === "x86" ? 4 : 8;
  const { form, alignment: packing } = type.parts[0]?.syntax ?? {};
  // To X#, ALIGN is the boundary of every member; to .NET, the largest boundary.
  const boundary = (step: number): number => (rules === "xsharp" ? packing || step : Math.min(packing || 8, step));
  let size = 0;
  let alignment = 1;
  open.add(type);
  for (const field of type.members.all) {
    if (!(field instanceof SourceField) || !field.isActive) continue;
    const elementType = field.isFixedBuffer && field.type.kind === "pointer" ? field.type.element : field.type;
    const element = layoutOf(elementType, pointerSize, rules, open);
    const length = element.size * (field.isFixedBuffer ? (bufferLength(field) ?? 1) : 1);
    // X# aligns a DIM member to the whole size of its element.
    const step = field.isFixedBuffer && rules === "xsharp" ? element.size || 1 : element.alignment;
    size = form === "union" ? Math.max(size, length) : roundUp(size, boundary(step)) + length;
    alignment = Math.max(alignment, rules === "xsharp" ? step : boundary(step));
  }
  open.delete(type);
  return { size: roundUp(size, boundary(alignment)), alignment };
}

/**
 * What _SIZEOF gives, where C#'s `sizeof` would give something else. For one platform, X# takes the size of the
 * project's own VOSTRUCTs from its own rules.
 */
export function deviatingSize(type: Type, program: Program): number | undefined {
  const definition = type.kind === "named" ? type.definition : undefined;
  const isOwn = definition instanceof SourceType && definition.isVoStruct && definition.program === program;
  if (!isOwn || program.options.platform === "anycpu") return undefined;
  const { size } = voStructLayout(definition);
  return size === voStructLayout(definition, "dotnet").size ? undefined : size;
}
