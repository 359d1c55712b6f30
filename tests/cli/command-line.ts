import { Readable } from "node:stream";
import { runCommandLine } from "../../src/cli/program.js";

/** Runs a command line in this process. */
export async function xs2cs(args: string[], { input = "" as string | Buffer, env = {}, isTTY = false } = {}) {
  const result = { status: -1, stdout: "", stderr: "" };
  const stream = (name: string) => ({ isTTY, write: (text: string) => (result[name] += text) });
  const streams = {
    stdin: Readable.from([Buffer.from(input)]),
    stdout: stream("stdout"),
    stderr: stream("stderr"),
    env,
  };
  result.status = await runCommandLine(args, streams);
  return result;
}
