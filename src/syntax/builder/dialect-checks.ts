import { notInDialect } from "../../diagnostics/catalogue/dialects.js";
import { dialectOf, type DialectFeatures } from "../../options/dialects.js";
import { SyntaxFailure } from "../syntax-failure.js";
import type { FileState } from "./file-state.js";

type Feature = {
  [Name in keyof DialectFeatures]-?: DialectFeatures[Name] extends boolean ? Name : never;
}[keyof DialectFeatures];

/**
 * One grammar serves all dialects. A line that the chosen one lacks is parsed, and then refused.
 * @throws SyntaxFailure
 */
export function requireFeature({ dialect }: FileState, feature: Feature, what: string, token: number): void {
  if (dialect[feature]) return;
  throw new SyntaxFailure(token, notInDialect(what, dialect.name, dialectOf({ dialect: "vo" })[feature]));
}
