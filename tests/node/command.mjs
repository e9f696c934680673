// Running the command on files made for the occasion.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { after } from "node:test";

export const scratch = mkdtempSync(join(tmpdir(), "saddlepoint-"));
after(() => rmSync(scratch, { recursive: true }));

export const run = (args, input) => spawnSync(process.execPath, ["dist/cli.js", ...args], { input, encoding: "utf8" });

export function assertRefused(args, message, input) {
  const { status, stdout, stderr } = run(args, input);
  assert.deepEqual([status, stdout], [2, ""]);
  assert.match(stderr, message);
}

/** A new folder with these contents, by path. */
export function folderOf(files) {
  const folder = mkdtempSync(join(scratch, "files-"));
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return folder;
}
