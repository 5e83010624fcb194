import type { Span } from "../../../syntax/span";
import { type Expression, keyOf } from "../syntax/tree";
import type { Checker } from "./checker";
import type { Subprogram } from "./subprograms";
import type { Routine, Term, Variable } from "./terms";

/**
 * Reports `null`, an allocator or a dereference. In a package that does not ask for `SPARK_Mode`, and among names
 * from elsewhere, they may be plain Ada or later SPARK, which is legal, though Fixity cannot run it.
 */
export function refuseAccess(c: Checker, at: Span, what: string): Term {
  const scopes = c.scope.around();
  const isSpark =
    scopes.find((scope) => scope.isSpark !== undefined)?.isSpark ??
    !(c.context.inPackage || c.context.inference?.hasNames);
  if (!isSpark)
    return c.unsupported(at, "Fixity does not check access values, which this edition of SPARK rules out");
  const note = "Later editions of SPARK allow it, under their rules of ownership.";
  return c.error(at, { message: `SPARK does not allow ${what}`, note });
}

/** Notes what a `SPARK_Mode` aspect or pragma says of the current scope. */
export function setSparkMode(c: Checker, value: Expression | undefined): void {
  c.scope.isSpark = value?.kind !== "name" || keyOf(value.name) !== "off";
}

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
  const owners = new Map<Routine | undefined, Subprogram>(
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
    const changed = output
      ? `its \`${output.mode}\` parameter \`${output.name}\``
      : owners.get(callee.routine)?.writes?.name.replace(/.*/, "`$&`");
    if (!callee.result || changed === undefined) continue;
    c.error(at, {
      message: `SPARK does not allow side effects in an expression, and \`${callee.name}\` changes ${changed}`,
      note: "Later editions of SPARK allow a function with the aspect `Side_Effects`, called only as the whole right side of an assignment.",
    });
  }
}
