import { basename, dirname, join } from "node:path";
import { isFile, isFolder, namesIn, stemOf } from "../paths.js";

/**
 * What a build copies along with a referenced DLL and the program then uses: its translations, its serializers and its
 * configuration. Each is given by its path from the DLL's folder, with forward slashes.
 */
export function companionsOf(dll: string): string[] {
  const folder = dirname(dll);
  const among = (names: readonly string[], ...wanted: string[]): string[] =>
    names.filter((name) => wanted.some((each) => each.toLowerCase() === name.toLowerCase()));
  const names = namesIn(folder);
  const satellites = names
    .filter((name) => /^[a-z]{2,3}(-\w+)*$/i.test(name) && isFolder(join(folder, name)))
    .flatMap((culture) =>
      among(namesIn(join(folder, culture)), `${stemOf(dll)}.resources.dll`).map((name) => `${culture}/${name}`),
    );
  const beside = among(names, `${basename(dll)}.config`, `${stemOf(dll)}.XmlSerializers.dll`);
  return [...beside, ...satellites].filter((path) => isFile(join(folder, path)));
}
