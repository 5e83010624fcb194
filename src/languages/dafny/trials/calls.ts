import { Closure } from "../../../machine/code";
import { cannotTell } from "../../../machine/fault";
import type { Member, Substitution, TypeSymbol } from "../check/names/symbols";
import { INT, type Known, substitutionOf, type Type } from "../check/types";
import type { Compiler } from "../run/compiler";
import { topConjuncts } from "../run/contracts";
import { THIS, type Emitter } from "../run/emitter";
import { emitInvocation } from "../run/expressions/calls";
import { clauseExpressions } from "../syntax/tree";

/** The types with which a generic routine is tried: `int`, which has every characteristic, for each parameter. */
export function instantiation(member: Member, owner?: Known): Substitution {
  const parameters = [...(owner ? [] : (member.owner?.parameters ?? [])), ...member.typeParameters];
  const bounded = parameters.find(({ node }) => "bounds" in node && node.bounds.length > 0);
  if (bounded) cannotTell(`Fixity does not choose a type for \`${bounded.name}\`, which must extend another`);
  return new Map<TypeSymbol, Type>([
    ...(owner ? substitutionOf(owner) : []),
    ...parameters.map((parameter) => [parameter, INT] as const),
  ]);
}

export function closureOf(
  compiler: Compiler,
  at: Member | TypeSymbol,
  parameters: object[],
  write: (e: Emitter) => void,
): Closure {
  return new Closure(compiler.finished(compiler.define({ name: "", at: at.node, parameters }, write)));
}

function slotsOf(member: Member): object[] {
  return member.isStatic ? member.parameters : [THIS, ...member.parameters];
}

/** Takes the receiver, if there is one, and the arguments. */
export function caller(compiler: Compiler, member: Member, substitution: Substitution): Closure {
  return closureOf(compiler, member, slotsOf(member), (e) => {
    for (const slot of slotsOf(member)) e.code.load(slot);
    emitInvocation(e, { is: "member use", member, receiver: "none", substitution }, member.node);
  });
}

/** Takes the same. Gives `true`, or how many conjuncts of the precondition hold before one that does not. */
export function preconditionTest(compiler: Compiler, member: Member): Closure {
  const clauses = "clauses" in member.node ? clauseExpressions(member.node.clauses, "requires") : [];
  return closureOf(compiler, member, slotsOf(member), (e) => {
    Object.assign(e, { member, owner: member.owner });
    e.mode.ghost = true;
    for (const [index, conjunct] of clauses.flatMap(topConjuncts).entries()) {
      e.emit(conjunct);
      const holds = e.code.jumpIf(true);
      e.code.constant(index);
      e.code.return();
      e.code.place(holds);
    }
    e.code.constant(true);
  });
}
