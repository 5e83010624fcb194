import type { Span } from "../syntax/span";
import type { SExpression } from "./s-expression";
import { apply, type Binding, bindingList, type Sort, type Term, TRUE } from "./terms";

/** A variable whose value belongs in a counterexample. */
interface Witness {
  /** As the user wrote it. */
  name: string;
  terms: Term[];
  /** Makes source text of the terms' values, if the language has a literal for them. */
  read: (values: SExpression[]) => string | undefined;
}

/** The declarations and assumptions under which one goal is to be proved. */
export class Query {
  readonly witnesses: Witness[] = [];
  /** Restrictions that make a counterexample small enough to be read in full. Without them, it is only a guess. They play no part in a proof. */
  readonly narrowings: Term[] = [];
  /** What makes a counterexample easier to read, if it can be had. The first matters most. */
  readonly preferences: Term[] = [];
  /** Whether it has assumptions that the user merely states. They may contradict each other. */
  hasAxioms = false;
  /** The conditions that the goal takes as given. If they cannot all hold, it says nothing. */
  readonly assumptions: Term[] = [];
  /** The declarations that have gone into it. An error in one of them makes it worthless. */
  readonly declarations = new Set<Span>();
  /** The functions without a body whose contracts it takes on trust. */
  readonly trusted = new Set<string>();
  /** Why the solver may find a counterexample that is none, if it may. */
  approximation: string | undefined;
  /** It leaves cases out, or has a definition that may be unsound. So it can only lead to a counterexample. */
  cannotProve = false;
  /** Its quantifiers are instantiated only by their patterns. Z3 then gives up quickly, and finds no counterexample. */
  usesPatterns = false;
  private readonly commands: string[] = [];
  private count = 0;

  /** A new symbol that recalls a user's name. Whatever the name is, this is neither a keyword nor more than a word. */
  symbol(name: string): Term {
    return `${name
      .slice(0, 40)
      .replace(/\W/g, "_")
      .replace(/^(?![A-Za-z])/, "v")}!${this.count++}`;
  }

  declare(name: string, sort: Sort, parameters: Sort[] = []): Term {
    const symbol = this.symbol(name);
    this.add(
      parameters.length > 0
        ? apply("declare-fun", symbol, `(${parameters.join(" ")})`, sort)
        : apply("declare-const", symbol, sort),
    );
    return symbol;
  }

  declareSort(name: string): Sort {
    const symbol = this.symbol(name);
    this.add(apply("declare-sort", symbol, "0"));
    return symbol;
  }

  /** Names a term, so that using it twice does not double the text. */
  define(name: string, sort: Sort, body: Term, parameters: Binding[] = []): Term {
    const symbol = this.symbol(name);
    this.add(apply("define-fun", symbol, bindingList(parameters), sort, body));
    return symbol;
  }

  /** For what holds by construction, such as the range of a type. */
  assume(fact: Term): void {
    if (fact !== TRUE) this.add(apply("assert", fact));
  }

  /** For what holds only because the user says so. */
  postulate(axiom: Term): void {
    this.hasAxioms ||= axiom !== TRUE;
    this.assume(axiom);
  }

  add(command: string): void {
    this.commands.push(command);
  }

  /** The SMT-LIB commands that assume all this and `assertions`. */
  text(assertions: Term[]): string {
    return [...this.commands, ...assertions.map((term) => apply("assert", term))].join("\n");
  }
}
