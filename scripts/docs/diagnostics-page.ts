import { catalogue } from "../../src/diagnostics/catalogue/index.js";

/** By the first digit of the code. */
const areas: Readonly<Record<string, string>> = {
  0: "Usage and files",
  1: "Syntax",
  2: "Preprocessor",
  3: "Declarations",
  4: "Statements and expressions",
  5: "Projects and references",
  6: "Assemblies",
  7: "Building and running",
  9: "Faults of xs2cs",
};

/** Outside code spans, Markdown would take `<name>` for a tag. */
export function tableCell(text: string): string {
  return text.replace(/`[^`]*`|[<*]/g, (part) => (part.length > 1 ? part : `\\${part}`)).replaceAll("|", "\\|");
}

export function diagnosticsPage(): string {
  const sections = [...new Set(catalogue.map((kind) => kind.code[2]!))].map((digit) => {
    const rows = catalogue
      .filter((kind) => kind.code[2] === digit)
      .map(({ code, severity, title, help }) => `| ${code} | ${severity} | ${tableCell(title)} | ${tableCell(help)} |`);
    return [
      `## ${areas[digit]}`,
      "",
      "| Code | Severity | Meaning | What to do |",
      "| --- | --- | --- | --- |",
      ...rows,
    ].join("\n");
  });
  const introduction = `# Diagnostics

<!-- Generated from src/diagnostics/catalogue by \`npm run docs\`. -->

A code keeps its meaning in every version. \`xs2cs explain XC5020\` prints one entry, \`--silence XC5020\` leaves a
warning out, and \`--warnings-as-errors\` makes the others fail the command. An error in code costs only its statement
or member, which stays in the C# as a comment under \`#error\`.`;
  return `${[introduction, ...sections].join("\n\n")}\n`;
}
