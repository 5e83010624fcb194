import {
  allOf,
  and,
  type Binding,
  implies,
  noEncoding,
  quantified,
  symbolsOf,
  type Term,
  TRUE,
} from "../../../solver/terms";
import type { Local, Member, Substitution, TypeSymbol } from "../check/names/symbols";
import { declared } from "../check/types";
import { clauseExpressions, type Expression, type FunctionDeclaration, type Method } from "../syntax/tree";
import { hasType } from "./constraints";
import { type Encoded, Encoder } from "./encoder";
import { frameOf } from "./heap";
import { isDeclaredInhabited } from "./sorts";
import type { Theory } from "./theory";
import { mayBeEmpty } from "./witnesses";

export type Input = Pick<Local, "name" | "type">;

const receivers = new WeakMap<Member, Input>();

/** The receiver, if there is one, and the parameters. */
export function inputsOf(member: Member): Input[] {
  const { isStatic, owner, parameters } = member;
  if (isStatic || !owner) return parameters;
  const receiver = receivers.get(member) ?? { name: "this", type: declared(owner) };
  receivers.set(member, receiver);
  return [receiver, ...parameters];
}

/** Each condition may rely on those before it to be well-formed. */
export function conjunction(e: Encoder, conditions: Expression[]): Encoded {
  const parts = conditions.map((condition) => e.encode(condition));
  return {
    value: allOf(parts.map(({ value }) => value)),
    defined: parts.reduceRight((rest, { value, defined }) => and(defined, implies(value, rest)), TRUE),
  };
}

function hasImplicitContracts(node: TypeSymbol["node"]): boolean {
  return "attributes" in node && node.attributes.some(({ name }) => name.text === "autocontracts");
}

/** One instance of a function or a lemma, with terms for its receiver and parameters. */
export class Application {
  readonly node: FunctionDeclaration | Method;
  /** Sees the parameters. */
  readonly inside: Encoder;

  constructor(
    theory: Theory,
    readonly member: Member,
    substitution: Substitution,
    readonly operands: Term[],
    ground: boolean,
  ) {
    this.node = member.node as FunctionDeclaration | Method;
    theory.query.declarations.add(this.node);
    if (this.node.elision) noEncoding("Something that this needs is left out");
    if (member.flavour || member.owner?.form === "trait")
      noEncoding(`Fixity gives Z3 only plain functions and lemmas, and \`${member.name}\` is not one`);
    if (member.owner && hasImplicitContracts(member.owner.node))
      noEncoding("Fixity does not know the contracts that `{:autocontracts}` adds");
    const keys =
      inputsOf(member).length > member.parameters.length
        ? ["this" as const, ...member.parameters]
        : member.parameters;
    const values = new Map(keys.map((key, index) => [key, operands[index] ?? ""]));
    const unframed = new Encoder(theory, values, substitution, ground, member);
    this.inside =
      member.form === "function" ? unframed.within(frameOf(unframed, this.clauses("reads"))) : unframed;
  }

  /** With SMT variables for its operands. */
  static general(theory: Theory, member: Member, substitution: Substitution): [Application, Binding[]] {
    theory.query.declarations.add(member.node);
    const outside = new Encoder(theory, new Map(), substitution);
    const bindings = inputsOf(member).map((input) => outside.variable(input));
    return [new Application(theory, member, substitution, symbolsOf(bindings), false), bindings];
  }

  clauses(keyword: string): Expression[] {
    return clauseExpressions(this.node.clauses, keyword);
  }

  /** The type arguments are allowed, and the operands have their types and meet the precondition. */
  isInDomain(): Term {
    const typed = this.haveTypes(inputsOf(this.member), this.operands);
    return and(this.typesAreInhabited(), typed, this.precondition().value);
  }

  /** Says that its `reads` and `decreases` clauses are well-formed, and that it may read what its precondition does. */
  headerIsDefined(): Term {
    const reads = this.clauses("reads").filter(({ kind }) => kind !== "wildcard");
    return allOf([
      conjunction(this.inside, this.clauses("requires")).defined,
      ...reads.map((part) => this.inside.encode(part).defined),
      ...this.clauses("decreases").map((part) => this.inside.within(undefined).encode(part).defined),
    ]);
  }

  precondition(): Encoded {
    return conjunction(this.inside.within(undefined), this.clauses("requires"));
  }

  /** @param results A function's one, or the out-parameters of a lemma. */
  postcondition(results: Term[], conditions = this.clauses("ensures")): Encoded {
    const { member } = this;
    const typed = this.haveTypes(member.form === "function" ? [member] : member.results, results);
    const ensured = conjunction(this.after(results), conditions);
    return { value: and(typed, ensured.value), defined: ensured.defined };
  }

  /** Sees the results too. */
  after(results: Term[]): Encoder {
    return this.inside
      .within(undefined)
      .with(this.member.results.map((local, index) => [local, results[index] ?? ""]));
  }

  /** A proof takes for granted that a `T(0)` or `T(00)` has a value. */
  private typesAreInhabited(): Term {
    const { owner, typeParameters } = this.member;
    const e = this.inside.generic();
    const types = [...(owner?.parameters ?? []), ...typeParameters]
      .filter(isDeclaredInhabited)
      .map((parameter) => this.inside.instance(declared(parameter)));
    return allOf(
      types.filter(mayBeEmpty).map((type) => {
        const some = e.variable({ name: "some", type });
        const isValue = hasType(e, some.symbol, type);
        return isValue === TRUE ? TRUE : quantified("exists", [some], isValue);
      }),
    );
  }

  private haveTypes(variables: Input[], terms: Term[]): Term {
    const { inside } = this;
    return allOf(
      variables.map(({ type }, index) => hasType(inside, terms[index] ?? "", inside.instance(type))),
    );
  }
}
