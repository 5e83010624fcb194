import { Assembler, Label } from "../../../machine/assembler";
import type { Code } from "../../../machine/code";
import { add, type Integer } from "../../../machine/integer";
import { present } from "../../../machine/missing";
import type { Value } from "../../../machine/value";
import { foldTree } from "../../../syntax/fold";
import { isGlobal } from "../ir/dependencies";
import type { IrLabel, IrNode, IrOperation, Variable } from "../ir/nodes";
import { isComposite, isDiscrete, NOTHING, type Type } from "../ir/types";
import type { Discrete } from "../values";
import { staticValue } from "../values/bounds";
import { hasNoValue } from "../values/exceptions";
import type { Linker } from "./linker";

/** A scalar that a nested subprogram assigns lives in one of these, as does every global. */
export interface Cell {
  value: Value;
  /** Whether a global has been given its initial value. */
  ready?: boolean;
}

const contentOf = (cell: Cell): Value => present(cell.value);
const fill = (value: Value, cell: Cell): Value => {
  cell.ready = true;
  cell.value = value;
  return value;
};

/** Range checks are so common that it pays to keep static bounds off the stack. */
function hasFixedBounds({ name, type, operands }: IrNode & IrOperation): boolean {
  const isFixed = ({ kind, nodes }: IrNode): boolean => kind === "constant" && !nodes;
  return name === "range check" && isDiscrete(type) && operands.slice(1).every(isFixed);
}

/** A signed integer type that holds all results of 32 bits. */
function isWide(type: Type | undefined): boolean {
  return type?.category === "integer" && (!type.base || type.base.high >= 2 ** 31 - 1);
}

/** Compiles one subprogram, initial value or bare expression. */
export class Compiler {
  readonly assembler: Assembler;
  private readonly labels = new Map<IrLabel, Label>();
  /** The jumps that are open in the `if`, `all` and `any` IR nodes being compiled, innermost last. */
  private readonly open: { next: Label; end: Label }[] = [];
  private readonly shared: Set<Variable>;
  private readonly defined: Set<Variable>;
  /** Whether what Fixity cannot run makes the outcome unknown, rather than being an error. */
  isLoose = false;

  /** @param captures Variables of enclosing subprograms, which are passed after the parameters. */
  constructor(
    private readonly linker: Linker,
    code: Code,
    private readonly body: IrNode,
    parameters: Variable[] = [],
    captures: Variable[] = [],
  ) {
    this.assembler = new Assembler(code, [...parameters, ...captures]);
    this.defined = new Set([...parameters, ...captures]);
    this.shared = new Set([...captures, ...linker.dependencies.sharedBy(body)]);
    for (const parameter of parameters.filter((variable) => this.isBoxed(variable))) {
      this.assembler.load(parameter);
      this.define(parameter);
    }
  }

  /** Leaves the body's value on the stack, if it has one. */
  compile(root = this.body): void {
    foldTree<IrNode, undefined>(root, {
      operands: (ir) => this.enter(ir),
      between: (ir, next) => this.between(ir, next),
      combine: (ir) => {
        this.leave(ir);
        const { unset } = ir;
        if (unset) this.assembler.unary((value: Value) => value ?? hasNoValue(unset), ir.at);
        for (const node of ir.nodes?.toArray().reverse() ?? [])
          this.assembler.record(this.linker.runtime.probe(node));
        const round = ir.roundOf && this.linker.roundProbe(ir.roundOf);
        if (round) this.assembler.record(round);
      },
    });
  }

  storeGlobal(variable: Variable): void {
    this.assembler.constant(this.linker.cellOf(variable));
    this.assembler.binary(fill);
  }

  private isBoxed(variable: Variable): boolean {
    return variable.assigned === true && !isComposite(variable.subtype.type) && this.shared.has(variable);
  }

  /** Returns the operands that are compiled in order, with nothing but jumps between them. */
  private enter(ir: IrNode): IrNode[] {
    switch (ir.kind) {
      case "if":
      case "all":
      case "any":
        this.open.push({ next: new Label(), end: new Label() });
        return ir.operands;
      case "loop":
      case "for all":
      case "for some":
      case "try":
      case "assertion":
        return [];
      case "operation":
        return hasFixedBounds(ir) ? ir.operands.slice(0, 1) : ir.operands;
      default:
        return ir.operands;
    }
  }

  private between(ir: IrNode, next: number): void {
    const { assembler } = this;
    const jumps = this.open.at(-1);
    if (ir.kind === "sequence") this.discard(ir.operands[next - 1] as IrNode);
    else if (jumps && (ir.kind === "all" || ir.kind === "any"))
      assembler.shortCircuit(ir.kind === "any", jumps.end);
    else if (jumps && ir.kind === "if") {
      if (next % 2 === 1) jumps.next = assembler.jumpIf(false);
      else {
        assembler.jump(jumps.end);
        assembler.place(jumps.next);
      }
    }
  }

  private discard(ir: IrNode): void {
    if (ir.type !== NOTHING) this.assembler.pop();
  }

