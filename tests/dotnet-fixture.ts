import { join } from "node:path";
import { dotnet } from "../scripts/indexes/dotnet.js";
import { shippedPath } from "../src/package-root.js";

/** Builds the C# project in a folder of tests/fixtures, and returns the folder of its DLLs. */
export function buildFixture(name: string): string {
  const folder = shippedPath("tests", "fixtures", name);
  dotnet("build", folder, "--nologo", "--output", join(folder, "bin"));
  return join(folder, "bin");
}
