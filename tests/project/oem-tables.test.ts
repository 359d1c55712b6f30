import { expect, test } from "@jest/globals";
import { join } from "node:path";
import { Migration } from "../../src/project/migration.js";
import { folderWith } from "./folders.js";

function tableMarked(mark: number) {
  return new Uint8Array(32).fill(mark, 29, 30);
}

async function convert(mark: number, property = {}) {
  const folder = folderWith({
    "App.prg": "FUNCTION Start() AS VOID\nUSE cust\n",
    "data/CUST.DBF": tableMarked(mark),
  });
  const migration = await Migration.of({ inputs: [join(folder, "App.prg")], dialect: "VO", property, jobs: 1 });
  const { files } = migration.assemble({ folder: folderWith() });
  return {
    codes: migration.diagnostics.map(({ code }) => code),
    isOn: files.some((file) => "text" in file && file.text.includes("[assembly: VoRuntime.AnsiInOemTables]")),
  };
}

test("a table with an OEM mark is warned of until the user chooses", async () => {
  expect(await convert(0x02)).toEqual({ codes: ["XC4130"], isOn: false });
  expect(await convert(0x03)).toEqual({ codes: [], isOn: false });
  expect(await convert(0x02, { AnsiInOemTables: "false" })).toEqual({ codes: [], isOn: false });
  expect(await convert(0x02, { ansiinoemtables: "True" })).toEqual({ codes: [], isOn: true });
});

test("any other value is refused", async () => {
  await expect(convert(0x02, { AnsiInOemTables: "yes" })).rejects.toMatchObject({ diagnostics: [{ code: "XC4131" }] });
});
