// Lemmas as facts. One is a fact only once it is proved, or for smaller arguments while it is being proved.
import { and, FALSE, implies, quantified, symbolsOf, type Term, TRUE } from "../../../solver/terms";
import type { Member, MemberUse, Substitution } from "../check/names/symbols";
import type { Expression } from "../syntax/tree";
import { Application } from "./applications";
import { type Encoded, type Encoder, holds } from "./encoder";
import { descends, measureOf } from "./measures";
import { encodeOperands } from "./members";
import type { Theory } from "./theory";

export function calledLemma(e: Encoder, node: Expression): MemberUse | undefined {
  const meaning = node.kind === "call" ? e.model.meanings.get(node.callee) : undefined;
  return meaning?.is === "member use" && meaning.member.node.kind === "lemma" ? meaning : undefined;
}

/** The lemma for the arguments of a call, and when those are well-formed. */
export function lemmaApplied(e: Encoder, node: Expression): { application: Application; defined: Term } {
  const use = calledLemma(e, node);
  if (!use || node.kind !== "call") return e.refuse(node);
  const { terms, defined } = encodeOperands(e, node, use);
  return {
    application: new Application(e.theory, use.member, e.instances(use.substitution), terms, e.ground),
    defined,
  };
}

/** Says that the lemma may be relied on for these arguments, if they meet its precondition. */
function isReliable(application: Application): Term {
  const { member, inside } = application;
  const { induction } = inside.theory;
  if (induction?.members.includes(member)) return descends(inside, induction.measure, measureOf(application));
  return inside.theory.isProved(member) ? TRUE : FALSE;
}

/**
 * What a lemma says for some arguments. It is true, whatever they are.
 * @param results Fresh constants for its out-parameters.
 */
export function factOf(application: Application, results: Term[] = []): Term {
  const reliable = isReliable(application);
  if (reliable === FALSE) return TRUE;
  return implies(and(reliable, application.isInDomain()), application.postcondition(results).value);
}

/** Tells Z3 what a lemma says for all arguments. */
export function assumeLemma(theory: Theory, member: Member, substitution: Substitution): void {
  theory.once(member, substitution, () => {
    const [application, bindings] = Application.general(theory, member, substitution);
    const results = member.results.map((result) => application.inside.variable(result));
    const fact = quantified("exists", results, factOf(application, symbolsOf(results)));
    theory.query.assume(theory.forAll(bindings, fact));
  });
}

/** The call of a lemma inside an expression. Its value is what the lemma says. If that is not proved, it must be shown here. */
export function encodeLemmaCall(e: Encoder, node: Expression): Encoded {
  const { application, defined } = lemmaApplied(e, node);
  const { member } = application;
  if (member.results.length > 0) return e.refuse(node);
  const required = application.precondition();
  const ensured = application.postcondition([]);
  if (isReliable(application) !== TRUE) {
    e.theory.query.approximation ??= `It calls \`${member.name}\`, which is not proved`;
    return { value: ensured.value, defined: and(defined, holds(required), holds(ensured)) };
  }
  if (e.ground) e.theory.query.assume(factOf(application));
  return { value: ensured.value, defined: and(defined, required.value) };
}

/** An expression that may rely on a fact to be well-formed. */
export function afterFact(fact: Encoded, rest: Encoded): Encoded {
  return { value: rest.value, defined: and(fact.defined, implies(fact.value, rest.defined)) };
}
