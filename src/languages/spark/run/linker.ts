import type { Assembler } from "../../../machine/assembler";
import { Code, type Probe } from "../../../machine/code";
import { cannotTell, type Fault } from "../../../machine/fault";
import { Missing } from "../../../machine/missing";
import { render, type Rendered } from "../../../machine/text";
import type { Value } from "../../../machine/value";
import type { SyntaxNode } from "../../../syntax/node";
import { contains, type Span } from "../../../syntax/span";
import type { Program, Runtime } from "../../front-end";
import type { Model } from "../check";
import type { CheckedStep } from "../check/top-level/steps";
import { type Dependencies, OUTPUT } from "../ir/dependencies";
import {
  fault,
  type Global,
  type IrNode,
  type IrRoutine,
  NOWHERE,
  operation,
  read,
  sequence,
  SKIP,
  store,
  temporary,
  UNNAMED,
  type Variable,
} from "../ir/nodes";
import { isNumeric, NOTHING, UNKNOWN } from "../ir/types";
import { isOverflow } from "../values/arithmetic";
import { show } from "../values/show";
import { type Cell, Compiler } from "./compiler";

/** Compiles what a run needs, when it is first needed. */
export class Linker implements Program {
  readonly dependencies: Dependencies;
  private readonly codes = new Map<IrRoutine | Variable, Code>();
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

  entry(): Code {
    return this.elaborate(this.model.main);
  }

  prologue(): Code {
    return this.elaborate(undefined);
  }

  /** Declarations that need a free variable or something unsupported wait until they are used. */
  private elaborate(main: IrRoutine | undefined): Code {
    const { elaboration, isStateful } = this.model;
    const canRun = (step: IrNode): boolean =>
      !this.dependencies.meets(step, "fault") && !this.dependencies.meets(step, "free");
    const steps = elaboration.filter((step) => (isStateful && step.kind !== "variable") || canRun(step));
    const call: IrNode[] = main
      ? [{ kind: "call", routine: main, type: NOTHING, operands: [], at: NOWHERE }]
      : [];
    const noteFinished = (): undefined => {
      this.entryFinished = true;
    };
    const finish = operation("finish", noteFinished, UNKNOWN, [], NOWHERE);
    const unblocked = steps.map((step) =>
      step.kind === "variable" ? step : this.unlessBlocked(step, [step.at]),
    );
    return this.link(sequence([...unblocked, ...call, finish]), NOWHERE);
  }

  showVariable(value: Value, symbol: object, limit: number): Rendered {
    return render([show((symbol as Variable).subtype.type, value, limit)], limit);
  }

  step(node: SyntaxNode): Code {
    const step = this.model.steps.get(node) as CheckedStep;
    const symbols = (step.footprint?.uses ?? []).map(({ symbol }) => symbol as Variable);
    const stores = sequence([...[...step.inputs].map(([variable, value]) => store(variable, value)), SKIP]);
    const ir = this.unlessCutOff(withoutGuessedOverflow(step), node);
    const compiler = new Compiler(this, new Code("", node), sequence([stores, ir]), symbols);
    compiler.isLoose = step.isLoose;
    for (const variable of symbols) this.takeFromSlot(compiler.assembler, variable);
    for (const part of [stores, ir]) {
      compiler.compile(part);
      for (const variable of symbols) this.putInSlot(compiler.assembler, variable);
    }
    return this.finish(compiler);
  }

  private unlessCutOff(ir: IrNode, at: Span): IrNode {
    const { isStateful, hasStatements, mayChange } = this.model;
    const isCutOff = isStateful && !this.entryFinished;
    const globals = hasStatements && !isCutOff ? [] : this.dependencies.changeableIn(ir);
    const atRisk = isCutOff ? [...globals, ...this.dependencies.reachOf(ir).globals] : [];
    const changed = atRisk.find((variable) => !variable.free && mayChange(variable));
    if (changed)
      return fault("unknown", `The program that may change \`${changed.name}\` did not run to its end`, at);
    // What depends on a free variable is worked out anew from its input.
    for (const variable of hasStatements ? [] : globals) {
      const { global, assigned } = variable;
      if (global && !assigned && this.dependencies.meets(global.initial, "free"))
        this.cellOf(variable).ready = false;
    }
    return ir;
  }

