import { allOf, and, equals, FALSE, implies, noEncoding, not, type Term, TRUE } from "../../../solver/terms";
import { type SyntaxNode, walk } from "../../../syntax/node";
import type { Span } from "../../../syntax/span";
import { writtenArguments } from "../check/expressions";
import type { FunctionSymbol, Local } from "../check/model";
import type { Branches, Clause, Expression, Loop, Procedure, ProcedureCall, Statement } from "../syntax/tree";
import { formulaOf } from "./proof-blocks";
import { join, type State } from "./state";
import { extended, type Theory, type Values } from "./theory";

export interface Goal extends Span {
  title: string;
  term: Term;
  possibility?: boolean;
  mentioned: Set<FunctionSymbol>;
  /** The variables worth showing in a counterexample. */
  shown: [name: string, term: Term][];
}

/** Runs a procedure on symbols. Paths are joined where they meet, so the terms stay linear in its size. */
export class SymbolicRun {
  readonly goals: Goal[] = [];
  /** The states that have left each enclosing statement early. */
  private readonly exits = new Map<SyntaxNode, State[]>();

  constructor(
    private readonly theory: Theory,
    private readonly procedure: Procedure,
  ) {
    const { model } = theory;
    const { parameters, requires, ensures, body } = procedure;
    if (procedure.elision) noEncoding("Something is left out");
    const locals = parameters.map((node) => model.local(node));
    const now = new Map(locals.map((local) => [local, theory.arbitrary(local)]));
    const entry = this.establish(
      requires,
      this.withAutoinvs(locals, { now, old: now, reached: TRUE, mentioned: new Set() }),
    );
    this.establish(
      ensures,
      this.forget(
        locals.filter(({ mutable }) => mutable),
        entry,
      ),
    );
    if (body)
      this.demand(
        ensures,
        this.enclosing(procedure, () => this.run(body, entry)),
        "Postcondition",
      );
  }

  private run(node: Statement, state: State): State {
    const { model } = this.theory;
    switch (node.kind) {
      case "block":
        return node.statements.reduce((before, statement) => this.run(statement, before), state);
      case "declaration":
        return node.value
          ? this.assign(model.local(node.variable), node.value, state)
          : this.forget([model.local(node.variable)], state);
      case "assignment":
        return this.assign(model.local(node.target), node.value, state);
      case "reinit":
        return this.forget(
          node.targets.map((target) => model.local(target)),
          state,
        );
      case "procedure call":
        return this.call(node, state);
      case "predicate": {
        const { text: keyword } = node.name;
        if (keyword !== "assume" && keyword !== "probe")
          this.claim(node, node.condition, state, `\`${keyword}\``, keyword === "reach");
        return keyword === "assume" || keyword === "assert"
          ? this.assume(state, () => this.theory.term(node.condition, state))
          : state;
      }
      case "forall statement":
        this.run(
          node.body,
          this.forget(
            node.variables.map((variable) => model.local(variable)),
            state,
          ),
        );
        return this.assume(state, () => formulaOf(this.theory, [node], state));
      case "branches":
        return this.branch(node, state);
      case "loop":
        return this.enclosing(node, () => this.loop(node, state));
      case "labelled statement":
        return this.enclosing(node, () => this.run(node.body, state));
      case "exit":
        this.exits.get(model.targets.get(node) ?? this.procedure)?.push(state);
        return { ...state, reached: FALSE };
      case "elision":
        return noEncoding("Something is left out");
      case "error":
        return state;
    }
  }

  /** Makes a term, and returns it with all that the state and the term mention. */
  private mentioning(state: State, make: () => Term): [Term, Set<FunctionSymbol>] {
    const mentioned = (this.theory.mentioned = new Set(state.mentioned));
    return [make(), mentioned];
  }

  private assume(state: State, make: () => Term): State {
    const [fact, mentioned] = this.mentioning(state, make);
    return {
      ...state,
      mentioned,
      reached: this.theory.query.define("reached", "Bool", and(state.reached, fact)),
    };
  }

  private assign(local: Local, value: Expression, state: State): State {
    const { theory } = this;
    const [term, mentioned] = this.mentioning(state, () => theory.term(value, state));
    return {
      ...state,
      ...extended(state, [[local, theory.query.define(local.name, theory.sortOf(local.type), term)]]),
      mentioned,
    };
  }

  private forget(locals: Local[], state: State): State {
    return this.withAutoinvs(locals, {
      ...state,
      ...extended(
        state,
        locals.map((local) => [local, this.theory.arbitrary(local)]),
      ),
    });
  }

  private withAutoinvs(locals: Local[], state: State, values: Values = state): State {
    const invariants = locals.flatMap(({ node }) => node?.autoinv ?? []);
    return invariants.length === 0
      ? state
      : this.assume(state, () => allOf(invariants.map((invariant) => this.theory.term(invariant, values))));
  }

