import { Entry } from "../entry/entry.js";
import { ExerciseElement } from "../exercise/element.js";
import { LabElement } from "../lab/element.js";
import { Stepper } from "../lab/stepper.js";
import { Trainer } from "../lab/trainer.js";
import { Plot } from "../plot/element.js";
import { Scroller } from "../scroller.js";

const elements = {
  "saddle-plot": Plot,
  "saddle-scroller": Scroller,
  "saddle-entry": Entry,
  "saddle-stepper": Stepper,
  "saddle-trainer": Trainer,
  "saddle-lab": LabElement,
  "saddle-exercise": ExerciseElement,
};

/** A page may well load the script more than once. */
export function defineElements(more: Record<string, CustomElementConstructor> = {}): void {
  for (const [name, element] of Object.entries({ ...more, ...elements })) {
    if (!customElements.get(name)) customElements.define(name, element);
  }
}
