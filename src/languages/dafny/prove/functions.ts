import {
  allOf,
  and,
  apply,
  applyAll,
  bindingList,
  equals,
  FALSE,
  implies,
  ite,
  noEncoding,
  not,
  or,
  type Sort,
  type Term,
  TRUE,
} from "../../../solver/terms";
import type { Model } from "../check/model";
import { calleesIn, isRecursiveWith } from "../check/recursion";
import type { Local, Member, Substitution } from "../check/symbols";
import { declared, identical, shape, type Type } from "../check/types";
import { clauseExpressions, type Expression, type FunctionDeclaration } from "../syntax/tree";
import { hasType } from "./constraints";
import { type Encoded, Encoder, type Theory, total } from "./encoder";
import { isVariant, sameShape } from "./sorts";

/** One instance of a function, with terms for its receiver and parameters. */
interface Application {
  member: Member;
  node: FunctionDeclaration;
  /** Sees the parameters. */
  inside: Encoder;
}

/** A recursive function that has yet to be shown to terminate. Its definition could prove anything. */
export class Unverified extends Error {
  constructor(
    readonly member: Member,
    readonly substitution: Substitution,
  ) {
    super();
  }
}

export interface Instance {
  member: Member;
  substitution: Substitution;
}

function sameInstance(a: Instance, member: Member, substitution: Substitution): boolean {
  return (
    a.member === member &&
    [...substitution].every(([parameter, type]) => identical(type, a.substitution.get(parameter) ?? type))
  );
}

const MAX_INSTANCES = 200;

/** Defines the functions that one query uses. */
export class Functions {
  private readonly symbols: (Instance & { value: Term; defined?: Term })[] = [];
  private readonly opaques = new Map<string, Term>();
  private unfolding = false;
  private readonly defining = new Set<Member>();
  /** While a function is being verified: its measure on entry, which its recursive calls must be below. */
  private verifying?: { member: Member; measure: Encoded[] };

  /** @param verified The recursive functions that are known to terminate and to meet their contracts. */
  constructor(private readonly verified: Instance[]) {}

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
    if (this.defining.has(member)) return { value, defined: allowed };
    if (!e.ground)
      query.approximation ??= `Z3 is not told what \`${member.name}\` ensures inside a quantifier or another function`;
    else {
      // The operands have their types only where the call is well-formed, so the fact says so.
      const typed = allOf(
        inputsOf(member).map(({ type }, index) =>
          hasType(e, operands[index] ?? "", application.inside.instance(type)),
        ),
      );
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
  correctness(theory: Theory, { member, substitution }: Instance): Term {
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
    this.verifying = { member, measure: measureOf(application) };
    const body = application.inside.encode(application.node.body as Expression);
    const result = applyAll(symbol, operands);
    const ensured = this.whileDefining(member, () => postcondition(application, result));
    return implies(
      precondition(application),
      and(body.defined, implies(equals(result, body.value), ensured)),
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
    const [sort, sorts] = [outside.sortOf(member.type), bindings.map((binding) => binding.sort)];
    if (this.symbols.length > MAX_INSTANCES) noEncoding("The claim uses too many functions");
    const instance: Functions["symbols"][number] = { member, substitution, value: "" };
    if (!body) {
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

/** The receiver, if there is one, and the parameters. */
function inputsOf({ isStatic, owner, parameters }: Member): Pick<Local, "name" | "type">[] {
  return isStatic || !owner ? parameters : [{ name: "this", type: declared(owner) }, ...parameters];
}

function applied(
  theory: Theory,
  member: Member,
  substitution: Substitution,
  operands: Term[],
  ground: boolean,
): Application {
  const node = member.node as FunctionDeclaration;
  const clauses = "clauses" in node ? node.clauses : [];
  if (member.flavour || clauseExpressions(clauses, "reads").length > 0 || member.owner?.form === "trait") {
    noEncoding(`Fixity gives Z3 only plain functions, and \`${member.name}\` is not one`);
  }
  const keys: (Local | "this")[] = member.isStatic ? member.parameters : ["this", ...member.parameters];
  return {
    member,
    node,
    inside: new Encoder(
      theory,
      new Map(keys.map((key, index) => [key, operands[index] ?? ""])),
      substitution,
      ground,
    ),
  };
}

function holds(e: Encoder, conditions: Expression[]): Term {
  return allOf(
    conditions.map((condition) => e.encode(condition)).flatMap(({ defined, value }) => [defined, value]),
  );
}

function precondition({ node, inside }: Application): Term {
  return holds(inside, clauseExpressions(node.clauses, "requires"));
}

function postcondition({ member, node, inside }: Application, result: Term): Term {
  const after = inside.with(member.results.map((local) => [local, result]));
  return and(
    hasType(inside, result, inside.instance(member.type)),
    holds(after, clauseExpressions(node.clauses, "ensures")),
  );
}

function callsItself(model: Model, member: Member, body: Expression): boolean {
  const callees = calleesIn(model, body).filter((callee) => isRecursiveWith(model, callee, member));
  const other = callees.find((callee) => callee !== member);
  if (other)
    noEncoding(
      `\`${member.name}\` and \`${other.name}\` call each other, and Fixity cannot show that this ends`,
    );
  return callees.length > 0;
}

type Measured = Encoded & { type: Type };

/** The `decreases` clause, or else the parameters. */
function measureOf({ member, node, inside }: Application): Measured[] {
  const written = clauseExpressions(node.clauses, "decreases");
  if (written.length > 0)
    return written.map((part) => ({ ...inside.encode(part), type: inside.typeOf(part) }));
  return inputsOf(member).map(({ type }, index) => ({
    ...total([...inside.values.values()][index] ?? ""),
    type: inside.instance(type),
  }));
}

/** Says that a call's measure is lexicographically below `before`. */
function descends(before: Encoded[], call: Application): Term {
  return measureOf(call).reduceRight((rest, { value, type }, index) => {
    const last = before[index]?.value ?? "";
    return or(isBelow(call.inside, value, last, type), and(equals(value, last), rest));
  }, FALSE);
}

/** A well-founded order on a type. Where Fixity knows none, nothing is below anything. */
function isBelow(e: Encoder, next: Term, last: Term, type: Type, depth = 2): Term {
  const known = shape(type);
  if (known.tag === "int" || known.tag === "char") return and(apply("<", next, last), apply("<=", "0", last));
  if (known.tag === "bv") return apply("bvult", next, last);
  if (known.tag === "bool") return and(not(next), last);
  if (known.tag === "seq") return apply("<", apply("seq.len", next), apply("seq.len", last));
  if (known.symbol?.form !== "datatype" || depth === 0) return FALSE;
  const inside = e.theory.sorts
    .variantsOf(known)
    .flatMap((variant) =>
      variant.fields
        .filter((field) => sameShape(field.type, known))
        .map(({ selector }) =>
          and(
            isVariant(variant, last),
            or(
              equals(next, apply(selector, last)),
              isBelow(e, next, apply(selector, last), known, depth - 1),
            ),
          ),
        ),
    );
  return or(...inside);
}
