import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { deflateRawSync, inflateRawSync } from "node:zlib";
import { cannotRead } from "../../diagnostics/catalogue/cli.js";
import { Failure, reasonOf } from "../../diagnostics/failure.js";
import { displayPath } from "../paths.js";
import type { EndOfLine, OutputFile, TextFile } from "./output-file.js";

/** The same file in a fraction of the memory, for outputs that are many times the size of the source. */
export function compressed({ path, text }: TextFile): TextFile {
  const bytes = deflateRawSync(text, { level: 1 });
  return {
    path,
    get text() {
      return inflateRawSync(bytes).toString();
    },
  };
}

export function readBytes(path: string): Buffer {
  try {
    return readFileSync(path);
  } catch (error) {
    throw new Failure(cannotRead(displayPath(path), reasonOf(error)));
  }
}

export function bytesOf(file: OutputFile, endOfLine: EndOfLine): Buffer {
  if ("copyOf" in file) return readBytes(file.copyOf);
  return Buffer.from(endOfLine === "crlf" ? file.text.replaceAll("\n", "\r\n") : file.text);
}

export function isBinary(bytes: Buffer): boolean {
  return bytes.includes(0);
}

/** The same whichever line ends git gave a text file. */
export function fingerprint(bytes: Buffer): string {
  const isAsItIs = isBinary(bytes) || !bytes.includes(13);
  const content = isAsItIs ? bytes : Buffer.from(bytes.toString("latin1").replaceAll("\r\n", "\n"), "latin1");
  return createHash("sha256").update(content).digest("hex").slice(0, 32);
}
