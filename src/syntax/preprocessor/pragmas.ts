import { commandDoesNothing } from "../../diagnostics/catalogue/foxpro.js";
import * as messages from "../../diagnostics/catalogue/preprocessor.js";
import { switchNames, type SwitchName } from "../../options/compiler-options.js";
import { dialectOf, isForeignSwitch } from "../../options/dialects.js";
import type { Token } from "../lexer/token.js";
import type { FileState } from "./file-state.js";

const changeable =
  /^(vo([2-79]|1\d)|lb|memvar|undeclared|az|f?ovf|initlocals|allowdot|enforce\w+|allowoldstyleassignments|fox[23]|xpp1)$/;

const states: ReadonlyMap<string, boolean | undefined> = new Map([
  ...["on", "true", "enable"].map((word) => [word, true] as const),
  ...["off", "false", "disable"].map((word) => [word, false] as const),
  ...["default", "restore", "pop"].map((word) => [word, undefined] as const),
]);

/** What the standard headers have to say of a command, with `#pragma conversion(name)`. */
const conversionNotes = new Map([
  ["plainseek", messages.plainSeek],
  ["doesnothing", commandDoesNothing],
]);

/** X#'s own warnings start here; the numbers below are C#'s. */
const firstOwnWarning = 9000;

/** Carries out a `#pragma`. True if the output has a C# directive for it. */
export function applyPragma(file: FileState, directive: Token, operands: readonly Token[], mayWrite: boolean): boolean {
  const [kind = "", ...words] = operands
    .filter(({ kind }) => kind !== "operator")
    .map(({ text }) => text.toLowerCase().replace(/^["']|["']$/g, ""));
  const note = kind === "conversion" ? conversionNotes.get(words[0] ?? "") : undefined;
  if (note) {
    file.output.report(directive, note());
    return false;
  }
  // `options("az", on)` has the state last, `warnings disable 1, 2` has it first.
  const state = (operands[1]?.key === "(" ? words.pop() : words.shift()) ?? "";
  let fault: string | undefined;
  if (!/^(options|warnings?)$/.test(kind)) fault = "only 'options' and 'warnings' are known";
  else if (state === "push") fault = "X# keeps no stack, and 'pop' goes back to the project's settings";
  else if (!states.has(state)) fault = "on, off or default is missing";
  else if (kind === "options") fault = setOptions(file, words[0], state);
  else return mayWrite && writeWarnings(file, words, states.get(state) === false);
  if (fault !== undefined) file.output.report(directive, messages.unknownPragma(fault));
  return false;
}

/** Returns what is wrong, if anything. */
function setOptions(file: FileState, written: string | undefined, state: string): string | undefined {
  let names: SwitchName[] = [...file.switches.keys()];
  if (written !== undefined) {
    const spellings = /^f?ovf$/.test(written) ? ["ovf", "fovf"] : [written === "memvars" ? "memvar" : written];
    const dialect = dialectOf(file.options);
    // The compiler accepts this one, and no longer gives it a meaning.
    if (written === "fox1" && dialect.ownSwitches.includes("fox2")) return undefined;
    names = switchNames.filter(
      (name) => spellings.includes(name) && changeable.test(name) && !isForeignSwitch(name, dialect),
    );
    if (names.length === 0) return `'${written}' is no option that a file can change`;
  } else if (state !== "pop") return "the name of an option is missing";
  const value = states.get(state);
  for (const name of names) {
    if (value === undefined) file.switches.delete(name);
    else file.switches.set(name, value);
    file.output.switchChanges.push({ at: file.output.tokens.length, name, value });
  }
  return undefined;
}

function writeWarnings({ output }: FileState, numbers: readonly string[], disables: boolean): boolean {
  const codes = numbers.map((word) => Number(/^(?:xs|cs)?(\d+)$/.exec(word)?.[1]));
  if (!codes.every((code) => code < firstOwnWarning)) return false;
  const list = codes.map((code) => `CS${String(code).padStart(4, "0")}`).join(", ");
  output.addDirective(`#pragma warning ${disables ? "disable" : "restore"} ${list}`);
  return true;
}
