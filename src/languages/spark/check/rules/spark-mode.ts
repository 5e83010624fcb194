import type { Span } from "../../../../syntax/span";
import type { IrNode } from "../../ir/nodes";
import { type Expression, keyOf } from "../../syntax/tree";
import type { Checker } from "../checker";

/**
 * Reports `null`, an allocator or a dereference. In a package that does not ask for `SPARK_Mode`, and among names
 * from elsewhere, they may be plain Ada or later SPARK, which is legal, though Fixity cannot run it.
 */
export function refuseAccess(c: Checker, at: Span, what: string): IrNode {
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
