import type { SyntaxNode } from "../../../../syntax/node";
import type { Footprint } from "../../../front-end";
import type { Dependencies, Reach } from "../../ir/dependencies";
import { constant, type IrNode, read, sequence, store, type Variable } from "../../ir/nodes";
import { isUnknown, UNKNOWN } from "../../ir/types";
import { belongs } from "../../runtime-checks/membership";
import type { Checker } from "../checker";
import { resolveExact } from "../expressions";
import { convert } from "../expressions/conversions";
import { owned } from "../expressions/copies";
import type { DraftStep } from ".";
import { footprintOf } from "./footprints";

export interface CheckedStep {
  ir: IrNode;
  /** The variables that it takes inputs for, and the values that have been entered. */
  free: Variable[];
  inputs: Map<Variable, IrNode>;
  /** The variables without a declared value that it takes over from a statement above. */
  inherited: Variable[];
  /** Those of both kinds whose types are guesses. */
  guessed: Set<Variable>;
  /** It has undeclared names, so what Fixity cannot run of it is no fault of the text. */
  isLoose: boolean;
  footprint: Footprint | undefined;
}

/** Works out, in source order, which variables each step takes inputs for and which it shares with the others. */
export function connectSteps(
  c: Checker,
  drafts: DraftStep[],
  dependencies: Dependencies,
  hasStatements: boolean,
): Map<SyntaxNode, CheckedStep> {
  const steps = new Map<SyntaxNode, CheckedStep>();
  /** The free variables that a statement has come upon. */
  const met = new Set<Variable>();

  const connect = (draft: DraftStep): CheckedStep => {
    const { inference, effects } = draft;
    const ir = draft.declared ? inOrder(draft.ir, draft.declared, dependencies) : draft.ir;
    const reach = hasStatements ? dependencies.reachOf(ir) : undefined;
    const own = inference?.variables ?? [];
    const implicit = [...(inference?.inherited ?? [])];
    const undeclared = [...own, ...implicit].map(({ variable }) => variable);
    const needed = [...new Set([...declaredFree(ir, reach, dependencies), ...undeclared])];
    const isOnlyAssigned = (variable: Variable): boolean =>
      effects?.writes.has(variable) === true &&
      !reach?.reads.has(variable) &&
      !isUnknown(variable.subtype.type);
    const inherited = needed.filter((variable) => met.has(variable));
    const free = needed.filter((variable) => !met.has(variable) && !isOnlyAssigned(variable));
    const guesses = [...own, ...implicit].filter(({ basis }) => basis === "guess");
    if (draft.role === "statement") for (const variable of needed) met.add(variable);
    return {
      ir,
      free,
      inputs: checkInputs(c, draft, free, dependencies),
      inherited,
      guessed: new Set(guesses.map(({ variable }) => variable)),
      isLoose: inference?.hasNames ?? false,
      footprint: footprintOf(c, draft, reach, draft.role === "statement" ? needed : inherited),
    };
  };

  for (const draft of drafts)
    if (hasStatements || !draft.declared)
      c.withinLimits(draft.node, () => steps.set(draft.node, connect(draft)));
  return steps;
}

/** The variables that are declared without a value, and that an IR node needs, in source order. */
function declaredFree(ir: IrNode, reach: Reach | undefined, dependencies: Dependencies): Variable[] {
  const needed = new Set(reach ? [...reach.globals].filter(({ free }) => free) : freeIn(ir, dependencies));
  // A free variable's subtype may depend on another. Among statements that is worked out where it is declared.
  for (const variable of reach ? [] : needed)
    for (const other of freeIn(belongs(read(variable), variable.subtype, ir.at), dependencies))
      needed.add(other);
  const startOf = ({ global }: Variable): number => global?.initial.at.start ?? 0;
  return [...needed].filter(({ global }) => global).sort((a, b) => startOf(a) - startOf(b));
}

function freeIn(ir: IrNode, dependencies: Dependencies): Variable[] {
  return dependencies.changeableIn(ir).filter(({ free }) => free);
}

/** A declaration as a step. What depends on inputs or on statements gets its value here and nowhere else. */
function inOrder(
  ir: IrNode,
  { variables, followsStatement }: NonNullable<DraftStep["declared"]>,
  dependencies: Dependencies,
): IrNode {
  const varies = ({ free, global, readOnly, name }: Variable): boolean =>
    free === true || global?.isOrdered === true || (followsStatement && !readOnly && name !== "");
  for (const { global, free } of variables)
    if (global && !free) global.isOrdered = [...dependencies.reachOf(global.initial).globals].some(varies);
  const steps = (ir.kind === "sequence" ? ir.operands : [ir]).flatMap((step) => {
    if (step.kind !== "variable") return step;
    const { variable } = step;
    if (variable.free) return [];
    return variable.global?.isOrdered ? store(variable, variable.global.initial) : step;
  });
  return sequence([...steps, constant(undefined, UNKNOWN)]);
}

function checkInputs(
  c: Checker,
  { inputOf }: DraftStep,
  free: Variable[],
  dependencies: Dependencies,
): Map<Variable, IrNode> {
  const values = new Map<Variable, IrNode>();
  for (const variable of free) {
    const { name, subtype } = variable;
    const input = isUnknown(subtype.type) ? undefined : inputOf(name);
    if (!input) continue;
    const value = resolveExact(c, input, subtype);
    const other = freeIn(value, dependencies).find((used) => !values.has(used));
    values.set(
      variable,
      other
        ? c.error(input, `\`${other.name}\` has no value here`)
        : owned(convert(c, value, subtype, input), subtype),
    );
  }
  return values;
}
