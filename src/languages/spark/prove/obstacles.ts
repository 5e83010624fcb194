import type { Model } from "../check";
import { DataflowSolver } from "../ir/dependencies";
import { type IrNode, partsOf } from "../ir/nodes";

const INEXACT = "It uses an elementary function, whose last digits Ada leaves open";

/** Tells why neither Z3 nor a run can settle a claim, if that is so. */
export function obstacleFinder({ dependencies, unchecked }: Model): (claim: IrNode) => string | undefined {
  const ownObstacles = (ir: IrNode): string[] =>
    [...partsOf(ir)].flatMap((part) => {
      if (part.kind === "operation") return part.name === "elementary function" ? INEXACT : [];
      if (part.kind !== "call" || part.routine.predicate) return [];
      return unchecked.get(part.routine) ?? unchecked.get(undefined) ?? [];
    });
  const obstacles = new DataflowSolver<IrNode, string>((ir) => dependencies.codeNeededBy(ir), ownObstacles);
  return (claim) => {
    const [first] = obstacles.of(claim);
    return first;
  };
}
