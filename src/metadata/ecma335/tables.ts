import { FormatError } from "../metadata-error.js";
import { addTo } from "../../symbols/multimap.js";
import { ByteReader } from "./byte-reader.js";
import { readStreams } from "./pe-file.js";
import { codedIndexes, codedIndexWidth, schema, tableNames } from "./schema.js";
import type { CodedIndex, ColumnType, TableName } from "./schema.js";

const wideHeap = { string: 1, guid: 2, blob: 4 };
const hasExtraData = 0x40;
const noRows: readonly number[] = [];

/** One column of a table. Rows count from 1. */
export class Column {
  private rowsByValue: Map<number, number[]> | undefined;

  constructor(
    private readonly stream: Buffer,
    private readonly start: number,
    private readonly width: number,
    private readonly rowSize: number,
    readonly count: number,
  ) {}

  at(row: number): number {
    if (!(row >= 1 && row <= this.count)) throw new FormatError("it refers to a row that does not exist");
    const position = this.start + (row - 1) * this.rowSize;
    return this.width === 2 ? this.stream.readUInt16LE(position) : this.stream.readUInt32LE(position);
  }

  /** Does not rely on the table being sorted: obfuscators leave them unsorted. */
  rowsWith(value: number): readonly number[] {
    if (!this.rowsByValue) {
      this.rowsByValue = new Map();
      for (let row = 1; row <= this.count; row++) addTo(this.rowsByValue, this.at(row), row);
    }
    return this.rowsByValue.get(value) ?? noRows;
  }

  /** For a column that starts a run in a table of `targetCount` rows: the run that `row` owns. */
  run(row: number, targetCount: number): number[] {
    const end = Math.min(row < this.count ? this.at(row + 1) : Infinity, targetCount + 1);
    const rows: number[] = [];
    for (let target = Math.max(this.at(row), 1); target < end; target++) rows.push(target);
    return rows;
  }
}

export type Tables = {
  readonly [Table in TableName]: { readonly count: number } & Record<keyof (typeof schema)[Table], Column>;
};

/** The tables and heaps of a .NET PE file. */
export class Metadata {
  readonly tables: Tables;
  private readonly strings: Buffer;
  private readonly blobs: Buffer;
  private readonly guids: Buffer;

  constructor(file: Buffer) {
    const streams = readStreams(file);
    const tables = streams.get("#~") ?? streams.get("#-");
    if (!tables) throw new FormatError("it has no metadata tables");
    this.tables = layOutTables(tables);
    this.strings = streams.get("#Strings") ?? Buffer.alloc(0);
    this.blobs = streams.get("#Blob") ?? Buffer.alloc(0);
    this.guids = streams.get("#GUID") ?? Buffer.alloc(0);
    const { FieldPtr, MethodPtr, ParamPtr, EventPtr, PropertyPtr } = this.tables;
    if ([FieldPtr, MethodPtr, ParamPtr, EventPtr, PropertyPtr].some(({ count }) => count > 0)) {
      throw new FormatError("its tables are in the edit-and-continue layout, which is not supported");
    }
  }

  string(column: Column, row: number): string {
    const start = column.at(row);
    const end = this.strings.indexOf(0, start);
    if (end < 0) throw new FormatError("a name lies outside the string heap");
    return this.strings.toString("utf8", start, end);
  }

  blob(column: Column, row: number): ByteReader {
    const reader = new ByteReader(this.blobs, column.at(row));
    return reader.take(reader.compressed());
  }

  guid(column: Column, row: number): string {
    const end = column.at(row) * 16;
    return this.guids.toString("hex", end - 16, end);
  }
}

function layOutTables(stream: Buffer): Tables {
  const reader = new ByteReader(stream, 6);
  const heapSizes = reader.u16();
  const present = reader.integer(8, false);
  reader.skip(8);
  if (present >> BigInt(tableNames.length)) throw new FormatError("it has tables that ECMA-335 does not define");
  const counts = new Map(tableNames.map((name, i) => [name, (present >> BigInt(i)) & 1n ? reader.u32() : 0]));
  if (heapSizes & hasExtraData) reader.skip(4);

  const rowCount = (table: TableName): number => counts.get(table) ?? 0;
  const widthOf = (type: ColumnType): number => {
    if (typeof type === "number") return type;
    if (type === "string" || type === "guid" || type === "blob") return heapSizes & wideHeap[type] ? 4 : 2;
    if (type in codedIndexes) return codedIndexWidth(type as CodedIndex, rowCount);
    return rowCount(type as TableName) > 0xffff ? 4 : 2;
  };
  const tables = tableNames.map((table) => {
    const count = rowCount(table);
    const widths = Object.entries<ColumnType>(schema[table]).map(([name, type]) => [name, widthOf(type)] as const);
    const rowSize = widths.reduce((sum, [, width]) => sum + width, 0);
    let position = reader.skip(rowSize * count);
    const columns = widths.map(([name, width]) => {
      position += width;
      return [name, new Column(stream, position - width, width, rowSize, count)] as const;
    });
    return [table, { count, ...Object.fromEntries(columns) }] as const;
  });
  return Object.fromEntries(tables) as Tables;
}
