// What the workbench knows of one kind of problem: its fields, how to solve it, and what can be checked.
// Text for the page is Markdown, with TeX between dollar signs.
import type { CheckResult, Kind, Kinds, Shape, Status } from "../../wasm/src/types/index.js";
import type { Dataset as ReadDataset, Task } from "../data/element.js";
import type { Draft } from "../entry/entry.js";
import type { Condition } from "../lab/readouts.js";
import type { Scene } from "../plot/scene.js";
import type { Form } from "./form.js";

/** What is in each field, as typed. */
export type Entries = Record<string, Draft>;

/** It has `rows` only if the points are not simply the rows under the header. */
export type Dataset = Omit<ReadDataset, "rows" | "notes"> & { rows?: number[] };

export interface Field {
  /** Where the core's problem has a key for this field, the same name, so that its complaints find their place. */
  key: string;
  label: string;
  hint?: string;
  /** With a shape it is read as mathematics, with options it is a choice, and otherwise it is text. */
  shape?: Shape;
  options?: Record<string, string>;
  /** Text of several lines. */
  lines?: boolean;
}

export type Solve = <K extends Kind>(problem: { kind: K } & Kinds[K]["problem"]) => Promise<Kinds[K]["result"]>;

export type Cell = string | number;

export interface Step {
  title: string;
  text?: string;
  /** The first row is the heading. */
  table?: Cell[][];
}

export interface Report {
  status: Status;
  /** The outcome in a sentence or two. */
  summary: string;
  /** A paragraph each. */
  solution: string[];
  evidence: Condition[];
  steps: Step[];
  scenes: Scene[];
  /** For the JSON file: what the core was asked, and its answer. */
  problem: object;
  result: object;
  /** For CSV files, by name, as plain text and numbers. */
  tables: Record<string, Cell[][]>;
}

export interface Question<Posed> {
  name: string;
  fields: Field[];
  /** Throws if the problem has no right answer, or if it cannot be judged. */
  check(posed: Posed, answer: Form, solve: Solve): Promise<CheckResult>;
}

export interface Example {
  name: string;
  entries: Entries;
  data?: Dataset;
}

export interface Bench<Posed extends { statement: string } = { statement: string }> {
  /** It opens on the first. */
  examples: [Example, ...Example[]];
  /** What `<saddle-data>` is to read, if the problem has a data set. */
  task?: Task;
  /** A kind of file that fills in the fields. */
  file?: { label: string; accept: string; read(file: File): Promise<Entries> };
  fields(form: Form): Field[];
  /** Reads the fields, and states the problem as it was understood. Throws an `InputError` that names a field. */
  pose(form: Form): Promise<Posed>;
  solve(posed: Posed, solve: Solve): Promise<Report>;
  questions: Record<string, Question<Posed>>;
}
