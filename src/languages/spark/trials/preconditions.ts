import type { Subprogram } from "../check/declarations/subprograms";
import {
  conditional,
  constant,
  type IrNode,
  type IrRoutine,
  junction,
  negation,
  NOWHERE,
  partsOf,
} from "../ir/nodes";
import { BOOLEAN, INTEGER, isDiscrete } from "../ir/types";
import { type Aspect, keyOf, type SubprogramDeclaration } from "../syntax/tree";
import type { Names } from "./names";

/** Takes the subprogram's parameters. Gives `True`, or how many conjuncts hold before one that does not. */
export function preconditionTest({ routine, requirements }: Subprogram): IrRoutine {
  const progress = requirements
    .flatMap(conjunctsOf)
    .flatMap((conjunct, index) => [negation(conjunct), constant(index, INTEGER)]);
  // The whole comes first, because `and` works out both of its operands, and either may raise an exception.
  const branches = [
    junction("all", requirements, NOWHERE),
    constant(true, BOOLEAN),
    ...progress,
    constant(0, INTEGER),
  ];
  return { ...routine, body: conditional(branches, NOWHERE, INTEGER) };
}

function conjunctsOf(root: IrNode): IrNode[] {
  const found: IrNode[] = [];
  const pending = [root];
  for (let ir = pending.pop(); ir; ir = pending.pop()) {
    const isConjunction =
      ir.kind === "all" || (ir.kind === "operation" && ir.name === "and" && ir.type === BOOLEAN);
    if (isConjunction) pending.push(...ir.operands.toReversed());
    else found.push(ir);
  }
  return found;
}

/** The claim that no arguments meet the precondition, if that depends on nothing but discrete parameters. */
export function denialOf(
  { routine, callable, requirements }: Subprogram,
  names: Names,
  source: string,
): string | undefined {
  const aspects = (routine.spans as SubprogramDeclaration[]).flatMap(({ aspects: own }): Aspect[] => own);
  const condition = aspects.find(({ name }) => keyOf(name) === "pre")?.value;
  const mentioned = new Set(
    requirements
      .flatMap((test) => [...partsOf(test)])
      .flatMap((ir) => (ir.kind === "variable" ? [ir.variable] : [])),
  );
  const variables = routine.parameters.filter((variable) => mentioned.has(variable));
  const binders = variables.flatMap(({ name, subtype }) =>
    isDiscrete(subtype.type) && names.of(subtype)
      ? [`(for all ${name} in ${names.of(subtype) ?? ""} => `]
      : [],
  );
  if (!condition || binders.length === 0 || binders.length < variables.length) return undefined;
  const home = names.prefixOf(callable).slice(0, -1);
  return `${home && `use ${home};\n`}${binders.join("")}not (${source.slice(condition.start, condition.end)})${")".repeat(binders.length)}`;
}
