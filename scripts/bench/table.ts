export const count = (value: number): string => Math.round(value).toLocaleString("en");
export const duration = (seconds: number): string => `${seconds.toFixed(seconds < 1 ? 3 : 2)} s`;
export const megabytes = (bytes: number): string => `${count(bytes / 2 ** 20)} MB`;

/** A Markdown table that also reads well in a terminal. The first row is the heading. */
export function formatTable([heading = [], ...rows]: readonly (readonly string[])[]): string {
  const widths = heading.map((title, i) => Math.max(title.length, ...rows.map((row) => row[i]?.length ?? 0)));
  return [heading, widths.map((width) => "-".repeat(width)), ...rows]
    .map((row) => `| ${widths.map((width, i) => (row[i] ?? "").padEnd(width)).join(" | ")} |\n`)
    .join("");
}
