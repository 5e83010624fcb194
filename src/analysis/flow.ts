import type { Checked, Footprint, FreeVariable, Use } from "../languages/front-end";
import type { Step } from "../syntax/document";
import type { SyntaxNode } from "../syntax/node";

/** A free variable, and the step that is given its input. */
export interface Dependency extends FreeVariable {
  step: SyntaxNode;
}

/** How a step stands to the steps above it. */
export interface StepFlow {
  /** Missing where it may do anything: for an elision, or if it could not be checked. */
  footprint: Footprint | undefined;
  /** Its own free variables, and those that its top-level variables get their values from. */
  dependencies: Dependency[];
  /** The variables that it uses, and that a step above may have changed. */
  changed: Use[];
}

/** More would not fit on the page, and would make a long text quadratic. */
const MAX_INHERITED = 100;

/** Follows the top-level variables from step to step, without running any. */
export function flowOf(steps: readonly Step[], checked: Checked): Map<SyntaxNode, StepFlow> {
  const flows = new Map<SyntaxNode, StepFlow>();
  const origins = new Map<object, Dependency[]>();
  const assigned = new Set<object>();
  let hasMutated = false;
  let isBlind = false;

  for (const { node, role } of steps) {
    const isElision = role === "statement" && node.kind === "elision";
    const footprint = isElision ? undefined : settled(checked.footprint(node));
    const uses = footprint?.uses ?? [];
    const own = isElision ? [] : checked.freeVariables(node).map((variable) => ({ ...variable, step: node }));
    const inherited = distinct(uses.flatMap(({ symbol }) => origins.get(symbol) ?? []));
    const dependencies = distinct([...inherited.slice(0, MAX_INHERITED), ...own]);
    const changed = uses.filter(
      ({ symbol, reference }) => isBlind || assigned.has(symbol) || (reference && hasMutated),
    );
    flows.set(node, { footprint, dependencies, changed });

    const ownByName = new Map(own.map((dependency) => [dependency.name, dependency]));
    const passedOn = dependencies.slice(0, MAX_INHERITED);
    for (const use of uses) {
      const input = ownByName.get(use.name);
      if (use.assigned || (use.reference && footprint?.mutates)) origins.set(use.symbol, passedOn);
      else if (input) origins.set(use.symbol, [input]);
      if (use.assigned) assigned.add(use.symbol);
    }
    hasMutated ||= footprint?.mutates ?? false;
    isBlind ||= !footprint && role === "statement";
  }
  return flows;
}

/** The last of each name. */
function distinct(dependencies: Dependency[]): Dependency[] {
  return [...new Map(dependencies.map((dependency) => [dependency.name, dependency])).values()];
}

/** Plain fields, which are cheap to read again and safe to spread. */
function settled(footprint: Footprint | undefined): Footprint | undefined {
  if (!footprint) return undefined;
  const { uses, mutates, returns, undeclared } = footprint;
  return { uses, mutates, returns, undeclared };
}
