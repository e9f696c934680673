// The one script that a page needs.
import { declareFonts, useAssets } from "./assets.js";
import { defineElements } from "./embedding/define.js";
import { EmbedCode } from "./embedding/embed-code.js";
import { siteAssets } from "./embedding/site-assets.js";

useAssets(siteAssets, new URL("./", import.meta.url));
declareFonts();
defineElements({ "saddle-embed-code": EmbedCode });
