import { defineDiagnostic } from "../diagnostic.js";

export const expectedSyntax = defineDiagnostic({
  code: "XC1001",
  severity: "error",
  title: "Something is missing",
  help: "The line does not follow X#'s syntax at this place. If X# accepts it, check the dialect, and that the header which defines the command is found.",
  message: (expected: string, found: string) => `Expected ${expected}, but found ${found}.`,
});

export const unexpectedText = defineDiagnostic({
  code: "XC1002",
  severity: "error",
  title: "Unexpected text",
  help: "The line is complete before this text. Look for a missing operator or comma, or a ';' that joins two lines by mistake. A command needs the header that defines it.",
  message: (found: string, after: string) => `Unexpected ${found} after ${after}.`,
});

export const unclosedText = defineDiagnostic({
  code: "XC1003",
  severity: "error",
  title: "Unclosed string or comment",
  help: "A string must be closed on its own line, and a /* comment before the end of the file.",
  message: (what: string, closer: string) => `This ${what} has no closing ${closer}.`,
});

export const strayCharacter = defineDiagnostic({
  code: "XC1004",
  severity: "error",
  title: "Stray character",
  help: "This character has no meaning outside strings and comments. If it looks wrong here, the file may need another --encoding.",
  message: (character: string) => `The character ${character} cannot be used here.`,
});

export const unclosedBlock = defineDiagnostic({
  code: "XC1005",
  severity: "error",
  title: "Unclosed block",
  help: "Add the line that closes the block. The missing one may belong to a block nested inside it.",
  message: (opener: string, closer: string) => `This ${opener} has no ${closer}.`,
});

export const unopenedBlock = defineDiagnostic({
  code: "XC1006",
  severity: "error",
  title: "No block to continue or close",
  help: "The line continues or closes a block that is not open here. Look above it for a misspelt opening line, or for a closing line too many.",
  message: (words: string) => `${words} does not belong to any block that is open here.`,
});

export const misplacedLine = defineDiagnostic({
  code: "XC1007",
  severity: "error",
  title: "Line out of place",
  help: "Statements stand inside routines, members inside types, and functions outside types. Look above the line for a missing or extra END.",
  message: (what: string, place: string) => `${what} cannot stand ${place}.`,
});

export const invalidLiteral = defineDiagnostic({
  code: "XC1008",
  severity: "error",
  title: "Invalid literal",
  help: "The literal has the form of its type, but no value of it.",
  message: (text: string, reason: string) => `${text} is not valid: ${reason}.`,
});

export const oldStyleAssignment = defineDiagnostic({
  code: "XC1009",
  severity: "error",
  title: "'=' used to assign",
  help: "In X#, '=' compares. Write ':=', or convert with /allowoldstyleassignments if the project is compiled with it.",
  message: () => "Use ':=' to assign; '=' assigns only under /allowoldstyleassignments.",
});

export const syntaxLimit = defineDiagnostic({
  code: "XC1010",
  severity: "error",
  title: "Too deeply nested or too long",
  help: "The code passes a limit that lies far above what programs need. Split it into several statements or routines.",
  message: (limit: number, what: string) => `This code has more than ${limit} ${what}.`,
});

export const ignoredInterpolationText = defineDiagnostic({
  code: "XC1011",
  severity: "warning",
  title: "Ignored text in an interpolated string",
  help: "X# reads one expression from a hole, and a format after '::'. It drops anything else, a width too, and so does the C#. Use String.Format or PadLeft to align a value.",
  message: (text: string) => `X# ignores '${text}' after the expression in this interpolated string.`,
});

export const unsupportedSyntax = defineDiagnostic({
  code: "XC1012",
  severity: "error",
  title: "Syntax that cannot be translated",
  help: "The construct has no counterpart in .NET, or none in the translator. Rewrite it as the message says.",
  message: (what: string, remedy: string) => `${what} cannot be translated. ${remedy}.`,
});
