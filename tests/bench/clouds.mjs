// Seeded data for the learning benchmarks.

/** `count` points with unit normal noise about random ones of `groups` centres, whose coordinates have sd `spread`. */
export function clouds({ count, dimension, groups, spread }) {
  let state = 12345;
  const uniform = () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
  const normal = () => Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform());
  const centres = Array.from({ length: groups }, () => Array.from({ length: dimension }, () => spread * normal()));
  const group = Array.from({ length: count }, () => Math.floor(groups * uniform()));
  return { group, X: group.map((g) => centres[g].map((mean) => mean + normal())) };
}
