import {
  allOf,
  and,
  apply,
  applyAll,
  type Binding,
  bindingList,
  equals,
  FALSE,
  implies,
  ite,
  noEncoding,
  or,
  quantified,
  type Term,
  TRUE,
} from "../../../solver/terms";
import { UNSETTLED } from "../../obligation";
import type { Member, Substitution } from "../check/names/symbols";
import { calleesIn, inOneCycle } from "../check/rules/call-graph";
import type { Expression } from "../syntax/tree";
import { Application } from "./applications";
import { type Encoded, type Encoder, holds, strict } from "./encoder";
import { isRevealed } from "./exports";
import { readsWithin } from "./heap";
import { descends, measureOf } from "./measures";
import { isRecursive } from "./reach";
import type { Theory } from "./theory";
import { noteStrayValues } from "./witnesses";

/** One instance of a function, as Z3 knows it. */
interface Definition {
  symbol: Term;
  /** Says of some operands that a call is well-formed. It is missing while the contract is being encoded. */
  accepts?: (operands: Term[]) => Term;
  /** Z3 is told the postcondition anew for each call. */
  isDescribedByCall?: boolean;
  /** Its body, which was not seen to be recursive, is being encoded. */
  isOpen?: boolean;
}

/** What is needed to define it. */
interface Draft {
  definition: Definition;
  application: Application;
  bindings: Binding[];
  call: Term;
}

const MAX_INSTANCES = 200;
/** With Z3's thresholds, this unfolds a recursion twice at once, and twice more if that does not help. */
const UNFOLDING_WEIGHT = 5;

/** Defines the functions that one query uses. */
export class Functions {
  private readonly symbols = new Set<Term>();
  /** The calls whose postconditions are being encoded. There a function's own call stands for its result. */
  private readonly ensuring: Application[] = [];
  /** The definitions of a recursion, which Z3 must be given together. */
  private cycle: { member: Member; heads: string[]; bodies: Term[] } | undefined;

  constructor(private readonly theory: Theory) {}

  isSymbol(symbol: Term): boolean {
    return this.symbols.has(symbol);
  }

  call(e: Encoder, member: Member, substitution: Substitution, operands: Term[]): Encoded {
    const result = this.callInAnyFrame(e, member, substitution, operands);
    if (!e.frame) return result;
    const application = new Application(this.theory, member, substitution, operands, e.ground);
    const { frame } = application.inside;
    return frame && application.clauses("reads").length > 0
      ? strict(result.value, [result], readsWithin(this.theory, e.frame, frame))
      : result;
  }

  private callInAnyFrame(e: Encoder, member: Member, substitution: Substitution, operands: Term[]): Encoded {
    const { symbol, accepts, isDescribedByCall, isOpen } = this.definitionOf(member, substitution);
    if (isOpen) noEncoding(`\`${member.name}\` is defined in terms of itself`);
    const value = applyAll(symbol, operands);
    const application = (): Application =>
      new Application(this.theory, member, substitution, operands, e.ground);
    if (isDescribedByCall) this.describe(application(), value);
    const { induction } = this.theory;
    const isInduction = induction?.members.includes(member) ?? false;
    if (accepts && !isInduction) return { value, defined: accepts(operands) };
    const isSmaller =
      induction && isInduction ? descends(e, induction.measure, measureOf(application())) : FALSE;
    const isAllowed = or(isSmaller, this.isOwnResult(member, substitution, operands));
    return { value, defined: and(application().precondition().value, isAllowed) };
  }

  postcondition(application: Application, result: Term, conditions?: Expression[]): Encoded {
    this.ensuring.push(application);
    try {
      return application.postcondition([result], conditions);
    } finally {
      this.ensuring.pop();
    }
  }

