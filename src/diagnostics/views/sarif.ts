import { isAbsolute } from "node:path";
import { pathToFileURL } from "node:url";
import type { Location } from "../../source/location.js";
import { catalogue } from "../catalogue/index.js";
import type { Diagnostic, Severity } from "../diagnostic.js";

function levelOf(severity: Severity): string {
  return severity === "info" ? "note" : severity;
}

function physicalLocation({ path, line, column }: Location, sourceLine: string | undefined): object {
  const uri = isAbsolute(path) ? pathToFileURL(path).href : path.split(/[\\/]/).map(encodeURIComponent).join("/");
  const snippet = sourceLine === undefined ? undefined : { text: sourceLine };
  return {
    artifactLocation: { uri },
    region: { startLine: Math.max(line, 1), startColumn: Math.max(column, 1), snippet },
  };
}

/** A SARIF 2.1.0 log, for code scanning services. */
export function formatSarif(diagnostics: readonly Diagnostic[], toolVersion: string): string {
  const codes = new Set(diagnostics.map((each) => each.code));
  const kinds = catalogue.filter((kind) => codes.has(kind.code));
  const rules = kinds.map(({ code, severity, title, help }) => ({
    id: code,
    shortDescription: { text: title },
    help: { text: help },
    defaultConfiguration: { level: levelOf(severity) },
  }));
  const results = diagnostics.map(({ code, severity, text, location, sourceLine }) => ({
    ruleId: code,
    ruleIndex: kinds.findIndex((kind) => kind.code === code),
    level: levelOf(severity),
    message: { text },
    locations: location && [{ physicalLocation: physicalLocation(location, sourceLine) }],
  }));
  const run = {
    tool: { driver: { name: "xs2cs", version: toolVersion, rules } },
    columnKind: "utf16CodeUnits",
    results,
  };
  const log = { $schema: "https://json.schemastore.org/sarif-2.1.0.json", version: "2.1.0", runs: [run] };
  return `${JSON.stringify(log, undefined, 2)}\n`;
}
