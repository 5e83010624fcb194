import type { Query } from "../../../solver/query";
import { allOf, and, noEncoding, type Term as Formula } from "../../../solver/terms";
import type { Step } from "../../../syntax/document";
import type { SyntaxNode } from "../../../syntax/node";
import type { Replay, StepEncoder } from "../../obligation";
import type { Model } from "../check";
import type { CheckedStep } from "../check/top-level/steps";
import type { IrNode, Variable } from "../ir/nodes";
import { isUnknown } from "../ir/types";
import { exactly, Executor } from "./executor";
import { declareFree } from "./witnesses";

export function stepOf({ steps }: Model, node: SyntaxNode): CheckedStep {
  return steps.get(node) ?? noEncoding("Something above could not be checked");
}

function assignedBy({ footprint }: CheckedStep): Variable[] {
  return (footprint?.uses ?? []).filter(({ assigned }) => assigned).map(({ symbol }) => symbol as Variable);
}

/** A procedure below the text, which takes the claim's variables and asserts it. Nothing, if a program or statements lead up to the claim. */
export function asProcedure(
  model: Model,
  source: string,
  claim: SyntaxNode,
  above: Step[],
): Replay | undefined {
  const assumptions = above.map(({ node }) => node);
  const steps = [...assumptions, claim].map((node) => stepOf(model, node));
  const variables = steps.flatMap(({ inherited, free }) => [...inherited, ...free]);
  const distinct = [
    ...new Map(variables.map((variable) => [variable.name.toLowerCase(), variable])).values(),
  ];
  if (distinct.length === 0 || model.isStateful || above.some(({ role }) => role === "statement"))
    return undefined;
  const text = ({ start, end }: SyntaxNode): string => `(${source.slice(start, end)})`;
  const subtypes = distinct.map(
    ({ name, written, subtype }) => `subtype Claimed_${name} is ${written ?? subtype.type.name};\n`,
  );
  const lead = `${source}\n\n${subtypes.join("")}`;
  const parameters = distinct.map(({ name }) => `${name} : Claimed_${name}`).join("; ");
  const precondition = ["True", ...assumptions.map(text)].join(" and then ");
  const body = `is begin pragma Assert (${text(claim)}); end;`;
  return {
    source: `${lead}procedure Claimed (${parameters}) with Pre => ${precondition} ${body}`,
    start: lead.length,
  };
}

/** Follows the assumptions and statements above a claim. */
export class TopLevel implements StepEncoder {
  readonly e: Executor;
  /** Each step has its own variable for an undeclared name. */
  private readonly undeclared = new Map<string, Variable>();
  /** Those that get their first value from a statement, so that no input counts. */
  private readonly computed = new Set<Variable>();

  constructor(
    query: Query,
    private readonly model: Model,
    claim: CheckedStep,
    above: Step[],
    private readonly obstacleTo: (ir: IrNode) => string | undefined,
  ) {
    this.e = new Executor({
      query,
      mayChange: model.mayChange,
      globals: new Map(),
      changing: new Set(),
      steps: 0,
    });
    const needed = new Set<Variable>();
    for (const step of above.map(({ node }) => stepOf(model, node))) {
      for (const variable of [...step.inherited, ...step.free]) needed.add(variable);
      for (const variable of assignedBy(step)) if (!needed.has(variable)) this.computed.add(variable);
    }
    // If the types of a name differ, it is an assumption that gives way.
    this.declareInputs(claim);
  }

  holds(condition: SyntaxNode): Formula {
    const step = this.enter(condition);
    const own = this.e.inner([]);
    const value = exactly(this.e.claim.query, () => own.test(step.ir));
    return and(own.defined, value);
  }

  execute(statement: SyntaxNode): Formula {
    const { e } = this;
    const step = this.enter(statement);
    const first = e.checks.length;
    for (const variable of assignedBy(step).filter((one) => !e.claim.changing.has(one))) {
      const hasValue = variable.free ? e.claim.globals.has(variable) : !variable.global?.isOrdered;
      e.state.values.set(variable, hasValue ? e.global(variable) : undefined);
      e.claim.changing.add(variable);
      e.owned.add(variable);
    }
    // The last part only tells whether there was a `return`.
    for (const part of step.ir.operands.slice(0, -1)) e.run(part);
    return allOf(e.checks.splice(first));
  }

  private enter(node: SyntaxNode): CheckedStep {
    const step = stepOf(this.model, node);
    const obstacle = this.obstacleTo(step.ir);
    if (obstacle) noEncoding(obstacle);
    this.declareInputs(step);
    return step;
  }

  private declareInputs({ inherited, free }: CheckedStep): void {
    const { globals, query } = this.e.claim;
    for (const variable of [...inherited, ...free]) {
      if (globals.has(variable) || this.computed.has(variable)) continue;
      const key = variable.name.toLowerCase();
      const namesake = variable.global ? undefined : this.undeclared.get(key);
      const known = namesake && globals.get(namesake);
      if (known) {
        if (namesake.subtype.type !== variable.subtype.type)
          noEncoding(`It gives \`${variable.name}\` another type than the claim does`);
        globals.set(variable, known);
        continue;
      }
      if (variable.global) query.declarations.add(variable.global.declaration);
      else this.undeclared.set(key, variable);
      checkIsArbitrary(this.model, variable);
      exactly(query, () => declareFree(this.e, variable));
    }
  }
}

/** Refuses a free variable unless its declaration alone says which values it may have. */
function checkIsArbitrary({ dependencies, hasStatements, mayChange }: Model, variable: Variable): void {
  const { name, subtype } = variable;
  if (isUnknown(subtype.type)) noEncoding(`Fixity cannot tell the type of \`${name}\``);
  if (variable.global && mayChange(variable)) noEncoding(`The program may change \`${name}\``);
  const changed = (hasStatements ? subtype.predicates : [])
    .flatMap(({ routine: { body } }) => (body ? dependencies.changeableIn(body) : []))
    .find(({ assigned }) => assigned);
  if (changed)
    noEncoding(`The predicate of \`${name}\` reads \`${changed.name}\`, which a statement may change`);
}
