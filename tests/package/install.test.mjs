// The package as a user gets it: installed into an empty folder, from the tarball or from INSTALL_FROM.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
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

test("a Vite app uses it with no settings, both built and in development", async () => {
  writeFileSync(join(folder, "index.html"), '<script type="module" src="/main.js"></script>');
  const [imports, body] = APP.split("\n\n");
  writeFileSync(join(folder, "main.js"), `${imports}\n(async () => { ${body} document.body.append(result); })();`);
  const address = { host: "127.0.0.1", port: 0 };
  const config = { root: folder, configFile: false, logLevel: "error", server: address, preview: address };
  await build(config);
  assert.ok(readdirSync(join(folder, "dist/assets")).some((file) => file.endsWith(".wasm")));
  for (const start of [() => preview(config), async () => (await createServer(config)).listen()]) {
    const server = await start();
    try {
      await open(server.resolvedUrls.local[0], (page) => page.getByText(RESULT).waitFor());
    } finally {
      await server.close();
    }
  }
});
