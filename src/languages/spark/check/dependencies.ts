import { OUTPUT } from "./standard";
import { partsOf, type Routine, type Term, type Variable } from "./terms";

/** What some code mentions itself. */
interface Summary {
  globals: Set<Variable>;
  routines: Set<Routine>;
  /** Local variables that it uses, and those that it declares. */
  used: Set<Variable>;
  declared: Set<Variable>;
  /** It has a part that Fixity cannot run. */
  isOpaque: boolean;
}

/** What some code needs, through any number of calls and initial values. */
export interface Needs {
  globals: Variable[];
  isOpaque: boolean;
}

export function isGlobal(variable: Variable): boolean {
  return variable.global !== undefined || variable.free === true || variable === OUTPUT;
}

/** Answers what depends on what, once all subprograms have been put together. */
export class Dependencies {
  private readonly summaries = new Map<Term, Summary>();
  private readonly captures = new Map<Routine, Set<Variable>>();
  /** The code known to need nothing that is free, assigned or opaque. Searches stop there, which keeps them linear. */
  private readonly plain = new Set<Term>();

  /** Leaves out the globals that are neither free nor assigned, and depend on none that is. */
  of(root: Term): Needs {
    const globals = new Set<Variable>();
    const reached = new Set([root]);
    let isOpaque = false;
    for (const term of reached) {
      const summary = this.summaryOf(term);
      isOpaque ||= summary.isOpaque;
      for (const variable of summary.globals) globals.add(variable);
      const further = [
        ...[...summary.routines].map(({ body }) => body),
        ...[...summary.globals].map(({ global }) => global?.initial),
      ];
      for (const next of further) if (next && !this.plain.has(next)) reached.add(next);
    }
    if (!isOpaque && ![...globals].some(({ free, assigned }) => free || assigned))
      for (const term of reached) this.plain.add(term);
    return { globals: [...globals], isOpaque };
  }

  /** The variables of enclosing subprograms that a routine needs, for itself or for what it calls. */
  capturesOf(root: Routine): Variable[] {
    if (!this.captures.has(root)) this.findCaptures(root);
    return [...(this.captures.get(root) ?? [])];
  }

  private findCaptures(root: Routine): void {
    const callers = new Map<Routine, Routine[]>([[root, []]]);
    for (const caller of callers.keys()) {
      if (this.captures.has(caller) || !caller.body) continue;
      for (const callee of this.summaryOf(caller.body).routines) {
        if (!callers.has(callee)) callers.set(callee, []);
        callers.get(callee)?.push(caller);
      }
    }
    const pending: [Routine, Variable][] = [];
    for (const routine of callers.keys()) {
      const known = this.captures.get(routine);
      if (known)
        for (const caller of callers.get(routine) ?? [])
          for (const variable of known) pending.push([caller, variable]);
      else {
        this.captures.set(routine, new Set());
        for (const variable of routine.body ? this.summaryOf(routine.body).used : [])
          pending.push([routine, variable]);
      }
    }
    for (const [routine, variable] of pending) {
      const own =
        routine.parameters.includes(variable) || this.summaryOf(routine.body as Term).declared.has(variable);
      const captures = this.captures.get(routine) as Set<Variable>;
      if (own || captures.has(variable)) continue;
      captures.add(variable);
      for (const caller of callers.get(routine) ?? []) pending.push([caller, variable]);
    }
  }

  /** The local variables that the routines called by this code need. */
  sharedBy(root: Term): Variable[] {
    return [...this.summaryOf(root).routines].flatMap((routine) => this.capturesOf(routine));
  }

  private summaryOf(root: Term): Summary {
    let summary = this.summaries.get(root);
    if (summary) return summary;
    summary = {
      globals: new Set(),
      routines: new Set(),
      used: new Set(),
      declared: new Set(),
      isOpaque: false,
    };
    for (const term of partsOf(root)) {
      if (term.kind === "call") summary.routines.add(term.routine);
      else if (term.kind === "fault") summary.isOpaque = true;
      else if (term.kind === "variable" || term.kind === "store")
        (isGlobal(term.variable) ? summary.globals : summary.used).add(term.variable);
      else if ("variable" in term) summary.declared.add(term.variable);
    }
    this.summaries.set(root, summary);
    return summary;
  }
}
