import { expect, test } from "@jest/globals";
import { existsSync, readFileSync } from "node:fs";
import { dirname, relative, resolve } from "node:path";
import { shippedPath } from "../../src/package-root.js";
import { walkFiles } from "../../src/project/file-walk.js";

const pages = [
  shippedPath("README.md"),
  ...["docs", "examples", "grammar"].flatMap((folder) => walkFiles(shippedPath(folder), () => true)),
].filter((path) => path.endsWith(".md"));

const proseOf = (path: string) => readFileSync(path, "utf8").replace(/^ *(```+)[^]*?^ *\1/gm, "");

/** As GitHub names them. */
function anchorsOf(path: string) {
  return [...proseOf(path).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\d_ -]/gu, "")
      .replaceAll(" ", "-"),
  );
}

function isBroken(page: string, link: string) {
  const [file, anchor] = link.split("#");
  const target = file ? resolve(dirname(page), decodeURI(file)) : page;
  return !existsSync(target) || (anchor !== undefined && !anchorsOf(target).includes(anchor));
}

test.each(pages.map((page) => [relative(shippedPath(), page), page]))("the links of %s lead somewhere", (_, page) => {
  const links = [
    ...proseOf(page)
      .replace(/`[^`\n]*`/g, "")
      .matchAll(/\]\(([^)\s]+)\)/g),
  ].map(([, link]) => link);
  expect(links.filter((link) => !/^https?:/.test(link) && isBroken(page, link))).toEqual([]);
});
