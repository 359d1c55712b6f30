import { dirname, join } from "node:path";
import type { ProjectItem, SourceProject } from "../model.js";
import { namesIn, stemOf } from "../paths.js";
import { itemOf } from "../read/compiler-arguments.js";

const designerFile = /\.(wed|xs(frm|mnu|fs|dbs|rep|sql)|vn(frm|mnu|fs|dbs|sqs))$/i;

/** What X#'s form, menu and server editors keep beside a source, as `Source.Name.xsfrm` or `Source.prg.wed`. */
export function designerFiles({ items, folder }: SourceProject): ProjectItem[] {
  const stemsByFolder = new Map<string, string[]>();
  for (const { path } of items.filter((item) => item.type === "Compile" && item.text === undefined)) {
    const stems = stemsByFolder.get(dirname(path)) ?? [];
    stemsByFolder.set(dirname(path), stems);
    stems.push(`${stemOf(path).toLowerCase()}.`);
  }
  return [...stemsByFolder].flatMap(([parent, stems]) =>
    namesIn(parent)
      .filter((name) => designerFile.test(name) && stems.some((stem) => name.toLowerCase().startsWith(stem)))
      .map((name) => itemOf("None", join(parent, name), folder)),
  );
}
