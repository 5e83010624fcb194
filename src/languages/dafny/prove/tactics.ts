// Which ways of proving are tried, and in what order.
import type { Scope } from "../../../solver/collections";
import { walk } from "../../../syntax/node";
import type { Model } from "../check/model";
import type { Member, ModuleSymbol, Substitution } from "../check/names/symbols";
import { inOneCycle } from "../check/rules/call-graph";
import { clauseExpressions, type Expression, type FunctionDeclaration, type Method } from "../syntax/tree";
import { constraintGoal, functionGoal, goalByBody, lemmaConjecture, orderOf } from "./contracts";
import {
  arbitrary,
  assumeHypothesis,
  byRankOf,
  candidatesOf,
  type Conjecture,
  type Order,
} from "./induction";
import { assumeLemma } from "./lemmas";
import { isRecursive, membersAmong, needsLaws, reachOf } from "./reach";
import type { Subject, Theory } from "./theory";
import type { Plan, Tactic } from "./verifier";

/** Most counterexamples are small. `inLargerScopes` has the further tries. */
const SMALL: Scope = { size: 4 };

/** The same goal with laws and with Z3's own theories, the more promising first. */
function bothWays(goal: Tactic["goal"], prefersLaws: boolean): [Tactic, Tactic] {
  const own = { goal, scope: SMALL };
  return prefersLaws ? [{ goal }, own] : [own, { goal }];
}

export function postconditionsOf({ node }: Member): Expression[] {
  return clauseExpressions((node as Method).clauses, "ensures");
}

export function planFor(model: Model, subject: Subject): Plan {
  if (subject.is === "type")
    return new Map([[subject, bothWays((theory) => constraintGoal(theory, subject), false)]]);
  const cycle = model.members.filter(
    (other) => other.form === subject.form && "body" in other.node && inOneCycle(model, other, subject),
  );
  const tacticsFor = subject.form === "function" ? functionTactics : lemmaTactics;
  return new Map(
    cycle.map((member) => [
      member,
      tacticsFor(model, member, cycle).filter(({ scope }) => canProve(model, member, scope)),
    ]),
  );
}

/** For a recursion, Z3's own theories would have to take for granted what is to be shown. */
function canProve(model: Model, member: Member, scope: Scope | undefined): boolean {
  return scope === undefined || member.form !== "function" || !isRecursive(model, member);
}

/** @param conditions The postconditions that count, if not all do. */
export function functionTactics(
  model: Model,
  member: Member,
  cycle: Member[],
  conditions?: Expression[],
): Tactic[] {
  if (!(member.node as FunctionDeclaration).body) return [];
  const prefersLaws = needsLaws(model, reachOf(model, member.node));
  return bothWays((theory) => functionGoal(theory, member, cycle, conditions), prefersLaws);
}

function lemmaTactics(model: Model, lemma: Member, cycle: Member[]): Tactic[] {
  const conjecture = lemmaConjecture(model, lemma, postconditionsOf(lemma));
  const [first, ...rest] = tacticsFor(model, conjecture, lemma.node.start, lemma.module) as [
    Tactic,
    ...Tactic[],
  ];
  if (!(lemma.node as Method).body?.statements.length) return [first, ...rest];
  const byBody = [false, true].map((addsHypothesis): Tactic => ({
    goal: (theory) => goalByBody(theory, conjecture, cycle, addsHypothesis),
  }));
  return [first, ...byBody, ...rest];
}

/** @param start Only the lemmas above this are used. */
export function tacticsFor(
  model: Model,
  conjecture: Conjecture,
  start: number,
  module?: ModuleSymbol,
): Tactic[] {
  const { lemma, reach } = conjecture;
  const candidates = candidatesOf(model, conjecture);
  const direct: Tactic["goal"] = (theory) => conjecture.state(arbitrary(theory));
  const induction =
    (order: Order, singles = candidates): Tactic["goal"] =>
    (theory) => {
      const setting = arbitrary(theory);
      const goal = conjecture.state(setting);
      assumeHypothesis(conjecture, setting, order, singles);
      return goal;
    };
  const inductions = candidates.map((variable) => induction(byRankOf(variable), [variable]));
  const hasOwnOrder =
    lemma &&
    (candidates.length > 1 || clauseExpressions((lemma.node as Method).clauses, "decreases").length > 0);
  if (hasOwnOrder) inductions.unshift(induction(orderOf(lemma)));

  const helpers = lemmasAbout(model, conjecture, start, module);
  const withLemmas =
    (goal: Tactic["goal"]): Tactic["goal"] =>
    (theory) => {
      for (const helper of helpers) assumeInstances(theory, helper, conjecture);
      return goal(theory);
    };
  const helped = helpers.length > 0 ? [inductions[0] ?? direct].map(withLemmas) : [];
  const [first, second] = bothWays(direct, needsLaws(model, reach));
  const further = [...inductions, ...helped].map((goal) => ({ goal }));
  if (first.scope !== undefined) return [first, second, ...further];
  // Without a hypothesis, Z3 would unfold a recursion for as long as it may.
  const recurs = [...membersAmong(model, reach.own)].some((member) => isRecursive(model, member));
  return recurs && inductions.length > 0 ? [...further, second] : [first, ...further, second];
}

const MAX_HELPERS = 8;

/** The nearest lemmas that speak only of functions which the conjecture comes to. */
function lemmasAbout(model: Model, { reach }: Conjecture, start: number, module?: ModuleSymbol): Member[] {
  const reached = membersAmong(model, [...reach.own, ...reach.declared]);
  const isRelevant = (lemma: Member): boolean => {
    const functions = new Set<Member>();
    for (const condition of postconditionsOf(lemma))
      walk(condition, (node) => {
        const meaning = model.meanings.get(node);
        if (meaning?.is === "member use" && meaning.member.form === "function") functions.add(meaning.member);
      });
    return functions.size > 0 && [...functions].every((one) => reached.has(one));
  };
  const isVisible = ({ module: own }: Member): boolean =>
    own === module || own.declarations.every(({ kind }) => kind !== "export");
  return model.members
    .filter((member) => member.node.kind === "lemma" && member.node.end <= start && !member.flavour)
    .filter((member) => isVisible(member) && isRelevant(member))
    .slice(-MAX_HELPERS);
}

/** A generic lemma is given for the type arguments that the conjecture's own calls have. */
function assumeInstances(theory: Theory, lemma: Member, { reach }: Conjecture): void {
  const parameters = [...(lemma.owner?.parameters ?? []), ...lemma.typeParameters];
  const substitutions = reach.own.flatMap((node): Substitution[] => {
    const meaning = theory.model.meanings.get(node);
    const types = meaning?.is === "member use" ? [...meaning.substitution.values()] : [];
    if (types.length !== parameters.length) return [];
    return [
      new Map(types.map((type, index) => [parameters[index] as Member["typeParameters"][number], type])),
    ];
  });
  for (const substitution of substitutions) assumeLemma(theory, lemma, substitution);
}
