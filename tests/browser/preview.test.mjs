// `serve DIR` while an author edits the course.
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { open, served } from "./harness.mjs";

const folder = mkdtempSync(join(tmpdir(), "saddlepoint-"));
execFileSync(process.execPath, ["dist/cli.js", "new", folder]);

/** As many editors do it: write a new file, and rename it over the old. */
function save(name, from, to) {
  const file = join(folder, name);
  writeFileSync(`${file}~`, readFileSync(file, "utf8").replace(from, to));
  renameSync(`${file}~`, file);
}

save("course.yaml", "lab: descent", "lab: decent");
const url = await served(folder);
after(() => rmSync(folder, { recursive: true }));

test("the page shows each mistake, and follows each save", () =>
  open(`${url}matrices/`, async (page) => {
    const mistake = (hasText) => page.getByRole("alert").filter({ hasText }).waitFor();
    await mistake(/course.yaml:4.*no lab "decent". Did you mean "descent"/);
    save("course.yaml", "lab: decent", "lab: descent");
    await page.getByRole("heading", { name: "An eigenvector" }).waitFor();

    save("matrices/eigenvector.yaml", "<<largest>>", "<<largst>> <b>");
    await mistake(/eigenvector.yaml:36.*Did you mean "largest"/);
    save("matrices/eigenvector.yaml", /<<largst>> <b>/, "<<largest>>");
    save("matrices/eigenvector.yaml", "title: An eigenvector", "title: A direction that stays");
    await page.getByRole("heading", { name: "A direction that stays" }).waitFor();

    save("course.yaml", /$/, "      - { name: later, title: Added later }\n");
    await mistake(/There is no file .*later/);
    mkdirSync(join(folder, "later"));
    writeFileSync(join(folder, "later/lesson.md"), "First words.");
    await page.getByRole("heading", { name: "A direction that stays" }).waitFor();
    await page.goto(`${url}later/`);
    save("later/lesson.md", "First", "Second");
    await page.getByText("Second words.").waitFor();
  }));
