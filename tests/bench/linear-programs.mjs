// Seeded families of sparse linear programs with the structure of real ones. Each is feasible and bounded.

/** Park and Miller's generator, as a function that draws a number between two others, to two decimal places. */
function drawing(seed) {
  let state = seed;
  return (low, high) => {
    state = (state * 48271) % 2147483647;
    return Math.round(100 * (low + ((high - low) * state) / 2147483647)) / 100;
  };
}

const list = (length, item) => Array.from({ length }, (_, k) => item(k));

/** Makes a family from a function that states its variables and rows. A row's terms are [variable, coefficient]. */
const family = (state) => (size) => {
  const A = { rows: 0, cols: 0, i: [], j: [], v: [] };
  const problem = { kind: "qp", q: [], A, lower: [], upper: [], xLower: [], xUpper: [] };
  const variable = (cost, most = null) => {
    problem.q.push(cost);
    problem.xLower.push(0);
    problem.xUpper.push(most);
    return A.cols++;
  };
  const row = (lower, terms, upper) => {
    for (const [j, v] of new Map(terms)) {
      A.i.push(A.rows);
      A.j.push(j);
      A.v.push(v);
    }
    problem.lower.push(lower);
    problem.upper.push(upper);
    A.rows++;
  };
  const draw = drawing(12345 + size);
  state({ size, variable, row, draw, pick: (count) => Math.floor(draw(0, 1e4 * count)) % count });
  return problem;
};

/** Each customer can be served from five depots. */
function transport({ size, variable, row, draw, pick }) {
  const depots = list(Math.ceil(size / 4), () => ({ routes: [], supply: 0 }));
  for (let customer = depots.length; customer < size; customer++) {
    const near = list(5, (k) => depots[(customer + 3 * k + pick(3)) % depots.length]);
    const demand = draw(10, 100);
    const routes = near.map((depot) => {
      const route = [variable(draw(1, 20)), 1];
      depot.routes.push(route);
      depot.supply += demand / 4;
      return route;
    });
    row(demand, routes, demand);
  }
  for (const { routes, supply } of depots) row(null, routes, supply);
}

/** A staircase: eight products share four machines, and stock carries over from one period to the next. */
function production({ size, variable, row, draw }) {
  const hours = list(4, () => list(8, () => (draw(0, 1) < 0.6 ? draw(0.2, 3) : 0)));
  let stock = [];
  for (let period = 0; period < Math.floor(size / 12); period++) {
    const made = list(8, () => variable(draw(5, 15)));
    stock = made.map((amount, product) => {
      const left = variable(draw(0.2, 1), 150);
      const demand = draw(0, 60);
      const carried = period > 0 ? [[stock[product], 1]] : [];
      row(demand, [[amount, 1], [left, -1], ...carried], demand);
      return left;
    });
    for (const needs of hours) {
      const used = needs.flatMap((time, product) => (time > 0 ? [[made[product], time]] : []));
      row(null, [...used, [variable(draw(10, 30)), -1]], draw(180, 320));
    }
  }
}

/** Four commodities share the arcs of a ring with short chords; what finds no room is sent at a penalty. */
function multicommodity({ size, variable, row, draw, pick }) {
  const nodes = Math.floor(size / 7);
  const arcs = list(3 * nodes, (k) => {
    const from = k % nodes;
    return { from, to: (from + [1, nodes - 1, 2 + pick(Math.min(8, nodes - 2))][Math.floor(k / nodes)]) % nodes };
  });
  const flows = list(4, () => {
    const flow = arcs.map(() => variable(draw(1, 10)));
    const balance = list(nodes, () => []);
    for (const [k, { from, to }] of arcs.entries()) {
      balance[from].push([flow[k], -1]);
      balance[to].push([flow[k], 1]);
    }
    const source = pick(nodes);
    for (const [node, terms] of balance.entries()) {
      const demand = pick(3) === 0 ? draw(1, 10) : 0;
      if (node === source) row(null, terms, 0);
      else row(demand, demand > 0 ? [...terms, [variable(500), 1]] : terms, demand);
    }
    return flow;
  });
  for (const k of arcs.keys()) {
    const together = flows.map((flow) => [flow[k], 1]);
    row(null, together, draw(nodes / 2, 2 * nodes));
  }
}

/** No structure, so its factor fills in. A feasible point and feasible prices are planted. */
function random({ size, variable, row, draw, pick }) {
  const rows = list(size, (i) => ({ terms: [], value: 0, price: draw(i % 2 ? -1 : 0, 1) }));
  for (let j = 0; j < 1.5 * size; j++) {
    const entries = [...new Map(list(3, (k) => [rows[k ? pick(size) : j % size], draw(-5, 5) || 1]))];
    const column = variable(entries.reduce((cost, [{ price }, a]) => cost - price * a, draw(0, 2)));
    const x = draw(0, 10);
    for (const [entry, a] of entries) {
      entry.terms.push([column, a]);
      entry.value += a * x;
    }
  }
  for (const [i, { terms, value }] of rows.entries())
    row(i % 2 ? value : null, terms, value + (i % 2 ? 0 : draw(0, 5)));
}

/** For each name, a function from about the number of rows to a `qp` problem. */
export const FAMILIES = {
  transport: family(transport),
  production: family(production),
  multicommodity: family(multicommodity),
  random: family(random),
};
