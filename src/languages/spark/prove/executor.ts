import type { Query } from "../../../solver/query";
import {
  allOf,
  and,
  applyAll,
  type Binding,
  equals,
  FALSE,
  implies,
  ite,
  noEncoding,
  not,
  or,
  type Sort,
  type Term as Formula,
  TRUE,
} from "../../../solver/terms";
import { foldTree } from "../../../syntax/fold";
import { isGlobal } from "../ir/dependencies";
import { type IrLabel, type IrNode, type IrRoutine, NOWHERE, partsOf, type Variable } from "../ir/nodes";
import { isComposite, isUnknown, type Type } from "../ir/types";
import { compositeOperation, isAssignment } from "./composites";
import { loop } from "./loops";
import { scalarOperation } from "./scalars";
import { either, sortOf, type Symbolic, symbolOf } from "./symbols";

/** What all the executors of one claim share. */
interface ClaimContext {
  query: Query;
  /** Whether a program that runs before the claim may change a variable. */
  mayChange: (variable: Variable) => boolean;
  /** The free variables, and the globals that have been worked out, each with the condition that this succeeds. */
  globals: Map<Variable, { value: Symbolic; defined: Formula; approximation?: string }>;
  /** The top-level variables that a statement above may have changed. Their values are in the executors. */
  changing: Set<Variable>;
  steps: number;
}

interface State {
  /** When a run gets here. */
  path: Formula;
  values: Map<Variable, Symbolic>;
}

const MAX_STEPS = 200_000;
/** How often a function may call itself. A run that goes deeper is not covered, so nothing is proved of it. */
const MAX_RECURSION = 12;
const SHORT = 60;

/** Runs IR nodes on formulas instead of values, and collects the conditions under which no check fails. */
export class Executor {
  state: State;
  readonly checks: Formula[] = [];
  /** The arrays and records that only one variable refers to. Only they can be assigned to. */
  readonly owned = new Set<Variable>();
  /** The labels that have been passed. */
  passed = new Set<IrLabel>();
  private readonly arrivals = new Map<IrLabel, State[]>();

  /** @param bound The variables of the quantifiers around. */
  constructor(
    readonly claim: ClaimContext,
    readonly bound: Binding[] = [],
    values = new Map<Variable, Symbolic>(),
    private readonly calls: IrRoutine[] = [],
  ) {
    this.state = { path: TRUE, values };
  }

  get defined(): Formula {
    return this.name("defined", "Bool", allOf(this.checks));
  }

  get isDead(): boolean {
    return this.state.path === FALSE;
  }

  /** A new executor that sees this one's variables and some more. */
  inner(
    variables: Iterable<readonly [Variable, Symbolic]>,
    bound: Binding[] = [],
    calls: IrRoutine[] = [],
  ): Executor {
    return new Executor(
      this.claim,
      [...this.bound, ...bound],
      new Map([...this.state.values, ...variables]),
      [...this.calls, ...calls],
    );
  }

  require(condition: Formula): void {
    if (condition !== TRUE) this.checks.push(implies(this.state.path, condition));
  }

  /** Gives a long formula a name, so that using it twice does not double the text. */
  name(hint: string, sort: Sort, formula: Formula): Formula {
    if (formula.length <= SHORT) return formula;
    return applyAll(
      this.claim.query.define(hint, sort, formula, this.bound),
      this.bound.map(({ symbol }) => symbol),
    );
  }

  spend(): void {
    this.claim.steps++;
    if (this.claim.steps > MAX_STEPS) noEncoding("The claim is too large to give to the solver");
  }

  /** Where no run gets, any truth value will do. */
  test(ir: IrNode): Formula {
    return (this.run(ir) as Formula | undefined) ?? FALSE;
  }

