// The run-time interface of an LMS. SCORM 1.2 and 2004 differ in little but their names.

export type ScormVersion = "1.2" | "2004";

const DIALECTS = {
  "1.2": {
    object: "API",
    calls: { start: "LMSInitialize", get: "LMSGetValue", set: "LMSSetValue", commit: "LMSCommit", end: "LMSFinish" },
    keys: {
      id: "cmi.core.student_id",
      name: "cmi.core.student_name",
      mode: "cmi.core.lesson_mode",
      status: "cmi.core.lesson_status",
      score: "cmi.core.score",
      exit: "cmi.core.exit",
      time: "cmi.core.session_time",
    },
    room: 4096,
  },
  "2004": {
    object: "API_1484_11",
    calls: { start: "Initialize", get: "GetValue", set: "SetValue", commit: "Commit", end: "Terminate" },
    keys: {
      id: "cmi.learner_id",
      name: "cmi.learner_name",
      mode: "cmi.mode",
      status: "cmi.completion_status",
      score: "cmi.score",
      exit: "cmi.exit",
      time: "cmi.session_time",
    },
    room: 64_000,
  },
};

type Dialect = (typeof DIALECTS)[ScormVersion];
type Api = Record<string, (...args: string[]) => unknown>;

export interface Progress {
  points: number;
  maxPoints: number;
  completed: boolean;
  /** Absent unless the assignment is completed and has a pass mark. */
  passed?: boolean;
  suspendData: string;
}

/** The LMS leaves its object in a window above this one, or above one that opened it. */
function findApi(name: string, from: Window | null, seen = new Set<Window>()): Api | undefined {
  if (!from || seen.has(from)) return undefined;
  seen.add(from);
  try {
    const api = Reflect.get(from, name);
    if (api) return api;
  } catch {
    // That window is of another origin, but the next may not be.
  }
  return findApi(name, from.parent, seen) ?? findApi(name, from.opener, seen);
}

/** SCORM's numbers have no exponent and at most seven decimals. */
const decimal = (value: number, places: number) => String(Number(value.toFixed(places)));

function duration(seconds: number, version: ScormVersion): string {
  if (version === "2004") return `PT${seconds}S`;
  const fields = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60];
  return fields.map((field) => String(field).padStart(2, "0")).join(":");
}

export class Lms {
  private readonly dialect: Dialect;
  private readonly api: Api;
  private ended = false;
  /** In review and browse modes nothing is recorded. */
  readonly records: boolean;

  /** Starts the session, or throws a message for the student. */
  constructor(private readonly version: ScormVersion) {
    this.dialect = DIALECTS[version];
    const api = findApi(this.dialect.object, window);
    if (!api) throw new Error(`No SCORM ${version} system was found. Open this assignment from your course's page.`);
    this.api = api;
    if (!this.succeeds("start", ""))
      throw new Error("Your course's system did not start the assignment. Open it again.");
    this.records = !["review", "browse"].includes(this.get(this.dialect.keys.mode));
  }

  /** How many characters of suspend data it must keep. */
  get room(): number {
    return this.dialect.room;
  }

  readRecord() {
    const { keys } = this.dialect;
    return {
      student: { id: this.get(keys.id), name: this.get(keys.name).replace(/^\{lang=[^}]*\}/, "") },
      completed: ["completed", "passed", "failed"].includes(this.get(keys.status)),
      suspendData: this.get("cmi.suspend_data"),
    };
  }

  /** False if the LMS refused any of it. */
  report(progress: Progress): boolean {
    if (this.ended) return false;
    const { keys } = this.dialect;
    const values = {
      "cmi.suspend_data": progress.suspendData,
      // Without this, an LMS may start afresh at the next launch.
      [keys.exit]: "suspend",
      [keys.time]: duration(Math.round(performance.now() / 1000), this.version),
      ...this.outcome(progress),
    };
    const accepted = Object.entries(values).map(([key, value]) => this.succeeds("set", key, value));
    return this.succeeds("commit", "") && accepted.every(Boolean);
  }

  end(): void {
    if (!this.ended) this.succeeds("end", "");
    this.ended = true;
  }

  private outcome({ points, maxPoints, completed, passed }: Progress): Record<string, string> {
    const { score, status } = this.dialect.keys;
    const share = Math.min(1, points / maxPoints);
    const completion = completed ? "completed" : "incomplete";
    const success = passed === undefined ? undefined : passed ? "passed" : "failed";
    // SCORM 1.2 has one status, and wants a score from 0 to 100.
    const percentage = { [`${score}.min`]: "0", [`${score}.max`]: "100", [`${score}.raw`]: decimal(100 * share, 2) };
    if (this.version === "1.2") return { ...percentage, [status]: success ?? completion };
    return {
      ...percentage,
      [`${score}.scaled`]: decimal(share, 4),
      [status]: completion,
      ...(success && { "cmi.success_status": success }),
    };
  }

  private call(name: keyof Dialect["calls"], ...args: string[]): string {
    return String(this.api[this.dialect.calls[name]]?.(...args) ?? "");
  }

  private get(key: string): string {
    return this.call("get", key);
  }

  private succeeds(name: keyof Dialect["calls"], ...args: string[]): boolean {
    try {
      return this.call(name, ...args) === "true";
    } catch {
      return false;
    }
  }
}
