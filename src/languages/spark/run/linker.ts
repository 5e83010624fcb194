import { Code } from "../../../machine/code";
import { render, type Rendered } from "../../../machine/text";
import type { Value } from "../../../machine/value";
import type { SyntaxNode } from "../../../syntax/node";
import type { Span } from "../../../syntax/span";
import type { Program, Runtime } from "../../front-end";
import type { BareExpression, Model } from "../check";
import type { Dependencies } from "../check/dependencies";
import {
  fault,
  type Global,
  NOWHERE,
  operation,
  type Routine,
  sequence,
  store,
  type Term,
  type Variable,
} from "../check/terms";
import { NOTHING, UNKNOWN } from "../check/types";
import { OUTPUT } from "../library/standard";
import { type Cell, Compiler } from "./compiler";
import { show } from "./show";

/** Compiles what a run needs, when it is first needed. */
export class Linker implements Program {
  readonly dependencies: Dependencies;
  private readonly codes = new Map<Routine | Variable, Code>();
  private readonly cells = new Map<Variable, Cell>();
  /** Code that has been called for but not yet written. A queue keeps long chains of calls off the stack. */
  private readonly pending: (() => void)[] = [];
  private entryFinished = false;

  constructor(
    private readonly model: Model,
    readonly runtime: Runtime,
  ) {
    this.dependencies = model.dependencies;
    this.cells.set(OUTPUT, { value: runtime.output });
  }

  /** Declarations that need a free variable or something unsupported wait until they are used. */
  entry(): Code {
    const { elaboration, main, isStateful } = this.model;
    const canRun = (step: Term): boolean =>
      !this.dependencies.meets(step, "fault") && !this.dependencies.meets(step, "free");
    const steps = elaboration.filter((step) => (isStateful && step.kind !== "variable") || canRun(step));
    const call: Term[] = main
      ? [{ kind: "call", routine: main, type: NOTHING, operands: [], at: NOWHERE }]
      : [];
    const finish = operation("finish", () => (this.entryFinished = true), UNKNOWN, [], NOWHERE);
    const unblocked = steps.map((step) =>
      step.kind === "variable" ? step : this.unlessBlocked(step, [step.at]),
    );
    return this.link(sequence([...unblocked, ...call, finish]), NOWHERE);
  }

  showVariable(value: Value, symbol: object, limit: number): Rendered {
    return render([show((symbol as Variable).subtype.type, value, limit)], limit);
  }

  step(node: SyntaxNode): Code {
    const { term, inputs } = this.model.expressions.get(node) as BareExpression;
    const globals = this.dependencies.changeableIn(term);
    const changed =
      this.entryFinished || !this.model.isStateful
        ? undefined
        : globals.find((variable) => variable.assigned && !variable.free);
    if (changed)
      return this.link(
        fault("unknown", `The program that may change \`${changed.name}\` did not run to its end`, node),
        node,
      );
    // What depends on a free variable is worked out anew from its input.
    for (const variable of globals) {
      const { global, assigned } = variable;
      if (global && !assigned && this.dependencies.meets(global.initial, "free"))
        this.cellOf(variable).ready = false;
    }
    const stores = [...inputs].map(([variable, value]) => store(variable, value));
    return this.link(sequence([...stores, term]), node);
  }

  show(value: Value, node: SyntaxNode, limit: number): Rendered {
    return render([show(this.model.types.get(node) ?? UNKNOWN, value, limit)], limit);
  }

  cellOf(variable: Variable): Cell {
    const cell = this.cells.get(variable) ?? { value: undefined };
    this.cells.set(variable, cell);
    return cell;
  }

  codeOf(routine: Routine): Code {
    const { name, spans, parameters, body = fault("blocked", "This has an error", NOWHERE) } = routine;
    return this.request(routine, new Code(name, spans[0] ?? NOWHERE), (code) => {
      const compiler = new Compiler(
        this,
        code,
        this.unlessBlocked(body, spans),
        parameters,
        this.dependencies.capturesOf(routine),
      );
      compiler.compile();
      return compiler;
    });
  }

  /** Gives a global its initial value, and returns that. */
  initializerOf(variable: Variable): Code {
    const { initial, declaration } = variable.global as Global;
    return this.request(variable, new Code("", declaration), (code) => {
      const compiler = new Compiler(this, code, this.unlessBlocked(initial, [declaration]));
      compiler.compile();
      compiler.storeGlobal(variable);
      return compiler;
    });
  }

  private unlessBlocked(term: Term, spans: Span[]): Term {
    const problem = spans
      .map((span) => (span === NOWHERE ? undefined : this.runtime.errorIn(span)))
      .find(Boolean);
    return problem ? fault("blocked", problem.message, problem) : term;
  }

  private request(key: Routine | Variable, code: Code, write: (code: Code) => Compiler): Code {
    const known = this.codes.get(key);
    if (known) return known;
    this.codes.set(key, code);
    this.pending.push(() => write(code).assembler.return());
    return code;
  }

  private link(term: Term, source: Span): Code {
    const compiler = new Compiler(this, new Code("", source), term);
    compiler.compile();
    compiler.assembler.return();
    for (let write = this.pending.pop(); write; write = this.pending.pop()) write();
    return compiler.assembler.code;
  }
}
