import { scriptOnShim } from "../../diagnostics/catalogue/foxpro.js";
import type { Binder } from "../binder.js";
import type { Bound } from "../bound.js";
import { knownText } from "./shown-locals.js";

/** The statements of runtime/VoRuntime.Fox/Commands/Script.cs. */
const statement =
  /^([?=*]|(L?PARAMETERS|LOCAL|PRIVATE|PUBLIC|IF|ELSE(IF)?|DO\s+(CASE|WHILE)|CASE|OTHERWISE|FOR(?!\s+EACH\b)|NEXT|END\s*(IF|CASE|DO|FOR)|EXIT|LOOP|RETURN)\b)/i;
/** A command may go on with a parenthesis too, but after a space: `USE (name)`. */
const assignmentOrCall = /^(?:[\w.:&]|->)+(\s*[-+*/:]?=|[([]|\+\+|--)/;

function firstRefusedLine(script: string): string | undefined {
  return script
    .replace(/;[ \t]*(\r\n?|\n)/g, " ")
    .split(/[\r\n]+/)
    .map((line) => line.trim())
    .find((line) => !/^(&&|\/\/|$)/.test(line) && !statement.test(line) && !assignmentOrCall.test(line));
}

/** The shim's ExecScript has no commands. Only a constant script can be known to do without. */
export function checkScript(binder: Binder, script: Bound): void {
  const text = knownText(script);
  const refused = text === undefined ? undefined : firstRefusedLine(text);
  if (text === undefined || refused) binder.warn(scriptOnShim(refused));
}
