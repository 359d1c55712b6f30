import type { AttributeData, Constant } from "../../symbols/index.js";
import type { AttributeRecord, ConstantRecord } from "../records.js";

export const none: readonly never[] = [];

export function toConstant(record: ConstantRecord): Constant {
  if (typeof record !== "object" || record === null) return record;
  return "integer" in record ? BigInt(record.integer) : Number(record.real);
}

export function toAttributes(records: readonly AttributeRecord[] | undefined): readonly AttributeData[] {
  if (!records) return none;
  return records.map((record) => ({
    fullName: record.fullName,
    arguments: record.arguments.map((value) =>
      typeof value === "object" && value && "items" in value ? value.items.map(toConstant) : toConstant(value),
    ),
  }));
}
