// Brings the home page's map to life. The map itself is in the page, as web/site/course-map.ts wrote it.
import { describe, type LessonStanding, stateOf } from "./mastery.js";

const all = (selector: string, scope: ParentNode = document) => [...scope.querySelectorAll<HTMLElement>(selector)];

/** Roads overlap, so one that is picked out is drawn last. */
function markRoad(road: HTMLElement, name: string, isOn: boolean): void {
  if (road.classList.toggle(name, isOn)) road.parentNode?.append(road);
}

export function markMap(lessons: LessonStanding[], next: LessonStanding[]): void {
  for (const lesson of lessons) {
    const [stop] = all(`.stop[data-lesson="${lesson.name}"]`);
    if (!stop) continue;
    const isNext = next.includes(lesson);
    stop.classList.toggle("mastered", lesson.mastered);
    stop.classList.toggle("next", isNext);
    for (const words of all(".standing", stop)) {
      words.textContent = [describe(lesson), isNext ? "Try next" : ""].filter(Boolean).join(". ");
    }
    const pips = all(".pip", stop);
    for (const [i, exercise] of lesson.exercises.entries()) pips[i]?.setAttribute("data-state", stateOf(exercise));
    for (const road of all(`.roads [data-from="${lesson.name}"]`)) markRoad(road, "open", lesson.mastered);
  }
}

/** Pointing at a lesson, or reaching it by keyboard, picks out all that leads to it and gives its summary. */
export function traceOnMap(): void {
  const [[map], [caption]] = [all(".chart"), all(".chart-caption")];
  if (!map || !caption) return;
  const [stops, roads] = [all(".stop"), all(".roads path")];
  const trace = (stop?: HTMLElement | null) => {
    const route = new Set(stop ? [stop.dataset.lesson] : []);
    for (const name of route) for (const { dataset } of roads) if (dataset.to === name) route.add(dataset.from);
    for (const road of roads) markRoad(road, "traced", route.has(road.dataset.to));
    for (const other of stops) other.classList.toggle("traced", route.has(other.dataset.lesson));
    const told = stop ? all(".summary, .standing", stop) : [];
    caption.replaceChildren(...told.map((part) => part.cloneNode(true)));
  };
  for (const type of ["pointerover", "focusin"]) {
    map.addEventListener(type, ({ target }) => trace((target as Element).closest<HTMLElement>(".stop")));
  }
  for (const type of ["pointerleave", "focusout"]) map.addEventListener(type, () => trace());
  addEventListener("keydown", ({ key }) => key === "Escape" && trace());
}
