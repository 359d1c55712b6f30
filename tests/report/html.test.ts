import { afterAll, beforeAll, describe, expect, test } from "@jest/globals";
import fc from "fast-check";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { alignLines } from "../../src/report/html/alignment.js";
import { percentConverted } from "../../src/report/html/figures.js";
import { highlightCSharp, highlightXSharp } from "../../src/report/html/highlight.js";
import { escapeText } from "../../src/report/html/markup.js";
import { browserPath, launchBrowser } from "./browser.js";
import { hostile, sampleFile, writeReport } from "./sample-report.js";

test("100% means that nothing failed", () => {
  expect([percentConverted(1e6, 1), percentConverted(1e6, 0), percentConverted(0, 0)]).toEqual(["99.9%", "100%", "–"]);
});

test("highlighting keeps every character of any text", () => {
  const pieces = [
    "/*",
    "*/",
    "//",
    "&&",
    '"',
    "'",
    "e",
    "@",
    "\\",
    "\n",
    "<b>",
    "IF",
    "if",
    " ",
    "#if",
    "1",
    "\u2028",
    "*",
  ];
  const property = fc.property(fc.string({ unit: fc.constantFrom(...pieces), maxLength: 30 }), (text) => {
    for (const highlight of [highlightXSharp, highlightCSharp]) {
      const shown = highlight(`${text}\n`).map(({ html }) => html.replace(/<\/?[biqu]>/g, ""));
      expect(shown.join("\n")).toBe(escapeText(text));
    }
  });
  fc.assert(property, { seed: 8, numRuns: 500 });
});

test("alignment shows every line once and in order, whatever the line map", () => {
  const lines = (count) => highlightCSharp("x\n\n".repeat(count / 2));
  const upTo = (count) => Array.from({ length: count }, (_, i) => i + 1);
  const pairs = fc.uniqueArray(fc.tuple(fc.integer({ min: 1, max: 25 }), fc.nat(15)), { selector: ([line]) => line });
  const property = fc.property(pairs, (lineMap) => {
    const rows = alignLines(
      lines(12),
      lines(20),
      lineMap.toSorted(([a], [b]) => a - b),
    );
    expect([0, 1].map((side) => rows.map((row) => row[side]).filter(Boolean))).toEqual([upTo(12), upTo(20)]);
  });
  fc.assert(property, { seed: 8 });
});

test("block ends stay level when the blank lines after them differ", () => {
  const source = highlightXSharp("a()\nENDIF\n\n\n// b\nb()\n");
  const csharp = highlightCSharp("a();\n}\n\n// b\nb();\n");
  const rows = alignLines(source, csharp, [
    [1, 1],
    [5, 6],
  ]);
  expect(rows.join(" ")).toBe("1,1 2,2 3,0 4,3 5,4 6,5");
});

(browserPath ? describe : describe.skip)("in Chromium", () => {
  let folder, browser, page;
  const problems = [];
  const open = (path) => page.goto(`${pathToFileURL(folder).href}/${path}`);
  const ids = (selector) => page.$$eval(selector, (lines) => lines.map(({ id }) => id));
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };

  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), "xs2cs-report-"));
    const many = Array.from({ length: 1998 }, (_, i) =>
      sampleFile(`Part${i % 7}/File${i}.prg`, { isClean: i % 2 > 0 }),
    );
    writeReport(folder, [
      sampleFile("Bills.prg"),
      sampleFile(`${hostile}.prg`, { isClean: true, repeat: 100 }),
      ...many,
    ]);
    browser = await launchBrowser();
    page = await browser.newPage();
    page.on("pageerror", (error) => problems.push(error.message));
    page.on("console", (message) => problems.push(message.text()));
    page.on("request", (request) => request.url().startsWith("file:") || problems.push(request.url()));
  });

  afterAll(async () => {
    await browser?.close();
    rmSync(folder, { recursive: true });
  });

  test("the overview has the totals, and a chart by folder", async () => {
    await open("index.html");
    expect(await page.locator(".headline dd").allTextContents()).toEqual([
      "96.0% 24,188 of 25,188",
      "75.0% 3,000 of 4,000",
      "1,000 to fix first",
      "1 to read",
    ]);
    expect(await page.textContent("#references li")).toContain("it is not a file");
    expect(await page.textContent(".note")).toContain("not counted above: Reports.");
    const firstBar = (section: string) => page.locator(`${section} .chart svg`).first().getAttribute("aria-label");
    expect(await firstBar("#work")).toBe("143 errors, 0 warnings");
    expect(await firstBar("#review")).toBe("286 places to review");
  });

  test("2,000 files sort and filter by keyboard", async () => {
    await open("index.html");
    const shown = () => page.locator("#file-table tbody tr:not([hidden]) th").allTextContents();
    await press("/", "Tab", "Tab", "Tab", "Enter");
    expect((await shown())[0]).toBe(`${hostile}.prg`);
    await press("/");
    await page.keyboard.type("part3 e1991");
    expect(await shown()).toEqual(["Part3/File1991.prg"]);
  });

  test("a cause leads to its line, with the message under it", async () => {
    await open("index.html");
    await page.click("#left h3 a");
    await page.click(".places a");
    await page.waitForSelector("#L7.selected");
    expect(await page.textContent("p:has(#L7) + .note")).toBe(`error XC4001: Unknown name ${hostile}`);
  });

  test("statements stand level with their translation", async () => {
    await open("files/1.html");
    const rows = await page.$$eval("#listing p", (all) =>
      all.map((row) => [...row.children].map(({ id }) => id).join()),
    );
    expect(rows).toEqual(expect.arrayContaining(["L1,C5", "L2,C6", "L4,C8", "L5,C9", "L7,C12", "L8,C14", "L10,C19"]));
  });

  test("selecting a line marks its partners, by mouse and by keyboard", async () => {
    await open("files/1.html");
    await page.click("#C16");
    expect(await ids(".partner")).toEqual(["L9", "C15", "C16", "C17", "C18"]);
    await press("ArrowLeft", "p");
    expect(await ids(".selected")).toEqual(["L7"]);
    await press("n", "ArrowDown", "ArrowDown", "ArrowDown", "ArrowRight");
    expect([await ids(".selected"), await ids(".partner")]).toEqual([["C3"], ["C3", "L12"]]);
  });

  test("a link reaches a line far down a long file", async () => {
    await open("files/2.html#L1102");
    await page.waitForFunction(() => {
      const top = document.querySelector("#L1102.selected")?.getBoundingClientRect().top;
      return top > 100 && top < innerHeight;
    });
    expect(await ids(".partner")).toEqual(["L1102", "C1930"]);
  });

  test("source text stays text, and nothing leaves the disk", async () => {
    for (const path of ["index.html", "places/XC4001.html", "places/lateBinding.html", "files/2.html"]) {
      await open(path);
      expect(await page.textContent("body")).toContain(hostile);
      expect(await page.locator("body script, img").count()).toBe(0);
    }
    expect(problems).toEqual([]);
  });
});
