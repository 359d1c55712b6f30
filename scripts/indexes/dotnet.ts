import { spawnSync } from "node:child_process";

/** Returns what it printed. */
export function dotnet(...args: string[]): string {
  const { error, status, stdout, stderr } = spawnSync("dotnet", args, { encoding: "utf8", maxBuffer: 1 << 26 });
  if (error) throw new Error(`This needs the .NET 10 SDK (https://dot.net): ${error.message}`);
  if (status !== 0) throw new Error(`dotnet ${args.join(" ")} failed:\n${stdout}${stderr}`);
  return stdout;
}
