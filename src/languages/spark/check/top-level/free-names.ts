import type { Span } from "../../../../syntax/span";
import type { Token } from "../../../../syntax/token";
import { fault, type IrNode, read, type Variable } from "../../ir/nodes";
import { isUnknown, plain, type Subtype, type Type, UNDECIDED } from "../../ir/types";
import { keyOf } from "../../syntax/tree";
import { type Meaning, meaningOf } from "../names";

/** How an undeclared name is used, other than as a plain value. */
export type Usage = "prefix" | "bounds" | "array" | "type" | "subprogram";

/** An undeclared name, or an element of one, whose type is still to be inferred. Each call gives what stands for it. */
export interface Undecided {
  is: "undecided";
  /** Its context expects this type. */
  decide: (expected: Type) => IrNode;
  note: (usage: Usage) => IrNode;
  /** It has this many arguments or indices. */
  element: (count: number) => Meaning;
}

/** What a type was taken from. An error that a use does not cause is no error of the text. */
export type Basis = "use" | "input" | "guess";

/** What is known of one undeclared name. */
export interface FreeName {
  /** The name itself, and its `'Old` and `'Loop_Entry`, by their keys, each with where it first stands. */
  variables: Map<string, { variable: Variable; start: number }>;
  subtype: Subtype;
  basis: Basis;
  /** What its uses suggest, where none demands a type. `UNDECIDED` suggests nothing in particular. */
  hint?: Type;
  usages: Set<Usage>;
  element?: { name: FreeName; count: number };
}

export function newFreeName(): FreeName {
  return { variables: new Map(), subtype: plain(UNDECIDED), basis: "use", usages: new Set() };
}

/** Whether no input can supply it. */
export function isUndeclarable({ usages }: FreeName): boolean {
  return usages.has("type") || usages.has("subprogram");
}

/** A variable that a top-level statement has brought in without declaring it. */
export interface Implicit {
  variable: Variable;
  basis: Basis;
  /** The end of that statement. */
  from: number;
}

/** What the steps of a document share of their undeclared names. */
export class FreeNames {
  readonly implicit = new Map<string, Implicit>();
  /** The array and record types that have been made up, by their shape. */
  readonly shapes = new Map<string, Type>();

  visibleAt(key: string, { start }: Span): Implicit | undefined {
    const found = this.implicit.get(key);
    return found && found.from <= start ? found : undefined;
  }

  /** A declaration sees them too, but a guessed type must suit it as it is. */
  inDeclaration(name: Token): Meaning | undefined {
    const found = this.visibleAt(keyOf(name), name);
    if (!found) return undefined;
    const value = read(found.variable, name);
    const unknown = (): IrNode => fault("unknown", `Fixity cannot tell the type of \`${name.text}\``, name);
    if (isUnknown(value.type)) return meaningOf(unknown());
    if (found.basis === "use") return meaningOf(value);
    const decide = (expected: Type): IrNode => (expected === value.type ? value : unknown());
    return { is: "undecided", decide, note: unknown, element: () => meaningOf(unknown()) };
  }
}
