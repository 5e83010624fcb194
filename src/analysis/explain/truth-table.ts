import { isOperation } from "../../syntax/explanation";
import { type SyntaxNode, walk } from "../../syntax/node";
import { excerpt } from "../../syntax/span";
import { runAt, type SingleRun } from "../single-run";
import { assignments, SLICES, type Subject, truthValues, valueOf } from "./subject";

const MAX_VARIABLES = 6;
const MAX_COLUMNS = 16;

export interface TruthTable {
  variables: string[];
  /** One for each operator, inner ones first. The last is the whole expression. */
  columns: { text: string; level?: number }[];
  /** A cell is missing where its operator was not evaluated. */
  rows: { inputs: Record<string, string>; cells: (string | undefined)[] }[];
}

/** Over the boolean free variables. Any others keep the values entered for them. */
export function truthTableOf({ frontEnd, source, start, inputs }: Subject): TruthTable | undefined {
  const run = (given: Record<string, string>): SingleRun | undefined =>
    runAt(frontEnd, source, start, { inputs: { ...inputs, ...given }, slices: SLICES });
  const first = run({});
  const free = first?.statics.flowAt(first.node).dependencies ?? [];
  const variables = free.filter(({ type }) => type === frontEnd.profile.booleanType).map(({ name }) => name);
  if (!first || variables.length === 0 || variables.length > MAX_VARIABLES) return undefined;

  const rows = assignments(variables.map((name) => [name, truthValues(frontEnd)])).map((given) => {
    const { evaluator, node, outcome } = run(given) as SingleRun;
    const cell = (column: SyntaxNode): string | undefined => {
      const probe = evaluator.probes.get(column);
      return column === node
        ? valueOf(outcome)
        : probe?.visits
          ? evaluator.probes.preview(column)
          : undefined;
    };
    return { inputs: given, cells: columnsOf(node).map(cell) };
  });
  const columns = columnsOf(first.node).map((node) => ({
    text: excerpt(source, node, 40),
    level: node.operator?.level.rank,
  }));
  return { variables, columns, rows };
}

function columnsOf(root: SyntaxNode): SyntaxNode[] {
  const inner: SyntaxNode[] = [];
  walk(root, (node) => {
    if (isOperation(node) && node !== root) inner.push(node);
  });
  return [...inner.sort((a, b) => a.end - b.end || b.start - a.start).slice(-MAX_COLUMNS), root];
}
