import { noEncoding } from "../../../solver/terms";
import type { Step } from "../../../syntax/document";
import { findNode, type SyntaxNode } from "../../../syntax/node";
import { spanOf } from "../../../syntax/span";
import { doubtBelow, type Encoding, inPlace, type Obligation, type Replay } from "../../obligation";
import { calledMethod } from "../check/expressions/calls";
import type { Model } from "../check/model";
import type { Member } from "../check/names/symbols";
import { shape } from "../check/types";
import { clauseExpressions, type Expression, type FunctionDeclaration, type Method } from "../syntax/tree";
import { claimConjecture, factsOf, openedClaim } from "./claims";
import { lemmaConjecture } from "./contracts";
import { asLemma, controlled, withCall, withOnly } from "./documents";
import {
  beginsWithAssumption,
  doubtAboutConstants,
  doubtAboutTypes,
  firstAssumingStatement,
  UNSEEN_ASSUMPTION,
} from "./doubts";
import { needsLaws, reachOf } from "./reach";
import { inLargerScopes } from "./scopes";
import { provesByRunning, refutesByRunning, runsWhatIsHidden } from "./running";
import { functionTactics, planFor, postconditionsOf, tacticsFor } from "./tactics";
import { type Tactic, Verifier } from "./verifier";

/** @param source Without the library, which the model's has too. */
export function obligationsOf(model: Model, source: string): Obligation[] {
  const verifier = new Verifier(model, (subject) => planFor(model, subject));
  const results = [...model.steps]
    .filter(([node, { role }]) => role !== "statement" && shape(model.typeOf(node)).tag === "bool")
    .map(([node]) => node as Expression)
    .filter((node) => !calledMethod(model, node));
  // A module that refines another has that one's members too.
  const members = new Map(model.members.toReversed().map((member) => [member.node.start, member]));
  const written = [...members.values()].filter(({ node }) => node.start < model.libraryStart);
  const loops = [...model.steps.keys()].filter((node) => findNode(node, isLoop));
  const firstAssuming = results.find(beginsWithAssumption);
  const assuming = firstAssumingStatement(model);
  return [
    ...results.map((node) => {
      const obligation = resultObligation(verifier, source, node);
      const isBelowAssumption = firstAssuming && firstAssuming.start < node.start;
      const doubt = isBelowAssumption ? UNSEEN_ASSUMPTION : (obligation.doubt ?? doubtBelow(assuming, node));
      return { ...obligation, doubt };
    }),
    ...written.flatMap((member) => memberObligations(verifier, source, member)),
    ...loops.map((node) => unverified(node, "Loop")),
  ];
}

function preconditionsOf({ node }: Member): Expression[] {
  return clauseExpressions((node as Method).clauses, "requires");
}

function isLoop({ kind }: SyntaxNode): boolean {
  return kind === "while loop" || kind === "for loop";
}

function unverified(at: { start: number; end: number }, title: string): Obligation {
  return { ...spanOf(at), kind: "unverified", title, encodings: () => [] };
}

/** Starts the attempts at one claim. */
function encodingsOf(verifier: Verifier, tactics: Tactic[], member?: Member): Encoding[] {
  verifier.forgetFailures();
  const encode = (tactic: Tactic): Encoding => verifier.encoding(tactic, member?.module);
  const own = tactics.find(({ scope }) => scope !== undefined);
  return [...tactics.map(encode), ...(own ? inLargerScopes((scope) => encode({ ...own, scope })) : [])];
}