  private isOwnResult(member: Member, substitution: Substitution, operands: Term[]): Term {
    const own = this.ensuring.findLast((application) => application.member === member);
    if (
      !own ||
      this.definitionOf(member, substitution) !== this.definitionOf(member, own.inside.substitution)
    )
      return FALSE;
    if (operands.join() === own.operands.join()) return TRUE;
    this.theory.query.approximation ??= `The postcondition of \`${member.name}\` calls it with other arguments`;
    return allOf(operands.map((operand, index) => equals(operand, own.operands[index] ?? "")));
  }

  private definitionOf(member: Member, substitution: Substitution): Definition {
    const { theory } = this;
    const name = (): Definition => {
      if (this.symbols.size > MAX_INSTANCES) noEncoding("The claim uses too many functions");
      const symbol = theory.query.symbol(member.name);
      this.symbols.add(symbol);
      return { symbol };
    };
    return theory.once(member, substitution, name, (definition) => {
      const [application, bindings] = Application.general(theory, member, substitution);
      const call = applyAll(definition.symbol, application.operands);
      this.define({ definition, application, bindings, call });
    });
  }

  private define(draft: Draft): void {
    const { model, induction, module } = this.theory;
    const { application } = draft;
    const { member, node } = application;
    const required = application.clauses("requires").flatMap((condition) => calleesIn(model, condition));
    if (required.some((callee) => inOneCycle(model, callee, member)))
      noEncoding(`The precondition of \`${member.name}\` is recursive with it`);
    if (!node.body || !isRevealed(member, module)) this.defineOpaque(draft);
    else if (induction?.members.includes(member)) this.defineForInduction(draft, node.body as Expression);
    else if (isRecursive(model, member)) this.defineRecursive(draft, node.body as Expression);
    else this.definePlain(draft, node.body as Expression);
  }

  /** Nothing is known of it but its contract, and that only because the text says so. */
  private defineOpaque(draft: Draft): void {
    const { query } = this.theory;
    const { definition, application } = draft;
    const { member, node, inside } = application;
    this.declare(draft);
    noteStrayValues(inside, member.name, inside.instance(member.type));
    if (node.body) query.approximation ??= `Its module does not reveal the body of \`${member.name}\``;
    else this.theory.noteUnknown(member);
    definition.accepts = this.predicate(draft, "requires", application.precondition().value);
    if (application.clauses("ensures").length > 0) query.trusted.add(member.name);
    if (query.usesPatterns) query.postulate(this.forAllCalls(draft, this.contract(application, draft.call)));
    else definition.isDescribedByCall = true;
  }

  /** Z3 finds no counterexample under a quantified contract. */
  private describe(application: Application, call: Term): void {
    const { query } = this.theory;
    const { member, inside } = application;
    const own = this.ensuring.findLast((other) => other.member === member);
    if (own?.operands.join() === application.operands.join()) return;
    if (!own && inside.ground) query.postulate(this.contract(application, call));
    else if (own || this.contract(application, call) !== TRUE)
      query.approximation ??= `Z3 is not told what \`${member.name}\` ensures of every call`;
  }

  /** By the time that a call is reached, all smaller ones are known to end and to meet their contracts. */
  private defineForInduction(draft: Draft, body: Expression): void {
    const { model, query, induction } = this.theory;
    const { application, call } = draft;
    const { member, inside } = application;
    this.declare(draft);
    if (!induction || !isRecursive(model, member)) return;
    const isSmaller = and(
      application.isInDomain(),
      descends(inside, induction.measure, measureOf(application)),
    );
    const ensured = this.postcondition(application, call, induction.conditions).value;
    query.assume(this.forAllCalls(draft, implies(isSmaller, ensured)));
    const unfolded = implies(isSmaller, equals(call, inside.encode(body).value));
    query.assume(this.forAllCalls(draft, unfolded, UNFOLDING_WEIGHT));
  }

