import { shippedPath } from "../../package-root.js";
import { readBytes } from "../output/file-content.js";
import type { TextFile } from "../output/output-file.js";
import { namesIn } from "../paths.js";

/** At the top of the output; each project with `.rc` files imports it. */
export const resourceTargets = "NativeResources.targets";

const taskFile = "CompileNativeResources.cs";

function shippedText(name: string): string {
  return readBytes(shippedPath("assets", "native-resources", name))
    .toString()
    .replaceAll("\r\n", "\n");
}

/** MSBuild compiles a task from a single file, so its classes are joined. */
export function resourceBuildFiles(): TextFile[] {
  const others = namesIn(shippedPath("assets", "native-resources")).filter((name) => name.endsWith(".cs"));
  return [
    { path: resourceTargets, text: shippedText(resourceTargets) },
    { path: `${resourceTargets}.cs`, text: [...new Set([taskFile, ...others])].map(shippedText).join("\n") },
  ];
}
