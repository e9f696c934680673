// Times Saddlepoint beside a peer, turn by turn, so that a busy machine slows both alike.
export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

export const threeDigits = (value) => Number(value.toPrecision(3));

/** `run` as a contestant: a function that gives its `answer` and the milliseconds that it took. */
export const timed = (run) => () => {
  const start = performance.now();
  const answer = run();
  return { answer, ms: performance.now() - start };
};

/** The median times after a round of warming up. `agree` is given both answers, and throws if they differ. */
export function race({ ours, peer, agree, rounds = 7 }) {
  agree(ours().answer, peer().answer);
  const times = Array.from({ length: rounds }, () => [ours().ms, peer().ms]);
  const [our, their] = [0, 1].map((side) => median(times.map((round) => round[side])));
  return { "ours, ms": threeDigits(our), "peer, ms": threeDigits(their), "times faster": threeDigits(their / our) };
}
