// Texts in which the machine can try a claim.
import type { Step } from "../../../syntax/document";
import { contains, type Span } from "../../../syntax/span";
import type { Counterexample, Replay } from "../../obligation";
import type { Model } from "../check/model";
import type { Member } from "../check/names/symbols";
import { clauseExpressions, type Expression, type FunctionDeclaration, type Method } from "../syntax/tree";
import { instantiation } from "../trials/calls";
import { invocation, routineName, topLevelType } from "../trials/names";
import { factsOf, openedClaim, Unknowns, variablesOf } from "./claims";
import type { OpenedClaim } from "./quantifiers";

/** The document with one postcondition as all that a function or lemma promises. A lemma's body is no part of its claim. */
export function withOnly(source: string, { node }: Member, condition: Expression, text?: string): string {
  const { clauses, body } = node as Method | FunctionDeclaration;
  const edits: [Span, string][] = clauseExpressions(clauses, "ensures").map((clause) => [
    clause,
    clause === condition ? (text ?? source.slice(clause.start, clause.end)) : "true",
  ]);
  if (node.kind === "lemma") edits.push(body ? [body, "{}"] : [{ start: node.end, end: node.end }, " {}"]);
  return edits.reduceRight(
    (rest, [{ start, end }, own]) => rest.slice(0, start) + own + rest.slice(end),
    source,
  );
}

/** @param documentWith Puts a text in the claim's place. */
export function controlled(
  claim: OpenedClaim,
  values: Counterexample,
  documentWith: (text: string) => Replay,
): Replay {
  return { ...documentWith(claim.instance(values)), control: documentWith(claim.instance(values, true)) };
}

export function withCall(source: string, member: Member, values: Counterexample): Replay {
  const operands = member.parameters.map(({ name }) => values[name] ?? "");
  const call = invocation(member, instantiation(member), operands);
  const qualifier = Object.hasOwn(values, "this")
    ? `(${values.this ?? ""}).`
    : routineName(member).slice(0, -member.name.length);
  const lead = `${source}\n\nassert `;
  const statement = `${member.form === "function" ? "var _ := " : ""}${qualifier}${call}`;
  return { source: `${lead}(${statement}; true);`, start: lead.length, isCall: true };
}

/** A lemma below the text, which takes the claim's variables and asserts it. Nothing, if there are none. */
export function asLemma(model: Model, source: string, claim: Expression, above: Step[]): Replay | undefined {
  const text = ({ start, end }: Span): string => source.slice(start, end);
  const opened = openedClaim(model, claim, above);
  const unknowns = new Unknowns(model, claim, above).all;
  const parameters = [...unknowns, ...opened.variables.map((variable) => model.local(variable))];
  if (parameters.length === 0) return undefined;

  const firstStatement = above.findIndex(({ role }) => role === "statement");
  const leading = firstStatement < 0 ? above : above.slice(0, firstStatement);
  const rest = above.slice(leading.length);
  const ranges = opened.variables.flatMap((variable) => opened.conditionsOf(variable));
  const required = [...leading.map(({ node }) => text(node)), ...(rest.length === 0 ? ranges : [])];
  const statements = rest.map(({ role, node }) => {
    const { binding } = factsOf(model, node);
    if (role === "assumption") return `if !(${text(node)}) { return; }`;
    if (binding) return source.slice(binding.start, binding.body.start);
    const undeclared = variablesOf(model, node).filter(
      (local) =>
        model.undeclaredVariables.has(local) && contains(node, local.at) && !unknowns.includes(local),
    );
    return undeclared.map(({ name, type }) => `var ${name}: ${topLevelType(type)}; `).join("") + text(node);
  });
  const copies = rest.length > 0 ? unknowns.map(({ name }) => `var ${name} := ${name};`) : [];
  const lead = `${source}\n\n`;
  const lemma = [
    `lemma Claim''(${parameters.map(({ name, type }) => `${name}: ${topLevelType(type)}`).join(", ")})`,
    ...required.map((condition) => `  requires ${condition}`),
    "{",
    ...copies,
    ...statements,
    `assert ${[...ranges, `(${text(opened.body)})`].join(" ==> ")};`,
    "}",
  ];
  return { source: lead + lemma.join("\n"), start: lead.length };
}
