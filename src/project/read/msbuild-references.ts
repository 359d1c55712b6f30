import { win32 } from "node:path";
import type { PackageReference, SourceProject } from "../model.js";
import type { Evaluation } from "../msbuild/evaluation.js";
import type { EvaluatedItem } from "../msbuild/items.js";
import { readXml } from "../msbuild/xml.js";
import { isFile, resolveWritten, stemOf } from "../paths.js";

const packageMetadata = ["PrivateAssets", "IncludeAssets", "ExcludeAssets"];

function readPackagesConfig(folder: string): PackageReference[] {
  const path = resolveWritten(folder, "packages.config");
  if (!isFile(path)) return [];
  return readXml(path, "packages").children.flatMap(({ attributes: { id, version = "" } }) =>
    id ? { id, version } : [],
  );
}

export function readReferences(
  evaluation: Evaluation,
  items: readonly EvaluatedItem[],
): Pick<SourceProject, "references" | "packages" | "projectReferences"> {
  const ofType = (type: string): EvaluatedItem[] => items.filter((item) => item.type.toLowerCase() === type);
  const centralVersion = (id: string): string | undefined =>
    ofType("packageversion")
      .findLast((item) => item.name.toLowerCase() === id.toLowerCase())
      ?.metadata.get("version");
  return {
    references: ofType("reference").map(({ name, path, metadata }) => {
      const isPath = /\.(dll|exe)$/i.test(name);
      const hint = metadata.get("hintpath");
      return {
        name: isPath ? stemOf(path) : win32.basename(name.split(",")[0]!.trim()),
        hintPath: hint ? resolveWritten(evaluation.folder, hint) : isPath ? path : undefined,
        embedsInteropTypes: /^true$/i.test(metadata.get("embedinteroptypes") ?? ""),
      };
    }),
    packages: [
      ...ofType("packagereference").map(({ name: id, metadata }) => ({
        id,
        version: metadata.get("versionoverride") ?? metadata.get("version") ?? centralVersion(id) ?? "",
        metadata: Object.fromEntries(
          packageMetadata.flatMap((key) =>
            metadata.get(key.toLowerCase()) ? [[key, metadata.get(key.toLowerCase())!]] : [],
          ),
        ),
      })),
      ...readPackagesConfig(evaluation.folder),
    ],
    projectReferences: ofType("projectreference")
      .filter(({ metadata }) => !/^false$/i.test(metadata.get("referenceoutputassembly") ?? ""))
      .map(({ path }) => ({ key: path, name: stemOf(path) })),
  };
}
