// Submissions made from the manual's description alone, for the tests and the benchmark.
import { createHash } from "node:crypto";

/** `student` must be in normal form. */
export const seedOf = (assignment, exercise, student) =>
  createHash("sha256").update(`saddlepoint-seed-1\n${assignment}\n${exercise}\n${student}`).digest().readUInt32BE(0);

export function rightAnswers({ parts }) {
  const answerTo = ({ program, fields }) =>
    program ? { code: program.solution } : Object.fromEntries(fields.map(({ name, answer }) => [name, answer.text]));
  return Object.fromEntries(parts.map((part) => [part.id, answerTo(part)]));
}

export function submissionOf(sp, assignment, exercises, id, answersTo = rightAnswers) {
  const work = (exercise) => {
    const seed = seedOf(assignment, exercise.id, id);
    return { id: exercise.id, version: exercise.version, seed, answers: answersTo(sp.variant(exercise, seed)) };
  };
  return { format: "saddlepoint-submission/1", assignment, student: { id, name: "" }, exercises: exercises.map(work) };
}
