import { badOptionValue, unsupportedDialect } from "../diagnostics/catalogue/cli.js";
import { Failure } from "../diagnostics/failure.js";
import type { SwitchName } from "./compiler-options.js";

export type Dialect = "core" | "vo" | "vulcan" | "foxpro" | "xpp" | "harbour";

export interface DialectLibrary {
  /** The name of the official assembly, which is also the namespace of its classes. */
  readonly official: string;
  /** The classes of the shim that do its work. */
  readonly shimClasses: readonly string[];
}

/** Every way in which dialects differ. Other code asks for a feature, never for a dialect's name. */
export interface DialectFeatures {
  /** As `__DIALECT__` and the runtime's `XSharpDialect` spell it. */
  readonly name: string;
  /** What `/dialect:` takes, in lower case. */
  readonly spellings: readonly string[];
  /** The macros that are defined as true. */
  readonly macros: readonly string[];
  /** The switches that mean something in this dialect alone. */
  readonly ownSwitches: readonly SwitchName[];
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
  /** `@x` as an argument always passes `x` by reference, never its address. */
  readonly passesAddressByReference: boolean;
  /** Pointers convert to and from integers, other pointers and references, as in VO. */
  readonly hasPointerConversions: boolean;
  /** The names of the xBase types, such as `DATE`, may also name a variable. */
  readonly hasSoftTypeNames: boolean;
  /** A class with `AllowLateBindingAttribute` takes members that it does not declare, even without `/lb`. */
  readonly honoursLateBindingAttribute: boolean;
  /** FoxPro's words, literals and lines, such as `AND`, `.NULL.`, `m.x`, LPARAMETERS and DEFINE CLASS. */
  readonly hasFoxSyntax: boolean;
  /** FoxPro's functions, classes and arrays are there, and with them the meaning of `/fox2` and `/fox3`. */
  readonly hasFoxLibrary: boolean;
  /** NIL is a logic that was never set, and differs from a USUAL's default value. A bare RETURN gives TRUE. */
  readonly hasLogicalNil: boolean;
  /** A member of a USUAL or an OBJECT is found at run time even without `/lb`. */
  readonly alwaysBindsLate: boolean;
  /** Under `/memvar`, macros can read and assign local variables. */
  readonly showsLocalsToMacros: boolean;
  /** Xbase++'s words and classes, and the objects that stand for a class. */
  readonly hasXppSyntax: boolean;
  /** The function at which a program begins, in lower case. */
  readonly entryName: "start" | "main";
  /** A library that adds functions and changes settings at start-up, if the project references it. */
  readonly library?: DialectLibrary;
}

const core: DialectFeatures = {
  name: "Core",
  spellings: ["core"],
  macros: ["__DIALECT_CORE__"],
  ownSwitches: [],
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
  passesAddressByReference: false,
  hasPointerConversions: true,
  hasSoftTypeNames: false,
  honoursLateBindingAttribute: false,
  hasFoxSyntax: false,
  hasFoxLibrary: false,
  hasLogicalNil: false,
  alwaysBindsLate: false,
  showsLocalsToMacros: false,
  hasXppSyntax: false,
  entryName: "start",
};

const vo: DialectFeatures = {
  name: "VO",
  spellings: ["vo"],
  macros: ["__DIALECT_VO__", "__VO__"],
  ownSwitches: [],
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
  passesAddressByReference: false,
  hasPointerConversions: true,
  hasSoftTypeNames: false,
  honoursLateBindingAttribute: false,
  hasFoxSyntax: false,
  hasFoxLibrary: false,
  hasLogicalNil: false,
  alwaysBindsLate: false,
  showsLocalsToMacros: false,
  hasXppSyntax: false,
  entryName: "start",
};

