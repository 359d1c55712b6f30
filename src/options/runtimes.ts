/** Which runtime the C# calls: our shim, or the official X# assemblies. */
export type RuntimeChoice = "shim" | "xsharp";

/** Every way in which the runtimes differ. Other code asks for a feature, never for a runtime's name. */
export interface RuntimeFeatures {
  /** What the report calls it. */
  readonly label: string;
  /** Its source is copied into the output, and its API comes from a shipped index. Otherwise it is a set of DLLs. */
  readonly isShipped: boolean;
  /** The namespace of `RuntimeState`; its attributes lie in `Internal` below it. */
  readonly rootNamespace: string;
  /** Where `VoLanguage`, `Block` and `PszScope` lie. */
  readonly supportNamespace: string;
  /** Where `DataLanguage` lies. */
  readonly dataSupportNamespace: string;
  /** Where `FoxLanguage` lies. */
  readonly foxSupportNamespace: string;
  /** The class of FoxPro's arrays. */
  readonly foxArray: string;
  /** The functions that give the object that stands for an Xbase++ class, and for an object as its parent class. */
  readonly xppFunctions: { readonly owner: string; readonly classObject: string; readonly parentView: string };
  /** The classes of the functions that the language itself calls. */
  readonly functionClasses: readonly string[];
  /** Namespaces whose extension methods need no USING. */
  readonly extensionNamespaces: readonly string[];
  /** What BREAK throws, and whether that takes its value as a USUAL or as an OBJECT. */
  readonly breakException: { readonly fullName: string; readonly takesUsual: boolean };
  /** It reads the attributes that the X# compiler writes, such as `ClassLibrary` and `VOStruct`. Otherwise its own. */
  readonly readsXSharpAttributes: boolean;
  /** Members of its value types have X#'s internal names, such as `__InexactEquals`. */
  readonly hasInternalSpellings: boolean;
  /** Its late binding and macros can pass arguments to a Clipper routine that has named parameters. */
  readonly callsNamedParametersLate: boolean;
  /** Late binding lets a class reach its hidden members also through `LateGet` and `LateSet`, not only as the direct caller. */
  readonly seesCallerThroughHelpers: boolean;
  /** Its helper for `_GetInst()` must be told the assembly. Otherwise that helper is compiled into each one. */
  readonly sharesInstanceFunction: boolean;
  /** `PI` is both a function and a constant, which one C# class cannot declare. */
  readonly hasPiFunction: boolean;
  /** It has the function `DateTime()`, which in C# hides the type. */
  readonly hasDateTimeFunction: boolean;
  /** It can read a codeblock's source only if the translation keeps that text. */
  readonly needsBlockText: boolean;
  /** USUAL has an indexer for any number of indexes, and ARRAY has some that take a DWORD. */
  readonly hasExtraIndexers: boolean;
  /** USUAL has operators with typed operands, and adding it to a FLOAT or a DATE needs no conversion first. */
  readonly hasMixedOperators: boolean;
  /** It has `o.Call("Name")`, conversions between a USUAL and a class, and `&&` on a USUAL. */
  readonly hasShortForms: boolean;
  /** USUAL has an implicit conversion from OBJECT, which C# cannot declare. */
  readonly convertsObjectToUsual: boolean;
}

const runtimes: Readonly<Record<RuntimeChoice, RuntimeFeatures>> = {
  shim: {
    label: "shim",
    isShipped: true,
    rootNamespace: "VoRuntime",
    supportNamespace: "VoRuntime",
    dataSupportNamespace: "VoRuntime.Data",
    foxSupportNamespace: "VoRuntime.Fox",
    foxArray: "VoRuntime.Fox.FoxArray",
    xppFunctions: { owner: "VoRuntime.Xpp.XppClasses", classObject: "ClassObjectOf", parentView: "AsParent" },
    functionClasses: ["VoRuntime.VoFunctions", "VoRuntime.Data.DataFunctions"],
    extensionNamespaces: ["VoRuntime"],
    breakException: { fullName: "VoRuntime.BreakException", takesUsual: true },
    readsXSharpAttributes: false,
    hasInternalSpellings: false,
    callsNamedParametersLate: true,
    seesCallerThroughHelpers: true,
    sharesInstanceFunction: true,
    hasPiFunction: false,
    hasDateTimeFunction: false,
    needsBlockText: true,
    hasExtraIndexers: true,
    hasMixedOperators: true,
    hasShortForms: true,
    convertsObjectToUsual: false,
  },
  xsharp: {
    label: "X# runtime",
    isShipped: false,
    rootNamespace: "XSharp",
    supportNamespace: "XSharp.Support",
    dataSupportNamespace: "XSharp.Support",
    foxSupportNamespace: "XSharp.Support",
    foxArray: "XSharp.__FoxArray",
    xppFunctions: {
      owner: "XSharp.XPP.Functions",
      classObject: "__GetXppClassObject",
      parentView: "__GetXppWrappedParentObject",
    },
    functionClasses: ["XSharp.RT.Functions", "XSharp.Core.Functions"],
    extensionNamespaces: [],
    breakException: { fullName: "XSharp.Internal.WrappedException", takesUsual: false },
    readsXSharpAttributes: true,
    hasInternalSpellings: true,
    callsNamedParametersLate: false,
    seesCallerThroughHelpers: false,
    sharesInstanceFunction: false,
    hasPiFunction: true,
    hasDateTimeFunction: true,
    needsBlockText: false,
    hasExtraIndexers: false,
    hasMixedOperators: false,
    hasShortForms: false,
    convertsObjectToUsual: true,
  },
};

export function runtimeOf({ runtime }: { readonly runtime: RuntimeChoice }): RuntimeFeatures {
  return runtimes[runtime];
}
