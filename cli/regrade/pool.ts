// Marking on several threads, each with its own core.
import { once } from "node:events";
import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import type { Assignment } from "../../web/assignment/assignment.js";
import type { Submission } from "../../web/assignment/submission.js";
import { packagePath } from "../../web/site/package.js";
import type { Marks } from "./marker.js";

const MOST_THREADS = 8;
/** Fewer would not repay starting a thread. */
const SUBMISSIONS_PER_THREAD = 16;
const QUEUE_PER_THREAD = 8;

class Thread {
  private readonly worker = new Worker(packagePath("dist/regrade-worker.js"));
  private last: Promise<unknown> = Promise.resolve();
  queued = 0;

  mark(assignment: Assignment, submission: Submission): Promise<Marks> {
    this.queued++;
    const marks = this.last.then(async () => {
      this.worker.postMessage([assignment, submission]);
      const [reply] = await once(this.worker, "message");
      this.queued--;
      return reply as Marks;
    });
    this.last = marks;
    return marks;
  }

  async stop(): Promise<void> {
    await this.worker.terminate();
  }
}

/** Gives the jobs back in order with their marks. It takes only a few ahead, so memory does not grow with `count`. */
export async function* markAll<Job extends { assignment: Assignment; submission: Submission }>(
  jobs: Iterable<Job>,
  count: number,
): AsyncGenerator<Job & Marks> {
  const size = Math.min(availableParallelism(), MOST_THREADS, Math.ceil(count / SUBMISSIONS_PER_THREAD));
  const threads: Thread[] = [];
  const queue: Promise<Job & Marks>[] = [];
  try {
    for (const job of jobs) {
      if (threads.length < size) threads.push(new Thread());
      const idlest = threads.reduce((best, thread) => (thread.queued < best.queued ? thread : best));
      queue.push(idlest.mark(job.assignment, job.submission).then((marks) => ({ ...job, ...marks })));
      if (queue.length >= QUEUE_PER_THREAD * size) yield* queue.splice(0, 1);
    }
    yield* queue;
  } finally {
    await Promise.all(threads.map((thread) => thread.stop()));
  }
}