const vulcan: DialectFeatures = {
  name: "Vulcan",
  spellings: ["vulcan", "vulcan.net"],
  macros: ["__DIALECT_VULCAN__", "__VULCAN__"],
  ownSwitches: [],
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
  passesAddressByReference: false,
  hasPointerConversions: true,
  hasSoftTypeNames: false,
  honoursLateBindingAttribute: false,
  hasFoxSyntax: false,
  hasFoxLibrary: false,
  hasLogicalNil: false,
  alwaysBindsLate: false,
  showsLocalsToMacros: false,
  hasXppSyntax: false,
  entryName: "start",
};

/** How the dialects that follow other xBase products differ from VO, all three alike. */
const xbase: DialectFeatures = {
  ...vo,
  hasVoStructs: false,
  passesAddressByReference: true,
  hasPointerConversions: false,
  hasSoftTypeNames: true,
};

const foxpro: DialectFeatures = {
  ...xbase,
  name: "FoxPro",
  spellings: ["foxpro", "foxbase", "fox", "vfp"],
  macros: ["__DIALECT_FOXPRO__"],
  ownSwitches: ["fox2", "fox3"],
  hasProcedureResults: true,
  hasFoxSyntax: true,
  hasFoxLibrary: true,
  hasLogicalNil: true,
  alwaysBindsLate: true,
  showsLocalsToMacros: true,
  honoursLateBindingAttribute: true,
};

const xpp: DialectFeatures = {
  ...xbase,
  name: "XPP",
  spellings: ["xbase++", "xbasepp", "xpp"],
  macros: ["__DIALECT_XBASEPP__", "__XPP__"],
  ownSwitches: ["xpp1"],
  hasXppSyntax: true,
  entryName: "main",
  library: { official: "XSharp.XPP", shimClasses: ["VoRuntime.Xpp.XppStartUp", "VoRuntime.Xpp.XppFunctions"] },
  shortensKeywords: false,
  honoursLateBindingAttribute: true,
};

const harbour: DialectFeatures = {
  ...xbase,
  name: "Harbour",
  spellings: ["harbour", "xharbour"],
  macros: ["__DIALECT_HARBOUR__"],
  library: { official: "XSharp.Harbour", shimClasses: ["VoRuntime.Harbour.HarbourFunctions"] },
};

const dialects: Readonly<Record<Dialect, DialectFeatures>> = { core, vo, vulcan, foxpro, xpp, harbour };

export const defaultDialect: Dialect = "core";

export function dialectOf({ dialect = defaultDialect }: { readonly dialect?: Dialect }): DialectFeatures {
  return dialects[dialect];
}

/** The dialect's own library, unless the project does without it. */
export function libraryOf(options: {
  readonly dialect?: Dialect;
  readonly lacksDialectLibrary?: boolean;
}): DialectLibrary | undefined {
  return options.lacksDialectLibrary ? undefined : dialectOf(options).library;
}

/** Whether the switch belongs to another dialect than this one, where it has no meaning. */
export function isForeignSwitch(name: SwitchName, dialect: DialectFeatures): boolean {
  return Object.values(dialects).some((other) => other !== dialect && other.ownSwitches.includes(name));
}

/** Dialects that `xsc` knows, and xs2cs does not translate. */
const refused: readonly (readonly [RegExp, string])[] = [[/^dbase$/, "dBase"]];

const refusalOf = (spelling: string): string | undefined => refused.find(([pattern]) => pattern.test(spelling))?.[1];

/** Takes every spelling that `xsc` takes. */
export function parseDialect(text: string): Dialect {
  const spelling = text.trim().toLowerCase();
  const refusal = refusalOf(spelling);
  if (refusal) throw new Failure(unsupportedDialect(refusal));
  const known = (Object.keys(dialects) as Dialect[]).filter((dialect) => !refusalOf(dialect));
  const found = known.find((dialect) => dialects[dialect].spellings.includes(spelling));
  if (found) return found;
  const names = known.map((dialect) => dialects[dialect].name);
  throw new Failure(badOptionValue("The dialect", text, `${names.slice(0, -1).join(", ")} or ${names.at(-1)}`));
}
