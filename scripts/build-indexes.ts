// Makes the API indexes in indexes/. Usage: npx tsx scripts/build-indexes.ts [net10.0 | net10.0-desktop | net10.0-web | net48 | shim]...
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { isDeepStrictEqual } from "node:util";
import { AssemblySet } from "../src/metadata/assembly-set.js";
import type { IndexName } from "../src/metadata/frameworks.js";
import { IndexFile } from "../src/metadata/indexes/index-file.js";
import { writeIndex, type IndexSource } from "../src/metadata/indexes/index-writer.js";
import { indexPath } from "../src/metadata/indexes/shipped.js";
import { MetadataError } from "../src/metadata/metadata-error.js";
import { baseLibrarySources, desktopSources, netFrameworkSources, webSources } from "./indexes/framework-sources.js";
import { runtimeFunctionsPage, runtimeFunctionsPath } from "./indexes/runtime-functions-page.js";
import { shimSources } from "./indexes/shim-sources.js";

const sources: Readonly<Record<IndexName, () => IndexSource[]>> = {
  "net10.0": baseLibrarySources,
  "net10.0-desktop": desktopSources,
  "net10.0-web": webSources,
  net48: netFrameworkSources,
  shim: shimSources,
};

function isCurrent(path: string, bytes: Buffer): boolean {
  if (!existsSync(path)) return false;
  try {
    return isDeepStrictEqual(new IndexFile(path, readFileSync(path)).contents(), new IndexFile(path, bytes).contents());
  } catch (error) {
    if (error instanceof MetadataError) return false;
    throw error;
  }
}

function build(name: IndexName): void {
  const path = indexPath(name);
  const bytes = writeIndex(sources[name]());
  const wasCurrent = isCurrent(path, bytes);
  if (!wasCurrent) writeFileSync(path, bytes);
  console.log(`${name}: ${wasCurrent ? "unchanged" : `${Math.round(bytes.length / 1024)} kB written`}`);
  if (name === "shim") {
    writeFileSync(runtimeFunctionsPath, runtimeFunctionsPage(new AssemblySet("net10.0")));
  }
}

const known = Object.keys(sources);
const names = process.argv.length > 2 ? process.argv.slice(2) : known;
const unknown = names.find((name) => !known.includes(name));
if (unknown !== undefined) {
  console.error(`There is no index '${unknown}'. Choose from: ${known.join(", ")}.`);
  process.exit(2);
}
for (const name of names) build(name as IndexName);
