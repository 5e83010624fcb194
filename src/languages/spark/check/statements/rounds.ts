import type { Value } from "../../../../machine/value";
import type { SyntaxNode } from "../../../../syntax/node";
import type { Round } from "../../../runnable";
import { type IrNode, operation, partsOf, read, sequence, type Variable } from "../../ir/nodes";
import { UNKNOWN } from "../../ir/types";
import { keyOf, type Loop, type Pragma, type Statement } from "../../syntax/tree";
import { brief } from "../../values/show";

/** A name in a table of rounds, and how to get its value. */
type Column = [name: string, value: IrNode];

/** What notes the variables for the views, when the user tries the subprogram. */
export function round(
  at: SyntaxNode,
  columns: Column[],
  about: Omit<Round, "variables"> = { invariants: [] },
): IrNode {
  const describe = (values: Value[]): Round => ({
    ...about,
    variables: () => columns.map(([name, { type }], index) => [name, brief(type, values[index])]),
  });
  const operands = columns.map(([, value]) => ({ ...value, unset: undefined }));
  return { ...operation("round", describe, UNKNOWN, operands, at, { variadic: true }), roundOf: at };
}

export function columnsFor(variables: Iterable<Variable>): Column[] {
  return Array.from(variables, (variable) => [variable.name, read(variable)]);
}

/** @param body Has an operand for each of the loop's statements. */
export function withRounds(loop: Loop, body: IrNode, item: IrNode | undefined): IrNode {
  if (body.kind !== "sequence") return body;
  const parts = [...partsOf(body)].reverse();
  const inner = new Set(
    parts.flatMap((part) =>
      "variable" in part && !["variable", "store"].includes(part.kind) ? [part.variable] : [],
    ),
  );
  const outer = parts.flatMap((part) =>
    "variable" in part && part.variable.name && !part.variable.readOnly && !inner.has(part.variable)
      ? [part.variable]
      : [],
  );
  const own: Column[] = item && loop.iterator ? [[loop.iterator.name.text, item]] : [];
  const columns = [...own, ...columnsFor(new Set(outer))];
  const invariants = loop.body.filter(isInvariant).flatMap(({ arguments: [given] }) => given?.value ?? []);
  const first = loop.body.findIndex(isInvariant);
  const updated =
    first > 0
      ? body.operands.toSpliced(first, 0, round(loop, columns, { invariants, isUpdate: true }))
      : body.operands;
  return sequence([round(loop, columns, { invariants }), ...updated]);
}

function isInvariant(statement: Statement): statement is Pragma {
  return statement.kind === "pragma" && keyOf(statement.name) === "loop_invariant";
}
