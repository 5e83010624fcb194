import type { Step } from "../../../syntax/document";
import { findNode, type SyntaxNode } from "../../../syntax/node";
import type { Model } from "../check/model";
import { isTotal } from "../check/rules/bounds";
import type { Member } from "../check/names/symbols";
import { leadsTo } from "../check/rules/call-graph";
import { isReference, type Known, mentions } from "../check/types";
import {
  type Call,
  clauseExpressions,
  type Expression,
  type MemberDeclaration,
  type Statement,
} from "../syntax/tree";
import { isConstrained } from "./constraints";
import { isRevealed } from "./exports";
import { membersAmong, type Reach, reachOf } from "./reach";

// When a run may settle a claim. docs/dafny.md gives the rule in words.

/** Forms whose well-formedness is a matter of the values that the run gives them, and of no others. */
// prettier-ignore
const SETTLED = new Set([
  "literal", "name", "this", "parenthesized", "prefix", "binary", "chain", "member", "call", "index", "slice", "split",
  "update", "field update", "conversion", "type test", "tuple", "display", "map display", "sequence construction",
  "multiset conversion", "cardinality", "decreases", "if", "match", "case", "let", "lambda", "statement expression",
  "variable", "constructor pattern", "literal pattern", "or-pattern", "named type", "tuple type", "arrow type",
  "assertion", "reveal", "calculation", "block", "call statement", "if statement", "match statement",
  "function", "predicate", "lemma", "constant", "clause", "parameter", "type parameter",
]);

/** A run gives these their true values, but tries only the bindings within their bounds. */
const SETTLED_IN_DECLARATIONS = new Set(["quantifier", "comprehension"]);

/** Whether a run that gives `true` without a warning proves the claim. */
export function provesByRunning(model: Model, { own, declared }: Reach): boolean {
  const callees = new Set([...own, ...declared].map((node) => (node as Partial<Call>).callee));
  const isSettled = (node: SyntaxNode): boolean => {
    const meaning = model.meanings.get(node);
    const isCalledByName =
      callees.has(node as Expression) && meaning?.is === "member use" && meaning.member.form === "function";
    const type = model.locals.get(node)?.type ?? model.typeOf(node);
    if (meaning?.is === "member use" && !isRevealed(meaning.member, undefined)) return false;
    return isPlain(model, node as Part) && (isCalledByName || !mentions(type, promisesMoreThanARunShows));
  };
  return (
    own.every((node) => SETTLED.has(node.kind) && isSettled(node)) &&
    declared.every(
      (node) => (SETTLED.has(node.kind) || SETTLED_IN_DECLARATIONS.has(node.kind)) && isSettled(node),
    )
  );
}

/** Whether a run that gives `false`, or fails, refutes the claim. Dafny takes an assumption for true. */
export function refutesByRunning({ own, declared }: Reach): boolean {
  return ![...own, ...declared].some((node) => isAssumption(node as Part));
}

/** Whether a run of the statements above a claim would use a body or a value that its module does not reveal. */
export function runsWhatIsHidden(model: Model, above: Step[]): boolean {
  const parts = above.flatMap(({ node }): SyntaxNode[] => model.steps.get(node)?.binding?.values ?? [node]);
  const { own, declared } = reachOf(model, ...parts);
  return [...membersAmong(model, [...own, ...declared])].some(
    (member) => member.form !== "method" && !isRevealed(member, undefined),
  );
}

/** Why a value for a function without a body, or for a constant without a value, may be no counterexample. */
export function doubtAboutUnknown(model: Model, unknown: Member): string | undefined {
  return hasAxiomsAbout(model, unknown)
    ? `It does not follow from the declaration of \`${unknown.name}\`, and Prove takes no lemma or \`assume\` on trust`
    : undefined;
}

function hasAxiomsAbout(model: Model, unknown: Member): boolean {
  return model.members.some((member) => {
    const { node } = member;
    if (member === unknown || node.start >= model.libraryStart || !("clauses" in node)) return false;
    const isTrusted = !node.body || findNode(node, (part) => isAssumption(part as Part)) !== undefined;
    return isTrusted && leadsTo(model, member, unknown);
  });
}

export type Part = Expression | Statement | MemberDeclaration;

export function isAssumption(node: Part): boolean {
  return node.kind === "lemma" ? !node.body : node.kind === "assertion" && node.name.type !== "assert";
}

function isPlain(model: Model, node: Part): boolean {
  switch (node.kind) {
    case "let":
      return node.binder !== ":|";
    case "assertion":
    case "lemma":
      return !isAssumption(node);
    case "call":
      return !isLazy(model, node) || node.arguments.every(({ value }) => isSafeToPutOff(model, value));
    case "lambda":
      return node.clauses.length === 0 && isTotal(model, node.body);
    case "function":
    case "predicate":
      return !node.byMethod;
    default:
      return true;
  }
}

function isLazy(model: Model, { callee }: Call): boolean {
  const meaning = model.meanings.get(callee);
  return meaning?.is === "constructor" && meaning.constructor.owner.form === "codatatype";
}

/** A codatatype's field may never be computed, so it must be well-formed on its face. */
function isSafeToPutOff(model: Model, node: Expression): boolean {
  if (node.kind !== "call") return node.kind === "name" || isTotal(model, node);
  const meaning = model.meanings.get(node.callee);
  const callee = meaning?.is === "member use" ? meaning.member : undefined;
  const hasPrecondition =
    callee && "clauses" in callee.node && clauseExpressions(callee.node.clauses, "requires").length > 0;
  const takesAnything =
    callee?.form === "function" &&
    !hasPrecondition &&
    !callee.parameters.some(({ type }) => isConstrained(type));
  return (
    (isLazy(model, node) || takesAnything) &&
    node.arguments.every(({ value }) => isSafeToPutOff(model, value))
  );
}

/** Objects and traits, and function types with a constraint on what all calls take or give. */
function promisesMoreThanARunShows(type: Known): boolean {
  if (type.tag !== "arrow") return isReference(type) || type.symbol?.form === "trait";
  return type.args.some(isConstrained);
}