  run(root: IrNode): Symbolic {
    const paths: Formula[] = [];
    let last: Symbolic;
    return foldTree<IrNode, Symbolic>(root, {
      operands: (ir) => {
        if (ir.kind === "all" || ir.kind === "any") paths.push(this.state.path);
        else if (ir.kind !== "call" && (ir.kind !== "operation" || isAssignment(ir))) return [];
        // A failure's operands only make up its message.
        else if (ir.kind === "operation" && ir.name === "fail") return [];
        return ir.operands;
      },
      between: ({ kind }) => {
        if (kind === "all" || kind === "any")
          this.narrow(kind === "all" ? ((last ?? FALSE) as Formula) : not((last ?? TRUE) as Formula));
      },
      combine: (ir, operands) => {
        if (ir.kind === "all" || ir.kind === "any") this.state.path = paths.pop() as Formula;
        this.spend();
        const value =
          this.isDead && ir.kind !== "label" && ir.kind !== "sequence" ? undefined : this.step(ir, operands);
        last = this.named(ir.type, value);
        return last;
      },
    });
  }

  named(type: Type, value: Symbolic): Symbolic {
    return typeof value === "string" ? this.name("value", sortOf(type), value) : value;
  }

  narrow(condition: Formula): void {
    if (!this.isDead)
      this.state.path =
        condition === FALSE ? FALSE : this.name("path", "Bool", and(this.state.path, condition));
  }

  private step(ir: IrNode, operands: Symbolic[]): Symbolic {
    switch (ir.kind) {
      case "constant":
        return symbolOf(ir.type, ir.value);
      case "variable":
        return this.read(ir.variable);
      case "operation":
        if (ir.name === "one case") return this.requireOne(operands as Formula[]);
        if (ir.name !== "fail")
          return (compositeOperation(this, ir, operands) ?? { value: scalarOperation(this, ir, operands) })
            .value;
        return this.fail();
      case "call":
        return this.call(ir.routine, operands, ir.type);
      case "all":
      case "any":
        return (ir.kind === "all" ? and : or)(...operands.map((operand) => (operand ?? FALSE) as Formula));
      case "if":
        return this.branch(ir.operands, ir.type);
      case "sequence":
      case "assertion":
        return ir.operands.map((operand) => this.run(operand)).at(-1);
      case "define":
      case "store":
        return this.store(ir.variable, ir.operands[0] as IrNode);
      case "loop":
      case "for all":
      case "for some":
        return loop(this, ir);
      case "jump":
        if (this.passed.has(ir.label)) noEncoding("Fixity cannot give a loop without fixed bounds to Z3");
        this.arrivals.set(ir.label, [...(this.arrivals.get(ir.label) ?? []), this.state]);
        this.state = { path: FALSE, values: new Map() };
        return undefined;
      case "label":
        this.passed.add(ir.label);
        this.join([this.state, ...(this.arrivals.get(ir.label) ?? [])]);
        this.arrivals.delete(ir.label);
        return undefined;
      case "try":
        return noEncoding("Fixity cannot give exception handlers to Z3");
      case "fault":
        return noEncoding(ir.message);
    }
  }

  /** Of the guards of `Contract_Cases`. */
  private requireOne(guards: Formula[]): undefined {
    this.require(equals(applyAll("+", ["0", ...guards.map((guard) => ite(guard, "1", "0"))]), "1"));
  }

  private fail(): undefined {
    this.require(FALSE);
    this.state.path = FALSE;
  }

  private read(variable: Variable): Symbolic {
    const isFixed = isGlobal(variable) && !this.claim.changing.has(variable);
    const value = isFixed ? this.global(variable) : this.state.values.get(variable);
    return value ?? noEncoding(`\`${variable.name}\` may be read before it has a value`);
  }

  /** The value that a top-level variable starts from. */
  global(variable: Variable): Symbolic {
    const { globals, mayChange } = this.claim;
    let entry = globals.get(variable);
    if (!entry) {
      if (!variable.global) return noEncoding("Fixity cannot give input and output to Z3");
      this.claim.query.declarations.add(variable.global.declaration);
      if (variable.global.isOrdered)
        noEncoding("It depends on a declaration among statements, and Prove does not follow those");
      if (mayChange(variable) || variable.free) noEncoding(`The program may change \`${variable.name}\``);
      const own = new Executor(this.claim);
      const { initial } = variable.global;
      const { result: value, approximation } = approximationIn(this.claim.query, () => own.run(initial));
      entry = { value, defined: own.defined, approximation };
      globals.set(variable, entry);
    }
    this.claim.query.approximation ??= entry.approximation;
    this.require(entry.defined);
    return entry.value;
  }

