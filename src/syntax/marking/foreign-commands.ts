import type { Token } from "../lexer/token.js";
import type { TokenRange } from "./token-range.js";
import { isAssignment } from "./token-types.js";

/**
 * The commands of Visual FoxPro for which X# has no rule, by their first words. A command of which X# has some forms is
 * listed only in the others, so that a mistake in one that it has stays a syntax error.
 */
// prettier-ignore
const commands: readonly (readonly string[])[] = [
  "ACTIVATE", "APPEND GENERAL", "APPEND MEMO", "APPEND PROCEDURES", "BEGIN TRANSACTION", "BLANK", "BROWSE", "BUILD",
  "CALCULATE", "CHANGE", "COMPILE", "COPY INDEXES", "COPY PROCEDURES", "COPY TAG", "CREATE SQL", "CREATE VIEW",
  "DEACTIVATE", "DEBUG", "DEBUGOUT", "DEFINE BAR", "DEFINE BOX", "DEFINE MENU", "DEFINE PAD", "DEFINE POPUP",
  "DEFINE WINDOW", "DELETE FROM", "DELETE TRIGGER", "DELETE VIEW", "DISPLAY", "DO FORM", "DOCK", "DOEVENTS", "DROP", "EDIT", "EJECT",
  "END TRANSACTION", "ERROR", "EXPORT TO", "EXTERNAL", "FLUSH", "FREE TABLE", "HELP", "HIDE", "IMPORT", "INPUT", "KEYBOARD",
  "LIST", "MOUSE", "MOVE", "NODEFAULT", "NOTE", "ON", "PACK DATABASE", "PLAY MACRO", "POP", "PRINTJOB", "PUSH", "READ",
  "RENAME CLASS", "RENAME CONNECTION", "RENAME VIEW", "REPLACE FROM", "REPORT", "RESTORE MACROS", "RESTORE SCREEN",
  "RESTORE WINDOW", "RESUME", "RETRY", "RETURN TO", "ROLLBACK", "SAVE MACROS", "SAVE SCREEN", "SAVE WINDOWS", "SCROLL",
  "SHOW", "SIZE", "SUSPEND", "VALIDATE DATABASE", "ZOOM",
].map((command) => command.split(" "));

/** FoxPro lets a command's words be cut to four letters. */
function spells({ kind, key }: Token, word: string): boolean {
  return kind === "word" && (key === word || (key.length >= 4 && word.startsWith(key)));
}

/** Whether the word before `next` is a variable or a function. */
function continuesExpression(next: Token): boolean {
  if (next.kind !== "operator") return false;
  return isAssignment(next) || ["=", "(", "[", "->", "++", "--", "{", ","].includes(next.key) || !next.spaced;
}

function holdsWord(range: TokenRange, start: number, word: string): boolean {
  return range.tokens.slice(start, range.endOfStatement(start)).some(({ key }) => key === word);
}

function sqlStatementAt(range: TokenRange, start: number): string | undefined {
  const first = range.at(start);
  if (spells(first, "SELECT") && holdsWord(range, start, "FROM")) return "SQL SELECT";
  if (spells(first, "INSERT") && holdsWord(range, start, "SELECT")) return "INSERT with SELECT";
  if (spells(first, "UPDATE") && holdsWord(range, start, "SET")) return "this form of SQL UPDATE";
  return undefined;
}

/**
 * The name of the command at `start`, if X# does not have it. A header gives up on a command by turning it into
 * `__NotInXSharp "its name"`.
 */
export function foreignCommandAt(range: TokenRange, start: number): string | undefined {
  const [first, next] = [range.at(start), range.at(start + 1)];
  if (first.key === "@") return holdsWord(range, start, ",") ? "'@ row, column'" : undefined;
  if (first.kind !== "word" || continuesExpression(next)) return undefined;
  if (first.key === "__NOTINXSHARP") return next.text.slice(1, -1);
  const words = commands.find((each) => each.every((word, i) => spells(range.at(start + i), word)));
  if (!words) return sqlStatementAt(range, start);
  if (words.length > 1) return words[0] === "DO" && range.at(start + 2).kind === "eos" ? undefined : words.join(" ");
  return words[0] === "ON" ? `ON ${next.key}` : words[0];
}
