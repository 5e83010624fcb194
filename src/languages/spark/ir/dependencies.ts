import { charge } from "../../../machine/limits";
import { type IrNode, type IrRoutine, NODE_COST, partsOf, type Variable } from "./nodes";
import { plain, UNKNOWN } from "./types";

/** What some code mentions itself. */
interface Summary {
  globals: Set<Variable>;
  routines: Set<IrRoutine>;
  /** Local variables that it uses, and those that it declares. */
  used: Set<Variable>;
  declared: Set<Variable>;
  /** The globals whose values it reads. */
  reads: Set<Variable>;
  hasFault: boolean;
}

/** What some code may get to through calls. */
export interface Reach extends Pick<Summary, "globals" | "reads" | "routines"> {
  /** Fixity cannot see all that one of the procedures does. */
  callsFaultyProcedure: boolean;
}

/** What code may run into: something that Fixity cannot run, a free variable, or a global that is assigned. */
type Hazard = "fault" | "free" | "assigned";

export function isGlobal(variable: Variable): boolean {
  return variable.global !== undefined || variable.free === true || variable === OUTPUT;
}

/** Facts that each node has itself or inherits from those that it needs. All questions together take linear time. */
export class DataflowSolver<Node, Fact> {
  private readonly facts = new Map<Node, Set<Fact>>();

  constructor(
    private readonly needs: (node: Node) => Iterable<Node>,
    private readonly own: (node: Node) => Iterable<Fact>,
    private readonly stopsAt: (node: Node, fact: Fact) => boolean = () => false,
  ) {}

  of(root: Node): ReadonlySet<Fact> {
    const dependents = new Map<Node, Node[]>(this.facts.has(root) ? [] : [[root, []]]);
    const pending: [Node, Fact][] = [];
    for (const node of dependents.keys()) {
      for (const fact of this.own(node)) pending.push([node, fact]);
      for (const needed of this.needs(node)) {
        const known = this.facts.get(needed);
        if (known) for (const fact of known) pending.push([node, fact]);
        else if (dependents.has(needed)) dependents.get(needed)?.push(node);
        else dependents.set(needed, [node]);
      }
    }
    for (const node of dependents.keys()) this.facts.set(node, new Set());
    for (const [node, fact] of pending) {
      const facts = this.facts.get(node) as Set<Fact>;
      if (facts.has(fact) || this.stopsAt(node, fact)) continue;
      facts.add(fact);
      for (const dependent of dependents.get(node) ?? []) pending.push([dependent, fact]);
    }
    return this.facts.get(root) as Set<Fact>;
  }
}

/** Answers what depends on what, through any number of calls and initial values. */
export class Dependencies {
  private readonly summaries = new Map<IrNode, Summary>();

  private readonly hazards = new DataflowSolver<IrNode, Hazard>(
    (ir) => this.codeNeededBy(ir),
    (ir) => {
      const { globals, hasFault } = this.summaryOf(ir);
      const found = [...globals].flatMap(({ free, assigned }): Hazard[] => {
        if (free) return ["free"];
        return assigned ? ["assigned"] : [];
      });
      return hasFault ? ["fault", ...found] : found;
    },
  );

  private readonly captures = new DataflowSolver<IrRoutine, Variable>(
    ({ body }) => (body ? this.summaryOf(body).routines : []),
    ({ body }) => (body ? this.summaryOf(body).used : []),
    ({ parameters, body }, variable) =>
      parameters.includes(variable) || this.summaryOf(body as IrNode).declared.has(variable),
  );

  meets(ir: IrNode, hazard: Hazard): boolean {
    return this.hazards.of(ir).has(hazard);
  }

  /** The globals that are free or assigned or depend on one that is, and perhaps some more. */
  changeableIn(root: IrNode): Variable[] {
    const globals = new Set<Variable>();
    const reached = new Set([root]);
    for (const ir of reached) {
      for (const variable of this.summaryOf(ir).globals) globals.add(variable);
      for (const next of this.codeNeededBy(ir))
        if (this.meets(next, "free") || this.meets(next, "assigned")) reached.add(next);
    }
    return [...globals];
  }

  reachOf(root: IrNode): Reach {
    const reach: Reach = {
      globals: new Set(),
      reads: new Set(),
      routines: new Set(),
      callsFaultyProcedure: false,
    };
    const bodies = new Set([root]);
    for (const ir of bodies) {
      const { globals, reads, routines } = this.summaryOf(ir);
      charge(NODE_COST + globals.size + routines.size);
      for (const variable of globals) reach.globals.add(variable);
      for (const variable of reads) reach.reads.add(variable);
      for (const routine of routines) {
        const { body, isProcedure } = routine;
        reach.routines.add(routine);
        if (body) bodies.add(body);
        if (isProcedure && (!body || this.summaryOf(body).hasFault)) reach.callsFaultyProcedure = true;
      }
    }
    return reach;
  }

  /** The variables of enclosing subprograms that a routine needs, for itself or for what it calls. */
  capturesOf(routine: IrRoutine): Variable[] {
    return [...this.captures.of(routine)];
  }

  /** The local variables that the routines called by this code need. */
  sharedBy(root: IrNode): Variable[] {
    return [...this.summaryOf(root).routines].flatMap((routine) => this.capturesOf(routine));
  }

  summaryOf(root: IrNode): Summary {
    let summary = this.summaries.get(root);
    if (summary) return summary;
    summary = {
      globals: new Set(),
      routines: new Set(),
      used: new Set(),
      declared: new Set(),
      reads: new Set(),
      hasFault: false,
    };
    for (const ir of partsOf(root)) {
      if (ir.kind === "call") summary.routines.add(ir.routine);
      else if (ir.kind === "fault") summary.hasFault = true;
      else if (ir.kind === "variable" || ir.kind === "store")
        (isGlobal(ir.variable) ? summary.globals : summary.used).add(ir.variable);
      else if ("variable" in ir) summary.declared.add(ir.variable);
      if (ir.kind !== "variable") continue;
      // A renaming reads the variable that it is part of.
      for (const variable of [ir.variable, ir.root ?? ir.variable].filter(isGlobal)) {
        summary.globals.add(variable);
        summary.reads.add(variable);
      }
    }
    this.summaries.set(root, summary);
    return summary;
  }

  /** The bodies that it calls, and the initial values of the globals that it names. */
  codeNeededBy(ir: IrNode): IrNode[] {
    const { routines, globals } = this.summaryOf(ir);
    return [
      ...[...routines].flatMap(({ body }) => body ?? []),
      ...[...globals].flatMap(({ global }) => global?.initial ?? []),
    ];
  }
}

/** Holds where `Ada.Text_IO` writes. */
export const OUTPUT: Variable = { name: "", subtype: plain(UNKNOWN), depth: 0 };
