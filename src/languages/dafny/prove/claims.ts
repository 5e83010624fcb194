// The boolean results of the top level.
import { and, implies, noEncoding, type Term } from "../../../solver/terms";
import type { Step } from "../../../syntax/document";
import type { SyntaxNode } from "../../../syntax/node";
import { contains } from "../../../syntax/span";
import { inContext, type StepEncoder } from "../../obligation";
import type { Model, StepFacts } from "../check/model";
import type { Local } from "../check/names/symbols";
import { identical } from "../check/types";
import type { Assertion, Expression, Statement } from "../syntax/tree";
import { destructure } from "./binders";
import { type Encoder, holds } from "./encoder";
import type { Conjecture, Setting } from "./induction";
import { OpenedClaim } from "./quantifiers";
import { mayReadHeap, reachOf } from "./reach";
import { Execution } from "./statements";

export function factsOf(model: Model, step: SyntaxNode): StepFacts {
  return model.steps.get(step) as StepFacts;
}

/** Its free variables, and the top-level ones that it uses. */
export function variablesOf(model: Model, step: SyntaxNode): Local[] {
  const { free, variables } = factsOf(model, step);
  return [...new Set([...variables, ...free.keys()])];
}

/** The variables that a claim and the steps above it start from. Each step has its own symbol for an undeclared name. */
export class Unknowns {
  /** For each symbol, the one that stands for all of its name. Nothing, if that has another type. */
  private readonly leaders = new Map<Local, Local | undefined>();

  constructor(model: Model, claim: Expression, above: Step[]) {
    const nodes = [...above.map(({ node }) => node), claim];
    const declared = new Set(nodes.flatMap((node) => declaredBy(model, node)));
    const byName = new Map<string, Local>();
    const assumptions = new Set(above.filter(({ role }) => role === "assumption").map(({ node }) => node));
    // If the types differ, it is an assumption that gives way.
    for (const node of [claim, ...nodes.filter((one) => !assumptions.has(one)), ...assumptions]) {
      for (const local of variablesOf(model, node).filter((one) => !declared.has(one))) {
        const isShared = isUndeclared(model, node, local);
        const leader = (isShared ? byName.get(local.name) : undefined) ?? local;
        if (isShared) byName.set(local.name, leader);
        this.leaders.set(local, identical(leader.type, local.type) ? leader : undefined);
      }
    }
  }

  get all(): Local[] {
    return [...new Set(this.leaders.values())].filter((local) => local !== undefined);
  }

  has(local: Local): boolean {
    return this.leaders.has(local);
  }

  leaderOf(local: Local): Local {
    return (
      this.leaders.get(local) ?? noEncoding(`It gives \`${local.name}\` another type than the claim does`)
    );
  }
}

function isUndeclared(model: Model, step: SyntaxNode, local: Local): boolean {
  const { role, binding, free } = factsOf(model, step);
  return model.undeclaredVariables.has(local) || (free.has(local) && (role !== "statement" || !!binding));
}

/** The variables that a statement gives their first values, whatever happens. */
function declaredBy(model: Model, step: SyntaxNode): Local[] {
  const { free, binding, variables } = factsOf(model, step);
  const isStraight = binding ?? ["variables", "assignment", "destructuring"].includes(step.kind);
  return isStraight
    ? variables.filter((local) => contains(binding ?? step, local.at) && !free.has(local))
    : [];
}

export function claimConjecture(
  model: Model,
  claim: Expression,
  above: Step[],
): Conjecture & { opened: OpenedClaim } {
  const unknowns = new Unknowns(model, claim, above);
  const opened = openedClaim(model, claim, above);
  const free = unknowns.all.filter((local) => !model.freeConstants.has(local));
  return {
    opened,
    variables: [...free, ...opened.variables.map((variable) => model.local(variable))],
    reach: reachOf(model, claim, ...above.map(({ node }) => factsOf(model, node).binding ?? node)),
    state: (setting) => {
      requireOneHeap(model, claim, above);
      const steps = new TopLevel(setting, unknowns);
      const state = (): Term =>
        opened.encode(steps.enter(claim), setting.termFor, (e, body) =>
          afterLeadingAssumptions(e, body, setting),
        );
      return inContext(setting.e.theory.query, above, steps, state, setting.assumed);
    },
  };
}