  private claim(
    at: Span,
    condition: Expression,
    state: State,
    title: string,
    possibility = false,
    values: Values = state,
  ): void {
    const { model } = this.theory;
    const [term, mentioned] = this.mentioning(state, () => this.theory.term(condition, values));
    const shown = new Map<string, Term | undefined>();
    for (const parameter of this.procedure.parameters) {
      if (parameter.mode !== "out")
        shown.set(
          `${parameter.mode ? "old " : ""}${parameter.name.text}`,
          state.old?.get(model.local(parameter)),
        );
    }
    walk(condition, (node) => {
      const local = node.kind === "name" && values === state ? model.local(node) : undefined;
      if (local && state.now.has(local)) shown.set(local.name, state.now.get(local));
    });
    const goal = possibility ? and(state.reached, term) : implies(state.reached, term);
    this.goals.push({
      start: at.start,
      end: at.end,
      title,
      term: goal,
      possibility,
      mentioned,
      shown: [...shown] as Goal["shown"],
    });
  }

  /** Takes clauses as given. A block among them is a small proof, whose own claims are checked here. */
  private establish(clauses: Clause[], state: State): State {
    return clauses.reduce((before, clause) => {
      if (clause.content.kind === "block") this.run(clause.content, before);
      return this.learn([clause], before, before);
    }, state);
  }

  private learn(clauses: Clause[], state: State, values: Values): State {
    const formulaIn = ({ content }: Clause): Term =>
      content.kind === "block"
        ? formulaOf(this.theory, [content], values)
        : this.theory.term(content, values);
    return clauses.length === 0 ? state : this.assume(state, () => allOf(clauses.map(formulaIn)));
  }

  /** Each clause must hold, and then is forgotten. A block has been proved where it stands. */
  private demand(clauses: Clause[], state: State, title: string, at?: Span, values?: Values): void {
    clauses.reduce((before, clause) => {
      if (clause.content.kind === "block") return this.learn([clause], before, values ?? before);
      this.claim(
        at ?? clause,
        clause.content,
        before,
        at ? `${title} ${this.theory.model.code(clause.content)}` : title,
        false,
        values,
      );
      return before;
    }, state);
  }

  private branch({ cases, exhaustive, otherwise }: Branches, state: State): State {
    const { theory } = this;
    const choice = exhaustive ? undefined : theory.query.declare("choice", "Int");
    const holds = (condition: Expression | undefined): Term =>
      condition ? theory.term(condition, state) : TRUE;
    const ends = cases.map(({ condition, body }, index) =>
      this.run(
        body,
        this.assume(state, () => and(holds(condition), choice ? equals(choice, String(index)) : TRUE)),
      ),
    );
    if (!exhaustive) return join(theory, ends);
    const skipped = this.assume(state, () => not(holds(cases[0]?.condition)));
    return join(theory, [...ends, otherwise ? this.run(otherwise, skipped) : skipped]);
  }

  private enclosing(node: SyntaxNode, run: () => State): State {
    const early: State[] = [];
    this.exits.set(node, early);
    return join(this.theory, [run(), ...early]);
  }

  /** One arbitrary round stands for all. Only `exit` leads on from a loop. */
  private loop({ invariants, body }: Loop, state: State): State {
    const written = new Set<Local>();
    walk(body, (node) => {
      for (const target of targetsOf(node as Statement)) written.add(this.theory.model.local(target));
    });
    this.demand(invariants, state, "Invariant on entry");
    const round = this.establish(
      invariants,
      this.forget(
        [...written].filter((local) => state.now.has(local)),
        state,
      ),
    );
    this.demand(invariants, this.run(body, round), "Invariant maintained");
    return { ...state, reached: FALSE };
  }

  private call(node: ProcedureCall, state: State): State {
    const { theory } = this;
    const { model } = theory;
    const callee = model.procedures.get(node.name.text) as Procedure;
    if (
      !writtenArguments(
        node.arguments.map(({ value }) => value),
        callee,
      )
    )
      noEncoding("Something is left out");
    const formals = callee.parameters.map((parameter) => model.local(parameter));
    const actual = (local: Local): Expression => node.arguments[formals.indexOf(local)]?.value as Expression;
    const mentioned = (theory.mentioned = new Set(state.mentioned));
    const before = new Map(formals.map((local) => [local, theory.term(actual(local), state)]));
    const calling = { ...state, mentioned };
    this.demand(callee.requires, calling, "Precondition", node, { now: before });

    const written = formals
      .filter(({ mutable }) => mutable)
      .map((local) => [local, theory.arbitrary(local)] as const);
    const after = extended({ now: before, old: before }, written);
    const returned = {
      ...calling,
      ...extended(
        state,
        written.map(([local, term]) => [model.local(actual(local)), term]),
      ),
      mentioned,
    };
    return this.learn(
      callee.ensures,
      this.withAutoinvs(
        written.map(([local]) => local),
        returned,
        after,
      ),
      after,
    );
  }
}

function targetsOf(node: Statement): Expression[] {
  if (node.kind === "procedure call")
    return node.arguments.filter(({ mode }) => mode).map(({ value }) => value);
  return node.kind === "assignment" ? [node.target] : node.kind === "reinit" ? node.targets : [];
}
