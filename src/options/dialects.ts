import { badOptionValue, unsupportedDialect } from "../diagnostics/catalogue/cli.js";
import { Failure } from "../diagnostics/failure.js";

export type Dialect = "core" | "vo" | "vulcan";

/** Every way in which dialects differ. Other code asks for a feature, never for a dialect's name. */
export interface DialectFeatures {
  /** As `__DIALECT__` and the runtime's `XSharpDialect` spell it. */
  readonly name: string;
  /** What `/dialect:` takes, in lower case. */
  readonly spellings: readonly string[];
  /** The macros that are defined as true. */
  readonly macros: readonly string[];
  /** USUAL, ARRAY and the like exist, and with them untyped declarations, Clipper calls and start-up code. */
  readonly hasRuntimeTypes: boolean;
  /** VOSTRUCT and UNION can be declared. */
  readonly hasVoStructs: boolean;
  /** A PROCEDURE may declare a result other than VOID. */
  readonly hasProcedureResults: boolean;
  /** A project file's switches for memory variables reach the compiler. */
  readonly hasMemVars: boolean;
  /** The older keywords and the directives may be cut to four letters. */
  readonly shortensKeywords: boolean;
  /** `*` at the start of a line, and `&&`, begin a comment. */
  readonly hasOldComments: boolean;
  readonly hasBracketStrings: boolean;
  /** `'a'` is a string, not a character. */
  readonly hasSingleQuotedStrings: boolean;
  /** `&name.suffix` joins a macro and a name. */
  readonly hasMacroSuffixes: boolean;
  /** The first character of a PSZ is `p[1]`. */
  readonly indexesPszFromOne: boolean;
  /** `SIZEOF` gives a DWORD. */
  readonly hasUnsignedSizeOf: boolean;
  /** The class of the functions lies in a namespace that is named after the assembly. */
  readonly qualifiesFunctionsClass: boolean;
}

const dialects: Readonly<Record<Dialect, DialectFeatures>> = {
  core: {
    name: "Core",
    spellings: ["core"],
    macros: ["__DIALECT_CORE__"],
    hasRuntimeTypes: false,
    hasVoStructs: false,
    hasProcedureResults: false,
    hasMemVars: false,
    shortensKeywords: false,
    hasOldComments: false,
    hasBracketStrings: false,
    hasSingleQuotedStrings: false,
    hasMacroSuffixes: false,
    indexesPszFromOne: false,
    hasUnsignedSizeOf: false,
    qualifiesFunctionsClass: false,
  },
  vo: {
    name: "VO",
    spellings: ["vo"],
    macros: ["__DIALECT_VO__", "__VO__"],
    hasRuntimeTypes: true,
    hasVoStructs: true,
    hasProcedureResults: false,
    hasMemVars: true,
    shortensKeywords: true,
    hasOldComments: true,
    hasBracketStrings: true,
    hasSingleQuotedStrings: true,
    hasMacroSuffixes: true,
    indexesPszFromOne: true,
    hasUnsignedSizeOf: true,
    qualifiesFunctionsClass: true,
  },
  vulcan: {
    name: "Vulcan",
    spellings: ["vulcan", "vulcan.net"],
    macros: ["__DIALECT_VULCAN__", "__VULCAN__"],
    hasRuntimeTypes: true,
    hasVoStructs: true,
    hasProcedureResults: false,
    hasMemVars: false,
    shortensKeywords: false,
    hasOldComments: false,
    hasBracketStrings: true,
    hasSingleQuotedStrings: false,
    hasMacroSuffixes: false,
    indexesPszFromOne: false,
    hasUnsignedSizeOf: true,
    qualifiesFunctionsClass: true,
  },
};

export const defaultDialect: Dialect = "core";

export function dialectOf({ dialect = defaultDialect }: { readonly dialect?: Dialect }): DialectFeatures {
  return dialects[dialect];
}

/** Dialects that `xsc` knows, and xs2cs does not translate. */
const refused: readonly (readonly [RegExp, string])[] = [
  [/^(foxpro|foxbase|fox|vfp)$/, "FoxPro"],
  [/^(xbase\+\+|xbasepp|xpp)$/, "Xbase++"],
  [/^x?harbour$/, "Harbour"],
  [/^dbase$/, "dBase"],
];

/** Takes every spelling that `xsc` takes. */
export function parseDialect(text: string): Dialect {
  const spelling = text.trim().toLowerCase();
  const known = Object.keys(dialects) as Dialect[];
  const found = known.find((dialect) => dialects[dialect].spellings.includes(spelling));
  if (found) return found;
  const other = refused.find(([pattern]) => pattern.test(spelling));
  const names = known.map((dialect) => dialects[dialect].name);
  const choices = `${names.slice(0, -1).join(", ")} or ${names.at(-1)}`;
  throw new Failure(other ? unsupportedDialect(other[1]) : badOptionValue("The dialect", text, choices));
}
