import type { Stack } from "immutable";
import { not } from "../../../machine/assembler";
import type { FaultKind } from "../../../machine/fault";
import { charge } from "../../../machine/limits";
import type { Value } from "../../../machine/value";
import type { SyntaxNode } from "../../../syntax/node";
import type { Span } from "../../../syntax/span";
import { BOOLEAN, isScalar, NOTHING, plain, type Subtype, type Type } from "./types";

// The checker lowers a program to this intermediate representation (IR), in which every name is resolved and every
// run-time check is spelt out. The compiler and the prover both read it.

export interface Global {
  initial: IrNode;
  declaration: Span;
  /** It depends on inputs or statements, so it gets its value when its declaration's turn comes, and not on demand. */
  isOrdered?: boolean;
}

export interface Variable {
  name: string;
  subtype: Subtype;
  /** How many subprograms lie around its declaration. */
  depth: number;
  /** Why it cannot be assigned, as in "a constant". */
  readOnly?: string;
  assigned?: boolean;
  /** It stands for the value that a predicate tests, or for a discriminant inside its type. */
  current?: boolean;
  /** Set outside subprograms, where a variable gets its value when it is first needed. */
  global?: Global;
  /** The user gives it a value. */
  free?: boolean;
  /** The program dictates its size. */
  hasOwnLayout?: boolean;
  /** Its subtype, as its declaration has it. */
  written?: string;
}

/** A subprogram or a predicate. A procedure's value is the list of its scalar results. */
export interface IrRoutine {
  name: string;
  parameters: Variable[];
  /** Where it is written. An error in any of these places blocks it. */
  spans: Span[];
  body?: IrNode;
  predicate?: boolean;
  isProcedure?: boolean;
  /** The variables that its own statements change. */
  writes?: Set<Variable>;
}

export interface IrLabel {
  /** How many exception handlers guard it. */
  guards: number;
}

// `never` lets each primitive declare the operand types that the checker has made sure of.
export type IrPrimitive = (...operands: never[]) => Value;

export interface IrOperation {
  kind: "operation";
  /** An operator's symbol, an attribute's name or a plain word. */
  name: string;
  primitive: IrPrimitive;
  /** The primitive takes its operands as one list. */
  variadic?: boolean;
  /** Assigns to what it reads. It takes the new value as a further operand. */
  setter?: IrPrimitive;
  /** The component or dimension that it is about. */
  position?: number;
}

type IrForm =
  /** Its operand, if any, is how it was worked out. */
  | { kind: "constant"; value: Value }
  | { kind: "variable"; variable: Variable }
  | IrOperation
  | { kind: "call"; routine: IrRoutine }
  /** Conditions and branches in turn, and then the last branch. */
  | { kind: "if" }
  /** They stop at the first operand that decides. */
  | { kind: "all" | "any" }
  /** Statements, and then perhaps a value. */
  | { kind: "sequence" }
  | { kind: "define" | "store"; variable: Variable }
  /** The operands are two bounds and a body. */
  | { kind: "loop" | "for all" | "for some"; variable: Variable; reverse: boolean }
  | { kind: "label"; label: IrLabel }
  | { kind: "jump"; label: IrLabel; guards: number }
  /** Runs its second operand, with the fault in `variable`, if the first raises an exception. */
  | { kind: "try"; variable: Variable }
  /** A statement that the program does not depend on. */
  | { kind: "assertion" }
  /** A static one fails only if it is not in a branch that is statically skipped. */
  | { kind: "fault"; fault: FaultKind; message: string; static?: boolean };

export type IrNode = IrForm & {
  type: Type;
  operands: IrNode[];
  /** What is blamed if it fails. */
  at: Span;
  /** What its value is known to satisfy. */
  subtype?: Subtype;
  /** Nothing else refers to its value, so storing it needs no copy. */
  fresh?: boolean;
  /** It may have no value yet. This names it for the message. */
  unset?: string;
  /** The variable that it is part of. */
  root?: Variable;
  /** The scalar variable that it is a conversion of, which an `out` argument stands for. */
  converted?: IrNode;
  /** The expressions whose value the views take from it, outermost first. */
  nodes?: Stack<SyntaxNode>;
  /** The loop or subprogram of which its value is a `Round`. */
  roundOf?: SyntaxNode;
};

/** The steps that making or visiting an IR node takes. Nodes share parts, so their size can grow exponentially. */
export const NODE_COST = 40;

export const NOWHERE: Span = { start: 0, end: 0 };

