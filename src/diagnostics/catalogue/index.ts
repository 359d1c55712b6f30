import type { DiagnosticKind } from "../diagnostic.js";
import * as bodies from "./bodies.js";
import * as build from "./build.js";
import * as classLibraries from "./class-libraries.js";
import * as cli from "./cli.js";
import * as declarations from "./declarations.js";
import * as dialects from "./dialects.js";
import * as foxpro from "./foxpro.js";
import * as frameworkMove from "./framework-move.js";
import * as internal from "./internal.js";
import * as metadata from "./metadata.js";
import * as places from "./places.js";
import * as preprocessor from "./preprocessor.js";
import * as projectSettings from "./project-settings.js";
import * as projects from "./projects.js";
import * as resources from "./resources.js";
import * as source from "./source.js";
import * as syntax from "./syntax.js";
import * as tables from "./tables.js";
import * as xbasepp from "./xbasepp.js";

const areas: readonly object[] = [
  cli,
  source,
  syntax,
  dialects,
  xbasepp,
  foxpro,
  preprocessor,
  declarations,
  bodies,
  places,
  frameworkMove,
  projects,
  projectSettings,
  tables,
  resources,
  classLibraries,
  metadata,
  build,
  internal,
];

function isKind(value: unknown): value is DiagnosticKind {
  return typeof value === "function" && "code" in value;
}

/** Every diagnostic, ordered by code. */
export const catalogue: readonly DiagnosticKind[] = areas
  .flatMap((area) => Object.values(area).filter(isKind))
  .sort((a, b) => (a.code < b.code ? -1 : 1));

/** Takes `XC1234`, `xc1234` or `1234`. */
export function findKind(code: string): DiagnosticKind | undefined {
  const wanted = `XC${code.replace(/^xc/i, "").padStart(4, "0")}`;
  return catalogue.find((kind) => kind.code === wanted);
}
