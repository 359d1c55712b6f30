import { defineDiagnostic } from "../diagnostic.js";

export const oemTables = defineDiagnostic({
  code: "XC4130",
  severity: "warning",
  title: "Table marked with a DOS code page",
  help: "Under the default `SetAnsi(TRUE)`, X# stores ANSI text in such a table whatever its mark. The shim follows the mark, so accented letters that the X# program wrote would be garbled. Convert with `-p AnsiInOemTables=true` to read and write as X# did, or with `-p AnsiInOemTables=false` if the text is really OEM.",
  message: (table: string, others: number) =>
    `'${table}'${others > 0 ? ` (like ${others} more)` : ""} is marked with a DOS code page, but X# writes ANSI text into it. Choose with -p AnsiInOemTables=true or =false.`,
});

export const notALogicProperty = defineDiagnostic({
  code: "XC4131",
  severity: "error",
  title: "Property must be true or false",
  help: "The property chooses how tables are read, so no other value is guessed at.",
  message: (name: string, value: string) => `The property ${name} must be true or false, not '${value}'.`,
});
