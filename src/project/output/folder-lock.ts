import { mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { hostname } from "node:os";
import { join } from "node:path";
import { folderLocked } from "../../diagnostics/catalogue/cli.js";
import { errorCodeOf, Failure } from "../../diagnostics/failure.js";
import { displayPath } from "../paths.js";

export const lockName = "xs2cs.lock";

/** In milliseconds. A holder on another machine cannot be asked, so only its age tells that it is gone. */
const staleAfter = { lock: 600_000, unwritten: 5_000 };

export function pause(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

function tryCreate(path: string): boolean {
  try {
    writeFileSync(path, `process ${process.pid} on ${hostname()}`, { flag: "wx" });
    return true;
  } catch (error) {
    if (errorCodeOf(error) === "EEXIST") return false;
    throw error;
  }
}

function holderOf(path: string): string {
  try {
    return readFileSync(path, "utf8");
  } catch {
    return "";
  }
}

function isRunning(id: number): boolean {
  try {
    return process.kill(id, 0);
  } catch (error) {
    return errorCodeOf(error) === "EPERM";
  }
}

function isStale(path: string): boolean {
  const age = Date.now() - (statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? Date.now());
  const [, id, host] = /^process (\d+) on (.*)$/.exec(holderOf(path)) ?? [];
  if (id === undefined) return age > staleAfter.unwritten;
  // A container often gets the process number of the one before it.
  const isGone = host === hostname() && (Number(id) === process.pid || !isRunning(Number(id)));
  return isGone || age > staleAfter.lock;
}

/** Under a lock of its own: otherwise one of two runs could remove the fresh lock that the other has just taken. */
function removeIfStale(lock: string): void {
  const guard = `${lock}.check`;
  if (!tryCreate(guard)) {
    if (isStale(guard)) rmSync(guard, { force: true });
    return;
  }
  try {
    if (isStale(lock)) rmSync(lock, { force: true });
  } finally {
    rmSync(guard, { force: true });
  }
}

/** False where nothing can be written: the folder is then up to date, or the first write says what is wrong. */
function acquire(folder: string, lock: string, patience: number): boolean {
  const deadline = Date.now() + patience;
  try {
    mkdirSync(folder, { recursive: true });
    for (;;) {
      if (isStale(lock)) removeIfStale(lock);
      if (tryCreate(lock)) return true;
      if (Date.now() >= deadline) break;
      pause(50);
    }
  } catch (error) {
    if (errorCodeOf(error)) return false;
    throw error;
  }
  throw new Failure(folderLocked(displayPath(lock), holderOf(lock).slice(0, 100) || "unknown"));
}

/** Runs `write` while no other conversion writes `folder`, after waiting for one that does. */
export function withFolderLock<Result>(folder: string, write: () => Result, patience = 60_000): Result {
  const lock = join(folder, lockName);
  const isHeld = acquire(folder, lock, patience);
  try {
    return write();
  } finally {
    if (isHeld) rmSync(lock, { force: true });
  }
}
