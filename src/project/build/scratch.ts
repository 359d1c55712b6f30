import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { cannotWrite } from "../../diagnostics/catalogue/cli.js";
import { Failure, reasonOf } from "../../diagnostics/failure.js";

/** A temporary folder that is made when first asked for. */
export class Scratch {
  private root: string | undefined;

  folder(name: string): string {
    try {
      this.root ??= realpathSync(mkdtempSync(join(tmpdir(), "xs2cs-")));
    } catch (error) {
      throw new Failure(cannotWrite(tmpdir(), reasonOf(error)));
    }
    return join(this.root, name);
  }

  remove(): void {
    if (this.root) rmSync(this.root, { recursive: true, force: true, maxRetries: 3 });
    this.root = undefined;
  }
}
