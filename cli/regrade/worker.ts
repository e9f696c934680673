// A thread that marks one submission at a time.
import { parentPort } from "node:worker_threads";
import { load } from "../../wasm/src/node.js";
import type { Assignment } from "../../web/assignment/assignment.js";
import type { Submission } from "../../web/assignment/submission.js";
import { Marker } from "./marker.js";

const marker = new Marker(await load());

parentPort?.on("message", async ([assignment, submission]: [Assignment, Submission]) => {
  parentPort?.postMessage(await marker.mark(assignment, submission));
});
