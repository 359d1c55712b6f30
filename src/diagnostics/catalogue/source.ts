import { defineDiagnostic } from "../diagnostic.js";

export const unreadableSource = defineDiagnostic({
  code: "XC0901",
  severity: "error",
  title: "Source file cannot be read",
  help: "The file is missing, or may not be read. Check the path and its permissions.",
  message: (reason: string) => `The file cannot be read: ${reason}.`,
});

export const binarySource = defineDiagnostic({
  code: "XC0902",
  severity: "error",
  title: "Binary file",
  help: "The file holds bytes that no text has. Leave it out of the project; if it is a VO export (.aef, .mef), turn it into .prg files with VOXporter first.",
  message: () => "This is a binary file, not X# source text.",
});

export const sourceTooLarge = defineDiagnostic({
  code: "XC0903",
  severity: "error",
  title: "Source file too large",
  help: "One source file or header may not pass the size limit. Split it into several files.",
  message: (megabytes: number) => `The file is larger than the limit of ${megabytes} MB.`,
});

export const unknownEncoding = defineDiagnostic({
  code: "XC0904",
  severity: "error",
  title: "Unknown encoding",
  help: "Give --encoding or /codepage a code page number such as 850 or 1251, or a name such as windows-1250.",
  message: (name: string) => `'${name}' is not a known encoding or code page.`,
});

export const malformedText = defineDiagnostic({
  code: "XC0905",
  severity: "error",
  title: "Bytes do not fit the encoding",
  help: "The file starts with a byte order mark, but its bytes are not all valid in that encoding. Open it in an editor, repair the broken characters and save it again.",
  message: (encoding: string, line: number) => `Line ${line} holds bytes that are not valid ${encoding}.`,
});

export const garbledText = defineDiagnostic({
  code: "XC0906",
  severity: "warning",
  title: "UTF-8 read in a code page",
  help: "A file that is not UTF-8 throughout is read in its code page, so the parts that are UTF-8 come out garbled. Repair the stray characters in an editor, and save the file in one encoding.",
  message: (characters: string) => `'${characters}' looks like UTF-8 that was read in a code page.`,
});

export const foreignText = defineDiagnostic({
  code: "XC0907",
  severity: "warning",
  title: "Text may be in another code page",
  help: "X# reads such a file in the code page of the machine that compiles it. Name that with --encoding, such as 1250, 1251 or 932; --encoding 1252 confirms the default.",
  message: (characters: string) =>
    `The file is read in code page 1252, where this string has '${characters}'. If that is wrong, give --encoding.`,
});
