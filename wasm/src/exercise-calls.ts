// The engine's calls on exercises. The core does everything but run students' programs.
import type { Call } from "./boundary.js";
import type { Saddlepoint } from "./engine.js";
import { InputError } from "./errors.js";
import type { ProgramRunner } from "./programs/runner.js";
import type { Answers, Grade, SelfTest, Variant, VariantPart } from "./types/index.js";

type ExerciseCalls = Pick<Saddlepoint, "variant" | "prepare" | "grade" | "selfTest">;

function requireVariant(variant: Variant): void {
  if (!Array.isArray(variant?.parts) || !variant.exercise) {
    throw new InputError("variant", "variant must be what `variant(exercise, seed)` returned.");
  }
}

export function exerciseCalls(call: Call): ExerciseCalls {
  let runner: ProgramRunner | undefined;

  function report({ program }: VariantPart, code: unknown): object {
    if (!program || typeof code !== "string" || code.trim() === "") return {};
    if (!runner)
      throw new InputError("variant", "This variant has a programming part: await `prepare(variant)` first.");
    return runner.run(program, code);
  }

  function grade(variant: Variant, answers: Answers): Grade {
    requireVariant(variant);
    // Whatever else a programming part's answer holds is dropped, so that nobody can hand in results without code.
    const runs = variant.parts
      .filter((part) => part.program)
      .map((part) => [part.id, report(part, answers?.[part.id]?.code)]);
    const sent = runs.length > 0 ? { ...answers, ...Object.fromEntries(runs) } : answers;
    return call("grade", { exercise: variant.exercise, seed: variant.seed, answers: sent });
  }

  function selfTest(variant: Variant): SelfTest {
    requireVariant(variant);
    const findings = call<SelfTest>("selfTest", { exercise: variant.exercise, seed: variant.seed });
    for (const [index, { id, program }] of variant.parts.entries()) {
      if (!program) continue;
      const [solution, starter] = [program.solution, program.starter].map(
        (code) => grade(variant, { [id]: { code } }).parts[index],
      );
      const messages = solution?.feedback.map((line) => line.message) ?? [];
      if (solution?.status !== "correct")
        findings.failures.push(`parts[${index}] rejects its own solution: ${messages.join(" ")}`);
      if (starter?.status === "correct") findings.failures.push(`parts[${index}] accepts its starter code.`);
      findings.messages.push(...messages);
      findings.marks.push(...(solution?.marks ?? []));
    }
    return findings;
  }

  return {
    variant(exercise, seed) {
      if (typeof exercise === "string") {
        throw new InputError(
          "exercise",
          'exercise must be an object. `parseExercise` in "saddlepoint/exercise" reads YAML.',
        );
      }
      return { ...call<Omit<Variant, "exercise">>("variant", { exercise, seed }), exercise };
    },
    async prepare(variant) {
      requireVariant(variant);
      if (runner?.isSound() || !variant.parts.some((part) => part.program)) return;
      const { startRunner } = await import("./programs/runner.js");
      runner = await startRunner((problem) => call("solve", { problem, reports: false }));
    },
    grade,
    selfTest,
  };
}
