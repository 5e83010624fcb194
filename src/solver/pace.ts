// Z3's units of work do not depend on the machine, but what one is worth depends on the theory.
import { readAll, readFraction, type SExpression } from "./s-expression";

/** In a millisecond, as measured on the questions that Z3 cannot settle. */
const UNITS = { plain: 2500, quantified: 300, laboriousByPatterns: 140, laborious: 75 };

const QUANTIFIED = /\((?:forall|exists|Array) /;
const LABORIOUS = /\((?:define-funs?-rec|Seq) /;

/** How many of its units Z3 can be expected to do in a millisecond on these commands. */
export function paceOf(commands: string, usesPatterns = false): number {
  if (LABORIOUS.test(commands) || isNonLinear(commands))
    return usesPatterns ? UNITS.laboriousByPatterns : UNITS.laborious;
  return QUANTIFIED.test(commands) ? UNITS.quantified : UNITS.plain;
}

function isNonLinear(commands: string): boolean {
  const isVariable = (term: SExpression): boolean => readFraction(term) === undefined;
  const pending = /\((?:\*|\/|div|mod) /.test(commands) ? readAll(commands) : [];
  for (let term = pending.pop(); term !== undefined; term = pending.pop()) {
    if (typeof term === "string") continue;
    const [head, ...operands] = term;
    if (head === "*" && operands.filter(isVariable).length > 1) return true;
    if ((head === "/" || head === "div" || head === "mod") && operands.slice(1).some(isVariable)) return true;
    for (const part of term) pending.push(part);
  }
  return false;
}
