// B3 reserves no words, so at the top level the tokens after a word decide whether it begins a statement.
import { isError } from "../../../syntax/diagnostic";
import type { Role, Step } from "../../../syntax/document";
import { countWhile } from "../../../syntax/span";
import { atMargin, END, NAME } from "../../../syntax/token";
import { atExpression } from "./expressions";
import { OPERATORS } from "./operators";
import type { Parser } from "./parser";
import { clause, listedStatement } from "./statements";
import { isExpression, type Item, type Let } from "./tree";

const CLAUSES = new Set(["requires", "ensures", "invariant", "when"]);
const BEFORE_EXPRESSION = new Set([...CLAUSES, "check", "assert", "assume", "reach", "probe"]);
const BEFORE_NAME = new Set(["var", "reinit"]);

const ROLES: Record<string, Role | undefined> = {
  check: "assertion",
  assert: "assertion",
  assume: "assumption",
  requires: "assumption",
  when: "assumption",
};

/** Reads the statements, clauses and bare expressions of one document. */
export class TopLevelCode {
  private declared: Map<string, string> | undefined;
  /** The `val`s before this token are known to be statements. */
  private statementsUntil = 0;

  constructor(private readonly p: Parser) {}

  /** An assignment counts too: nothing else has `:=` after a name. */
  atKeyword(): boolean {
    const { p } = this;
    const { text } = p.token;
    const next = p.peek();
    if (!p.at(NAME)) return false;
    if (next.type === ":=") return true;
    if (!BEFORE_EXPRESSION.has(text) && !BEFORE_NAME.has(text)) return false;
    if (atMargin(next) || (next.type === NAME && OPERATORS.infix.has(next.text))) return false;
    if (BEFORE_NAME.has(text)) return next.type === NAME;
    if (next.type === "(" && this.declarationOf(text) === "function") return false;
    return next.type === "{" || p.lookAhead(() => p.accept(NAME) && atExpression(p));
  }

  read(): Item {
    const { p } = this;
    if (CLAUSES.has(p.token.text) && p.peek().type !== ":=" && this.atKeyword()) return clause(p, "top");
    const isStatement = this.atBinding() ? !this.atLet() : this.atStatement();
    return isStatement ? listedStatement(p, "top") : p.expression("top");
  }

  private atStatement(): boolean {
    const { p } = this;
    if (p.at("{") || this.atKeyword()) return true;
    if (!p.at(NAME)) return false;
    const next = p.peek();
    if (next.type === ":") return p.peek(2).type === "{" || (p.atWord("loop", 2) && this.opensLoop(3));
    switch (p.token.text) {
      case "loop":
        return this.opensLoop(1);
      case "choose":
        return next.type === "{";
      case "return":
        return next.layout !== "inline" || next.type === END;
      case "if":
        return p.atWord("case", 1) || this.blockFollows(() => p.expression());
      case "forall":
        return next.type === NAME && this.blockFollows(() => p.list(() => p.variable("typed")));
      default:
        return next.type === "(" && this.atProcedureCall();
    }
  }

  private opensLoop(ahead: number): boolean {
    return this.p.peek(ahead).type === "{" || this.p.atWord("invariant", ahead);
  }

  private blockFollows(readHead: () => unknown): boolean {
    const { p } = this;
    return p.lookAhead(() => {
      p.advance();
      readHead();
      return p.at("{");
    });
  }

  private atProcedureCall(): boolean {
    const { p } = this;
    const declaration = this.declarationOf(p.token.text);
    if (declaration) return declaration === "procedure";
    for (let ahead = 2; p.peek(ahead).type !== END && !atMargin(p.peek(ahead)); ahead++) {
      const isMode = p.atWord("inout", ahead) || p.atWord("out", ahead);
      if (isMode && p.peek(ahead + 1).type === NAME && [",", ")"].includes(p.peek(ahead + 2).type))
        return true;
      if (p.peek(ahead).type === ")" && p.peek(ahead + 1).type === NAME) break;
    }
    return false;
  }

  /** `function` or `procedure`, wherever in the text the name is declared. A function goes first. */
  private declarationOf(name: string): string | undefined {
    if (!this.declared) {
      this.declared = new Map();
      for (const [index, { text }] of this.p.tokens.entries()) {
        const declaredName = this.p.tokenAt(index + 1).text;
        if (text === "function" || (text === "procedure" && !this.declared.has(declaredName)))
          this.declared.set(declaredName, text);
      }
    }
    return this.declared.get(name);
  }

  private atBinding(): boolean {
    const { p } = this;
    return p.atWord("val") && p.peek().type === NAME && [":=", ":", "autoinv"].includes(p.peek(2).text);
  }

  /** `val`s that end in an expression are one let. Below them, only a sound expression counts. */
  private atLet(): boolean {
    const { p } = this;
    if (p.index < this.statementsUntil) return false;
    return p.lookAhead(() => {
      const before = p.problems.length;
      let hasValues = true;
      while (hasValues && this.atBinding()) {
        p.advance();
        p.variable("perhaps typed");
        hasValues = p.accept(":=");
        if (hasValues) p.expression();
      }
      this.statementsUntil = p.index;
      if (!hasValues || p.at(END)) return false;
      const isBelow = p.token.layout !== "inline";
      if (!atExpression(p)) return !isBelow;
      if (this.atStatement() || p.atDeclaration()) return false;
      if (isBelow) p.expression("top");
      return !isBelow || !p.problems.slice(before).some(isError);
    });
  }
}

export function stepsOf(item: Item, p: Parser): Step[] {
  if (item.kind === "predicate") return [{ role: ROLES[item.name.text] ?? "clause", node: item.condition }];
  if (item.kind === "clause") {
    const role = item.content.kind === "block" ? "statement" : (ROLES[item.name.text] ?? "clause");
    return [{ role, node: item.content }];
  }
  if (isExpression(item)) {
    const bindings = visibleLets(item, p).map(({ variable }): Step => ({
      role: "statement",
      node: variable,
    }));
    return [{ role: "expression", node: item }, ...bindings];
  }
  const autoinv = item.kind === "declaration" && !item.value ? item.variable.autoinv : undefined;
  return [
    { role: "statement", node: item },
    ...(autoinv ? [{ role: "assumption" as const, node: autoinv }] : []),
  ];
}

/** The lets at the front of a bare expression whose bodies stand below them. */
function visibleLets(item: Item, { tokens }: Parser): Let[] {
  const lets: Let[] = [];
  for (let node = item; node.kind === "let"; node = node.body) {
    const { body } = node;
    if (tokens[countWhile(tokens, ({ start }) => start < body.start)]?.layout === "inline") break;
    lets.push(node);
  }
  return lets;
}
