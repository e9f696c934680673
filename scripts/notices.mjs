// The licences of everything that a built site contains.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "./shell.mjs";

/** @typedef {import("../web/site/pages.js").Notice} Notice */

const ownLicence = readFileSync(join(root, "LICENSE"), "utf8");
const mitTerms = ownLicence.slice(ownLicence.indexOf("Permission is hereby granted"));

/**
 * What is compiled into core.wasm, and so appears in no npm package.
 * @type {Notice[]}
 */
const compiledIn = [
  { name: "Saddlepoint", licence: "MIT", text: ownLicence },
  {
    name: "Eigen",
    licence: "MPL-2.0",
    text: "The core includes Eigen, unmodified, under the Mozilla Public License 2.0: https://mozilla.org/MPL/2.0/\nIts source code is at https://gitlab.com/libeigen/eigen",
  },
  {
    name: "Boost.Multiprecision",
    licence: "BSL-1.0",
    text: "The core includes parts of Boost under the Boost Software License 1.0: https://www.boost.org/LICENSE_1_0.txt",
  },
  { name: "Emscripten", licence: "MIT", text: `Copyright (c) 2010-2014 Emscripten authors\n\n${mitTerms}` },
  { name: "musl", licence: "MIT", text: `Copyright © 2005-2020 Rich Felker, et al.\n\n${mitTerms}` },
  {
    name: "libc++, libc++abi, libunwind and compiler-rt",
    licence: "Apache-2.0 WITH LLVM-exception",
    text: "The core includes these parts of the LLVM Project under its licence: https://llvm.org/LICENSE.txt",
  },
];

/** @type {(folder: string) => Notice} */
function packageNotice(folder) {
  const { name, version, license } = JSON.parse(readFileSync(join(root, folder, "package.json"), "utf8"));
  const files = readdirSync(join(root, folder)).filter((file) => /^(licen[cs]e|notice)/i.test(file));
  const text = files.map((file) => readFileSync(join(root, folder, file), "utf8")).join("\n\n");
  return { name: `${name} ${version}`, licence: license, text: text || `Used under the licence ${license}.` };
}

/**
 * @param {string[]} paths the bundled files, from the project's root
 * @returns {Notice[]}
 */
export function collectNotices(paths) {
  const folders = paths.flatMap((path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []);
  return [...compiledIn, ...[...new Set(folders)].sort().map(packageNotice)];
}
