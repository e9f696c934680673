// The script of an assignment's page on the course's own site.
import { start } from "./start.js";
import { BrowserStore } from "./store.js";

start((assignment) => new BrowserStore(assignment));
