import { badOptionValue, unsupportedDialect } from "../diagnostics/catalogue/cli.js";
import { Failure } from "../diagnostics/failure.js";
import type { Dialect } from "./compiler-options.js";

const refused: readonly (readonly [RegExp, string])[] = [
  [/^(foxpro|foxbase|fox|vfp)$/, "FoxPro"],
  [/^(xbase\+\+|xbasepp|xpp)$/, "Xbase++"],
  [/^x?harbour$/, "Harbour"],
  [/^dbase$/, "dBase"],
];

/** Takes every spelling that `xsc` takes. */
export function parseDialect(text: string): Dialect {
  const name = text.trim().toLowerCase();
  if (name === "core" || name === "vo" || name === "vulcan") return name;
  if (name === "vulcan.net") return "vulcan";
  const other = refused.find(([pattern]) => pattern.test(name));
  throw new Failure(other ? unsupportedDialect(other[1]) : badOptionValue("The dialect", text, "Core, VO or Vulcan"));
}
