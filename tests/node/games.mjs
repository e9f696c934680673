/** "1 2; 3 4" as an array of rows. */
export const table = (text) => text.split(";").map((row) => row.trim().split(" ").map(Number));

/** Two pure equilibria, and x = (5/6, 1/6), y = (1/6, 5/6). */
export const meeting = { kind: "nash", sense: "cost", A: table("-5 0; 0 -1"), B: table("-1 0; 0 -5") };

/** The equilibria are x = (p, 1 − p) with p ≤ 2/7, and y = (1, 0). */
export const segment = { kind: "nash", sense: "payoff", A: table("-3 3; -3 5"), B: table("2 7; 4 2") };
