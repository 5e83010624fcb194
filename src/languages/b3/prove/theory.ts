import type { Query } from "../../../solver/query";
import { readInteger } from "../../../solver/s-expression";
import {
  apply,
  applyAll,
  type Binding,
  ite,
  noEncoding,
  quantified,
  type Sort,
  type Term,
} from "../../../solver/terms";
import { foldOperators } from "../../../syntax/fold";
import { writtenArguments } from "../check/expressions";
import type { FunctionSymbol, Local, Model } from "../check/model";
import { nameOf, type Type } from "../check/types";
import { NUMBER } from "../syntax/lexer";
import type { Call, Expression, Form, FunctionDeclaration } from "../syntax/tree";
import { encodeOperator } from "./operators";

/** The terms of the variables, now and as `old` sees them. */
export interface Values {
  now: ReadonlyMap<Local, Term>;
  old?: ReadonlyMap<Local, Term>;
}

export function extended(values: Values, bindings: Iterable<readonly [Local, Term]>): Values {
  return { ...values, now: new Map([...values.now, ...bindings]) };
}

/** Turns B3 expressions into terms of one query, and declares what they use. */
export class Theory {
  readonly functions = new Map<FunctionSymbol, Term>();
  /** The functions that have been mentioned since this was last replaced. They decide which axioms apply. */
  mentioned = new Set<FunctionSymbol>();
  /** The operands of each call that depends on no bound variable. */
  readonly groundCalls = new Map<FunctionSymbol, Term[][]>();
  /** The functions that are also called on a bound variable. */
  readonly calledUnderBinder = new Set<FunctionSymbol>();
  /** Whether a bound variable has a type that the text declares, which may limit how many values that has. */
  bindsDeclaredType = false;
  private readonly boundSymbols = new Set<Term>();
  private readonly sorts = new Map(Object.entries({ int: "Int", bool: "Bool" }));
  private readonly literals = new Map<string, Term>();

  constructor(
    readonly model: Model,
    readonly query: Query,
  ) {}

  sortOf(type: Type): Sort {
    const name = nameOf(type);
    return cached(this.sorts, name, () => this.query.declareSort(name));
  }

  functionOf(symbol: FunctionSymbol): Term {
    this.mentioned.add(symbol);
    if (symbol.node) this.query.declarations.add(symbol.node);
    return cached(this.functions, symbol, () =>
      this.query.declare(
        symbol.name,
        this.sortOf(symbol.result),
        symbol.parameters.map((type) => this.sortOf(type)),
      ),
    );
  }

  /** A variable that may have any value. */
  arbitrary({ name, type }: Local): Term {
    return this.query.declare(name, this.sortOf(type));
  }

  /** Asks for a term's value in any counterexample. */
  witness(name: string, term: Term): void {
    this.query.witnesses.push({
      name,
      terms: [term],
      read: ([value]) => (value === "true" || value === "false" ? value : readInteger(value)?.toString()),
    });
  }

  /** SMT variables for some of B3's. */
  bind(values: Values, locals: Local[]): [Values, Binding[]] {
    const bindings = locals.map(({ name, type }) => ({
      symbol: this.query.symbol(name),
      sort: this.sortOf(type),
    }));
    for (const { symbol, sort } of bindings) {
      this.boundSymbols.add(symbol);
      this.bindsDeclaredType ||= sort !== "Int" && sort !== "Bool";
    }
    return [
      extended(
        values,
        locals.map((local, index) => [local, (bindings[index] as Binding).symbol]),
      ),
      bindings,
    ];
  }

  term(root: Expression, values: Values): Term {
    return foldOperators<Form, Term>(root, {
      leaf: (node) => this.form(node, values),
      combine: (node, operands) => encodeOperator(node, operands),
    });
  }

  private call(node: Call, values: Values): Term {
    const callee = this.model.callee(node);
    if (!writtenArguments(node.arguments, callee.node?.kind === "function" ? callee.node : {}))
      noEncoding("Something is left out");
    const operands = node.arguments.map((value) => this.term(value, values));
    if (callee.role !== "function" || isConstructor(callee.node)) this.noteCall(callee, operands);
    return applyAll(this.functionOf(callee), operands);
  }

  private noteCall(callee: FunctionSymbol, operands: Term[]): void {
    const symbols = operands.join(" ").split(/[\s()]+/);
    if (symbols.some((symbol) => this.boundSymbols.has(symbol))) this.calledUnderBinder.add(callee);
    else this.groundCalls.set(callee, [...(this.groundCalls.get(callee) ?? []), operands]);
  }

  private form(node: Expression, values: Values): Term {
    const { model } = this;
    switch (node.kind) {
      case "literal":
        return node.name.type === NUMBER ? String(BigInt(node.name.text)) : node.name.text;
      case "custom literal":
        return cached(this.literals, `${node.name.text}:${node.type.text}`, () =>
          this.query.declare(node.name.text, this.sortOf(node.type.text)),
        );
      case "name":
        return values.now.get(model.local(node)) as Term;
      case "old":
        return values.old?.get(model.local(node)) as Term;
      case "call":
        return this.call(node, values);
      case "if":
        return ite(
          this.term(node.condition, values),
          this.term(node.then, values),
          this.term(node.else, values),
        );
      case "let": {
        const [inner, [binding]] = this.bind(values, [model.local(node.variable)]);
        return apply(
          "let",
          `((${binding?.symbol ?? ""} ${this.term(node.value, values)}))`,
          this.term(node.body, inner),
        );
      }
      case "quantifier": {
        const [inner, bindings] = this.bind(
          values,
          node.variables.map((variable) => model.local(variable)),
        );
        // Z3 takes only calls as patterns. Leaving a pattern out changes no meaning.
        const usable = node.patterns.filter(({ terms }) => terms.every(({ kind }) => kind === "call"));
        const patterns = usable.map(({ terms }) => terms.map((term) => this.term(term, inner)));
        return quantified(
          node.name.text as "forall" | "exists",
          bindings,
          this.term(node.body, inner),
          patterns,
        );
      }
      case "elision":
        return noEncoding("Something is left out");
      case "labelled":
        return this.term(node.body, values);
      default:
        throw new Error(`A ${node.kind} cannot be encoded`);
    }
  }
}

/** Whether it has an injective parameter or a tag. */
export function isConstructor(node: FunctionSymbol["node"]): node is FunctionDeclaration {
  return (
    node?.kind === "function" && (!!node.tagger || node.parameters.some(({ mode }) => mode === "injective"))
  );
}

function cached<Key>(table: Map<Key, string>, key: Key, make: () => string): string {
  const value = table.get(key) ?? make();
  table.set(key, value);
  return value;
}
