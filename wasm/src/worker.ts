// The module worker of a built site.
import { load } from "./browser.js";
import { serveCore } from "./worker-server.js";

serveCore(load);
