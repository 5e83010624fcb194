import { allOf, and, apply, type Binding, implies, type Term } from "../../../solver/terms";
import { walk } from "../../../syntax/node";
import type { Model } from "../check/model";
import type { Member } from "../check/names/symbols";
import { shape } from "../check/types";
import type { Call } from "../syntax/tree";
import type { Input } from "./applications";
import { hasType } from "./constraints";
import { Encoder } from "./encoder";
import { descends, hasRank, type Measure } from "./measures";
import { isRecursive, type Reach } from "./reach";
import type { Theory } from "./theory";
import { declareWitness } from "./witnesses";

/** What a conjecture is stated with. */
export interface Setting {
  e: Encoder;
  /** Gives each variable one term, which is known to have its type. */
  termFor: (variable: Input, mustExist?: boolean) => Term;
  /** Takes the conditions under which it is claimed. */
  assumed: Term[];
}

/** Something that is claimed for all values of some variables. */
export interface Conjecture {
  /** Those that an induction may vary. */
  variables: Input[];
  reach: Reach;
  /** The lemma, if it is about one. */
  lemma?: Member;
  /** Says that it is well-formed and true. */
  state: (setting: Setting) => Term;
}

export type Order = (setting: Setting) => Measure;

/** With a constant for each variable. */
export function arbitrary(theory: Theory): Setting {
  const e = new Encoder(theory);
  const terms = new Map<Input, Term>();
  const termFor: Setting["termFor"] = (variable, mustExist) => {
    const term = terms.get(variable) ?? declareWitness(e, variable, mustExist);
    terms.set(variable, term);
    return term;
  };
  return { e, termFor, assumed: theory.query.assumptions };
}

export function byRankOf(variable: Input): Order {
  return ({ termFor }) => [{ value: termFor(variable), type: shape(variable.type) }];
}

const MAX_CANDIDATES = 2;

/** The variables that are worth an induction: those that a recursion is given, or else any, and numbers last. */
export function candidatesOf(model: Model, { variables, reach }: Conjecture): Input[] {
  const passed = new Set<string>();
  for (const node of reach.own.filter(({ kind }) => kind === "call")) {
    const meaning = model.meanings.get((node as Call).callee);
    if (
      meaning?.is !== "member use" ||
      meaning.member.form !== "function" ||
      !isRecursive(model, meaning.member)
    )
      continue;
    walk(node, (part) => {
      const used = model.meanings.get(part);
      if (used?.is === "local") passed.add(used.local.name);
    });
  }
  const ranked = variables.filter(
    ({ type }) => hasRank(type) && !["bool", "real", "bv", "char"].includes(shape(type).tag),
  );
  const recursed = ranked.filter(({ name }) => passed.has(name));
  const isInteger = ({ type }: Input): number =>
    Number(type.tag === "int" || (type.tag === "unknown" && shape(type).tag === "int"));
  return (recursed.length > 0 ? recursed : ranked)
    .sort((a, b) => isInteger(a) - isInteger(b))
    .slice(0, MAX_CANDIDATES);
}

/**
 * Assumes the conjecture wherever its measure is smaller than in `setting`. Z3 is also told so for each of `singles`
 * alone, and for the number before it, which follows but which it would not find.
 */
export function assumeHypothesis(
  conjecture: Conjecture,
  setting: Setting,
  order: Order,
  singles: Input[],
): void {
  const { theory } = setting.e;
  const e = setting.e.generic();
  const measure = order(setting);
  const assumeFor = (changes: Map<Input, Term>, bindings: Binding[]): void => {
    const termFor: Setting["termFor"] = (variable, mustExist) =>
      changes.get(variable) ?? setting.termFor(variable, mustExist);
    const smaller = { ...setting, e, termFor, assumed: [] };
    const typed = allOf(Array.from(changes, ([{ type }, term]) => hasType(e, term, type)));
    const fact = implies(and(typed, descends(e, measure, order(smaller))), conjecture.state(smaller));
    theory.query.assume(theory.forAll(bindings, fact));
  };
  const assumeForAll = (variables: Input[]): void => {
    const bindings = variables.map((variable) => e.variable(variable));
    assumeFor(
      new Map(variables.map((variable, index) => [variable, bindings[index]?.symbol ?? ""])),
      bindings,
    );
  };
  assumeForAll(conjecture.variables);
  for (const variable of singles) {
    if (conjecture.variables.length > 1) assumeForAll([variable]);
    if (shape(variable.type).tag === "int")
      assumeFor(new Map([[variable, apply("-", setting.termFor(variable), "1")]]), []);
  }
}
