import { defineDiagnostic } from "../diagnostic.js";

export const missingInclude = defineDiagnostic({
  code: "XC2001",
  severity: "error",
  title: "Include file not found",
  help: "A header is looked for beside the source file, on the include path, and beside the header that names it. Add its folder with /i or to the project's IncludePaths.",
  message: (name: string) => `The include file '${name}' was not found.`,
});

export const unreadableInclude = defineDiagnostic({
  code: "XC2002",
  severity: "error",
  title: "Include file cannot be read",
  help: "The header exists, but gives no text. The message has the reason.",
  message: (name: string, reason: string) => `The include file '${name}' cannot be used. ${reason}`,
});

export const includeCycle = defineDiagnostic({
  code: "XC2003",
  severity: "error",
  title: "Headers include each other",
  help: "Remove one of the #include lines, or guard the header with #ifndef and #define.",
  message: (chain: readonly string[]) => `These files include each other without end: ${chain.join(" -> ")}.`,
});

export const malformedDirective = defineDiagnostic({
  code: "XC2004",
  severity: "error",
  title: "Malformed directive",
  help: "The directive does not have the form that X# asks for. It has no effect.",
  message: (directive: string, reason: string) => `This ${directive} is malformed: ${reason}.`,
});

export const unmatchedDirective = defineDiagnostic({
  code: "XC2005",
  severity: "error",
  title: "Directive without its counterpart",
  help: "Each #if, #ifdef and #ifndef needs one #endif in the same file, and may have one #else. Each TEXT needs an ENDTEXT.",
  message: (directive: string, counterpart: string) => `This ${directive} has no matching ${counterpart}.`,
});

export const errorDirective = defineDiagnostic({
  code: "XC2006",
  severity: "error",
  title: "#error directive",
  help: "The source stops its own compilation here. Usually a symbol is missing: define it with /d, or choose another configuration.",
  message: (text: string) => `#error ${text}`,
});

export const warningDirective = defineDiagnostic({
  code: "XC2007",
  severity: "warning",
  title: "#warning directive",
  help: "The source asks for this warning. The C# has the same #warning.",
  message: (text: string) => `#warning ${text}`,
});

export const endlessExpansion = defineDiagnostic({
  code: "XC2008",
  severity: "error",
  title: "Expansion does not end",
  help: "The result of a #define, #command or #translate matches that rule again, directly or through others. Change one of them. The line stays as a comment.",
  message: (rules: readonly string[]) => `The expansion of this line does not end: ${rules.join(" -> ")}.`,
});

export const preprocessorLimit = defineDiagnostic({
  code: "XC2009",
  severity: "error",
  title: "Preprocessor limit passed",
  help: "The limits are far above what real code needs, so look for a rule or header that multiplies text by mistake. They are listed in docs/preprocessor.md.",
  message: (what: string, limit: number) => `The limit of ${limit.toLocaleString("en-US")} ${what} is passed.`,
});

export const unknownPragma = defineDiagnostic({
  code: "XC2010",
  severity: "warning",
  title: "#pragma has no effect",
  help: 'X# ignores it too. The forms are #pragma options("name", on|off|default), #pragma options(pop) and #pragma warnings(number, on|off|default).',
  message: (reason: string) => `This #pragma has no effect: ${reason}.`,
});

export const changedDefine = defineDiagnostic({
  code: "XC2011",
  severity: "warning",
  title: "#define changes a value",
  help: "The new value holds from here on. If that is meant, write #undef first.",
  message: (name: string) => `'${name}' is defined again with another value.`,
});

export const obsoleteInclude = defineDiagnostic({
  code: "XC2012",
  severity: "info",
  title: "Header replaced by an assembly",
  help: "X# skips the headers of the VO libraries, as their constants are now in assemblies. The project must reference that assembly.",
  message: (name: string, assembly: string) => `'${name}' is skipped: its constants come from ${assembly}.`,
});

export const unmatchedRegion = defineDiagnostic({
  code: "XC2013",
  severity: "warning",
  title: "Unmatched #region",
  help: "C# needs each #region closed, within the same branch of an #if. This one stays as a comment.",
  message: (directive: string) => `This ${directive} has no counterpart, and stays as a comment.`,
});

export const frozenConfiguration = defineDiagnostic({
  code: "XC2020",
  severity: "warning",
  title: "Only one configuration is translated",
  help: "The C# follows the chosen configuration here, whichever one it is built in. Make each branch a run of whole statements or declarations, or finish the other branch by hand from its comment.",
  message: (symbols: string, reason: string) =>
    `This code depends on ${symbols}, but only the chosen configuration is translated: ${reason}.`,
});

export const buildDependentMacro = defineDiagnostic({
  code: "XC2021",
  severity: "warning",
  title: "Macro depends on the build machine",
  help: "X# fills in the time, or a path, of the machine that compiles. C# has no such constant and the output must be the same everywhere, so a fixed value stands in. Replace it if the program shows or uses it.",
  message: (macro: string, value: string) => `${macro} depends on when or where X# compiles; the C# has "${value}".`,
});

export const compilerOddity = defineDiagnostic({
  code: "XC2022",
  severity: "warning",
  title: "X# does not do what the code suggests",
  help: "The C# does what the X# compiler does, which is probably not what was meant. Change the X# source if so.",
  message: (what: string) => `As in X#, ${what}.`,
});

export const plainSeek = defineDiagnostic({
  code: "XC2030",
  severity: "warning",
  title: "SEEK follows SetSoftSeek",
  help: "X# 3.0 makes a SEEK without SOFTSEEK an exact search, against its documentation. The C# follows the documentation. For an exact search whatever the setting, call DbSeek(key, FALSE).",
  message: () => "This SEEK is soft while SetSoftSeek is on, as documented; under X# 3.0 it never is.",
});
