import { build, type Metafile } from "esbuild";
import { chmodSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { shippedPath } from "../src/package-root.js";
import { spreadAsAssign } from "./build/spread-as-assign.js";

const dist = shippedPath("dist");

/** The bundle holds code of these packages, so their licences travel with it. */
function licencesOf({ inputs }: Metafile): string {
  const folders = Object.keys(inputs).flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []);
  const notices = [...new Set(folders)].sort().map((folder) => {
    const name = readdirSync(shippedPath(folder)).find((each) => /^licen[cs]e/i.test(each));
    const { license } = JSON.parse(readFileSync(shippedPath(folder, "package.json"), "utf8")) as { license: string };
    const text = name ? readFileSync(shippedPath(folder, name), "utf8").trim() : license;
    return `${folder.replace(/^.*node_modules\//, "")}\n\n${text}\n`;
  });
  return notices.join(`\n${"-".repeat(80)}\n\n`);
}

for (const name of existsSync(dist) ? readdirSync(dist) : [])
  if (name !== "types") rmSync(join(dist, name), { recursive: true });

// Loading a few large files is several times faster than loading hundreds of small ones. What a command
// imports lazily becomes a chunk of its own.
const { metafile } = await build({
  absWorkingDir: shippedPath(),
  bundle: true,
  platform: "node",
  target: "node20",
  minifyWhitespace: true,
  minifySyntax: true,
  lineLimit: 200,
  legalComments: "none",
  alias: { "string-width": "./scripts/build/ascii-width.ts" },
  plugins: [spreadAsAssign],
  logLevel: "warning",
  entryPoints: { cli: "src/cli/main.ts", index: "src/index.ts", worker: "src/conversion/worker.ts" },
  outdir: dist,
  splitting: true,
  format: "esm",
  metafile: true,
});
chmodSync(join(dist, "cli.js"), 0o755);
writeFileSync(join(dist, "THIRD-PARTY-LICENSES.txt"), licencesOf(metafile));
