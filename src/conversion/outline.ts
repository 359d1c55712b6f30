import type { UnitFacts } from "../binding/declarations/usage/unit-facts.js";
import type { Block, Declaration, Expression, SourceUnit } from "../syntax/tree/index.js";

/** A parsed file, by its position among all the files of a conversion. */
export interface ParsedFile {
  readonly index: number;
  readonly unit: SourceUnit;
  readonly facts: UnitFacts;
}

function emptied<Body extends Block | Expression | readonly Expression[] | undefined>(body: Body): Body {
  return body && "kind" in body && body.kind === "block" ? { ...body, statements: [] } : body;
}

function withoutBodies(declaration: Declaration): Declaration {
  if (declaration.kind === "routine") return { ...declaration, body: emptied(declaration.body) };
  if (declaration.kind === "type" || declaration.kind === "namespace")
    return { ...declaration, members: declaration.members.map(withoutBodies) };
  if (declaration.kind !== "property" && declaration.kind !== "event") return declaration;
  return {
    ...declaration,
    accessors: declaration.accessors.map((accessor) => ({ ...accessor, body: emptied(accessor.body) })),
  };
}

/** What other threads need of a file: its declarations. */
export function outlineOf({ index, unit, facts }: ParsedFile): ParsedFile {
  const trivia = unit.trivia.filter(({ kind }) => kind === "directive");
  return {
    index,
    facts,
    unit: { ...unit, declarations: unit.declarations.map(withoutBodies), trivia, diagnostics: [] },
  };
}