  private leave(ir: IrNode): void {
    const { assembler } = this;
    switch (ir.kind) {
      case "constant":
        ir.operands.forEach(() => assembler.pop());
        return assembler.constant(ir.value);
      case "variable":
        // A renaming has no value if the variable that it is part of has none.
        if (ir.root && ir.root !== ir.variable && isGlobal(ir.root)) {
          this.load(ir.root, ir);
          assembler.pop();
        }
        return this.load(ir.variable, ir);
      case "operation":
        this.apply(ir);
        return this.dropUnusedResult(ir);
      case "call": {
        const captures = this.linker.dependencies.capturesOf(ir.routine);
        if (!captures.every((variable) => this.defined.has(variable)))
          return assembler.fault(
            "unsupported",
            "This call comes before the declaration of something that it uses",
            ir.at,
          );
        for (const variable of captures) assembler.load(variable);
        assembler.call(this.linker.codeOf(ir.routine), ir.operands.length + captures.length, ir.at);
        return this.dropUnusedResult(ir);
      }
      case "if":
      case "all":
      case "any":
        if (ir.operands.length === 0) assembler.constant(ir.kind === "all");
        assembler.place(this.open.pop()?.end);
        return;
      case "sequence":
        return;
      case "define":
        return this.define(ir.variable);
      case "store":
        return this.store(ir.variable);
      case "loop":
      case "for all":
      case "for some":
        return this.loop(ir);
      case "label":
        assembler.place(this.labelOf(ir.label));
        return;
      case "jump":
        for (let guards = ir.guards; guards > 0; guards--) assembler.leave();
        assembler.jump(this.labelOf(ir.label), ir.at);
        return;
      case "try":
        return this.guard(ir.operands as [IrNode, IrNode], ir.variable);
      case "assertion": {
        const check = (): void => this.compile(ir.operands[0]);
        return this.linker.dependencies.meets(ir, "fault")
          ? assembler.attempt(ir.at, check, { nests: true })
          : check();
      }
      case "fault":
        return assembler.fault(
          this.isLoose && ir.fault === "unsupported" ? "unknown" : ir.fault,
          ir.message,
          ir.at,
        );
    }
  }

  /** Every primitive and call leaves a value, even one that is a statement. */
  private dropUnusedResult(ir: IrNode): void {
    if (ir.type === NOTHING) this.assembler.pop();
  }

  private apply(ir: IrNode & IrOperation): void {
    const { primitive, operands, variadic, at } = ir;
    const { length } = operands;
    if (hasFixedBounds(ir)) {
      const [, low, high] = operands.map(staticValue) as [unknown, Integer, Integer];
      const fail = primitive as (...values: Integer[]) => Value;
      this.assembler.check(
        low,
        high,
        (value: Integer) => (value >= low && value <= high ? value : fail(value, low, high)),
        at,
      );
    } else if (variadic) this.assembler.apply(primitive, length, at);
    else if (length === 1) this.assembler.unary(primitive, at);
    else if (length === 2)
      this.assembler.binary(primitive, at, isWide(operands[0]?.type) ? ir.name : undefined);
    else if (length === 3) this.assembler.ternary(primitive, at);
    else this.assembler.apply((values: never[]) => primitive(...values), length, at);
  }

  private load(variable: Variable, { at }: IrNode): void {
    const { assembler, linker } = this;
    if (!isGlobal(variable)) {
      assembler.load(variable);
      if (this.isBoxed(variable)) assembler.unary(contentOf);
      return;
    }
    const cell = linker.cellOf(variable);
    assembler.constant(cell);
    if (!variable.global) return assembler.unary(contentOf);
    assembler.unary(({ ready }: Cell) => ready === true);
    assembler.choose(
      () => {
        assembler.constant(cell);
        assembler.unary(contentOf);
      },
      () => assembler.call(linker.initializerOf(variable), 0, at),
    );
  }

  private define(variable: Variable): void {
    if (this.isBoxed(variable)) this.assembler.unary((value: Value): Cell => ({ value }));
    this.assembler.store(variable);
    this.defined.add(variable);
  }

  private store(variable: Variable): void {
    const { assembler } = this;
    if (isGlobal(variable)) this.storeGlobal(variable);
    else if (this.isBoxed(variable)) {
      assembler.load(variable);
      assembler.binary(fill);
    } else return assembler.store(variable);
    assembler.pop();
  }

  /** Counts without ever stepping past the last value, which may be the last of its type. */
  private loop({
    kind,
    variable,
    reverse,
    operands,
    at,
  }: IrNode & { variable: Variable; reverse: boolean }): void {
    const { assembler } = this;
    const [low, high, body] = operands as [IrNode, IrNode, IrNode];
    const limit = {};
    const done = new Label();
    const end = new Label();
    const doneIf = (test: (current: Discrete, last: Discrete) => boolean, name?: string): void => {
      assembler.load(variable);
      assembler.load(limit);
      assembler.binary(test, at, name);
      assembler.jumpIf(true, done);
    };
    this.compile(low);
    this.compile(high);
    for (const slot of reverse ? [variable, limit] : [limit, variable]) assembler.store(slot);
    this.defined.add(variable);
    doneIf(reverse ? (current, last) => current < last : (current, last) => current > last);
    const top = assembler.place();
    this.compile(body);
    if (kind !== "loop") assembler.shortCircuit(kind === "for some", end);
    doneIf((current, last) => current === last, "equal");
    if (low.type.category === "boolean") assembler.constant(!reverse);
    else {
      assembler.load(variable);
      assembler.constant(reverse ? -1 : 1);
      assembler.binary(add, at, "add");
    }
    assembler.store(variable);
    assembler.jump(top, at);
    assembler.place(done);
    if (kind !== "loop") assembler.constant(kind === "for all");
    assembler.place(end);
  }

  private guard([body, handler]: [IrNode, IrNode], caught: Variable): void {
    const { assembler } = this;
    const start = assembler.try();
    this.compile(body);
    assembler.leave();
    const end = assembler.jump();
    assembler.place(start);
    this.define(caught);
    this.compile(handler);
    assembler.place(end);
  }

  private labelOf(target: IrLabel): Label {
    const label = this.labels.get(target) ?? new Label();
    this.labels.set(target, label);
    return label;
  }
}
