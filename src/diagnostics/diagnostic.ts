import type { Location } from "../source/location.js";

export type Severity = "error" | "warning" | "info";

/** A message before it has a place. Made by calling an entry of the catalogue. */
export interface Message {
  readonly code: string;
  readonly severity: Severity;
  readonly text: string;
}

export interface Diagnostic extends Message {
  readonly location?: Location;
  /** The text of the line at `location`. */
  readonly sourceLine?: string;
}

export interface DiagnosticKind {
  /** Fixed for good: users' scripts and config files name it. */
  readonly code: `XC${number}`;
  readonly severity: Severity;
  /** A few words, the same for every occurrence. */
  readonly title: string;
  /** What it means and what to do about it. */
  readonly help: string;
}

export type CatalogueEntry<Args extends unknown[]> = DiagnosticKind & ((...args: Args) => Message);

export function defineDiagnostic<Args extends unknown[]>(
  kind: DiagnosticKind & { readonly message: (...args: Args) => string },
): CatalogueEntry<Args> {
  const { code, severity, title, help } = kind;
  const create = (...args: Args): Message => ({ code, severity, text: kind.message(...args) });
  return Object.assign(create, { code, severity, title, help });
}

/** Why a place that converts still deserves a look by a person. */
export type ReviewTopic = "lateBinding" | "macro" | "pointer" | "windowsOnly";
