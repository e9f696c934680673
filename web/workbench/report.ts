// A solution on the page: the outcome, the figures, the evidence, the steps and the files.
import { html, nothing } from "lit";
import { guard } from "lit/directives/guard.js";
import type { Status } from "../../wasm/src/types/index.js";
import { messageOf } from "../core.js";
import { lamps, table } from "../lab/readouts.js";
import type { Scene } from "../plot/scene.js";
import { phrase, prose } from "../typeset.js";
import type { Report, Step } from "./bench.js";

export const HEADLINES: Record<Status, string> = {
  solved: "Solved",
  infeasible: "Infeasible",
  unbounded: "Unbounded",
  no_solution: "No solution",
  diverged: "The method diverged",
  limit: "Stopped at a limit",
  inaccurate: "Not confirmed",
};

const MOST_ROWS = 40;

const files = () => import("./files.js");
const pictures = () => import("../plot/export.js");

function downloads(subject: string, offers: [text: string, file: string, make: () => Promise<Blob>][]) {
  const save = async ({ currentTarget }: Event, download: string, make: () => Promise<Blob>) => {
    const alert = (currentTarget as Element).parentElement?.querySelector("[role=status]");
    try {
      // A browser may still be asking where to save, so the address is left to end with the page.
      Object.assign(document.createElement("a"), { href: URL.createObjectURL(await make()), download }).click();
      alert?.replaceChildren();
    } catch (error) {
      alert?.replaceChildren(`The file could not be made. ${messageOf(error)}`);
    }
  };
  return html`<div class="downloads" role="group" aria-label="Download ${subject}">
    Download
    ${offers.map(([text, file, make]) => html`<button class="link" @click=${(event: Event) => save(event, file, make)}>${text}</button>`)}
    <span class="failure" role="status"></span>
  </div>`;
}

function drawFigure(scene: Scene, place: number, name: string) {
  return html`<figure>
    <saddle-plot .tallest=${380} .scene=${scene}></saddle-plot>
    ${downloads(`figure ${place}`, [
      ["SVG", `${name}-${place}.svg`, async () => (await pictures()).sceneAsSvg(scene)],
      ["PNG", `${name}-${place}.png`, async () => (await pictures()).sceneAsPng(scene)],
    ])}
  </figure>`;
}

/** A long table keeps its beginning and its end. */
function drawTable([headings = [], ...rows]: NonNullable<Step["table"]>) {
  const shown = rows.length > MOST_ROWS ? [...rows.slice(0, 20), headings.map(() => "⋮"), ...rows.slice(-5)] : rows;
  return table(headings.map(String), shown);
}

const drawStep = ({ title, text, table: rows }: Step) => html`<li>
  <h4>${phrase(title)}</h4>
  ${text ? html`<div class="prose">${prose(text)}</div>` : nothing} ${rows ? drawTable(rows) : nothing}
</li>`;

function drawContents(report: Report, name: string) {
  const { status, summary, solution, scenes, evidence, steps, tables } = report;
  const sheets = Object.entries(tables);
  return html`<h2 data-status=${status}>${HEADLINES[status]}</h2>
    <div class="prose found">${prose([summary, ...solution].join("\n\n"))}</div>
    ${downloads("the result", [
      ["JSON", `${name}.json`, async () => (await files()).reportAsJson(report)],
      ...sheets.map(([sheet, rows]): Parameters<typeof downloads>[1][number] => [
        sheets.length > 1 ? `CSV of the ${sheet}` : "CSV",
        `${name}-${sheet}.csv`,
        async () => (await files()).rowsAsCsv(rows),
      ]),
    ])}
    ${scenes.length > 0 ? html`<div class="gallery">${scenes.map((scene, i) => drawFigure(scene, i + 1, name))}</div>` : nothing}
    ${evidence.length > 0 ? html`<h3>Evidence</h3>${lamps(evidence)}` : nothing}
    ${steps.length > 0 ? html`<h3>Steps</h3><ol class="steps">${steps.map(drawStep)}</ol>` : nothing}`;
}

export function drawReport(report: Report, name: string, stale: boolean) {
  if (stale) return html`<p class="hint">The problem has changed. Press Solve when it is ready.</p>`;
  return html`<section class="report" aria-label="Result">${guard([report], () => drawContents(report, name))}</section>`;
}
