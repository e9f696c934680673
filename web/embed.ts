// The one script that a page needs.
import { declareFonts, setSiteRoot } from "./assets.js";
import { Entry } from "./entry/entry.js";
import { ExerciseElement } from "./exercise/element.js";
import { LabElement } from "./lab/element.js";
import { Stepper } from "./lab/stepper.js";
import { Plot } from "./plot/element.js";

setSiteRoot(new URL("./", import.meta.url));
declareFonts();

const elements = {
  "saddle-plot": Plot,
  "saddle-entry": Entry,
  "saddle-stepper": Stepper,
  "saddle-lab": LabElement,
  "saddle-exercise": ExerciseElement,
};

for (const [name, element] of Object.entries(elements)) {
  if (!customElements.get(name)) customElements.define(name, element);
}
