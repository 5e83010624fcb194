import {
  allOf,
  and,
  apply,
  applyAll,
  bindingList,
  equals,
  implies,
  ite,
  noEncoding,
  type Sort,
  type Term,
  TRUE,
} from "../../../solver/terms";
import type { Member, Substitution } from "../check/names/symbols";
import { identical } from "../check/types";
import type { Expression } from "../syntax/tree";
import { type Application, applied, inputsOf, postcondition, precondition } from "./applications";
import { hasType } from "./constraints";
import { type Encoded, Encoder, type Theory } from "./encoder";
import { callsItself, descends, measureOf } from "./termination";
import { noteInfiniteSets } from "./witnesses";

/** A recursive function that has yet to be shown to terminate. Its definition could prove anything. */
export class Unverified extends Error {
  constructor(
    readonly member: Member,
    readonly substitution: Substitution,
  ) {
    super();
  }
}

export interface FunctionInstance {
  member: Member;
  substitution: Substitution;
}

function sameInstance(a: FunctionInstance, member: Member, substitution: Substitution): boolean {
  return (
    a.member === member &&
    [...substitution].every(([parameter, type]) => identical(type, a.substitution.get(parameter) ?? type))
  );
}

const MAX_INSTANCES = 200;

/** Defines the functions that one query uses. */
export class Functions {
  private readonly symbols: (FunctionInstance & { value: Term; defined?: Term })[] = [];
  private readonly opaques = new Map<string, Term>();
  private unfolding = false;
  private readonly defining = new Set<Member>();
  /** The calls whose postconditions Z3 is told. */
  private readonly described = new Set<Term>();
  /** While a function is being verified: its measure on entry, which its recursive calls must be below. */
  private verifying?: { member: Member; measure: Encoded[] };

  /** @param verified The recursive functions that are known to terminate and to meet their contracts. */
  constructor(private readonly verified: FunctionInstance[]) {}

  /** A function of which nothing is known. */
  opaque({ query }: Theory, name: string, parameters: Sort[], result: Sort): Term {
    const key = [name, ...parameters].join();
    const symbol = this.opaques.get(key) ?? query.declare(name, result, parameters);
    this.opaques.set(key, symbol);
    return symbol;
  }

  call(e: Encoder, member: Member, substitution: Substitution, operands: Term[]): Encoded {
    const { query } = e.theory;
    const application = applied(e.theory, member, substitution, operands, e.ground);
    const symbols =
      this.symbols.find((known) => sameInstance(known, member, substitution)) ??
      this.define(e.theory, member, substitution);
    const value = applyAll(symbols.value, operands);
    if (symbols.defined) return { value, defined: applyAll(symbols.defined, operands) };

    const isInduction = this.verifying?.member === member;
    const allowed = and(
      precondition(application),
      isInduction ? descends(this.verifying?.measure ?? [], application) : TRUE,
    );
    if (this.defining.has(member)) {
      if (!application.node.body && !this.described.has(value))
        query.approximation ??= `Z3 is not told what \`${member.name}\` ensures of the calls in its own contract`;
      return { value, defined: allowed };
    }
    if (!e.ground)
      query.approximation ??= `Z3 is not told what \`${member.name}\` ensures inside a quantifier or another function`;
    else {
      // The operands have their types only where the call is well-formed, so the fact says so.
      const typed = allOf(
        inputsOf(member).map(({ type }, index) =>
          hasType(e, operands[index] ?? "", application.inside.instance(type)),
        ),
      );
      this.described.add(value);
      const fact = implies(
        and(typed, allowed),
        this.whileDefining(member, () => postcondition(application, value)),
      );
      if (application.node.body) query.assume(fact);
      else query.postulate(fact);
      if (!isInduction) this.unfoldOnce(application);
    }
    return { value, defined: allowed };
  }

