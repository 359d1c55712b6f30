import { notInDialect } from "../../diagnostics/catalogue/dialects.js";
import type { DialectFeatures } from "../../options/dialects.js";
import type { TypeKeyword, TypeSyntax } from "../../syntax/tree/index.js";
import { BindError } from "../bind-error.js";

// prettier-ignore
const runtimeKeywords: ReadonlySet<TypeKeyword> = new Set([
  "array", "binary", "codeblock", "currency", "date", "float", "psz", "symbol", "usual",
]);

/** Refuses the keywords of the runtime's types in Core, even where the runtime is referenced, as X# does. */
export function checkAvailable(dialect: DialectFeatures, syntax: TypeSyntax): void {
  if (dialect.hasRuntimeTypes) return;
  const keyword = syntax.kind === "arrayOfType" ? "array" : syntax.kind === "keywordType" ? syntax.keyword : undefined;
  if (!keyword || !runtimeKeywords.has(keyword)) return;
  throw new BindError(syntax.start, notInDialect(`The type ${keyword.toUpperCase()}`, dialect.name));
}
