import { build, type BuildOptions } from "esbuild";
import { writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { Readable } from "node:stream";
import { pathToFileURL } from "node:url";
import { bytecodePath, compileScript, runScript, scriptParameters, scriptPath } from "../../src/cli/precompiled.js";
import { shippedPath } from "../../src/package-root.js";
import { Scratch } from "../../src/project/build/scratch.js";
import { generateSolution } from "../bench/generated-code/code-base.js";

/** V8 refuses bytecode that was saved under other flags than those that a process starts with. */
function requireWithoutFlags(name: string): unknown {
  return name === "node:v8" ? { setFlagsFromString: () => undefined } : createRequire(import.meta.url)(name);
}

/** V8 compiles a function when it is first called, so the script converts some code before its bytecode is saved. */
export async function precompile(options: BuildOptions): Promise<void> {
  await build({
    ...options,
    entryPoints: ["src/cli/program.ts"],
    outfile: scriptPath,
    format: "cjs",
    define: { "import.meta.url": "moduleUrl" },
    banner: { js: `(function (${scriptParameters}) {` },
    footer: { js: "})" },
  });
  const script = compileScript();
  const { runCommandLine } = runScript(script, requireWithoutFlags, pathToFileURL(scriptPath).href);
  const ignored = { write: () => undefined };
  const streams = { stdin: Readable.from([]), stdout: ignored, stderr: ignored, env: {} };
  const scratch = new Scratch();
  try {
    const solutions = [shippedPath("examples", "shop", "Shop.sln"), generateSolution(scratch.folder("code"), 1500, 99)];
    for (const [i, solution] of solutions.entries())
      await runCommandLine(["convert", solution, "-o", scratch.folder(`csharp${i}`)], streams);
  } finally {
    scratch.remove();
  }
  writeFileSync(bytecodePath, script.createCachedData());
}
