import { expectedSyntax, unsupportedSyntax } from "../../diagnostics/catalogue/syntax.js";
import type { DeclaredNameContext, DecorationsContext, RoutineLineContext } from "../generated/XSharpParser.js";
import { XSharpParser as T } from "../generated/XSharpParser.js";
import { written, type MarkedToken } from "../marking/marked-token.js";
import { SyntaxFailure } from "../syntax-failure.js";
import type { Decorated, Identifier, NamedTypeSyntax, RoutineDeclaration } from "../tree/index.js";
import { buildBlock, headInBody } from "./blocks.js";
import { closeIfEnded } from "./containment.js";
import { buildOptional } from "./expressions.js";
import type { LineReader } from "./line-reader.js";
import { identifier, lowerKeyword, optionalIdentifier } from "./names.js";
import { buildAttributes, buildModifiers, buildSignature } from "./signatures.js";
import { aliasOf, buildNamePart } from "./types.js";

/** What every declaration has, read just after its first line. */
export function buildDecorated(lines: LineReader, node: DecorationsContext): Decorated {
  const { start } = node.start!;
  const end = lines.lastEnd;
  return {
    start,
    end,
    attributes: buildAttributes(lines, node._blocks),
    modifiers: buildModifiers(node),
    headerEnd: end,
  };
}

/** The `IList<T>` of `METHOD IList<T>.Add`. */
export function buildExplicitInterface(node: DeclaredNameContext | undefined): NamedTypeSyntax | undefined {
  const parts = node?._qualifiers.map(buildNamePart);
  const last = parts?.at(-1);
  if (!node || !parts || !last) return undefined;
  return { kind: "namedType", start: node.start!.start, end: last.end, alias: aliasOf(node._alias), parts };
}

const operatorSpellings: Readonly<Record<string, string>> = {
  "<>": "!=",
  "#": "!=",
  "&&": "&",
  "||": "|",
  ".T.": "true",
  ".F.": "false",
};

function routineName({ _name: name, _spelling: symbol, _form: form }: RoutineLineContext): Identifier {
  if (!symbol) return identifier(name ? name._name : form);
  const { key } = written(symbol);
  const text = (symbol as MarkedToken).count === 2 ? ">>" : (operatorSpellings[key] ?? key.toLowerCase());
  return { start: symbol.start, end: symbol.stop, text };
}

export function buildRoutine(lines: LineReader): RoutineDeclaration {
  const line = lines.parse("routineLine");
  const decorated = buildDecorated(lines, line._decoration!);
  const form = lowerKeyword<RoutineDeclaration["form"]>(line._form);
  const name = routineName(line);
  const signature = buildSignature(lines, line._heading!, line._name);
  const ownerClass = optionalIdentifier(line._clauses.find((clause) => clause._owner)?._owner);
  const runsAt = line._clauses.find((clause) => clause._runsAt)?._runsAt;
  const result = line._clauses.find((clause) => clause._body)?._body;
  const entity = { form, name: ownerClass && line._name ? `${ownerClass.text}.${name.text}` : name.text, signature };
  const body = lines.file.within(entity, () => buildOptional(lines, result) ?? buildBlock(lines));
  closeIfEnded(lines, headInBody(lines));
  return {
    kind: "routine",
    ...decorated,
    end: lines.lastEnd,
    form,
    name,
    explicitInterface: buildExplicitInterface(line._name),
    signature,
    ownerClass,
    runsAt: runsAt ? lowerKeyword<"init1" | "init2" | "init3" | "exit">(runsAt) : undefined,
    body,
  };
}

/** `library[.extension].function[@12][#hint] [ANSI | UNICODE | AUTO]`; either name may be in quotes. */
const importTarget =
  /^(?<library>"[^"]*"|[^."\s]+(?:\.[^."\s]+)??)\.(?<entry>"[^"]*"|[^."\s@#]+)(?<size>@\d+)?(?: ?# ?\d+)?(?: (?<charSet>ansi|unicode|auto))?$/i;

export function buildImport(lines: LineReader): RoutineDeclaration {
  const line = lines.parse("importLine");
  const { start } = line._parts[0]!;
  const words = line._parts.map(written).map(({ text, spaced }) => (spaced ? " " : "") + text.replace(/^@@/, ""));
  const target = words
    .join("")
    .trim()
    .replace(/ ?\. ?/g, ".");
  const { library, entry, size = "", charSet } = importTarget.exec(target)?.groups ?? {};
  if (!library || !entry) throw new SyntaxFailure(start, expectedSyntax("library.function", `'${target}'`));
  if (/^\d+$/.test(entry))
    throw new SyntaxFailure(start, unsupportedSyntax("An import by number", "Name the function"));
  const unquote = (text: string): string => text.replaceAll('"', "");
  return {
    kind: "routine",
    ...buildDecorated(lines, line._decoration!),
    form: line._form!.type === T.FUNCTION ? "function" : "procedure",
    name: identifier(line._name!._name),
    signature: buildSignature(lines, line._heading!),
    dllImport: { library: unquote(library), entryPoint: unquote(entry) + size, charSet: charSet?.toLowerCase() },
  };
}
