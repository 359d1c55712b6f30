import { aspNetCore } from "../../metadata/frameworks.js";
import type { SourceProject } from "../model.js";

/** The `FrameworkReference`s of a project, the one that its SDK adds included. */
function sharedFrameworksOf({ namedItems = [], sdk = "" }: SourceProject): string[] {
  const named = namedItems.filter(({ type }) => type === "FrameworkReference").map(({ name }) => name);
  return /\.Web$/i.test(sdk) ? [...named, aspNetCore] : named;
}

/** Which parts of .NET beyond its base library these projects and packages bring. Each passes them on to its users. */
export function sharedFrameworksIn(
  projects: readonly SourceProject[],
  fromPackages: readonly string[],
): { aspNetCore: boolean; windowsForms: boolean; wpf: boolean } {
  const names = [...projects.flatMap(sharedFrameworksOf), ...fromPackages];
  const has = (pattern: RegExp): boolean => names.some((name) => pattern.test(name));
  return {
    aspNetCore: has(/^Microsoft\.AspNetCore\.App$/i),
    windowsForms: has(/^Microsoft\.WindowsDesktop\.App(\.WindowsForms)?$/i),
    wpf: has(/^Microsoft\.WindowsDesktop\.App(\.WPF)?$/i),
  };
}
