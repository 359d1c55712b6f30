import { resolveOptions, type PartialOptions } from "../../src/options/defaults.js";
import { SourceParser } from "../../src/syntax/parse-source.js";
import type { Block, RoutineDeclaration, SourceUnit, Statement } from "../../src/syntax/tree/index.js";

export const vo: PartialOptions = { dialect: "vo" };

const parsers = new Map<string, SourceParser>();

export function parse(text: string, options: PartialOptions = {}): SourceUnit {
  const key = JSON.stringify(options);
  const parser = parsers.get(key) ?? new SourceParser(resolveOptions(options));
  parsers.set(key, parser);
  return parser.parse("test.prg", text);
}

export function problemsOf(unit: SourceUnit): string[] {
  return unit.diagnostics.map(({ location, code, text }) => `${location?.line}:${location?.column} ${code} ${text}`);
}

export function parseClean(text: string, options?: PartialOptions): SourceUnit {
  const unit = parse(text, options);
  if (unit.diagnostics.length > 0) throw new Error(problemsOf(unit).join("\n"));
  return unit;
}

export function bodyOf(unit: SourceUnit, declaration = 0): readonly Statement[] {
  return ((unit.declarations[declaration] as RoutineDeclaration).body as Block).statements;
}

const unshown = new Set(["kind", "start", "end", "headerEnd", "bodyEnd", "separator"]);

/** A tree as one line: `kind(part part)`. Flags show by name, and what is absent, false or empty does not show. */
export function sketch(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(sketch).join(" ")}]`;
  if (typeof value !== "object" || value === null) return value === undefined ? "_" : (value as string).toString();
  const node = value as Record<string, unknown>;
  const parts = Object.entries(node)
    .filter(([key, part]) => !unshown.has(key) && part !== undefined && part !== false)
    .filter(([, part]) => !Array.isArray(part) || part.length > 0)
    .map(([key, part]) => (part === true ? key : sketch(part)));
  const kind = node.kind as string | undefined;
  if (kind === "literal") {
    const { type, value, digits } = node.literal as Record<string, unknown>;
    return type === "string" ? JSON.stringify(value) : sketch(digits ?? value ?? type);
  }
  if (kind === "binary") return `(${sketch(node.left)} ${sketch(node.operator)} ${sketch(node.right)})`;
  if (kind === "keywordType") return sketch(node.keyword).toUpperCase();
  if (kind === "namedType") return [node.alias, ...(node.parts as unknown[])].filter(Boolean).map(sketch).join(".");
  if (kind === "block") return `{${(node.statements as unknown[]).map(sketch).join("; ")}}`;
  if (kind === "expressions") return (node.expressions as unknown[]).map(sketch).join(", ");
  if (kind === "unparsed") return kind;
  if ("typeArguments" in node) return `${sketch(node.text)}<${sketch(node.typeArguments).slice(1, -1)}>`;
  if (kind === undefined || kind === "name") return parts.length === 1 ? parts[0]! : `(${parts.join(" ") || "_"})`;
  return parts.length > 0 ? `${kind}(${parts.join(" ")})` : kind;
}
