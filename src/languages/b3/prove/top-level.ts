import { noEncoding, type Term, TRUE } from "../../../solver/terms";
import { findNode, type SyntaxNode } from "../../../syntax/node";
import type { StepEncoder } from "../../obligation";
import type { Local, Model } from "../check/model";
import { nameOf } from "../check/types";
import type { Expression, Statement } from "../syntax/tree";
import type { Theory } from "./theory";

/** The top-level variables that a step uses, and its free ones. */
export function variablesOf(model: Model, step: SyntaxNode): Local[] {
  const { footprint, free } = model.step(step);
  return [...footprint.uses.map(({ symbol }) => symbol as Local), ...free.keys()];
}

/** Follows the assumptions and the straight-line assignments above a claim. */
export class TopLevel implements StepEncoder {
  /** The values that the variables start from. */
  readonly shown: [name: string, term: Term][] = [];
  private readonly now = new Map<Local, Term>();
  /** Each step has its own symbol for an undeclared name. */
  private readonly undeclared = new Map<string, { type: string; term: Term }>();

  constructor(private readonly theory: Theory) {}

  holds(condition: SyntaxNode): Term {
    return this.claim(condition, [], condition as Expression);
  }

  /** @param bound The variables of the quantifiers around `body`. */
  claim(step: SyntaxNode, bound: Local[], body: Expression, except?: Local): Term {
    for (const local of [...variablesOf(this.theory.model, step), ...bound])
      if (!this.now.has(local) && local !== except) this.now.set(local, this.initial(local));
    return this.theory.term(body, { now: this.now, old: this.now });
  }

  execute(step: SyntaxNode): Term {
    const { model, query } = this.theory;
    const [target, value] = assignmentIn(model, step);
    const local = model.local(target);
    const isRead = findNode(value, (node) => model.local(node) === local) !== undefined;
    const term = this.claim(step, [], value, isRead ? undefined : local);
    this.now.set(local, query.define(local.name, this.theory.sortOf(local.type), term));
    return TRUE;
  }

  private initial(local: Local): Term {
    const { name, node } = local;
    const type = nameOf(local.type);
    const known = node ? undefined : this.undeclared.get(name);
    if (known?.type === type) return known.term;
    const term = this.theory.arbitrary(local);
    if (known) this.theory.query.approximation ??= `An assumption above gives \`${name}\` another type`;
    if (!node) this.undeclared.set(name, { type, term });
    this.shown.push([name, term]);
    return term;
  }
}

function assignmentIn(model: Model, step: SyntaxNode): [target: SyntaxNode, value: Expression] {
  const { binding } = model.step(step);
  if (binding) return [step, binding];
  const node = step as Statement;
  if (node.kind === "assignment") return [node.target, node.value];
  if (node.kind === "declaration" && node.value) return [node.variable, node.value];
  return noEncoding("Outside a procedure, Prove follows no statements but assignments");
}
