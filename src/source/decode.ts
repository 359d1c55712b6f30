import { isUtf8 } from "node:buffer";
import { existsSync, readFileSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import type Iconv from "iconv-lite";

export const maximumSourceMegabytes = 32;

export type SourceProblem =
  | { readonly kind: "binary" | "tooLarge" }
  | { readonly kind: "unreadable"; readonly reason: string }
  | { readonly kind: "unknownEncoding"; readonly encoding: string }
  | { readonly kind: "malformed"; readonly encoding: string; readonly line: number };

/** A file that gives no text. `describeSourceProblem` turns it into a message. */
export class SourceError extends Error {
  constructor(readonly problem: SourceProblem) {
    super(`The source cannot be decoded: ${problem.kind}`);
  }
}

/** Loading its tables takes as long as converting a small file, and most files need none of them. */
function loadIconv(): typeof Iconv {
  return createRequire(import.meta.url)("iconv-lite") as typeof Iconv;
}

const codePageNames: Readonly<Record<string, string>> = { 1200: "utf-16le", 1201: "utf-16be", 65001: "utf-8" };

/** Whether `decodeSource` accepts this code page number or encoding name. */
export function isKnownEncoding(encoding: string): boolean {
  return loadIconv().encodingExists(codePageNames[encoding] ?? encoding);
}

function refuseOversized(size: number): void {
  if (size > maximumSourceMegabytes * 1024 * 1024) throw new SourceError({ kind: "tooLarge" });
}

/** Without a mark, UTF-16 shows in the zero half of its ASCII characters. */
function utf16Order(bytes: Buffer): "le" | "be" | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "be";
  const pairs = Math.min(bytes.length >> 1, 512);
  let lead = 0;
  for (let pair = 0; pair < pairs; pair++) lead += Number(bytes[2 * pair + 1] === 0) - Number(bytes[2 * pair] === 0);
  if (Math.abs(lead) * 2 <= pairs) return undefined;
  return lead > 0 ? "le" : "be";
}

function decodeMarkedUtf8(bytes: Buffer): string {
  const text = bytes.toString("utf8");
  if (isUtf8(bytes)) return text;
  const line = text.slice(0, text.indexOf("\uFFFD")).split(/\r\n?|\n/).length;
  throw new SourceError({ kind: "malformed", encoding: "UTF-8", line });
}

function decodeCodePage(bytes: Buffer, encoding: string): string {
  if (!isKnownEncoding(encoding)) throw new SourceError({ kind: "unknownEncoding", encoding });
  const text = loadIconv().decode(bytes, codePageNames[encoding] ?? encoding);
  if (text.length !== bytes.length) return text;
  // Windows reads a byte that its code page leaves unassigned as the control character of that number.
  return text.replace(/\uFFFD/g, (_, at: number) => String.fromCharCode(bytes[at] ?? 0xfffd));
}

function decodeBytes(bytes: Buffer, encoding: string | undefined): string {
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return decodeMarkedUtf8(bytes);
  const order = utf16Order(bytes);
  if (order) {
    const units = Buffer.from(bytes.subarray(0, bytes.length & ~1));
    return (order === "be" ? units.swap16() : units).toString("utf16le");
  }
  if (isUtf8(bytes)) return bytes.toString("utf8");
  if (encoding !== undefined) return decodeCodePage(bytes, encoding);
  const latin = bytes.toString("latin1");
  return /[\x80-\x9f]/.test(latin) ? decodeCodePage(bytes, "1252") : latin;
}

/** Drops a byte order mark, and DOS's closing Ctrl-Z with the padding after it, and makes every line end LF. */
export function normalizeText(text: string): string {
  let end = text.length;
  while (end > 0 && (text[end - 1] === "\x1a" || text[end - 1] === "\0")) end--;
  return text.slice(text.startsWith("\uFEFF") ? 1 : 0, end).replace(/\r\n?/g, "\n");
}

/**
 * UTF-8 and UTF-16 are recognised, with or without a mark. Other text is in `encoding`, by default Windows-1252.
 * @throws SourceError
 */
export function decodeSource(bytes: Uint8Array, encoding?: string): string {
  refuseOversized(bytes.length);
  const text = normalizeText(decodeBytes(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length), encoding));
  if (text.includes("\0") || (text === "" && bytes.includes(0) && bytes.length > 4)) {
    throw new SourceError({ kind: "binary" });
  }
  return text;
}

const readFailures: Readonly<Record<string, string>> = {
  ENOENT: "it does not exist",
  ENOTDIR: "it does not exist",
  EACCES: "permission is denied",
  EPERM: "permission is denied",
};

/** @throws SourceError */
export function readSource(path: string, encoding?: string): string {
  let bytes: Buffer;
  try {
    const status = statSync(path);
    if (!status.isFile()) throw new SourceError({ kind: "unreadable", reason: "it is not a regular file" });
    refuseOversized(status.size);
    bytes = readFileSync(path);
  } catch (error) {
    if (error instanceof SourceError) throw error;
    const code = (error as NodeJS.ErrnoException).code ?? "an unknown error";
    throw new SourceError({ kind: "unreadable", reason: readFailures[code] ?? `the system answers ${code}` });
  }
  return decodeSource(bytes, encoding);
}

/** Whether the file, which has been read before, is neither UTF-8 nor UTF-16. */
export function isInCodePage(path: string): boolean {
  const bytes = existsSync(path) ? readFileSync(path) : undefined;
  return bytes !== undefined && !isUtf8(bytes) && !utf16Order(bytes);
}
