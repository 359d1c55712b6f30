import { findAttribute, type Type } from "../../symbols/index.js";
import { categoryOf, integerShape, underlying, type Category } from "../type-categories.js";
import { tryConstant } from "./constant-values.js";
import { SourceField } from "./source-field.js";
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

function layoutOf(type: Type, pointerSize: number, open: Set<SourceType>): Layout {
  const definition = type.kind === "named" ? type.definition : undefined;
  if (definition instanceof SourceType && definition.isVoStruct && !open.has(definition)) {
    return voStructLayout(definition, open);
  }
  const [size, alignment] = (definition && findAttribute(definition, "VoStructAttribute")?.arguments) ?? [];
  if (typeof size === "bigint") return { size: Number(size), alignment: Number(alignment) || 1 };
  const bits = integerShape(underlying(type))?.bits;
  const plain = bits ? bits / 8 : (sizes[categoryOf(type) ?? "nint"] ?? pointerSize);
  return { size: plain, alignment: plain };
}

/** The sizes that X# records for a VOSTRUCT or UNION. */
export function voStructLayout(type: SourceType, open = new Set<SourceType>()): Layout {
  const pointerSize = type.program.options.platform === "x86" ? 4 : 8;
  const { form, alignment: packing } = type.parts[0]?.syntax ?? {};
  let size = 0;
  let alignment = 1;
  open.add(type);
  for (const field of type.members.all) {
    if (!(field instanceof SourceField) || !field.isActive) continue;
    const elementType = field.isFixedBuffer && field.type.kind === "pointer" ? field.type.element : field.type;
    const element = layoutOf(elementType, pointerSize, open);
    const length = element.size * (field.isFixedBuffer ? (bufferLength(field) ?? 1) : 1);
    // X# aligns a DIM member to the whole size of its element.
    const step = field.isFixedBuffer ? element.size || 1 : element.alignment;
    size = form === "union" ? Math.max(size, length) : roundUp(size, packing || step) + length;
    alignment = Math.max(alignment, step);
  }
  open.delete(type);
  return { size: roundUp(size, packing || alignment), alignment };
}
