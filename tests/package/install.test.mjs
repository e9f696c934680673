// The package as a user gets it: installed into an empty folder, from the tarball or from INSTALL_FROM.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { after, test } from "node:test";
import { build, createServer, preview } from "vite";
import { parse } from "yaml";
import { which } from "../../scripts/shell.mjs";
import { open } from "../browser/harness.mjs";
import { blocksOf, root } from "../node/manual.mjs";

const [folder, tools] = ["app", "tools"].map((name) => mkdtempSync(join(tmpdir(), `saddlepoint-${name}-`)));
after(() => [folder, tools].map((path) => rmSync(path, { recursive: true })));

// The user has Node, npm and a shell, but no compiler and nothing that `npm test` put in the environment.
for (const name of ["node", "npm", "npx", "sh"]) symlinkSync(which(name), join(tools, name));
const own = Object.entries(process.env).filter(([name]) => !/^(npm_config_local_prefix|NODE_TEST_CONTEXT)$/.test(name));
const env = { ...Object.fromEntries(own), PATH: tools, npm_config_prefer_offline: "true", npm_config_audit: "false" };
const shell = (command, settings) =>
  execFileSync("sh", ["-ec", command], { cwd: folder, encoding: "utf8", env: { ...env, ...settings } });
const tool = (name, ...args) =>
  execFileSync(join(root, "node_modules/.bin", name), args, { cwd: folder, encoding: "utf8" });

function pack() {
  const args = ["pack", "--ignore-scripts", "--silent", "--pack-destination", folder];
  return join(folder, execFileSync("npm", args, { cwd: root, encoding: "utf8" }).trim());
}

const { INSTALL_FROM: gitUrl, PATH } = process.env;
const source = gitUrl ?? pack();
writeFileSync(join(folder, "package.json"), '{ "private": true, "type": "module" }');
shell(`npm install "${source}"`, gitUrl && { PATH: [tools, PATH].join(delimiter) });

const APP = `import { load } from "saddlepoint";
import { parseExercise } from "saddlepoint/exercise";

const sp = await load();
const { x } = sp.solve({ kind: "minimize", variables: ["x"], objective: "(x - 3)^2", start: [0] });
const variant = sp.variant(parseExercise(${JSON.stringify(readFileSync(join(root, "starter/matrices/markov-chain.yaml"), "utf8"))}), 1);
await sp.prepare(variant);
const { points } = sp.grade(variant, { b: { code: variant.parts[1]?.program?.solution ?? "" } });
const result = \`minimum at \${x[0]?.toFixed(3)}, \${points} points\`;
`;
const RESULT = "minimum at 3.000, 2 points";

test("the tutorial's commands, and those of the hosting workflow, make a site", () => {
  const commands = blocksOf("docs/tutorial.md", "sh").flatMap((block) => block.trim().split("\n"));
  for (const command of commands.filter((line) => !/ serve |^npm /.test(line))) shell(command);
  assert.match(readFileSync(join(folder, "site/matrices/index.html"), "utf8"), /matrices\/eigenvector/);
  rmSync(join(folder, "site"), { recursive: true });

  const { steps } = parse(blocksOf("docs/hosting.md", "yaml")[0]).jobs.publish;
  // From a git URL, `npm ci` would compile the core again.
  for (const { run } of steps) if (run && !(gitUrl && run === "npm ci")) shell(run);
  const uploaded = steps.find((step) => step.uses?.includes("upload")).with.path;
  assert.match(readFileSync(join(folder, uploaded, "index.html"), "utf8"), /My course/);
});

test("prepare builds for a tarball or a git URL, but not when a checkout installs its packages", () => {
  const checkout = join(folder, "checkout");
  cpSync(join(root, "scripts/prepare.mjs"), join(checkout, "scripts/prepare.mjs"));
  writeFileSync(
    join(checkout, "package.json"),
    '{ "name": "a", "version": "1.0.0", "scripts": { "prepare": "node scripts/prepare.mjs" } }',
  );
  writeFileSync(join(checkout, "scripts/build.mjs"), 'import fs from "node:fs"; fs.appendFileSync("builds", "+");');
  writeFileSync(join(checkout, "builds"), "");
  const buildsAfter = (command) => shell(`cd checkout; ${command} >&2; read -r line <builds || echo "$line"`).trim();
  assert.equal(buildsAfter("npm install --silent; npm ci --silent; npm pack --silent --ignore-scripts"), "");
  assert.equal(buildsAfter("npm pack --silent"), "+");
  assert.equal(buildsAfter("npm_command=install INIT_CWD=.. node scripts/prepare.mjs"), "++");
});

test("Node imports it, with its schemas", () => {
  writeFileSync(
    join(folder, "app.js"),
    `${APP}console.log(result, import.meta.resolve("saddlepoint/schemas/course.json"));`,
  );
  const [, result, schema] = /(.*) (\S+)/.exec(shell("node app.js"));
  assert.equal(result, RESULT);
  assert.ok(JSON.parse(readFileSync(new URL(schema), "utf8")).properties.tracks);
});

test("its types resolve, and reject a wrong problem", () => {
  writeFileSync(join(folder, "app.ts"), `${APP}// @ts-expect-error\nsp.solve({ kind: "lqr", objective: result });`);
  tool("tsc", "app.ts", "--noEmit", "--strict", "--target", "es2022", "--module", "nodenext");
  const installed = join(folder, "node_modules/saddlepoint");
  tool("publint", "run", installed, "--strict", "--pack", "false");
  if (!gitUrl) tool("attw", source, "--profile", "esm-only", "--no-definitely-typed");
});

const address = { host: "127.0.0.1", port: 0 };
const config = { root: folder, configFile: false, logLevel: "error", server: address, preview: address };
const SERVERS = {
  development: async () => (await createServer(config)).listen(),
  async production() {
    await build(config);
    assert.ok(readdirSync(join(folder, "dist/assets")).some((file) => file.endsWith(".wasm")));
    return preview(config);
  },
};

for (const [mode, start] of Object.entries(SERVERS)) {
  test(`a Vite app uses it with no settings, in ${mode}`, async (context) => {
    const [imports, body] = APP.split("\n\n");
    const show = "main().catch(String).then((text) => { document.querySelector('output').value = text });";
    writeFileSync(join(folder, "main.js"), `${imports}\nasync function main() { ${body} return result; }\n${show}`);
    writeFileSync(join(folder, "index.html"), '<output></output><script type="module" src="/main.js"></script>');
    // Vite sets this only once in a process.
    process.env.NODE_ENV = mode;
    const server = await start();
    context.after(() => server.close());
    await open(server.resolvedUrls.local[0], async (page) => {
      assert.equal(await page.locator("output:not(:empty)").textContent(), RESULT);
    });
  });
}
