// The script of a page that holds one element for an iframe. It tells the page outside its height and its grades.
const element = document.querySelector("saddle-lab, saddle-exercise");
const query = new URLSearchParams(location.search);

const seed = query.get("seed");
if (seed) element?.setAttribute("seed", seed);
document.documentElement.style.colorScheme = query.get("theme") === "dark" ? "dark" : "light";

// Any page may frame this one, and the messages hold no answers.
const tell = (message: object) => parent.postMessage(message, "*");

new ResizeObserver(() => {
  const height = Math.ceil(document.documentElement.getBoundingClientRect().height);
  // Learning systems that resize frames, such as Canvas, know the message by its `subject`.
  tell({ type: "saddle-height", subject: "lti.frameResize", height });
}).observe(document.documentElement);

document.addEventListener("saddle-graded", (event) => tell({ type: event.type, ...(event as CustomEvent).detail }));

export {};
