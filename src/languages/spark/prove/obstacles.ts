import type { Model } from "../check";
import { DataflowSolver } from "../ir/dependencies";
import { type IrNode, type IrOperation, partsOf } from "../ir/nodes";
import { hasAssumption } from "../trials/pragmas";

function inexactnessOf({ name, type, operands: [, exponent] }: IrNode & IrOperation): string | undefined {
  if (name === "elementary function")
    return "It uses an elementary function, whose last digits Ada leaves open";
  const isOneProduct = exponent?.kind === "constant" && [0, 1, 2].includes(exponent.value as number);
  return name === "power" && type.category === "float" && !isOneProduct
    ? "It raises a float to a power, whose last digits Ada leaves open"
    : undefined;
}

/** Tells why a counterexample may be none to GNATprove, which takes for true what a run checks. */
export function doubtFinder({ dependencies }: Model): (claim: IrNode) => string | undefined {
  const ownDoubts = (ir: IrNode): string[] =>
    [...partsOf(ir)].flatMap((part) =>
      part.kind === "call" && hasAssumption(part.routine)
        ? `It does not hold by itself, and Prove does not take the \`Assume\` in \`${part.routine.name}\` on trust`
        : [],
    );
  const doubts = new DataflowSolver<IrNode, string>((ir) => dependencies.codeNeededBy(ir), ownDoubts);
  return (claim) => [...doubts.of(claim)][0];
}

/** Tells why neither Z3 nor a run can settle a claim, if that is so. */
export function obstacleFinder({ dependencies, unchecked }: Model): (claim: IrNode) => string | undefined {
  const ownObstacles = (ir: IrNode): string[] =>
    [...partsOf(ir)].flatMap((part) => {
      if (part.kind === "operation") return inexactnessOf(part) ?? [];
      if (part.kind !== "call" || part.routine.predicate) return [];
      return unchecked.get(part.routine) ?? unchecked.get(undefined) ?? [];
    });
  const obstacles = new DataflowSolver<IrNode, string>((ir) => dependencies.codeNeededBy(ir), ownObstacles);
  return (claim) => {
    const [first] = obstacles.of(claim);
    return unchecked.get("everything") ?? first;
  };
}
