// The script of an assignment's page in a SCORM package.
import { start } from "../assignment/start.js";
import { Lms, type ScormVersion } from "./lms.js";
import { LmsStore } from "./store.js";

start((assignment) => new LmsStore(assignment, new Lms(document.body.dataset.scorm as ScormVersion)));
