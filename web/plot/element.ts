// <saddle-plot>: draws the scene that it is given, at the width that it has.
import { html, LitElement, nothing, type PropertyValues, unsafeCSS } from "lit";
import { property, state } from "lit/decorators.js";
import { guard } from "lit/directives/guard.js";
import { messageOf } from "../core.js";
import { coalesce, RecentResults } from "../scheduling.js";
import { sharedStyles } from "../styles/shared.js";
import { phrase } from "../typeset.js";
import { axisLabels, drawAxes } from "./axes.js";
import { type SampledMark, sampleMark } from "./formulas.js";
import { contains, type Frame, layOut } from "./frame.js";
import { Grips } from "./handles.js";
import { type Label, labelsOf, placeLabels } from "./labels.js";
import { drawLegend } from "./legend.js";
import { drawMark } from "./marks.js";
import styles from "./plot.css";
import { pointAt, pointerPixel, Stroke } from "./pointer.js";
import type { Point, Scene } from "./scene.js";

export class Plot extends LitElement {
  static override styles = [sharedStyles, unsafeCSS(styles)];

  @property({ attribute: false }) scene?: Scene;
  /** The greatest height of the drawing, in pixels. */
  @property({ type: Number }) tallest = 380;

  @state() private shown?: { scene: Scene; marks: SampledMark[] };
  @state() private failure = "";
  @state() private width = 0;

  private frame?: Frame;
  private labels: Label[] = [];
  private readonly stroke = new Stroke();
  private readonly grips = new Grips(this);
  private sampling?: Promise<void>;
  private readonly recent = new RecentResults();
  // Redrawing within the observer's own turn would resize what it observes, which browsers report as an error.
  private readonly resizes = new ResizeObserver(() => requestAnimationFrame(() => this.measure()));
  private readonly arrangeLabels = () => this.positionLabels();

  private readonly sample = coalesce(async () => {
    const { scene } = this;
    if (!scene) return;
    this.recent.nextRound();
    try {
      this.shown = { scene, marks: await Promise.all(scene.marks.map((mark) => sampleMark(mark, scene, this.recent))) };
      this.failure = "";
    } catch (error) {
      this.failure = messageOf(error);
    }
  });

  /** Settles once every plot under `root` shows its scene. */
  static async allDrawn(root: ParentNode): Promise<void> {
    for (const plot of root.querySelectorAll<Plot>("saddle-plot")) {
      await plot.updateComplete;
      await plot.sampling;
      plot.measure();
      await plot.updateComplete;
    }
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.resizes.observe(this);
    document.fonts.addEventListener("loadingdone", this.arrangeLabels);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.resizes.disconnect();
    document.fonts.removeEventListener("loadingdone", this.arrangeLabels);
  }

  private measure(): void {
    this.width = this.clientWidth;
  }

  protected override shouldUpdate(changed: PropertyValues): boolean {
    if (!changed.has("scene")) return true;
    this.sampling = this.sample();
    return changed.size > 1;
  }

  protected override willUpdate(): void {
    const frame = this.shown && this.width > 0 ? layOut(this.shown.scene, this.width, this.tallest) : undefined;
    this.frame = frame;
    this.labels = (frame && this.shown?.marks.flatMap((mark) => labelsOf(mark, frame))) ?? [];
  }

  protected override updated(): void {
    this.positionLabels();
  }

  private positionLabels(): void {
    if (!this.frame || !this.shown) return;
    const elements = [...this.renderRoot.querySelectorAll<HTMLElement>(".label")];
    const sizes = elements.map((element): Point => [element.offsetWidth, element.offsetHeight]);
    for (const [i, box] of placeLabels(this.labels, sizes, this.shown.marks, this.frame).entries()) {
      elements[i]?.style.setProperty("translate", `${Math.round(box.left)}px ${Math.round(box.top)}px`);
    }
  }

  private drawing(scene: Scene, marks: SampledMark[], frame: Frame) {
    const { left, top, right, bottom } = frame;
    const onClick = (event: MouseEvent) => {
      const pixel = pointerPixel(event);
      if (contains(frame, pixel) && !this.grips.putDown(pixel)) scene.onAdd?.(pointAt(frame, pixel));
    };
    const add = () => scene.onAdd?.(this.grips.expectNew());
    const draw = (event: PointerEvent) => scene.onDraw && this.stroke.follow(event, frame, scene.onDraw);
    return html`<div class="drawing ${scene.onAdd ? "adding" : ""} ${scene.onDraw ? "sketching" : ""}">
      <svg
        role="img"
        aria-label=${scene.description}
        width=${frame.width}
        height=${frame.height}
        @mousedown=${this.grips.holdLifted}
        @click=${onClick}
        @pointerdown=${draw}
        @pointermove=${draw}
        @pointerup=${draw}
      >
        <clipPath id="frame"><rect x=${left} y=${top} width=${right - left} height=${bottom - top} /></clipPath>
        ${scene.bare ? nothing : guard([frame.key], () => drawAxes(frame))}
        ${marks.map((mark, i) => drawMark(mark, i, frame))}
      </svg>
      ${scene.bare ? nothing : axisLabels(scene, frame)}
      ${this.labels.map(({ text, role }) => html`<span class="label ${role}" aria-hidden="true">${phrase(text)}</span>`)}
      ${this.grips.draw(marks, frame)}
      ${scene.onAdd ? html`<button class="link add" @click=${add}>Add a point</button>` : nothing}
    </div>`;
  }

  protected override render() {
    const failure = this.failure ? html`<p class="failure" role="alert">${this.failure}</p>` : nothing;
    if (!this.shown || !this.frame) return failure;
    const { scene, marks } = this.shown;
    return html`
      ${scene.title ? html`<p class="title">${phrase(scene.title)}</p>` : nothing}
      ${this.drawing(scene, marks, this.frame)} ${drawLegend(marks)} ${failure}`;
  }
}
