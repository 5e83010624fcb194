import { allOf, and, FALSE, implies, NoEncoding, quantified, type Term, TRUE } from "../../../solver/terms";
import { walk } from "../../../syntax/node";
import type { Local } from "../check/names/symbols";
import type { ComparisonName } from "../syntax/operators";
import type {
  Assertion,
  Calculation,
  Expression,
  Guard,
  Initializer,
  Statement,
  Variable,
} from "../syntax/tree";
import { clauseExpressions } from "../syntax/tree";
import { conjunction } from "./applications";
import { bind, openScope } from "./binders";
import { hasType } from "./constraints";
import type { Encoder } from "./encoder";
import { assumeLemma, calledLemma, factOf, lemmaApplied } from "./lemmas";
import { relation } from "./operators";
import { Execution } from "./statements";

/**
 * Reads a lemma's body as hints for Z3. What it asserts must be shown, and is then known. Nothing that it assumes is, and what
 * cannot be followed is passed over. So the goal implies the conclusion, whatever the body says.
 */
export class Hints extends Execution {
  /** @param conclusion What must hold where the body ends. */
  constructor(
    e: Encoder,
    private readonly conclusion: (e: Encoder) => Term,
  ) {
    super(e);
  }

  follow(body: Statement, results: Local[]): Term {
    this.forget(results);
    this.run(body);
    this.conclude();
    return this.goal;
  }

  override run(node: Statement): void {
    const before = this.state;
    try {
      if (node.kind === "return") this.leave(node.values);
      else if (node.kind === "calculation") this.calculate(node);
      else if (node.kind === "forall statement") this.generalize(node);
      else if (node.kind === "guarded cases" && node.name.type === "if")
        this.branch(node.cases.map(({ condition, body }) => ({ enter: () => this.guard(condition), body })));
      else super.run(node);
    } catch (thrown) {
      if (!(thrown instanceof NoEncoding)) throw thrown;
      this.state = before;
      this.forget(this.assignedIn(node));
    }
  }

  /** A hint that is ill-formed is still some formula, and only helps if it can be shown. */
  protected override requireDefined(): void {
    return undefined;
  }

  protected override assign(node: Statement, targets: Local[], initializer: Initializer | undefined): void {
    const [first] = initializer?.values ?? [];
    if (first && initializer?.binder === ":|") {
      const bindings = targets.map((local) => this.e.variable(local));
      const inner = this.e.with(
        targets.map((local, index) => [local, bindings[index]?.symbol ?? ""]),
        false,
      );
      this.require(quantified("exists", bindings, this.suits(inner, targets, first)));
      this.forget(targets);
      this.assume(this.suits(this.e, targets, first));
    } else if (first && calledLemma(this.e, first)) {
      const { application } = lemmaApplied(this.e, first);
      this.assume(factOf(application, this.forget(targets)));
    } else super.assign(node, targets, initializer);
  }

  protected override guard(node: Guard): Term {
    if (node.kind === "wildcard") return this.e.theory.query.declare("either", "Bool");
    if (node.kind !== "binding guard") return super.guard(node);
    const { inner, admits, bindings } = bind(this.e, node.variables);
    const exists = quantified("exists", bindings, and(admits, inner.encode(node.condition).value));
    const locals = node.variables.map((variable) => this.e.model.local(variable));
    this.forget(locals);
    this.assume(implies(exists, this.suits(this.e, locals, node.condition)));
    return exists;
  }

  protected override assertion({ name, condition, proof }: Assertion): void {
    if (name.type === "assert") this.establish(this.e.encode(condition).value, proof ? [proof] : []);
  }

  protected override call(node: Expression): void {
    this.assume(factOf(lemmaApplied(this.e, node).application));
  }

  private conclude(): void {
    this.require(this.conclusion(this.e));
    this.state = { e: this.e, path: FALSE };
  }

  private leave(values: Expression[]): void {
    const results = this.e.member?.results ?? [];
    this.set(values.map((value, index) => [results[index] as Local, this.e.encode(value).value]));
    this.conclude();
  }

  /** What the proof has come to know on the way is forgotten. */
  private establish(fact: Term, proof: Statement[], given = TRUE): void {
    const before = this.state;
    this.assume(given);
    for (const statement of proof) this.run(statement);
    this.require(fact);
    this.state = before;
    this.assume(implies(given, fact));
  }

  private calculate({ main, steps }: Calculation): void {
    const lines = steps.map(({ line }) => this.e.encode(line).value);
    for (const [index, { line, next = main, hints }] of steps.slice(0, -1).entries()) {
      const [left, right] = lines.slice(index) as [Term, Term];
      const symbol = next?.symbol.text ?? "==";
      if (symbol === "==>") this.establish(right, hints, left);
      else if (symbol === "<==") this.establish(left, hints, right);
      else
        this.establish(relation(this.e, RELATIONS[symbol] ?? this.e.refuse(line), line, left, right), hints);
    }
  }

  /** Shows the `ensures` clauses for arbitrary values, and then knows them for all. */
  private generalize(node: Extract<Statement, { kind: "forall statement" }>): void {
    const { variables, clauses, body } = node;
    const conditions = clauseExpressions(clauses, "ensures");
    if (conditions.length === 0) return this.assumeCalledLemmas(node);
    const before = this.state;
    this.enterScope(variables);
    this.establish(conjunction(this.e, conditions).value, body ? [body] : []);
    this.state = before;
    const { inner, admits, bindings } = bind(this.e, variables);
    this.assume(quantified("forall", bindings, implies(admits, conjunction(inner, conditions).value)));
  }

  private enterScope(variables: Variable[]): void {
    const { e } = this;
    const types: Term[] = [];
    const termFor = (local: Local): Term => {
      const term = e.theory.query.declare(local.name, e.sortOf(local.type));
      types.push(hasType(e, term, e.instance(local.type)));
      return term;
    };
    const { inner, admits } = openScope(e, variables, termFor, true);
    this.state = { ...this.state, e: inner };
    this.assume(and(...types, admits));
  }

  private assumeCalledLemmas(root: Statement): void {
    const { e } = this;
    walk(root, (node) => {
      const use = calledLemma(e, node as Expression);
      if (use) assumeLemma(e.theory, use.member, e.instances(use.substitution));
    });
  }

  private suits(e: Encoder, locals: Local[], condition: Expression): Term {
    const types = locals.map((local) => hasType(e, e.values.get(local) ?? "", e.instance(local.type)));
    return and(allOf(types), e.encode(condition).value);
  }

  /** Gives the variables values of which nothing is known. */
  private forget(locals: Local[]): Term[] {
    const { e } = this;
    const terms = locals.map(({ name, type }) => e.theory.query.declare(name, e.sortOf(type)));
    this.set(locals.map((local, index) => [local, terms[index] ?? ""]));
    return terms;
  }

  private assignedIn(root: Statement): Local[] {
    const { model, values } = this.e;
    const locals = new Set<Local>();
    walk(root, (part) => {
      const node = part as Statement;
      for (const target of node.kind === "assignment" ? node.targets : []) {
        const meaning = model.meanings.get(target);
        if (meaning?.is === "local" && values.has(meaning.local)) locals.add(meaning.local);
      }
    });
    return [...locals];
  }
}

const RELATIONS: Record<string, ComparisonName | undefined> = {
  "==": "equal",
  "<==>": "equal",
  "!=": "unequal",
  "<": "less",
  "<=": "atMost",
  ">": "greater",
  ">=": "atLeast",
};
