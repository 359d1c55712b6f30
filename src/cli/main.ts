#!/usr/bin/env node
import module from "node:module";

// Node 22 and later can keep compiled code between runs. It only covers what is loaded after this call.
(module as { enableCompileCache?: () => unknown }).enableCompileCache?.();

// A reader that has seen enough, such as `head`, is no failure.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code === "EPIPE") return;
  process.stderr.write(`xs2cs: cannot write to standard output: ${error.message}\n`);
  process.exit(2);
});

const { runCommandLine } = await import("./program.js");
process.exitCode = await runCommandLine(process.argv.slice(2));
