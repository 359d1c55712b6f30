import { defineDiagnostic } from "../diagnostic.js";

export const notInXSharp = defineDiagnostic({
  code: "XC1040",
  severity: "error",
  title: "X# does not compile this FoxPro either",
  help: "xs2cs translates what X# compiles, which is not all of Visual FoxPro. The statement stays as a comment under #error, and the rest of its routine is translated. docs/dialects.md lists what is missing.",
  message: (what: string, advice?: string) =>
    `X# does not compile ${what} either, so it has no translation${advice ? `; ${advice}` : ""}`,
});

export const ignoredByXSharp = defineDiagnostic({
  code: "XC1041",
  severity: "warning",
  title: "X# ignores this part of a FoxPro class",
  help: "X# accepts this and does nothing with it, and the C# does the same. Under Visual FoxPro it had an effect.",
  message: (what: string) => `X# ignores ${what}, and so does the C#`,
});

export const loopInScan = defineDiagnostic({
  code: "XC1042",
  severity: "warning",
  title: "LOOP inside SCAN stays on its record",
  help: "X# moves to the next record at ENDSCAN, which LOOP skips. The C# does the same, and may never end. Write CONTINUE before the LOOP to get what Visual FoxPro does.",
  message: () => "As in X#, this LOOP does not move the SCAN to its next record",
});

export const commandDoesNothing = defineDiagnostic({
  code: "XC2040",
  severity: "warning",
  title: "A FoxPro command that does nothing in X#",
  help: "X# accepts this command and does not carry it out. It stays in the C# as a comment.",
  message: () => "This command does nothing in X#, and so it does nothing in the C#",
});

export const stubFunction = defineDiagnostic({
  code: "XC4300",
  severity: "warning",
  title: "X# has only a stub of this FoxPro function",
  help: "The X# runtime declares this function so that FoxPro code compiles, and does not implement it. The C# calls the same stub.",
  message: (name: string, effect: string) => `X# has only a stub of ${name}(), which ${effect}`,
});

export const scriptOnShim = defineDiagnostic({
  code: "XC4301",
  severity: "warning",
  title: "The shim's ExecScript may not run this script",
  help: "On the shim, ExecScript runs declarations, assignments, calls, ?, IF, DO CASE, DO WHILE, FOR and RETURN, and throws an Error at any other statement. Write the command as a call, such as DbSkip(), move the code out of the script, or use --runtime xsharp.",
  message: (line?: string) =>
    line === undefined
      ? "The shim's ExecScript() throws if this script has a command, such as USE or REPLACE"
      : `The shim's ExecScript() throws at '${line}'`,
});
