import type { Diagnostic } from "../diagnostic.js";

/** One workflow command for each diagnostic, which GitHub Actions shows on the line in a pull request. */
export function formatForGithub(diagnostics: readonly Diagnostic[]): string {
  const lines = diagnostics.map(({ code, severity, text, location }) => {
    const place = location && { file: location.path.replaceAll("\\", "/"), line: location.line, col: location.column };
    const properties = Object.entries({ ...place, title: code }).map(
      ([name, value]) => `${name}=${String(value).replace(/[%\r\n:,]/g, encodeURIComponent)}`,
    );
    const level = severity === "info" ? "notice" : severity;
    return `::${level} ${properties.join(",")}::${text.replace(/[%\r\n]/g, encodeURIComponent)}\n`;
  });
  return lines.join("");
}