export function constant(value: Value, type: Type, at = NOWHERE): IrNode {
  return { kind: "constant", value, type, operands: [], at };
}

export function read(variable: Variable, at = NOWHERE): IrNode {
  const { subtype } = variable;
  return { kind: "variable", variable, type: subtype.type, subtype, root: variable, operands: [], at };
}

export function operation(
  name: string,
  primitive: IrPrimitive,
  type: Type,
  operands: IrNode[],
  at: Span,
  more?: Partial<IrOperation & Pick<IrNode, "fresh" | "subtype" | "root" | "unset">>,
): IrNode {
  charge(NODE_COST);
  return { kind: "operation", name, primitive, type, operands, at, ...more };
}

export function sequence(operands: IrNode[]): IrNode {
  const last = operands.at(-1);
  if (last && operands.length === 1) return last;
  return {
    kind: "sequence",
    type: last?.type ?? NOTHING,
    subtype: last?.subtype,
    fresh: last?.fresh,
    operands,
    at: last?.at ?? NOWHERE,
  };
}

export const SKIP = sequence([]);

export function conditional(operands: IrNode[], at: Span, type = NOTHING): IrNode {
  return { kind: "if", type, operands, at };
}

export function when(condition: IrNode, statement: IrNode): IrNode {
  return conditional([condition, statement, SKIP], condition.at);
}

export function junction(kind: "all" | "any", operands: IrNode[], at: Span): IrNode {
  return { kind, type: BOOLEAN, operands, at };
}

export function negation(operand: IrNode): IrNode {
  return operation("not", not, BOOLEAN, [operand], operand.at);
}

export function define(variable: Variable, value: IrNode): IrNode {
  return { kind: "define", variable, type: NOTHING, operands: [value], at: value.at };
}

export function store(variable: Variable, value: IrNode): IrNode {
  return { kind: "store", variable, type: NOTHING, operands: [value], at: value.at };
}

export function place(label: IrLabel): IrNode {
  return { kind: "label", label, type: NOTHING, operands: [], at: NOWHERE };
}

/** Its type is an unknown one that remembers it. */
export function fault(kind: FaultKind, message: string, at: Span): IrNode {
  const type: Type = { category: "unknown", name: "unknown" };
  type.cause = { kind: "fault", fault: kind, message, type, operands: [], at };
  return type.cause;
}

export function elided(at: Span): IrNode {
  return fault("unknown", "Something is left out", at);
}

/** Stands for something that cannot be checked, because one of these types is unknown. */
export function poisoned(types: readonly Type[], at: Span): IrNode {
  const cause = types.map((type) => (type.category === "unknown" ? type.cause : undefined)).find(Boolean);
  if (cause?.kind !== "fault") return fault("unsupported", "Fixity does not know the type of this", at);
  return cause.fault === "blocked" ? cause : { ...cause, at };
}

/** Stands for a temporary in messages. */
export const UNNAMED = "a bound";

export function temporary({ type, subtype }: Pick<IrNode, "type" | "subtype">): Variable {
  return { name: "", subtype: subtype ?? plain(type), depth: Infinity };
}

/** Lets `use` mention a value several times, although it is worked out once. */
export function sharing(value: IrNode, use: (value: IrNode) => IrNode): IrNode {
  if ((value.kind === "constant" || value.kind === "variable") && !value.nodes) return use(value);
  const variable = temporary(value);
  return sequence([define(variable, value), use(read(variable, value.at))]);
}

export function isStatic(ir: IrNode): boolean {
  return ir.kind === "constant" ? isScalar(ir.type) : ir.kind === "fault" && ir.static === true;
}

/** Every IR node inside one, itself included, but not the working of constants. */
export function* partsOf(root: IrNode): Generator<IrNode> {
  const pending = [root];
  for (let ir = pending.pop(); ir; ir = pending.pop()) {
    charge(NODE_COST);
    yield ir;
    if (ir.kind !== "constant") for (const operand of ir.operands) pending.push(operand);
  }
}

export function hasFault(root: IrNode): boolean {
  return [...partsOf(root)].some(({ kind }) => kind === "fault");
}

export function substitute(ir: IrNode, values: ReadonlyMap<Variable, IrNode>): IrNode {
  if (ir.kind === "variable") return values.get(ir.variable) ?? ir;
  if (values.size === 0 || ir.kind === "constant") return ir;
  return { ...ir, operands: ir.operands.map((operand) => substitute(operand, values)) };
}
