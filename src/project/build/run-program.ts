import { spawn } from "node:child_process";
import { constants } from "node:os";
import { buildError } from "../../diagnostics/catalogue/build.js";
import { Failure } from "../../diagnostics/failure.js";
import { extensionOf } from "../paths.js";
import { dotnetPath } from "./dotnet.js";

const passedSignals = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Runs a built program in the current folder, on this process's own streams, and gives its exit status. */
export function runProgram(assembly: string, args: readonly string[]): Promise<number> {
  const [command, ...first] = extensionOf(assembly) === ".exe" ? [assembly] : [dotnetPath(), assembly];
  const env = { DOTNET_ROLL_FORWARD: "Major", ...process.env };
  const child = spawn(command, [...first, ...args], { stdio: "inherit", env });
  // The terminal sends Ctrl-C to the program itself. This process stays, to clean up after it.
  const pass = (signal: NodeJS.Signals): void =>
    void ((signal !== "SIGINT" || !process.stdin.isTTY) && child.kill(signal));
  for (const signal of passedSignals) process.on(signal, pass);
  return new Promise<number>((resolve, reject) => {
    child.on("error", (error) => reject(new Failure(buildError(`The program does not start: ${error.message}.`))));
    child.on("close", (status, signal) => resolve(status ?? 128 + constants.signals[signal ?? "SIGKILL"]));
  }).finally(() => passedSignals.forEach((signal) => process.off(signal, pass)));
}
