import type { AssemblySet } from "../../src/metadata/assembly-set.js";
import { shippedPath } from "../../src/package-root.js";
import type { Constant, Field, Member, Method, Parameter, Type } from "../../src/symbols/index.js";

export const runtimeFunctionsPath = shippedPath("docs", "runtime-functions.md");

const functionClasses = [
  ["VoRuntime.VoFunctions", "Language, strings, numbers, dates and arrays"],
  ["VoRuntime.Data.DataFunctions", "Files, tables and macros"],
  ["VoRuntime.Fox.FoxFunctions", "FoxPro"],
  ["VoRuntime.Xpp.XppFunctions", "Xbase++"],
  ["VoRuntime.Harbour.HarbourFunctions", "Harbour"],
] as const;

// prettier-ignore
const xsharpTypes = new Map(Object.entries({
  Void: "VOID", Boolean: "LOGIC", Char: "CHAR", Byte: "BYTE", Int16: "SHORT", UInt16: "WORD", Int32: "INT",
  UInt32: "DWORD", Int64: "INT64", UInt64: "UINT64", Single: "REAL4", Double: "REAL8", Decimal: "DECIMAL",
  String: "STRING", Object: "OBJECT", IntPtr: "PTR", Usual: "USUAL", VoArray: "ARRAY", VoFloat: "FLOAT",
  VoDate: "DATE", VoSymbol: "SYMBOL", VoCurrency: "CURRENCY", VoBinary: "BINARY", Codeblock: "CODEBLOCK", Psz: "PSZ",
}));

/** The page that lists the shim's functions and constants, as X# code sees them. */
export function runtimeFunctionsPage(assemblies: AssemblySet): string {
  const sections = functionClasses.flatMap(([fullName, title]) => {
    const members = assemblies.findType(fullName)?.allMembers() ?? [];
    const methods = members.filter((member) => member.kind === "method");
    const values = members.filter((member) => member.kind === "field" || member.kind === "property");
    const functionCount = new Set(methods.map(({ name }) => name.toLowerCase())).size;
    return [
      `## ${title}`,
      `\`${fullName}\` has ${functionCount} functions, and ${values.length} constants and globals.`,
      ...codeBlock(methods.map(describeMethod)),
      ...codeBlock(values.map(describeValue)),
    ];
  });
  const introduction =
    "These are the functions and constants of the runtime shim, in X# notation. Square brackets mark a parameter that\n" +
    "may be left out. Code that needs another function converts with `--runtime xsharp`.\n" +
    "`npx tsx scripts/build-indexes.ts shim` makes this page from the compiled shim.";
  return `${["# Runtime functions", introduction, ...sections].join("\n\n")}\n`;
}

function codeBlock(lines: readonly string[]): string[] {
  return lines.length === 0 ? [] : [["```text", ...lines, "```"].join("\n")];
}

function describeMethod(method: Method): string {
  const typeParameters = method.typeParameters.map(({ name }) => name).join(", ");
  const parameters = method.parameters.map(describeParameter).join(", ");
  return `${method.name}${typeParameters && `<${typeParameters}>`}(${parameters}) AS ${typeName(method.returnType)}`;
}

function describeParameter({ name, type, passing, isParams, isOptional }: Parameter): string {
  const keyword = isParams ? "PARAMS" : passing === "value" ? "AS" : passing.toUpperCase();
  const isUntyped = isOptional && typeName(type) === "USUAL";
  const text = isUntyped ? name : `${name} ${keyword} ${typeName(type)}`;
  return isOptional ? `[${text}]` : text;
}

function describeValue(member: Field | Extract<Member, { kind: "property" }>): string {
  const constant = member.kind === "field" ? member.constant : undefined;
  return `${member.name}${constant === undefined ? "" : ` := ${describeConstant(constant)}`} AS ${typeName(member.type)}`;
}

function describeConstant(value: Constant): string {
  if (typeof value !== "string") return String(value).toUpperCase();
  const quoted = JSON.stringify(value);
  return quoted.includes("\\") ? `e${quoted}` : quoted;
}

function typeName(type: Type): string {
  if (type.kind === "array") return `${typeName(type.element)}[${",".repeat(type.rank - 1)}]`;
  if (type.kind === "pointer") return `${typeName(type.element)} PTR`;
  if (type.kind !== "named") return "name" in type ? type.name : type.kind.toUpperCase();
  const { name } = type.definition;
  const typeArguments = type.typeArguments.map(typeName).join(", ");
  if (!typeArguments) return xsharpTypes.get(name) ?? name;
  return name === "VoArray" ? `ARRAY OF ${typeArguments}` : `${name}<${typeArguments}>`;
}
