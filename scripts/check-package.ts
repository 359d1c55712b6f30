import { deepStrictEqual, match, ok } from "node:assert";
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { shippedPath } from "../src/package-root.js";
import { Scratch } from "../src/project/build/scratch.js";
import { filesIn, walkFiles } from "../src/project/file-walk.js";

// Packs the tarball, installs it in an empty folder, and uses it there with no .NET on the PATH.

function npm(folder: string, ...args: string[]): void {
  execFileSync(process.execPath, [process.env.npm_execpath!, ...args, "--loglevel=error"], {
    cwd: folder,
    stdio: "inherit",
  });
}

const scratch = new Scratch();
try {
  const [packed, user] = [scratch.folder("packed"), scratch.folder("a user's folder")];
  for (const folder of [packed, user]) mkdirSync(folder);
  npm(shippedPath(), "pack", "--pack-destination", packed);
  writeFileSync(join(user, "package.json"), '{ "private": true, "type": "module" }');
  npm(user, "install", "--no-audit", "--no-fund", filesIn(packed)[0]!);

  const installed = join(user, "node_modules", "xs2cs");
  const node = (args: string[], input?: Buffer): string =>
    execFileSync(process.execPath, args, {
      cwd: user,
      input,
      encoding: "utf8",
      env: { PATH: "", SystemRoot: process.env.SystemRoot },
    });
  const xs2cs = (...args: string[]): string => node([join(installed, "dist", "cli.js"), ...args]);

  const solution = join(installed, "examples", "shop", "Shop.sln");
  xs2cs("convert", solution, "-o", "csharp", "--report", "report", "--jobs", "2");
  xs2cs("check", solution, "-o", "csharp", "--jobs", "1");
  for (const path of [
    "csharp/Shop.Pricing/Basket.cs",
    "csharp/VoRuntime/VoRuntime.csproj",
    "report/index.html",
    "node_modules/.bin/xs2cs",
  ]) {
    ok(existsSync(join(user, path)), `${path} is missing`);
  }

  // This needs the standard headers and the code page tables.
  const inDosCodePage = Buffer.from('FUNCTION F() AS STRING\nUSE Customers\nRETURN "caf\x82"\n', "latin1");
  match(
    node([join(installed, "dist", "cli.js"), "convert", "-", "/dialect:VO", "/codepage:850"], inDosCodePage),
    /"café"/,
  );
  const script =
    'import { convertSource } from "xs2cs"; console.log((await convertSource("FUNCTION One() AS INT\\nRETURN 1")).csharp);';
  match(node(["--input-type=module", "--eval", script]), /static int One\(\)/);
  writeFileSync(join(user, "typed.ts"), script);
  node([
    shippedPath("node_modules", "typescript", "bin", "tsc"),
    "--noEmit",
    "--strict",
    "--module",
    "nodenext",
    "typed.ts",
  ]);
  deepStrictEqual(
    walkFiles(installed, () => true).filter((path) => /\.(dll|pdb|exe)$/.test(path)),
    [],
  );
  console.log("The package installs and works.");
} finally {
  scratch.remove();
}
