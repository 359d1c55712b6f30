import { shippedPath } from "../../package-root.js";
import type { IndexName } from "../frameworks.js";
import { type IndexFile, openIndexFile } from "./index-file.js";

export function indexPath(name: IndexName): string {
  return shippedPath("indexes", `${name}.index`);
}

const openIndexes = new Map<IndexName, IndexFile>();

/** The shipped indexes never change, so all conversions of a process share what has been unpacked. */
export function shippedIndex(name: IndexName): IndexFile {
  let file = openIndexes.get(name);
  if (!file) openIndexes.set(name, (file = openIndexFile(indexPath(name))));
  return file;
}
