// Puts the assignment that a page carries in its place. embed.js, which the page loads first, defines the fields.
import { messageOf } from "../core.js";
import type { Assignment } from "./assignment.js";
import { AssignmentElement } from "./element.js";
import { QuestionElement } from "./question.js";
import type { Store } from "./store.js";

export function start(storeFor: (assignment: Assignment) => Store): void {
  customElements.define("saddle-question", QuestionElement);
  customElements.define("saddle-assignment", AssignmentElement);
  const data = document.getElementById("assignment") as HTMLScriptElement;
  const assignment: Assignment = JSON.parse(data.text);
  try {
    data.after(new AssignmentElement(assignment, storeFor(assignment)));
  } catch (error) {
    data.after(Object.assign(document.createElement("p"), { role: "alert", textContent: messageOf(error) }));
  }
}
