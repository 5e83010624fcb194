import { nodeSolver } from "../../solver/node";

// The library's build puts this module in `assets/`, and the thread's script one folder up.
const THREAD = "../z3.js";

export const solver = nodeSolver(new URL(THREAD, import.meta.url));
