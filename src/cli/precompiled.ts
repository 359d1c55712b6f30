import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { Script } from "node:vm";
import { shippedPath } from "../package-root.js";
import type * as Program from "./program.js";

// Compiling takes most of the time of a short run. So the build also makes the command line into one script, runs it,
// and saves V8's bytecode, which only the same V8 can use.

export const scriptPath = shippedPath("dist", "precompiled.js");
export const bytecodePath = shippedPath(
  "dist",
  `precompiled-${process.versions.v8}-${process.platform}-${process.arch}.bin`,
);

/** The script's value is a function with these parameters. */
export const scriptParameters = "module, require, moduleUrl";

export function compileScript(cachedData?: Buffer): Script {
  return new Script(readFileSync(scriptPath, "utf8"), { filename: "precompiled.js", cachedData });
}

export function runScript(script: Script, require: (name: string) => unknown, moduleUrl: string): typeof Program {
  const module = { exports: {} as typeof Program };
  (script.runInThisContext() as (...values: unknown[]) => void)(module, require, moduleUrl);
  return module.exports;
}

export function loadPrecompiled(): typeof Program | undefined {
  const { url } = import.meta;
  // The built script need not match these sources.
  if (url.endsWith(".ts") || !existsSync(bytecodePath)) return undefined;
  return runScript(compileScript(readFileSync(bytecodePath)), createRequire(url), url);
}
