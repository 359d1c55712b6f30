import { expect, test } from "@jest/globals";
import { join } from "node:path";
import { Migration } from "../../src/project/migration.js";
import { folderWith, sdkProject } from "./folders.js";

test("a file that a .resx names is copied in the .resx's spelling", async () => {
  const folder = folderWith({
    "Lib.xsproj": sdkProject("", '<None Include="Data\\RAtes.bin" />'),
    "Tables.resx":
      '<root><data name="Rates" type="System.Resources.ResXFileRef"><value>Data\\Rates.bin;System.Byte[]</value></data></root>',
    "Data/RAtes.bin": "1",
    "a.prg": "CLASS A\nEND CLASS\n",
  });
  const migration = await Migration.of({ inputs: [join(folder, "Lib.xsproj")], jobs: 1 });
  const { files } = migration.assemble({ folder: join(folder, "out") });
  expect(files.map(({ path }) => path).filter((path) => path.endsWith(".bin"))).toEqual(["Data/Rates.bin"]);
});
