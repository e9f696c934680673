// One student's work on one variant: the answers, what the grader last said, and the help that was taken.
import type { Answers, Grade, PartGrade, Typed, Variant } from "../../wasm/src/types/index.js";
import { core } from "../core.js";
import type { Mark, Scene } from "../plot/scene.js";
import { coalesce } from "../scheduling.js";
import { Picker } from "./picking.js";

const inOrder = (_: string, value: unknown) =>
  value?.constructor === Object ? Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)) : value;

/** Whatever the order of their keys. */
export const same = (a: unknown, b: unknown) => JSON.stringify(a, inOrder) === JSON.stringify(b, inOrder);

export class Attempt {
  answers: Answers = {};
  graded?: { answers: Answers; grade: Grade };
  /** How many checks found a new incorrect answer. */
  incorrect = 0;
  hintsShown = 0;
  solutionShown = false;
  scene?: Scene;
  readonly pickers = new Map<string, Picker>();

  /** `onChange` is called when the answers or the scene have changed. */
  constructor(
    readonly variant: Variant,
    protected readonly onChange: () => void,
  ) {
    const { figure, parts } = variant;
    for (const part of parts) {
      if (!figure || !part.pick) continue;
      const fields = () => this.answers[part.id] ?? {};
      this.pickers.set(part.id, new Picker(part, figure, fields, (filled) => this.edit(part.id, filled)));
    }
  }

  edit(part: string, fields: Record<string, Typed>): void {
    this.answers = { ...this.answers, [part]: { ...this.answers[part], ...fields } };
    this.onChange();
    void this.redraw();
  }

  gradeOf(part: string): PartGrade | undefined {
    return this.graded?.grade.parts.find(({ id }) => id === part);
  }

  /** The part has been edited since it was graded. */
  isStale(part: string): boolean {
    return this.graded !== undefined && !same(this.answers[part], this.graded.answers[part]);
  }

  async check(): Promise<Grade> {
    const { answers } = this;
    const grade = await core.grade(this.variant, answers);
    this.accept(answers, grade);
    await this.redraw();
    return grade;
  }

  protected accept(answers: Answers, grade: Grade): void {
    const isNew = (id: string) => !this.graded || !same(answers[id], this.graded.answers[id]);
    if (grade.parts.some(({ id, status }) => status === "incorrect" && isNew(id))) this.incorrect++;
    this.graded = { answers, grade };
  }

  showHint(): void {
    this.hintsShown++;
  }

  toggleSolution(): void {
    this.solutionShown = !this.solutionShown;
  }

  readonly redraw = coalesce(async () => {
    const { figure } = this.variant;
    if (!figure) return;
    // A field that the core cannot read says so itself.
    const picks = await Promise.all([...this.pickers.values()].map((picker) => picker.marks().catch(() => [])));
    const judged = (this.graded?.grade.parts ?? []).flatMap(({ id, marks }) =>
      marks.map((mark): Mark => ({ role: "answer", ...mark, faint: this.isStale(id) })),
    );
    this.scene = { ...figure, marks: [...figure.marks, ...judged, ...picks.flat()] };
    this.onChange();
  });
}
