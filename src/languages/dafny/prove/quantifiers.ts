// The `forall`s at the front of a claim. Their variables are like free ones: a counterexample and an induction can use them.
import { and, implies, type Term } from "../../../solver/terms";
import { withoutParentheses } from "../../../syntax/node";
import type { Span } from "../../../syntax/span";
import type { Counterexample } from "../../obligation";
import type { Model } from "../check/model";
import type { Local } from "../check/names/symbols";
import { typeText } from "../check/types/text";
import type { Expression, Quantifier, Variable } from "../syntax/tree";
import type { Input } from "./applications";
import { openScope } from "./binders";
import { type Encoder, holds } from "./encoder";
import { mayBeEmpty } from "./witnesses";

export class OpenedClaim {
  private readonly quantifiers: Quantifier[] = [];

  /**
   * @param others The other variables of a counterexample, whose names are taken.
   * @param isAlone Nothing else has to be shown along with it.
   */
  constructor(
    private readonly model: Model,
    private readonly claim: Expression,
    others: Input[],
    isAlone: boolean,
  ) {
    const names = new Set(others.map(({ name }) => name));
    for (
      let node = withoutParentheses(claim);
      node.kind === "quantifier" && node.name.type === "forall";
      node = withoutParentheses(node.body)
    ) {
      if (node.variables.some(({ name }) => names.has(name.text) || name.text === "_")) break;
      // To assume a value of an empty type would excuse whatever is ill-formed further out.
      const hasEarlierParts = !isAlone || this.quantifiers.some(hasRange);
      if (hasEarlierParts && node.variables.some((variable) => mayBeEmpty(model.local(variable).type))) break;
      for (const { name } of node.variables) names.add(name.text);
      this.quantifiers.push(node);
    }
  }

  get variables(): Variable[] {
    return this.quantifiers.flatMap(({ variables }) => variables);
  }

  get body(): Expression {
    return this.quantifiers.at(-1)?.body ?? this.claim;
  }

  /** Says that it is well-formed and true. @param termFor Gives terms that are known to have their types. */
  encode(e: Encoder, termFor: (local: Local) => Term, encodeBody = holdsIn): Term {
    const scopes = this.quantifiers.map(({ variables }) => {
      const scope = openScope(e, variables, termFor, true);
      e = scope.inner;
      return scope;
    });
    return scopes.reduceRight(
      (goal, { admits, defined }) => and(defined, implies(admits, goal)),
      encodeBody(e, this.body),
    );
  }

  /** The text of the conditions on a variable. */
  conditionsOf({ name, domain, range }: Variable): string[] {
    return [domain && `${name.text} in (${this.text(domain)})`, range && `(${this.text(range)})`].filter(
      (condition) => condition !== undefined,
    );
  }

  /**
   * Its text with the quantifiers turned into `var`s.
   * @param isControl Only the `var`s are evaluated.
   */
  instance(values: Counterexample, isControl = false): string {
    const { variables, model } = this;
    const enclose = (node: Expression): string =>
      isControl ? `(true || (${this.text(node)}))` : `(${this.text(node)})`;
    if (!variables.every(({ name }) => Object.hasOwn(values, name.text))) return enclose(this.claim);
    const steps = variables.map((variable) => {
      const { name, type } = variable;
      const annotation = type ? this.text(type) : typeText(model.local(variable).type);
      const conditions = isControl ? [] : this.conditionsOf(variable).map((condition) => `${condition} ==> `);
      return `var ${name.text}: ${annotation} := ${values[name.text] ?? ""}; ${conditions.join("")}`;
    });
    return `(${steps.join("")}${enclose(this.body)})`;
  }

  private text({ start, end }: Span): string {
    return this.model.source.slice(start, end);
  }
}

function holdsIn(e: Encoder, node: Expression): Term {
  return holds(e.encode(node));
}

function hasRange({ variables }: Quantifier): boolean {
  return variables.some(({ domain, range }) => domain ?? range);
}
