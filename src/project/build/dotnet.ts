import { spawn } from "node:child_process";
import { delimiter, isAbsolute, join } from "node:path";
import { dotnetMissing } from "../../diagnostics/catalogue/build.js";
import { Failure } from "../../diagnostics/failure.js";
import { escapeValue } from "../msbuild/expansion.js";
import { isFile } from "../paths.js";

export interface DotnetResult {
  readonly status: number;
  /** Standard output and standard error. */
  readonly log: string;
}

const lowestSdk = 10;

/** A full path, because Windows would look in the current folder first. */
export function dotnetPath(): string {
  const name = process.platform === "win32" ? "dotnet.exe" : "dotnet";
  const folders = [...(process.env.PATH ?? "").split(delimiter), process.env.DOTNET_ROOT ?? ""];
  const path = folders
    .map((folder) => join(folder.replaceAll('"', ""), name))
    .find((each) => isAbsolute(each) && isFile(each));
  if (!path) throw new Failure(dotnetMissing("'dotnet' is not on the PATH"));
  return path;
}

/** No shell takes part, so arguments arrive as they are. */
export function runDotnet(
  args: readonly string[],
  folder: string,
  onLine?: (line: string) => void,
): Promise<DotnetResult> {
  // The log is parsed, so it must be in English, and on Windows not in the console's code page.
  const env = {
    ...process.env,
    DOTNET_CLI_UI_LANGUAGE: "en",
    DOTNET_CLI_FORCE_UTF8_ENCODING: "true",
    DOTNET_NOLOGO: "1",
  };
  const child = spawn(dotnetPath(), args, { cwd: folder, env, stdio: ["ignore", "pipe", "pipe"], windowsHide: true });
  let log = "";
  let reported = 0;
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding("utf8").on("data", (text: string) => {
      log += text;
      for (let end = log.indexOf("\n", reported); end >= 0; end = log.indexOf("\n", reported)) {
        onLine?.(log.slice(reported, end).trimEnd());
        reported = end + 1;
      }
    });
  }
  return new Promise((resolve, reject) => {
    child.on("error", (error) => reject(new Failure(dotnetMissing(`it does not start (${error.message})`))));
    child.on("close", (status) => resolve({ status: status ?? 1, log }));
  });
}

/** Explains a failed build by a missing SDK, when that is the cause. */
export async function requireSdk(folder: string): Promise<void> {
  const { log } = await runDotnet(["--list-sdks"], folder);
  const versions = log.match(/^\d+\.\d+\S*/gm) ?? [];
  if (versions.some((version) => parseInt(version) >= lowestSdk)) return;
  throw new Failure(
    dotnetMissing(versions.length > 0 ? `the newest here is ${versions.at(-1)}` : "only a runtime is installed"),
  );
}

/** For every call of MSBuild: a log that can be parsed, no process left behind, and no response file from above. */
export const msbuildOptions = ["-nologo", "-tl:off", "-v:m", "-clp:NoSummary", "-nodeReuse:false", "-noAutoResponse"];

/** MSBuild splits its own arguments at commas and quotes too. */
export function propertyOption(name: string, value: string): string {
  return `-p:${name}=${escapeValue(value).replace(/[,"]/g, encodeURIComponent)}`;
}
