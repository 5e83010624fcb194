import type { IrRoutine, Variable } from "../../ir/nodes";
import type { Checker } from "../checker";
import type { Subprogram } from "../declarations/subprograms";

export function noteWrite(c: Checker, variable: Variable): void {
  variable.assigned = true;
  const { subprogram, effects } = c.context;
  (subprogram ? subprogram.routine.writes : effects?.writes)?.add(variable);
  if (subprogram) widen(subprogram, variable);
}

/** Returns whether the variable lies outside the subprogram, and further out than any that it was known to change. */
function widen(subprogram: Subprogram, variable: Variable): boolean {
  if (variable.depth >= (subprogram.writes?.depth ?? subprogram.depth)) return false;
  subprogram.writes = variable;
  return true;
}

/** An expression must not change anything, so it cannot call a function that does. */
export function checkSideEffects(c: Checker): void {
  const owners = new Map<IrRoutine | undefined, Subprogram>(
    [...c.subprograms.values()].map((subprogram) => [subprogram.routine, subprogram]),
  );
  const callers = new Map<Subprogram | undefined, Subprogram[]>(
    [...owners.values()].map((subprogram) => [subprogram, []]),
  );
  for (const { caller, callee } of c.calls) if (caller) callers.get(owners.get(callee.routine))?.push(caller);
  const pending = [...owners.values()];
  for (let callee = pending.pop(); callee; callee = pending.pop()) {
    const { writes } = callee;
    // The call of a function is reported itself, so its callers are not.
    if (!writes || callee.result) continue;
    for (const caller of callers.get(callee) ?? []) if (widen(caller, writes)) pending.push(caller);
  }

  for (const { callee, at } of c.calls) {
    const output = callee.parameters.find(({ mode }) => mode !== "in");
    const written = owners.get(callee.routine)?.writes;
    const changed = output
      ? `its \`${output.mode}\` parameter \`${output.name}\``
      : written && `\`${written.name}\``;
    if (!callee.result || changed === undefined) continue;
    c.error(at, {
      message: `SPARK does not allow side effects in an expression, and \`${callee.name}\` changes ${changed}`,
      note: "Later editions of SPARK allow a function with the aspect `Side_Effects`, called only as the whole right side of an assignment.",
    });
  }
}