  /** Top-level variables live in cells. A step's slots only say which of them have lost their values. */
  private takeFromSlot(assembler: Assembler, variable: Variable): void {
    const cell = this.cellOf(variable);
    assembler.load(variable);
    assembler.unary((value: Value) => {
      const isLost = value instanceof Missing && (value.cause !== undefined || !variable.global);
      return isLost ? Object.assign(cell, { value, ready: true }) : cell;
    });
    assembler.pop();
  }

  private putInSlot(assembler: Assembler, variable: Variable): void {
    const cell = this.cellOf(variable);
    assembler.load(variable);
    assembler.unary((value: Value) => cell.value ?? value);
    assembler.store(variable);
  }

  show(value: Value, node: SyntaxNode, limit: number): Rendered {
    return render([show(this.model.types.get(node) ?? UNKNOWN, value, limit)], limit);
  }

  /** Nothing outside the routine that the user is trying. */
  roundProbe(node: SyntaxNode): Probe | undefined {
    const { trying } = this.runtime;
    return trying && contains(trying.routine, node) ? trying.round(node) : undefined;
  }

  /** Makes each global take its initial value again. */
  reset(): void {
    for (const [variable, cell] of this.cells)
      if (variable.global && !variable.global.isOrdered)
        Object.assign(cell, { value: undefined, ready: false });
  }

  cellOf(variable: Variable): Cell {
    const cell =
      this.cells.get(variable) ??
      (variable.global?.isOrdered ? undeclaredYet(variable) : { value: undefined });
    this.cells.set(variable, cell);
    return cell;
  }

  codeOf(routine: IrRoutine): Code {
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

  /** A routine's code, with all that it needs written. */
  linked(routine: IrRoutine): Code {
    const code = this.codeOf(routine);
    this.writePending();
    return code;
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

  private unlessBlocked(ir: IrNode, spans: Span[]): IrNode {
    const problem = spans
      .map((span) => (span === NOWHERE ? undefined : this.runtime.errorIn(span)))
      .find(Boolean);
    return problem ? fault("blocked", problem.message, problem) : ir;
  }

  private request(key: IrRoutine | Variable, code: Code, write: (code: Code) => Compiler): Code {
    const known = this.codes.get(key);
    if (known) return known;
    this.codes.set(key, code);
    this.pending.push(() => write(code).assembler.return());
    return code;
  }

  private link(ir: IrNode, source: Span): Code {
    const compiler = new Compiler(this, new Code("", source), ir);
    compiler.compile();
    return this.finish(compiler);
  }

  private finish({ assembler }: Compiler): Code {
    assembler.return();
    this.writePending();
    return assembler.code;
  }

  private writePending(): void {
    for (let write = this.pending.pop(); write; write = this.pending.pop()) write();
  }
}

function undeclaredYet({ name }: Variable): Cell {
  return { value: new Missing(name || UNNAMED, "its declaration has not been worked out"), ready: true };
}

/** The real type of a variable may be wider than the one that Fixity has guessed. */
function withoutGuessedOverflow({ ir, guessed, inputs }: CheckedStep): IrNode {
  const variable = [...guessed].find((other) => !inputs.has(other) && isNumeric(other.subtype.type));
  if (!variable) return ir;
  const caught = temporary({ type: UNKNOWN });
  const rethrow = (thrown: Fault): never => {
    if (!isOverflow(thrown)) throw thrown;
    return cannotTell(`${thrown.message}, but that type of \`${variable.name}\` is only a guess`);
  };
  const handler = operation("fail", rethrow, ir.type, [read(caught)], ir.at);
  return { kind: "try", variable: caught, type: ir.type, operands: [ir, handler], at: ir.at };
}
