import { allOf, and, FALSE, implies, ite, not, or, type Term, TRUE } from "../../../solver/terms";
import type { Local } from "../check/names/symbols";
import { BOOL } from "../check/types";
import type { Assertion, Expression, Guard, Initializer, Statement } from "../syntax/tree";
import { destructure, match, shared } from "./binders";
import { type Encoded, type Encoder, holds } from "./encoder";
import { encodeLemmaCall } from "./lemmas";

interface State {
  e: Encoder;
  /** When a run gets here, with all that is known by then. */
  path: Term;
}

/** Runs statements on terms instead of values, and collects what must hold on the way. It follows no loop, and no heap. */
export class Execution {
  protected state: State;
  private readonly checks: Term[] = [];

  constructor(e: Encoder) {
    this.state = { e, path: TRUE };
  }

  /** Sees the variables as they are now. */
  get e(): Encoder {
    return this.state.e;
  }

  /** Says that no check has failed. */
  get goal(): Term {
    return allOf(this.checks);
  }

  run(node: Statement): void {
    switch (node.kind) {
      case "block":
        for (const statement of node.statements) this.run(statement);
        break;
      case "labelled statement":
        if (node.body) this.run(node.body);
        break;
      case "variables":
        this.assign(
          node,
          node.variables.map((variable) => this.e.model.local(variable)),
          node.initializer,
        );
        break;
      case "assignment":
        this.assign(
          node,
          node.targets.map((target) => this.variableAt(target)),
          node,
        );
        break;
      case "destructuring": {
        const { bound, defined } = destructure(this.e, [node.pattern], [node.value]);
        this.requireDefined(defined);
        this.set(bound);
        break;
      }
      case "if statement":
        this.branch([
          { enter: () => this.guard(node.condition), body: [node.then] },
          { enter: () => TRUE, body: node.else ? [node.else] : [] },
        ]);
        break;
      case "match statement": {
        const subject = this.evaluate(shared(this.e, node.subject, "subject"));
        const cases = node.cases.map(({ pattern, body }) => {
          const enter = (): Term => {
            const { matches, typed, defined, bound } = match(
              this.e,
              pattern,
              subject,
              this.e.typeOf(node.subject),
            );
            this.requireDefined(and(defined, implies(matches, typed)));
            this.set(bound);
            return matches;
          };
          return { enter, body };
        });
        this.branch(cases);
        break;
      }
      case "assertion":
        this.assertion(node);
        break;
      case "call statement":
        this.call(node.call);
        break;
      case "reveal":
        break;
      default:
        this.e.refuse(node);
    }
  }

  protected assign(node: Statement, targets: Local[], initializer: Initializer | undefined): void {
    const { e } = this;
    if (initializer?.binder !== ":=" || initializer.values.length !== targets.length) return e.refuse(node);
    // Dafny takes one variable on the left twice only with equal values.
    if (new Set(targets).size < targets.length) return e.refuse(node);
    const bound = targets.map((local, index): [Local, Term] => {
      const value = this.evaluate(e.encodeAs(initializer.values[index] as Expression, local.type));
      return [local, e.named(local.name, local.type, value)];
    });
    this.set(bound);
  }

  protected guard(node: Guard): Term {
    return node.kind === "binding guard" ? this.e.refuse(node) : this.evaluate(this.e.encode(node));
  }

  protected assertion(node: Assertion): void {
    if (node.name.type !== "assert" || node.proof) this.e.refuse(node);
    this.require(holds(this.e.encode(node.condition)));
  }

  protected call(node: Expression): void {
    this.evaluate(encodeLemmaCall(this.e, node));
  }

  protected requireDefined(defined: Term): void {
    this.require(defined);
  }

  protected require(condition: Term): void {
    this.checks.push(implies(this.state.path, condition));
  }

  protected assume(condition: Term): void {
    const { e, path } = this.state;
    this.state = { e, path: e.named("path", BOOL, and(path, condition)) };
  }

  protected set(bound: Iterable<readonly [Local, Term]>): void {
    this.state = { ...this.state, e: this.e.with(bound) };
  }

  protected evaluate({ value, defined }: Encoded): Term {
    this.requireDefined(defined);
    return value;
  }

  /** Takes the first case whose condition holds. Some must. */
  protected branch(cases: { enter: () => Term; body: Statement[] }[]): void {
    const before = this.state;
    const ends: State[] = [];
    for (const { enter, body } of cases) {
      const condition = enter();
      const rest = { e: before.e, path: this.state.path };
      this.assume(condition);
      for (const statement of body) this.run(statement);
      ends.push(this.state);
      this.state = rest;
      this.assume(not(condition));
    }
    this.require(FALSE);
    this.state = join(before.e, ends);
  }

  private variableAt(target: Expression): Local {
    const meaning = this.e.model.meanings.get(target);
    return meaning?.is === "local" ? meaning.local : this.e.refuse(target);
  }
}

/** Goes on from states of which a run reaches at most one. */
function join(e: Encoder, states: State[]): State {
  const values = Array.from(e.values, ([key, before]) => {
    const terms = states.map((state) => state.e.values.get(key) ?? before);
    const merged = states.reduceRight(
      (rest, { path }, index) => ite(path, terms[index] ?? "", rest),
      terms.at(-1) ?? before,
    );
    return [key, key === "this" || merged === before ? before : e.named(key.name, key.type, merged)] as const;
  });
  return { e: e.withOnly(values), path: e.named("path", BOOL, or(...states.map(({ path }) => path))) };
}
