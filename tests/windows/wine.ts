import { execFile, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { promisify } from "node:util";

const tools = ["wine", "wineserver", "Xvfb", "xdotool", "import"];

/** The programs that are not on the PATH. .ci/run names their packages. */
export const missingTools = tools.filter(
  (tool) => !process.env.PATH!.split(delimiter).some((folder) => existsSync(join(folder, tool))),
);

/** A 32-bit Windows of its own in `prefix`, on a display of its own: XVFB_DISPLAY, or else a free one. */
export async function startWine(prefix: string) {
  const wanted = process.env.XVFB_DISPLAY ? [process.env.XVFB_DISPLAY] : [];
  const display = spawn("Xvfb", [...wanted, "-displayfd", "1", "-nolisten", "tcp", "-screen", "0", "800x600x24"]);
  const [number] = await once(display.stdout, "data", { signal: AbortSignal.timeout(60_000) });
  const env = {
    // A .NET program for Windows must not look for this machine's runtime.
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith("DOTNET_"))),
    ...{ DISPLAY: `:${parseInt(`${number}`)}`, WINEPREFIX: prefix, WINEARCH: "win32", WINEDEBUG: "-all" },
    // No menu entries in the home folder, and no debugger that waits after a crash.
    WINEDLLOVERRIDES: "winemenubuilder.exe,winedbg.exe=",
  };
  const tool = async (name: string, ...args: string[]) =>
    (await promisify(execFile)(name, args, { env, timeout: 120_000, encoding: "buffer", maxBuffer: 1 << 24 })).stdout;
  const stop = () => {
    spawnSync("wineserver", ["--kill"], { env });
    spawnSync("wineserver", ["--wait"], { env });
    display.kill();
  };

  // Without these two libraries, Wine does not offer to download Mono and Gecko.
  const bootEnv = { ...env, WINEDLLOVERRIDES: `mscoree,mshtml,${env.WINEDLLOVERRIDES}` };
  const [status] = await once(spawn("wine", ["wineboot", "--init"], { env: bootEnv, stdio: "ignore" }), "exit");
  if (status !== 0) {
    stop();
    throw new Error(`wineboot ended with ${status}. Is the 32-bit Wine installed?`);
  }

  return {
    stop,
    /** Gives what the program printed, once it has ended. */
    async run(program: string) {
      const child = spawn("wine", [program], { env, stdio: ["ignore", "pipe", "pipe"], timeout: 180_000 });
      let printed = "";
      for (const stream of [child.stdout, child.stderr]) stream.on("data", (text) => (printed += text));
      const [status] = await once(child, "close");
      return { status, printed: printed.replaceAll("\r", "").trim() };
    },
    /** Waits for a window whose title matches, and gives its id. */
    async window(title: string) {
      return `${await tool("xdotool", "search", "--sync", "--onlyvisible", "--name", title)}`.split("\n")[0];
    },
    click: (window: string, x: number, y: number) =>
      tool("xdotool", "mousemove", "--window", window, `${x}`, `${y}`, "click", "1"),
    type: (text: string) => tool("xdotool", "type", text),
    press: (key: string) => tool("xdotool", "key", key),
    /** `rgb` is three bytes for each pixel. */
    screenshot: (format: "png" | "rgb") => tool("import", "-window", "root", "-depth", "8", `${format}:-`),
  };
}
