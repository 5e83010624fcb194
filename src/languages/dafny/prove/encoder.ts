import type { Query } from "../../../solver/query";
import { allOf, type Binding, noEncoding, type Term, TRUE } from "../../../solver/terms";
import type { SyntaxNode } from "../../../syntax/node";
import type { Model } from "../check/model";
import type { Local, Member, Substitution } from "../check/names/symbols";
import { type Known, shape, substitute, type Type } from "../check/types";
import type { Expression } from "../syntax/tree";
import { fits } from "./constraints";
import { encodeExpression } from "./expressions";
import type { Functions } from "./functions";
import type { Sorts } from "./sorts";

/** An expression's value, and when it has one. Where it is ill-formed, `value` is just some term. */
export interface Encoded {
  value: Term;
  defined: Term;
}

export function total(value: Term): Encoded {
  return { value, defined: TRUE };
}

/** A value made from parts that are all evaluated. */
export function strict(value: Term, parts: Encoded[], ...conditions: Term[]): Encoded {
  return { value, defined: allOf([...parts.map(({ defined }) => defined), ...conditions]) };
}

/** What all the encoders of one query share. */
export interface Theory {
  model: Model;
  query: Query;
  sorts: Sorts;
  functions: Functions;
  /** The constants without a value, and the invariants of recursive datatypes, as they have been declared. */
  constants: Map<Member, Term>;
  invariants: { type: Type; symbol: Term }[];
}

/** Encodes expressions under some bindings. Binding more makes a new encoder. */
export class Encoder {
  /**
   * @param substitution The type arguments of the generic declaration that is being encoded.
   * @param ground No SMT variable is bound around here, so facts about its terms can be assumed outright.
   */
  constructor(
    readonly theory: Theory,
    readonly values: ReadonlyMap<Local | "this", Term> = new Map(),
    readonly substitution: Substitution = new Map(),
    readonly ground = true,
  ) {}

  get model(): Model {
    return this.theory.model;
  }

  encode(node: Expression): Encoded {
    return encodeExpression(this, node);
  }

  /** Also requires that the value fits the type's constraints. */
  encodeAs(node: Expression, type: Type): Encoded {
    const encoded = this.encode(node);
    return strict(
      encoded.value,
      [encoded],
      fits(this, encoded.value, this.typeOf(node), this.instance(type)),
    );
  }

  with(bindings: Iterable<readonly [Local | "this", Term]>, ground = this.ground): Encoder {
    return new Encoder(this.theory, new Map([...this.values, ...bindings]), this.substitution, ground);
  }

  /** An SMT variable for a quantifier or a definition. */
  variable({ name, type }: Pick<Local, "name" | "type">): Binding {
    return { symbol: this.theory.query.symbol(name), sort: this.sortOf(type) };
  }

  instance(type: Type): Type {
    return substitute(type, this.substitution);
  }

  typeOf(node: SyntaxNode): Type {
    return this.instance(this.model.typeOf(node));
  }

  shapeOf(node: SyntaxNode): Known {
    return shape(this.typeOf(node));
  }

  sortOf(type: Type): string {
    return this.theory.sorts.of(this.instance(type));
  }

  refuse(node: SyntaxNode): never {
    return noEncoding(`Fixity cannot give ${this.model.code(node)} to Z3`);
  }
}