/** Z3 is given one state of the heap. A constant or a function can lead to an object that no variable refers to. */
function requireOneHeap(model: Model, claim: Expression, above: Step[]): void {
  const changes = [...model.steps].filter(
    ([{ start }, { footprint }]) => footprint.mutates && start < claim.start,
  );
  const isOutdated = ({ node }: Step): boolean =>
    changes.some(([{ start }]) => node.start < start) &&
    mayReadHeap(model, reachOf(model, factsOf(model, node).binding ?? node));
  if (above.some(isOutdated)) noEncoding("A statement above may change an object that was read before it");
}

export function openedClaim(model: Model, claim: Expression, above: Step[]): OpenedClaim {
  const others = [claim, ...above.map(({ node }) => node)].flatMap((node) => variablesOf(model, node));
  return new OpenedClaim(model, claim, others, above.length === 0);
}

/** In `var y := x; assume y > 0; P`, the assumption is one of the top level, although it is part of the expression. */
function afterLeadingAssumptions(e: Encoder, node: Expression, setting: Setting): Term {
  if (node.kind === "let" && node.binder === ":=") {
    const { bound, defined } = destructure(e, node.patterns, node.values);
    return and(defined, afterLeadingAssumptions(e.with(bound), node.body, setting));
  }
  if (node.kind !== "statement expression" || !isAssume(node.statement)) return holds(e.encode(node));
  const condition = holds(e.encode(node.statement.condition));
  setting.assumed.push(condition);
  return implies(condition, afterLeadingAssumptions(e, node.body, setting));
}

export function isAssume(node: SyntaxNode): node is Assertion {
  return node.kind === "assertion" && (node as Assertion).name.type === "assume";
}

class TopLevel implements StepEncoder {
  private e: Encoder;

  constructor(
    private readonly setting: Setting,
    private readonly unknowns: Unknowns,
  ) {
    this.e = setting.e;
  }

  /** Gives terms to the variables that a step needs and that have none yet. */
  enter(step: SyntaxNode): Encoder {
    const { model, theory } = this.e;
    const { isUntyped, mayBeDeclared } = factsOf(model, step);
    if (isUntyped) noEncoding("Fixity cannot work out the types in this");
    if (mayBeDeclared) noEncoding(`\`${mayBeDeclared}\` may be declared where Fixity cannot see it`);
    for (const local of variablesOf(model, step)) {
      if (this.e.values.has(local) || !this.unknowns.has(local)) continue;
      const constant = model.freeConstants.get(local);
      const known = constant && theory.constants.get(constant);
      const term = known ?? this.setting.termFor(this.unknowns.leaderOf(local), true);
      if (constant) {
        theory.constants.set(constant, term);
        theory.query.declarations.add(constant.node);
        theory.noteUnknown(constant);
      }
      this.e = this.e.with([[local, term]]);
    }
    return this.e;
  }

  holds(condition: SyntaxNode): Term {
    return holds(this.enter(condition).encode(condition as Expression));
  }

  execute(statement: SyntaxNode): Term {
    const e = this.enter(statement);
    const { binding } = factsOf(e.model, statement);
    if (!binding) {
      const execution = new Execution(e);
      execution.run(statement as Statement);
      this.e = execution.e;
      return execution.goal;
    }
    if (binding.binder !== ":=") e.refuse(binding);
    const { bound, defined } = destructure(e, binding.patterns, binding.values);
    this.e = e.with(bound);
    return defined;
  }
}
