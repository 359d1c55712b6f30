import { expect, test } from "@jest/globals";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { shippedPath } from "../../src/package-root.js";
import { msbuildOptions, runDotnet } from "../../src/project/build/dotnet.js";
import { xs2cs } from "../cli/command-line.js";
import { folderWith } from "../project/folders.js";
import { image } from "../project/res-file.js";
import { missingTools, startWine } from "./wine.js";

const name = "a 32-bit program shows a dialog from an .rc file and calls a COM object, under Wine";
if (missingTools.length > 0) process.stderr.write(`Skipped without ${missingTools.join(", ")}: ${name}\n`);

const orange = Buffer.from([255, 128, 0]);

async function publish() {
  const bitmap = image("bitmap");
  bitmap.set(orange.toReversed(), 54);
  const [input, output] = [folderWith({ "Art/Mark.bmp": bitmap }), folderWith()];
  cpSync(shippedPath("tests", "fixtures", "windows"), input, { recursive: true });
  const converted = await xs2cs(["convert", join(input, "Greeter.xsproj"), "-o", output, "--framework", "net10.0"]);
  expect(converted).toMatchObject({ status: 0, stderr: expect.stringContaining("0 errors, 0 warnings") });
  const args = ["publish", "Greeter.csproj", "-r", "win-x86", "--self-contained", "-o", "app", "-p:RunAnalyzers=false"];
  expect(await runDotnet([...args, ...msbuildOptions], output)).toMatchObject({ status: 0 });
  return join(output, "app", "Greeter.exe");
}

(missingTools.length === 0 ? test : test.skip)(
  name,
  async () => {
    const publishing = publish();
    publishing.catch(() => {});
    const wine = await startWine(folderWith());
    try {
      const ended = wine.run(await publishing);
      const endedEarly = ended.then(({ printed }) => Promise.reject(new Error(printed)));
      const dialog = await Promise.race([wine.window("^Visitors"), endedEarly]);
      const showsBitmap = async () => (await wine.screenshot("rgb")).includes(Buffer.alloc(60, orange));
      for (let tries = 0; tries < 50 && !(await showsBitmap()); tries++) await pause(200);
      expect(await showsBitmap()).toBe(true);

      await wine.click(dialog, 40, 20);
      await wine.type("Ada");
      await wine.press("Return");
      expect(await ended).toEqual({ status: 0, printed: "32 bits\nCaf 233 8364\n1 visitor: Ada\n130" });
    } finally {
      wine.stop();
    }
  },
  400_000,
);