  /** Outside its domain the recursion might not end, so nothing is said of it there. */
  private defineRecursive(draft: Draft, body: Expression): void {
    const { query } = this.theory;
    const { definition, application, bindings, call } = draft;
    const { member, inside } = application;
    if (!this.theory.isProved(member)) {
      const doubt = `Fixity cannot show that \`${member.name}\` is well-formed, ends and meets its contract, so its definition might prove anything`;
      if (query.usesPatterns) noEncoding(doubt);
      query.cannotProve = true;
      query.approximation = doubt;
    }
    definition.accepts = this.predicate(draft, "requires", application.precondition().value);
    const domain = application.isInDomain();
    if (query.usesPatterns) {
      this.declare(draft);
      const unfolded = implies(domain, equals(call, inside.encode(body).value));
      query.assume(this.forAllCalls(draft, unfolded, UNFOLDING_WEIGHT));
      query.assume(this.forAllCalls(draft, this.contract(application, call)));
      return;
    }
    // Z3 has been seen to offer models that its own recursive definitions refute.
    query.approximation ??= UNSETTLED;
    const sort = inside.sortOf(member.type);
    const elsewhere = query.declare(
      "elsewhere",
      sort,
      bindings.map((binding) => binding.sort),
    );
    this.inCycle(member, apply(definition.symbol, bindingList(bindings), sort), () =>
      ite(domain, inside.encode(body).value, applyAll(elsewhere, application.operands)),
    );
  }

  private inCycle(member: Member, head: string, encode: () => Term): void {
    const outer = this.cycle;
    const cycle =
      outer && inOneCycle(this.theory.model, outer.member, member)
        ? outer
        : { member, heads: [], bodies: [] };
    this.cycle = cycle;
    const body = encode();
    cycle.heads.push(head);
    cycle.bodies.push(body);
    this.cycle = outer;
    if (cycle !== outer)
      this.theory.query.add(
        apply("define-funs-rec", `(${cycle.heads.join(" ")})`, `(${cycle.bodies.join(" ")})`),
      );
  }

  /** Unless it is known to be correct for all arguments, each call must show that it is for its own. */
  private definePlain(draft: Draft, body: Expression): void {
    const { query } = this.theory;
    const { definition, application, bindings, call } = draft;
    const { member, inside } = application;
    definition.isOpen = true;
    const encoded = inside.encode(body);
    definition.isOpen = false;
    if (query.usesPatterns) {
      this.declare(draft);
      query.assume(this.forAllCalls(draft, equals(call, encoded.value)));
    } else {
      const sort = inside.sortOf(member.type);
      query.add(apply("define-fun", definition.symbol, bindingList(bindings), sort, encoded.value));
    }
    const required = application.precondition();
    const ensured = this.postcondition(application, call);
    const isCorrect = and(required.defined, application.headerIsDefined(), encoded.defined, holds(ensured));
    const isProved = query.usesPatterns && isCorrect !== TRUE && this.theory.isProved(member);
    definition.accepts = this.predicate(draft, "ok", and(required.value, isProved ? TRUE : isCorrect));
    if (isProved) query.assume(this.forAllCalls(draft, implies(application.isInDomain(), ensured.value)));
  }

  private contract(application: Application, call: Term): Term {
    return implies(application.isInDomain(), this.postcondition(application, call).value);
  }

  private declare({ definition, application: { member, inside }, bindings }: Draft): void {
    const sorts = bindings.map(({ sort }) => sort);
    const result = inside.sortOf(member.type);
    this.theory.query.add(apply("declare-fun", definition.symbol, `(${sorts.join(" ")})`, result));
    this.theory.collections.compareArguments(definition.symbol, sorts);
  }

  private predicate(
    { application, bindings }: Draft,
    suffix: string,
    body: Term,
  ): (operands: Term[]) => Term {
    if (body === TRUE) return () => TRUE;
    const symbol = this.theory.query.define(`${application.member.name}_${suffix}`, "Bool", body, bindings);
    return (operands) => applyAll(symbol, operands);
  }

  private forAllCalls({ bindings, call }: Draft, fact: Term, weight?: number): Term {
    return quantified("forall", bindings, fact, [[call]], weight);
  }
}