  private store(variable: Variable, source: IrNode): undefined {
    if (isGlobal(variable) && !(this.claim.changing.has(variable) && this.calls.length === 0))
      noEncoding(`Fixity cannot give an assignment to \`${variable.name}\` to Z3`);
    const value = this.run(source);
    this.state.values.set(variable, value);
    if (!isComposite(source.type)) return;
    if (source.fresh) this.owned.add(variable);
    else for (const part of partsOf(source)) if (part.kind === "variable") this.owned.delete(part.variable);
  }

  private call(routine: IrRoutine, values: Symbolic[], type: Type): Symbolic {
    for (const span of routine.spans) if (span !== NOWHERE) this.claim.query.declarations.add(span);
    if (!routine.body || isUnknown(type))
      return noEncoding(`Fixity cannot give the procedure \`${routine.name}\` to Z3`);
    if (this.calls.filter((caller) => caller === routine).length > MAX_RECURSION) {
      this.claim.query.approximation = `Fixity follows \`${routine.name}\` only ${MAX_RECURSION} calls deep. The claim may need induction`;
      return this.fail();
    }
    const callee = this.inner(
      routine.parameters.map((parameter, position) => [parameter, values[position]]),
      [],
      [routine],
    );
    const value = callee.run(routine.body);
    this.require(callee.defined);
    return callee.isDead ? this.fail() : value;
  }

  private branch(operands: IrNode[], type: Type): Symbolic {
    const outcomes: { state: State; value: Symbolic }[] = [];
    const before = this.state.path;
    const isKept: boolean[] = [];
    const follow = (body: IrNode): void => {
      const { path } = this.state;
      const value = this.run(body);
      isKept.push(this.state.path === path);
      if (!this.isDead) outcomes.push({ state: this.state, value });
    };
    for (let index = 0; index + 1 < operands.length; index += 2) {
      const condition = this.test(operands[index] as IrNode);
      const rest = this.state;
      this.state = { path: rest.path, values: new Map(rest.values) };
      this.narrow(condition);
      follow(operands[index + 1] as IrNode);
      this.state = rest;
      this.narrow(condition === TRUE ? FALSE : not(condition));
    }
    follow(operands.at(-1) as IrNode);
    const value = outcomes.reduceRight<Symbolic>(
      (rest, { state, value: own }, index) =>
        index === outcomes.length - 1 ? own : this.named(type, either(state.path, own, rest)),
      undefined,
    );
    this.join(outcomes.map(({ state }) => state));
    // If no branch jumps or fails, the way on is as simple as the way in.
    if (isKept.every(Boolean) && !this.isDead) this.state.path = before;
    return value;
  }

  /** Goes on from states of which a run reaches at most one. */
  private join(states: State[]): void {
    const [first, ...others] = states.filter(({ path }) => path !== FALSE);
    const values = first?.values ?? new Map<Variable, Symbolic>();
    for (const { path, values: theirs } of others) {
      for (const [variable, value] of values)
        if (value !== theirs.get(variable))
          values.set(variable, this.named(variable.subtype.type, either(path, theirs.get(variable), value)));
    }
    this.state = { path: this.name("path", "Bool", or(...states.map(({ path }) => path))), values };
  }
}

/** What is not followed to its end counts as a failure. In a domain or an assumption, that would leave cases out. */
export function exactly<T>(query: Query, encode: () => T): T {
  const { result, approximation } = approximationIn(query, encode);
  return approximation === undefined ? result : noEncoding(approximation);
}

/** Encodes something, and tells whether that part alone is approximate. The query is not told. */
function approximationIn<T>(query: Query, encode: () => T): { result: T; approximation: string | undefined } {
  const before = query.approximation;
  query.approximation = undefined;
  try {
    const result = encode();
    return { result, approximation: query.approximation };
  } finally {
    query.approximation = before;
  }
}