function resultObligation(verifier: Verifier, source: string, node: Expression): Obligation {
  const { model } = verifier;
  const reach = reachOf(model, node);
  const obligation: Obligation = {
    ...spanOf(node),
    looksBack: [...factsOf(model, node).free.keys()].some(({ name }) => /^old[(@]/.test(name)),
    encodings: (above: Step[]) =>
      encodingsOf(verifier, tacticsFor(model, claimConjecture(model, node, above), node.start)),
    settledByRunning: provesByRunning(model, reach),
    doubt: doubtAboutTypes(model, reach) ?? doubtAboutConstants(model, node),
  };
  if (!refutesByRunning(reach) || factsOf(model, node).mayBeDeclared) return obligation;
  return {
    ...obligation,
    replay: (values, above) =>
      runsWhatIsHidden(model, above)
        ? undefined
        : controlled(openedClaim(model, node, above), values, (text) => inPlace(source, node, text)),
    asRoutine: (above) => asLemma(model, source, node, above),
    searchesFirst: needsLaws(model, reach),
  };
}

function memberObligations(verifier: Verifier, source: string, member: Member): Obligation[] {
  const { kind, name } = member.node;
  if (kind === "method" || kind === "class constructor") return [unverified(name, "Method")];
  if (kind !== "lemma" && kind !== "function" && kind !== "predicate") return [];
  return postconditionsOf(member).map((condition) => ({
    ...spanOf(condition),
    kind: "contract",
    doubt: doubtAboutTypes(verifier.model, reachOf(verifier.model, condition, ...preconditionsOf(member))),
    title: `Postcondition of \`${member.name}\``,
    ...(kind === "lemma" ? lemmaParts : functionParts)(verifier, source, member, condition),
  }));
}

type Parts = Pick<
  Obligation,
  "encodings" | "replay" | "asRoutine" | "searchesFirst" | "whatIsShown" | "doubt"
>;

/** The postconditions are proved together if they can be, since an induction may need all. */
function together(verifier: Verifier, member: Member, alone: Tactic[]): Encoding[] {
  const [first, ...rest] = encodingsOf(verifier, alone, member) as [Encoding, ...Encoding[]];
  return [first, verifier.proofOf(member), ...rest];
}

function functionParts(verifier: Verifier, source: string, member: Member, condition: Expression): Parts {
  const { model } = verifier;
  const { body, clauses } = member.node as FunctionDeclaration;
  if (!body)
    return { encodings: () => [() => noEncoding(`\`${member.name}\` has no body, so this is an axiom`)] };
  const encodings = (): Encoding[] =>
    together(verifier, member, functionTactics(model, member, [member], [condition]));
  const reach = reachOf(model, body, ...clauses);
  if (!refutesByRunning(reach)) return { encodings };
  const edited = (): string => withOnly(source, member, condition);
  return {
    encodings,
    replay: (values) => withCall(edited(), member, values),
    asRoutine: () => ({ source: edited(), start: member.node.start }),
    searchesFirst: needsLaws(model, reach),
  };
}

function lemmaParts(verifier: Verifier, source: string, lemma: Member, condition: Expression): Parts {
  const { model } = verifier;
  const all = postconditionsOf(lemma);
  // The same values of the out-parameters must meet the postconditions above too.
  const earlier = lemma.results.length > 0 ? all.slice(0, all.indexOf(condition)) : [];
  const conjecture = lemmaConjecture(model, lemma, [...earlier, condition]);
  const parts: Parts = {
    ...(earlier.length > 0 && {
      doubt: "The out-parameters cannot always meet it together with the postconditions above",
    }),
    encodings: () => together(verifier, lemma, tacticsFor(model, conjecture, lemma.node.start, lemma.module)),
    whatIsShown:
      (lemma.node as Method).body &&
      "The statement is true. Whether Dafny accepts the body as its proof is not checked",
  };
  if (lemma.results.length > 0 || !refutesByRunning(conjecture.reach)) return parts;
  return {
    ...parts,
    replay: (values) => {
      const call = (text?: string): Replay =>
        withCall(withOnly(source, lemma, condition, text), lemma, values);
      return conjecture.opened ? controlled(conjecture.opened, values, call) : call();
    },
    asRoutine: () => ({ source: withOnly(source, lemma, condition), start: lemma.node.start }),
    searchesFirst: needsLaws(model, conjecture.reach),
  };
}
