import type { Diagnostic, Severity } from "../diagnostic.js";

const styles = { red: 31, green: 32, yellow: 33, cyan: 36, bold: 1, dim: 2 };

export type Style = keyof typeof styles;
export type Paint = (style: Style, text: string) => string;

export const plain: Paint = (_, text) => text;
export const coloured: Paint = (style, text) => `\x1b[${styles[style]}m${text}\x1b[0m`;

const severityStyles: Readonly<Record<Severity, Style>> = { error: "red", warning: "yellow", info: "cyan" };
const excerptWidth = 160;

/** Text from the user's files must not be able to steer the terminal. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\t\n]/gu, "?");
}

function excerpt(line: string, column: number, paint: Paint, style: Style): string {
  const start = line.length > excerptWidth ? Math.max(0, column - 1 - excerptWidth / 2) : 0;
  const shown = printable(line.slice(start, start + excerptWidth)).trimEnd();
  const lead = shown.slice(0, Math.max(column - 1 - start, 0)).replace(/[^\t]/g, " ");
  return `    ${shown}\n    ${lead}${paint(style, "^")}\n`;
}

/** `file(line,column): error XC1234: message`, which MSBuild and editors read, and then the source line. */
export function formatDiagnostic(
  { code, severity, text, location, sourceLine }: Diagnostic,
  paint: Paint = plain,
): string {
  const place = location
    ? `${printable(location.path).replaceAll("\n", "?")}(${location.line},${location.column})`
    : "xs2cs";
  const style = severityStyles[severity];
  const head = `${paint("bold", `${place}:`)} ${paint(style, `${severity} ${code}:`)} ${printable(text)}\n`;
  return location && sourceLine?.trim() ? head + excerpt(sourceLine, location.column, paint, style) : head;
}
