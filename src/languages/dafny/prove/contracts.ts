// What the declarations promise, as goals for Z3.
import { and, equals, implies, quantified, symbolsOf, type Term } from "../../../solver/terms";
import type { Model } from "../check/model";
import type { Member, TypeSymbol } from "../check/names/symbols";
import { declared, type Type } from "../check/types";
import { type Block, clauseExpressions, type Expression, type Method } from "../syntax/tree";
import { Application, inputsOf } from "./applications";
import { encodeConstraint } from "./constraints";
import { type Encoder, holds } from "./encoder";
import { Hints } from "./hints";
import {
  arbitrary,
  assumeHypothesis,
  candidatesOf,
  type Conjecture,
  type Order,
  type Setting,
} from "./induction";
import { measureOf } from "./measures";
import { OpenedClaim } from "./quantifiers";
import { isRecursive, reachOf } from "./reach";
import type { Theory } from "./theory";
import { noteStrayValues } from "./witnesses";

function applicationIn({ e, termFor }: Setting, member: Member): Application {
  e.theory.query.declarations.add(member.node);
  const operands = inputsOf(member).map((input) => termFor(input));
  return new Application(e.theory, member, new Map(), operands, e.ground);
}

/** Says that the precondition is well-formed, and implies the conclusion. */
function underPrecondition(application: Application, { assumed }: Setting, conclusion: Term): Term {
  const { value, defined } = application.precondition();
  if (application.clauses("requires").length > 0) assumed.push(value);
  return and(defined, implies(value, conclusion));
}

/**
 * Says that a function is well-formed, ends and meets its contract, given that smaller calls do.
 * @param cycle The functions that are recursive with it, and itself.
 * @param conditions The postconditions that count, if not all do.
 */
export function functionGoal(
  theory: Theory,
  member: Member,
  cycle: Member[],
  conditions?: Expression[],
): Term {
  const setting = arbitrary(theory);
  const application = applicationIn(setting, member);
  const { inside, node, operands } = application;
  // For a counterexample, Z3 needs the definition of a recursion.
  if (theory.scope === undefined || !isRecursive(theory.model, member))
    theory.induction = { members: cycle, measure: measureOf(application), conditions };
  const result = theory.functions.call(inside, member, new Map(), operands).value;
  const body = inside.encode(node.body as Expression);
  const ensured = holds(theory.functions.postcondition(application, result, conditions));
  const isCorrect = and(
    application.headerIsDefined(),
    body.defined,
    implies(equals(result, body.value), ensured),
  );
  return underPrecondition(application, setting, isCorrect);
}

/** Says that the constraint of a subset type or a newtype is well-formed. */
export function constraintGoal(theory: Theory, symbol: TypeSymbol): Term {
  const { e, termFor } = arbitrary(theory);
  return encodeConstraint(e, termFor({ name: "value", type: symbol.base as Type }), declared(symbol)).defined;
}

interface LemmaConjecture extends Conjecture {
  lemma: Member;
  /** Its postcondition, if it has just one. */
  opened?: OpenedClaim;
  /** The same as `state`, by way of the lemma's body. */
  follow: (setting: Setting, body: Block) => Term;
}

/** A lemma with out-parameters says that some values of them meet its postconditions. */
export function lemmaConjecture(model: Model, lemma: Member, conditions: Expression[]): LemmaConjecture {
  const { clauses } = lemma.node as Method;
  const [only] = conditions;
  const opened =
    only && conditions.length === 1 && lemma.results.length === 0
      ? new OpenedClaim(model, only, inputsOf(lemma), false)
      : undefined;
  const conclusion = (setting: Setting, application: Application, results: Term[]): Term =>
    opened?.encode(application.inside, setting.termFor) ??
    holds(application.postcondition(results, conditions));
  return {
    lemma,
    opened,
    variables: [...inputsOf(lemma), ...(opened?.variables ?? []).map((variable) => model.local(variable))],
    reach: reachOf(model, ...clauseExpressions(clauses, "requires"), ...conditions),
    state: (setting) => {
      const application = applicationIn(setting, lemma);
      const results = lemma.results.map((result) => setting.e.variable(result));
      for (const { name, type } of lemma.results) noteStrayValues(setting.e, name, type);
      const outside =
        results.length > 0 ? applicationIn({ ...setting, e: setting.e.generic() }, lemma) : application;
      const isMet = quantified("exists", results, conclusion(setting, outside, symbolsOf(results)));
      return underPrecondition(application, setting, isMet);
    },
    follow: (setting, body) => {
      const application = applicationIn(setting, lemma);
      const atEnd = ({ values }: Encoder): Term =>
        conclusion(
          setting,
          application,
          lemma.results.map((result) => values.get(result) ?? ""),
        );
      return underPrecondition(
        application,
        setting,
        new Hints(application.inside, atEnd).follow(body, lemma.results),
      );
    },
  };
}

/** By the `decreases` clause, or else by the parameters. */
export function orderOf(lemma: Member): Order {
  return (setting) => measureOf(applicationIn(setting, lemma));
}

/**
 * The goal for all of a lemma's postconditions, with its body as hints.
 * @param cycle The lemmas that its body may call with a smaller measure. All of them must be proved in this way.
 */
export function goalByBody(
  theory: Theory,
  conjecture: LemmaConjecture,
  cycle: Member[],
  addsHypothesis: boolean,
): Term {
  const { lemma } = conjecture;
  const setting = arbitrary(theory);
  const order = orderOf(lemma);
  theory.induction = { members: cycle, measure: order(setting) };
  const goal = conjecture.follow(setting, (lemma.node as Method).body as Block);
  if (addsHypothesis) assumeHypothesis(conjecture, setting, order, candidatesOf(theory.model, conjecture));
  return goal;
}
