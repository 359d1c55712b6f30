import type { Token as GrammarToken } from "antlr4ng";
import { expectedSyntax, unsupportedSyntax } from "../../../diagnostics/catalogue/syntax.js";
import { written, type MarkedToken } from "../../marking/marked-token.js";
import { SyntaxFailure } from "../../syntax-failure.js";
import type { Identifier, RoutineDeclaration } from "../../tree/index.js";
import type { VisitorPart } from "../builder.js";
import { requireFeature } from "../dialect-checks.js";
import type { FileState } from "../file-state.js";
import { entityOfRoutine } from "../literals/entity-names.js";
import { identifier, lowerKeyword, optionalIdentifier } from "../tokens.js";

const operatorSynonyms: Readonly<Record<string, string>> = {
  "<>": "!=",
  "#": "!=",
  "&&": "&",
  "||": "|",
  ".T.": "true",
  ".F.": "false",
};

function operatorName(symbol: GrammarToken): Identifier {
  const { key } = written(symbol);
  const text = (symbol as MarkedToken).count === 2 ? ">>" : (operatorSynonyms[key] ?? key.toLowerCase());
  return { start: symbol.start, end: symbol.stop, text };
}

/** `library[.extension].function[@12][#hint] [ANSI | UNICODE | AUTO]`; either name may be in quotes. */
const importTarget =
  /^(?<library>"[^"]*"|[^."\s]+(?:\.[^."\s]+)??)\.(?<entry>"[^"]*"|[^."\s@#]+)(?<size>@\d+)?(?: ?# ?\d+)?(?: (?<charSet>ansi|unicode|auto))?$/i;

function readImportTarget(parts: readonly GrammarToken[]): RoutineDeclaration["dllImport"] {
  const { start } = parts[0]!;
  const words = parts.map(written).map(({ text, spaced }) => (spaced ? " " : "") + text.replace(/^@@/, ""));
  const target = words
    .join("")
    .trim()
    .replace(/ ?\. ?/g, ".");
  const { library, entry, size = "", charSet } = importTarget.exec(target)?.groups ?? {};
  if (!library || !entry) throw new SyntaxFailure(start, expectedSyntax("library.function", `'${target}'`));
  if (/^\d+$/.test(entry))
    throw new SyntaxFailure(start, unsupportedSyntax("An import by number", "Name the function"));
  const unquote = (text: string): string => text.replaceAll('"', "");
  return { library: unquote(library), entryPoint: unquote(entry) + size, charSet: charSet?.toLowerCase() };
}

function timeOfRunning(token: GrammarToken): RoutineDeclaration["runsAt"] {
  const word = lowerKeyword<"init" | "init1" | "init2" | "init3" | "exit">(token);
  return word === "init" ? "init1" : word;
}

function checkDialect(file: FileState, { form, runsAt, name, signature: { returnType } }: RoutineDeclaration): void {
  if (runsAt) requireFeature(file, "hasRuntimeTypes", "An INIT or EXIT procedure", name.start);
  if (form !== "procedure" || !returnType || (returnType.kind === "keywordType" && returnType.keyword === "void"))
    return;
  requireFeature(file, "hasProcedureResults", "A PROCEDURE with a result", returnType.start);
}

export const routines = {
  /** It has a body only after `=>`. */
  visitRoutineLine(node): RoutineDeclaration {
    const declared = node._name && this.visitDeclaredName(node._name);
    const routine: RoutineDeclaration = {
      kind: "routine",
      ...this.visitDecorations(node._decoration!),
      form: lowerKeyword(node._form),
      name: declared?.name ?? (node._spelling ? operatorName(node._spelling) : identifier(node._form)),
      explicitInterface: declared?.qualifier,
      signature: this.visitSignature(node._heading!, declared?.typeParameters),
      ownerClass: optionalIdentifier(node._owner),
      runsAt: node._runsAt ? timeOfRunning(node._runsAt) : undefined,
    };
    checkDialect(this.file, routine);
    if (!node._body) return routine;
    const build = (): RoutineDeclaration => ({ ...routine, body: this.expression(node._body) });
    // A local function does not change `__ENTITY__`.
    return routine.modifiers.includes("local") ? build() : this.file.within(entityOfRoutine(routine), build);
  },

  visitImportLine(node): RoutineDeclaration {
    return {
      kind: "routine",
      ...this.visitDecorations(node._decoration!),
      form: lowerKeyword(node._form),
      name: this.visitDeclaredName(node._name!).name,
      signature: this.visitSignature(node._heading!),
      dllImport: readImportTarget(node._parts),
    };
  },
} satisfies VisitorPart;
