// The course as lists of lessons, which also carry what course-map.css needs to set them out as a chart on a wide screen.
import { tidy } from "../format.js";
import type { Course, Lesson } from "./course.js";
import { Chart, WIDTH } from "./map-chart.js";
import { layOut } from "./map-layout.js";
import { line, numberOf, prerequisites } from "./pages.js";

/** More columns would be too narrow to read. */
const MOST_COLUMNS = 8;

function roads(chart: Chart): string {
  const path = ([from, to]: [string, string]) =>
    `<path data-from="${from}" data-to="${to}" d="${chart.road(from, to)}"/>`;
  return `<svg class="roads" viewBox="0 0 ${tidy(chart.width)} ${tidy(chart.height)}" preserveAspectRatio="none" aria-hidden="true">
${chart.layout.roads.map(path).join("\n")}
</svg>`;
}

function stop(lesson: Lesson, course: Course, chart?: Chart): string {
  const { name } = lesson;
  const place = chart?.placeOf(name);
  const style = chart && place ? ` style="--x:${place.column};--y:${tidy(chart.middleOf(place.row))}"` : "";
  return `<li class="stop" data-lesson="${name}"${style}>
<span class="number" aria-hidden="true">${numberOf(lesson, course)}</span>
<a class="lesson-link" href="${name}/" aria-describedby="about-${name} standing-${name}">${line(lesson.title)}</a>
<p class="summary" id="about-${name}">${line(lesson.summary)}</p>
<p class="meta">${prerequisites(lesson, course, "")}</p>
<p class="marks"><span class="pips">${'<span class="pip"></span>'.repeat(lesson.exercises.length)}</span><span class="standing" id="standing-${name}"></span></p>
</li>`;
}

const KEY = `<p class="key">
<span class="key-road">Leads on to</span>
<span><span class="pip" data-state="solved"></span> Exercise solved</span>
<span><span class="pip" data-state="tried"></span> Tried</span>
<span><span class="pip"></span> Not tried</span>
<span><span class="number mastered" aria-hidden="true"></span> Lesson mastered</span>
</p>`;

const VIEWS = `<fieldset class="views"><legend class="unseen">Show the course as</legend>
<label><input type="radio" name="view" value="map" checked> Map</label>
<label><input type="radio" name="view" value="list"> List</label>
</fieldset>`;

export function courseMap(course: Course): string {
  const layout = layOut(course.lessons);
  const chart = layout && layout.columns > 1 && layout.columns <= MOST_COLUMNS ? new Chart(layout) : undefined;
  const track = (title: string, i: number) => {
    const lessons = course.lessons.filter((lesson) => lesson.track === title);
    return `<section class="track"${chart ? ` style="--rows:${tidy(chart.bands[i]?.height ?? 0)}"` : ""}>
<h3>${line(title)}</h3>
<ol>${lessons.map((lesson) => stop(lesson, course, chart)).join("")}</ol>
</section>`;
  };
  const tracks = [...new Set(course.lessons.map((lesson) => lesson.track))].map(track).join("\n");
  if (!chart) return `<div class="map-head">${KEY}</div>\n<div class="map">${tracks}</div>`;
  return `<div class="map-head">${KEY}${VIEWS}</div>
<div class="map chart" style="--columns:${tidy(chart.width)};--width:${WIDTH}">
${roads(chart)}
${tracks}
</div>
<div class="chart-caption" aria-hidden="true"></div>`;
}
