import { mkdtempSync, rmSync, truncateSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "@jest/globals";
import iconv from "iconv-lite";
import { resolveOptions } from "../../src/options/defaults.js";
import { decodeSource } from "../../src/source/decode.js";
import { SourceParser } from "../../src/syntax/parse-source.js";
import { folderWith } from "../project/folders.js";

const text = '? "Größe €"\n// ü\n';
const windows = Buffer.from(text.replace("€", "\x80"), "latin1");

test.each([
  ["UTF-8", Buffer.from(text)],
  ["UTF-8 with a mark", Buffer.from(`\uFEFF${text}`)],
  ["UTF-16", Buffer.from(text, "utf16le")],
  ["UTF-16 with a mark", Buffer.from(`\uFEFF${text}`, "utf16le")],
  ["big-endian UTF-16", Buffer.from(text, "utf16le").swap16()],
  ["big-endian UTF-16 with a mark", Buffer.from(`\uFEFF${text}`, "utf16le").swap16()],
  ["Windows-1252", windows],
  ["CRLF", Buffer.from(text.replaceAll("\n", "\r\n"))],
  ["CR", Buffer.from(text.replaceAll("\n", "\r"))],
  ["a closing Ctrl-Z with padding", Buffer.concat([windows, Buffer.from([26, 0, 0])])],
])("%s", (_, bytes) => expect(decodeSource(bytes)).toBe(text));

test.each([
  ["850", [0x81, 0xe1], "üß"],
  ["windows-1251", [0xc4, 0xe0], "Да"],
  ["932", [0x93, 0xfa], "日"],
  ["1252", [0x81, 0x80], "\x81€"],
  ["850", [0xc3, 0xbc], "ü"],
])("code page %s reads %j", (encoding, bytes, decoded) => {
  expect(decodeSource(Uint8Array.from(bytes), encoding)).toBe(decoded);
});

const folder = mkdtempSync(join(tmpdir(), "xs2cs-decoding-"));
afterAll(() => rmSync(folder, { recursive: true }));

function problemOf(prepare: (path: string) => void, encoding?: string): string[] {
  const path = join(mkdtempSync(join(folder, "case-")), "Größe 1.PRG");
  prepare(path);
  const unit = new SourceParser(resolveOptions({ encoding })).parse(path);
  expect(unit.declarations).toMatchObject([{ kind: "unparsed" }]);
  return unit.diagnostics.map(({ code, text }) => `${code} ${text}`);
}

test("files that give no text get a message that says why", () => {
  const holding = (bytes: Buffer) => (path: string) => writeFileSync(path, bytes);
  expect(problemOf(() => {})).toEqual(["XC0901 The file cannot be read: it does not exist."]);
  expect(problemOf(holding(Buffer.from("MZ\x90\0\x03\0\0\0\x04PE", "latin1")))).toEqual([
    "XC0902 This is a binary file, not X# source text.",
  ]);
  expect(problemOf((path) => (writeFileSync(path, ""), truncateSync(path, 33 << 20)))).toEqual([
    "XC0903 The file is larger than the limit of 32 MB.",
  ]);
  expect(problemOf(holding(windows), "klingon")).toEqual(["XC0904 'klingon' is not a known encoding or code page."]);
  expect(problemOf(holding(Buffer.concat([Buffer.from("\uFEFF\n"), windows])))).toEqual([
    "XC0905 Line 2 holds bytes that are not valid UTF-8.",
  ]);
});

test("a stray byte that garbles a UTF-8 file gives a warning, and Windows-1252 gives none", () => {
  const warnings = (bytes: Buffer) =>
    new SourceParser(resolveOptions())
      .parse("a.prg", decodeSource(bytes))
      .diagnostics.map(({ code, location }) => `${code} ${location.line}:${location.column}`);
  const source = 'FUNCTION Sign() AS STRING\nRETURN "café NÃO"\n';
  expect(warnings(Buffer.concat([Buffer.from(source), Buffer.from("// \xfc\n", "latin1")]))).toEqual(["XC0906 2:12"]);
  expect(warnings(Buffer.from(source, "latin1"))).toEqual([]);
});

test.each([
  ["1251", "Привет", ["XC0907"]],
  ["1250", "Błąd, zła data, mała", ["XC0907"]],
  ["850", "Numéro", ["XC0907"]],
  ["932", "こんにちは", ["XC0907"]],
  ["949", "안녕하세요", ["XC0907"]],
  ["936", "客户名称", ["XC0907"]],
  ["1252", "áéíóú ÀÈÌÒÙ ção Größe nº 5 m³ “ok” ¿Qué? £5", []],
  ["utf-8", "Ïðèâåò", []],
])("a string in %s, read without --encoding: %s", (encoding, text, codes) => {
  const path = join(
    folderWith({ "a.prg": iconv.encode(`FUNCTION F() AS STRING\nRETURN "${text}"\n`, encoding) }),
    "a.prg",
  );
  const codesWith = (options) =>
    new SourceParser(resolveOptions(options)).parse(path).diagnostics.map(({ code }) => code);
  expect(codesWith({})).toEqual(codes);
  expect(codesWith({ encoding })).toEqual([]);
});
