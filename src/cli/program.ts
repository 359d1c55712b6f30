import { nothingToRun } from "../diagnostics/catalogue/build.js";
import { internalError } from "../diagnostics/catalogue/internal.js";
import { malformedProject } from "../diagnostics/catalogue/projects.js";
import { Failure } from "../diagnostics/failure.js";
import { parseCommandLine } from "./arguments.js";
import { withConfigFile } from "./config-file.js";
import { printDiagnostics, type Streams } from "./terminal.js";

/** These stop a command, and are still errors in the input. */
const inputErrors: readonly string[] = [malformedProject.code, nothingToRun.code];

async function dispatch(args: readonly string[], streams: Streams): Promise<number> {
  const invocation = await parseCommandLine(args);
  switch (invocation.command) {
    case "help":
      streams.stdout.write(invocation.text);
      return 0;
    case "explain":
      return (await import("./explain-command.js")).explainCommand(invocation.options.inputs, streams);
    case "convert":
      return (await import("./convert-command.js")).convertCommand(withConfigFile(invocation.options), streams);
    case "check":
      return (await import("./check-command.js")).checkCommand(withConfigFile(invocation.options), streams);
    case "run":
      return (await import("./run-command.js")).runCommand(
        withConfigFile(invocation.options),
        invocation.programArguments,
        streams,
      );
  }
}

/** Carries out one command line, and gives the exit status. */
export async function runCommandLine(args: readonly string[], streams: Streams = process): Promise<number> {
  try {
    return await dispatch(args, streams);
  } catch (error) {
    if (error instanceof Failure) {
      printDiagnostics(streams, error.diagnostics);
      return error.diagnostics.every(({ code }) => inputErrors.includes(code)) ? 1 : 2;
    }
    printDiagnostics(streams, [internalError((error instanceof Error && error.stack) || String(error))]);
    return 1;
  }
}
