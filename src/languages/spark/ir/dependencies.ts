import { charge } from "../../../machine/limits";
import { partsOf, type Routine, type Term, TERM_COST, type Variable } from "./nodes";
import { plain, UNKNOWN } from "./types";

/** What some code mentions itself. */
interface Summary {
  globals: Set<Variable>;
  routines: Set<Routine>;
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
export type Hazard = "fault" | "free" | "assigned";

export function isGlobal(variable: Variable): boolean {
  return variable.global !== undefined || variable.free === true || variable === OUTPUT;
}

/** Facts that each node has itself or inherits from those that it needs. All questions together take linear time. */
class Inheritance<Node, Fact> {
  private readonly facts = new Map<Node, Set<Fact>>();

  constructor(
    private readonly needs: (node: Node) => Iterable<Node>,
    private readonly own: (node: Node) => Iterable<Fact>,
    private readonly stopsAt: (node: Node, fact: Fact) => boolean = () => false,
  ) {}

  of(root: Node): ReadonlySet<Fact> {
    const heirs = new Map<Node, Node[]>(this.facts.has(root) ? [] : [[root, []]]);
    const pending: [Node, Fact][] = [];
    for (const node of heirs.keys()) {
      for (const fact of this.own(node)) pending.push([node, fact]);
      for (const needed of this.needs(node)) {
        const known = this.facts.get(needed);
        if (known) for (const fact of known) pending.push([node, fact]);
        else if (heirs.has(needed)) heirs.get(needed)?.push(node);
        else heirs.set(needed, [node]);
      }
    }
    for (const node of heirs.keys()) this.facts.set(node, new Set());
    for (const [node, fact] of pending) {
      const facts = this.facts.get(node) as Set<Fact>;
      if (facts.has(fact) || this.stopsAt(node, fact)) continue;
      facts.add(fact);
      for (const heir of heirs.get(node) ?? []) pending.push([heir, fact]);
    }
    return this.facts.get(root) as Set<Fact>;
  }
}

/** Answers what depends on what, through any number of calls and initial values. */
export class Dependencies {
  private readonly summaries = new Map<Term, Summary>();

  private readonly hazards = new Inheritance<Term, Hazard>(
    (term) => this.codeNeededBy(term),
    (term) => {
      const { globals, hasFault } = this.summaryOf(term);
      const found = [...globals].flatMap(({ free, assigned }): Hazard[] => {
        if (free) return ["free"];
        return assigned ? ["assigned"] : [];
      });
      return hasFault ? ["fault", ...found] : found;
    },
  );

  private readonly captures = new Inheritance<Routine, Variable>(
    ({ body }) => (body ? this.summaryOf(body).routines : []),
    ({ body }) => (body ? this.summaryOf(body).used : []),
    ({ parameters, body }, variable) =>
      parameters.includes(variable) || this.summaryOf(body as Term).declared.has(variable),
  );

  meets(term: Term, hazard: Hazard): boolean {
    return this.hazards.of(term).has(hazard);
  }

  /** The globals that are free or assigned or depend on one that is, and perhaps some more. */
  changeableIn(root: Term): Variable[] {
    const globals = new Set<Variable>();
    const reached = new Set([root]);
    for (const term of reached) {
      for (const variable of this.summaryOf(term).globals) globals.add(variable);
      for (const next of this.codeNeededBy(term))
        if (this.meets(next, "free") || this.meets(next, "assigned")) reached.add(next);
    }
    return [...globals];
  }

  reachOf(root: Term): Reach {
    const reach: Reach = {
      globals: new Set(),
      reads: new Set(),
      routines: new Set(),
      callsFaultyProcedure: false,
    };
    const terms = new Set([root]);
    for (const term of terms) {
      const { globals, reads, routines } = this.summaryOf(term);
      charge(TERM_COST + globals.size + routines.size);
      for (const variable of globals) reach.globals.add(variable);
      for (const variable of reads) reach.reads.add(variable);
      for (const routine of routines) {
        const { body, isProcedure } = routine;
        reach.routines.add(routine);
        if (body) terms.add(body);
        if (isProcedure && (!body || this.summaryOf(body).hasFault)) reach.callsFaultyProcedure = true;
      }
    }
    return reach;
  }

  /** The variables of enclosing subprograms that a routine needs, for itself or for what it calls. */
  capturesOf(routine: Routine): Variable[] {
    return [...this.captures.of(routine)];
  }

  /** The local variables that the routines called by this code need. */
  sharedBy(root: Term): Variable[] {
    return [...this.summaryOf(root).routines].flatMap((routine) => this.capturesOf(routine));
  }

  summaryOf(root: Term): Summary {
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
    for (const term of partsOf(root)) {
      if (term.kind === "call") summary.routines.add(term.routine);
      else if (term.kind === "fault") summary.hasFault = true;
      else if (term.kind === "variable" || term.kind === "store")
        (isGlobal(term.variable) ? summary.globals : summary.used).add(term.variable);
      else if ("variable" in term) summary.declared.add(term.variable);
      if (term.kind !== "variable") continue;
      // A renaming reads the variable that it is part of.
      for (const variable of [term.variable, term.root ?? term.variable].filter(isGlobal)) {
        summary.globals.add(variable);
        summary.reads.add(variable);
      }
    }
    this.summaries.set(root, summary);
    return summary;
  }

  private codeNeededBy(term: Term): Term[] {
    const { routines, globals } = this.summaryOf(term);
    return [
      ...[...routines].flatMap(({ body }) => body ?? []),
      ...[...globals].flatMap(({ global }) => global?.initial ?? []),
    ];
  }
}

/** Holds where `Ada.Text_IO` writes. */
export const OUTPUT: Variable = { name: "", subtype: plain(UNKNOWN), depth: 0 };
