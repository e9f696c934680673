// The script of the workbench's page. embed.js, which the page loads first, defines the fields and the plots.
import { Desk } from "./desk.js";
import { Workbench } from "./element.js";

customElements.define("saddle-desk", Desk);
customElements.define("saddle-workbench", Workbench);
