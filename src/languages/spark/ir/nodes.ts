import type { FaultKind } from "../../../machine/fault";
import { charge } from "../../../machine/limits";
import type { Value } from "../../../machine/value";
import type { SyntaxNode } from "../../../syntax/node";
import type { Span } from "../../../syntax/span";
import { BOOLEAN, isScalar, NOTHING, plain, type Subtype, type Type } from "./types";

// The checker lowers a program to terms, in which every name is resolved and every run-time check is spelt out.
// The compiler and the prover both read them.

export interface Global {
  initial: Term;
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
export interface Routine {
  name: string;
  parameters: Variable[];
  /** Where it is written. An error in any of these places blocks it. */
  spans: Span[];
  body?: Term;
  predicate?: boolean;
  isProcedure?: boolean;
  /** The variables that its own statements change. */
  writes?: Set<Variable>;
}

export interface Label {
  /** How many exception handlers guard it. */
  guards: number;
}

// `never` lets each primitive declare the operand types that the checker has made sure of.
export type Primitive = (...operands: never[]) => Value;

export interface Operation {
  kind: "operation";
  /** An operator's symbol, an attribute's name or a plain word. */
  name: string;
  primitive: Primitive;
  /** The primitive takes its operands as one list. */
  variadic?: boolean;
  /** Assigns to what it reads. It takes the new value as a further operand. */
  setter?: Primitive;
  /** The component or dimension that it is about. */
  position?: number;
}

type Form =
  /** Its operand, if any, is how it was worked out. */
  | { kind: "constant"; value: Value }
  | { kind: "variable"; variable: Variable }
  | Operation
  | { kind: "call"; routine: Routine }
  /** Conditions and branches in turn, and then the last branch. */
  | { kind: "if" }
  /** They stop at the first operand that decides. */
  | { kind: "all" | "any" }
  /** Statements, and then perhaps a value. */
  | { kind: "sequence" }
  | { kind: "define" | "store"; variable: Variable }
  /** The operands are two bounds and a body. */
  | { kind: "loop" | "for all" | "for some"; variable: Variable; reverse: boolean }
  | { kind: "label"; label: Label }
  | { kind: "jump"; label: Label; guards: number }
  /** Runs its second operand, with the fault in `variable`, if the first raises an exception. */
  | { kind: "try"; variable: Variable }
  /** A statement that the program does not depend on. */
  | { kind: "assertion" }
  /** A static one fails only if it is not in a branch that is statically skipped. */
  | { kind: "fault"; fault: FaultKind; message: string; static?: boolean };

export type Term = Form & {
  type: Type;
  operands: Term[];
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
  converted?: Term;
  /** The expressions whose value the views take from it. */
  nodes?: SyntaxNode[];
};

/** The steps that making or visiting a term takes. Terms share parts, so their size can grow exponentially. */
export const TERM_COST = 40;

export const NOWHERE: Span = { start: 0, end: 0 };

export function constant(value: Value, type: Type, at = NOWHERE): Term {
  return { kind: "constant", value, type, operands: [], at };
}

export function read(variable: Variable, at = NOWHERE): Term {
  const { subtype } = variable;
  return { kind: "variable", variable, type: subtype.type, subtype, root: variable, operands: [], at };
}

export function operation(
  name: string,
  primitive: Primitive,
  type: Type,
  operands: Term[],
  at: Span,
  more?: Partial<Operation & Pick<Term, "fresh" | "subtype" | "root" | "unset">>,
): Term {
  charge(TERM_COST);
  return { kind: "operation", name, primitive, type, operands, at, ...more };
}

export function sequence(operands: Term[]): Term {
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

export function conditional(operands: Term[], at: Span, type = NOTHING): Term {
  return { kind: "if", type, operands, at };
}

export function when(condition: Term, statement: Term): Term {
  return conditional([condition, statement, SKIP], condition.at);
}

export function junction(kind: "all" | "any", operands: Term[], at: Span): Term {
  return { kind, type: BOOLEAN, operands, at };
}

export function negation(operand: Term): Term {
  return operation("not", (value: boolean) => !value, BOOLEAN, [operand], operand.at);
}

export function define(variable: Variable, value: Term): Term {
  return { kind: "define", variable, type: NOTHING, operands: [value], at: value.at };
}

export function store(variable: Variable, value: Term): Term {
  return { kind: "store", variable, type: NOTHING, operands: [value], at: value.at };
}

export function place(label: Label): Term {
  return { kind: "label", label, type: NOTHING, operands: [], at: NOWHERE };
}

/** Its type is an unknown one that remembers it. */
export function fault(kind: FaultKind, message: string, at: Span): Term {
  const type: Type = { category: "unknown", name: "unknown" };
  type.cause = { kind: "fault", fault: kind, message, type, operands: [], at };
  return type.cause;
}

export function elided(at: Span): Term {
  return fault("unknown", "Something is left out", at);
}

/** Stands for something that cannot be checked, because one of these types is unknown. */
export function spoiled(types: readonly Type[], at: Span): Term {
  const cause = types.map((type) => (type.category === "unknown" ? type.cause : undefined)).find(Boolean);
  if (cause?.kind !== "fault") return fault("unsupported", "Fixity does not know the type of this", at);
  return cause.fault === "blocked" ? cause : { ...cause, at };
}

/** Stands for a temporary in messages. */
export const UNNAMED = "a bound";

export function temporary({ type, subtype }: Pick<Term, "type" | "subtype">): Variable {
  return { name: "", subtype: subtype ?? plain(type), depth: Infinity };
}

/** Lets `use` mention a value several times, although it is worked out once. */
export function sharing(value: Term, use: (value: Term) => Term): Term {
  if ((value.kind === "constant" || value.kind === "variable") && !value.nodes) return use(value);
  const variable = temporary(value);
  return sequence([define(variable, value), use(read(variable, value.at))]);
}

export function isStatic(term: Term): boolean {
  return term.kind === "constant" ? isScalar(term.type) : term.kind === "fault" && term.static === true;
}

/** Every term inside one, itself included, but not the working of constants. */
export function* partsOf(root: Term): Generator<Term> {
  const pending = [root];
  for (let term = pending.pop(); term; term = pending.pop()) {
    charge(TERM_COST);
    yield term;
    if (term.kind !== "constant") for (const operand of term.operands) pending.push(operand);
  }
}

export function hasFault(root: Term): boolean {
  return [...partsOf(root)].some(({ kind }) => kind === "fault");
}

export function substitute(term: Term, values: ReadonlyMap<Variable, Term>): Term {
  if (term.kind === "variable") return values.get(term.variable) ?? term;
  if (values.size === 0 || term.kind === "constant") return term;
  return { ...term, operands: term.operands.map((operand) => substitute(operand, values)) };
}
