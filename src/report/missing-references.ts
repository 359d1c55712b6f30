import type { ConvertedProject } from "../conversion/contract.js";
import * as bodies from "../diagnostics/catalogue/bodies.js";
import { unknownImport, unknownType } from "../diagnostics/catalogue/declarations.js";
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import { isMissingReference } from "./summary.js";

/** What a reference that is not there makes of the code that uses it. */
const consequences: readonly string[] = [
  ...[unknownType, unknownImport, bodies.unknownName, bodies.unknownFunction, bodies.unknownMember],
  ...[bodies.noMatchingOverload, bodies.cannotConvert, bodies.badOperands, bodies.misplaced, bodies.ambiguousCall],
  ...[bodies.needsMissingType, bodies.followsFailure, bodies.inactiveBranchFailed],
].map(({ code }) => code);

export interface ReferencingProject {
  readonly converted: ConvertedProject;
  /** Indirect ones too. */
  readonly projectReferences: readonly string[];
}

/** A missing reference, in all the projects that lack it. */
export interface RootCause {
  readonly diagnostic: Diagnostic;
  /** The messages that may follow from it. */
  readonly following: ReadonlySet<Diagnostic>;
}

/** The faults of a solution, which are among `general`, come first. Then come those that explain the most. */
export function rootCauses(projects: readonly ReferencingProject[], general: readonly Diagnostic[]): RootCause[] {
  const byName = new Map(projects.map(({ converted }) => [converted.name, converted]));
  const causes = new Map<string, { diagnostic: Diagnostic; following: Set<Diagnostic> }>();
  for (const { converted, projectReferences } of projects) {
    const missing = [converted.name, ...projectReferences].flatMap(
      (name) => byName.get(name)?.diagnostics.filter(isMissingReference) ?? [],
    );
    if (missing.length === 0) continue;
    const following = converted.files
      .flatMap((file) => file.diagnostics)
      .filter(({ code }) => consequences.includes(code));
    for (const [text, diagnostic] of new Map(missing.map((each) => [each.text, each]))) {
      const cause = causes.get(text) ?? { diagnostic, following: new Set() };
      for (const each of following) cause.following.add(each);
      causes.set(text, cause);
    }
  }
  const ofSolution = general
    .filter(isMissingReference)
    .map((diagnostic) => ({ diagnostic, following: new Set<Diagnostic>() }));
  return [...ofSolution, ...[...causes.values()].sort((a, b) => b.following.size - a.following.size)];
}
