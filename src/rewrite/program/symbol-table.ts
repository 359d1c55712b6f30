import type { Program } from "../../binding/declarations/program.js";
import { freeMarkedName } from "../../binding/names/added-names.js";
import { NameScope } from "../../binding/names/name-scope.js";
import * as build from "../../csharp/build.js";
import type * as cs from "../../csharp/tree/index.js";
import type { SourceUnit } from "../../syntax/tree/index.js";
import { apart, lineComment } from "../declarations/rewritten.js";
import { type FileContext } from "../file-context.js";
import { enclosingMeaning, enclosingMembers } from "../names/csharp-lookup.js";
import type { Namer } from "../names/namer.js";

// Each symbol of a project is made once, as a field of the class `Symbols`, and is spelled as in the source.

const inheritedNames = ["Equals", "GetHashCode", "GetType", "MemberwiseClone", "ReferenceEquals", "ToString"];

function symbolClassName({ usage }: Program): string {
  return freeMarkedName("Symbols", (name) => usage.spells(name.toLowerCase()));
}

/** Gives nothing for a symbol that the source never writes as `#name`, or where a library's name hides the class. */
export function symbolReference(scope: NameScope, symbol: string): cs.Expression | undefined {
  const spelling = scope.program.usage.spellingOfSymbol(symbol);
  if (spelling === undefined) return undefined;
  const name = symbolClassName(scope.program);
  const isHidden = enclosingMeaning(scope, name, 0) !== undefined || enclosingMembers(scope, name).length > 0;
  return isHidden ? undefined : build.member(build.name(name), spelling);
}

export function symbolClass(
  namer: Namer,
  program: Program,
  unit: SourceUnit,
  symbols: Iterable<string>,
): cs.Declaration {
  const type = namer.typeName(program.types.of("symbol"), new NameScope(program.namesOf(unit), ""));
  const members = [...new Set(symbols)].sort().map((symbol): cs.Declaration => {
    const name = program.usage.spellingOfSymbol(symbol) as string;
    const initializer: cs.Expression = { kind: "new", arguments: [{ value: build.string(symbol) }] };
    const modifiers = ["public", ...(inheritedNames.includes(name) ? ["new"] : []), "static", "readonly"];
    return { kind: "field", modifiers, type, variables: [{ name, initializer }] };
  });
  const leading = [lineComment("The symbols that the X# wrote as #name.")];
  const name = symbolClassName(program);
  return apart<cs.Declaration>({
    kind: "type",
    keyword: "class",
    name,
    modifiers: ["internal", "static"],
    baseTypes: [],
    members,
    leading,
  });
}

/** A project of one file has the class at the end of that file, so that the C# which is printed is whole. */
export function withOwnSymbols(file: FileContext, body: readonly cs.Declaration[]): readonly cs.Declaration[] {
  const { namer, program, unit, symbols } = file;
  if (symbols.size === 0 || program.units.length > 1) return body;
  const table = symbolClass(namer, program, unit, symbols);
  const last = body.at(-1);
  const isOnly = body.filter(({ kind }) => kind === "namespace" || kind === "type").length === 1;
  return last?.kind === "namespace" && isOnly
    ? body.with(-1, { ...last, members: [...last.members, table] })
    : [...body, table];
}
