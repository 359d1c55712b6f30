import { isNetFramework } from "../frameworks.js";
import type { PlannedProject } from "../plan.js";
import type { Element } from "./xml-writer.js";

/** .NET has no "prefer 32-bit", so there such a program is one for x86. */
export function platformOf({ node, input }: PlannedProject): string {
  const { platform, target } = input.options;
  const prefers32Bit = /^true$/i.test(node.project.properties.Prefer32Bit ?? "") && target !== "library";
  return platform === "anycpu" && prefers32Bit && input.formerFramework !== undefined ? "x86" : platform;
}

export function platformElements(planned: PlannedProject): Element[] {
  const platform = platformOf(planned);
  if (platform === "anycpu") return [];
  // Only Windows can start a 32-bit .NET program.
  const isForWindowsOnly = platform === "x86" && !isNetFramework(planned.input.framework);
  const condition = "'$(OS)' == 'Windows_NT' Or $(RuntimeIdentifier.StartsWith('win'))";
  return [
    { name: "PlatformTarget", attributes: { Condition: isForWindowsOnly ? condition : undefined }, content: platform },
  ];
}