  /** Says that a recursive function is well-formed, terminates and meets its contract, given that smaller calls do. */
  correctness(theory: Theory, { member, substitution }: FunctionInstance): Term {
    const e = new Encoder(theory, new Map(), substitution);
    const operands = inputsOf(member).map(({ name, type }) => {
      const term = theory.query.declare(name, e.sortOf(type));
      theory.query.assume(hasType(e, term, e.instance(type)));
      return term;
    });
    const application = applied(theory, member, substitution, operands, true);
    const symbol = theory.query.declare(
      member.name,
      e.sortOf(member.type),
      inputsOf(member).map(({ type }) => e.sortOf(type)),
    );
    this.symbols.push({ member, substitution, value: symbol });
    const measure = measureOf(application);
    this.verifying = { member, measure };
    const body = application.inside.encode(application.node.body as Expression);
    const result = applyAll(symbol, operands);
    const ensured = this.whileDefining(member, () => postcondition(application, result));
    return implies(
      precondition(application),
      and(
        ...measure.map(({ defined }) => defined),
        body.defined,
        implies(equals(result, body.value), ensured),
      ),
    );
  }

  /** Encoding the body for these operands adds the facts about the calls that it makes. */
  private unfoldOnce({ node, inside }: Application): void {
    if (this.unfolding || !node.body) return;
    this.unfolding = true;
    inside.encode(node.body);
    this.unfolding = false;
  }

  /** A function's own contract and definition mention it, and must not ask for its contract again. */
  private whileDefining<T>(member: Member, encode: () => T): T {
    const { verifying } = this;
    this.defining.add(member);
    if (verifying?.member === member) this.verifying = undefined;
    const result = encode();
    this.verifying = verifying;
    this.defining.delete(member);
    return result;
  }

  private define(
    theory: Theory,
    member: Member,
    substitution: Substitution,
  ): { value: Term; defined?: Term } {
    const { query, model } = theory;
    const outside = new Encoder(theory, new Map(), substitution);
    const bindings = inputsOf(member).map((input) => outside.variable(input));
    const operands = bindings.map(({ symbol }) => symbol);
    const application = applied(theory, member, substitution, operands, false);
    const { body } = application.node;
    const sort = outside.sortOf(member.type);
    const sorts = bindings.map((binding) => binding.sort);
    if (this.symbols.length > MAX_INSTANCES) noEncoding("The claim uses too many functions");
    const instance: Functions["symbols"][number] = { member, substitution, value: "" };
    if (!body) {
      noteInfiniteSets(outside, member.name, outside.instance(member.type));
      this.symbols.push(Object.assign(instance, { value: query.declare(member.name, sort, sorts) }));
    } else if (callsItself(model, member, body)) {
      if (!this.verified.some((known) => sameInstance(known, member, substitution)))
        throw new Unverified(member, substitution);
      this.symbols.push(Object.assign(instance, { value: query.symbol(member.name) }));
      // Outside its domain the recursion might not end, so there it has some fixed value.
      const domain = and(
        ...inputsOf(member).map(({ type }, index) =>
          hasType(outside, operands[index] ?? "", outside.instance(type)),
        ),
        precondition(application),
      );
      const value = this.whileDefining(member, () => application.inside.encode(body).value);
      const elsewhere = applyAll(query.declare("elsewhere", sort, sorts), operands);
      query.add(
        apply(
          "define-fun-rec",
          instance.value,
          bindingList(bindings),
          sort,
          domain === TRUE ? value : ite(domain, value, elsewhere),
        ),
      );
    } else {
      const encoded = application.inside.encode(body);
      this.symbols.push(
        Object.assign(instance, { value: query.define(member.name, sort, encoded.value, bindings) }),
      );
      const ensured = this.whileDefining(member, () =>
        postcondition(application, applyAll(instance.value, operands)),
      );
      instance.defined = query.define(
        `${member.name}_ok`,
        "Bool",
        and(precondition(application), encoded.defined, ensured),
        bindings,
      );
    }
    return instance;
  }
}
