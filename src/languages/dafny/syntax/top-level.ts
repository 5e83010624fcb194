import { MAX_NESTING } from "../../../syntax/cursor";
import { isError } from "../../../syntax/diagnostic";
import type { Role, Step } from "../../../syntax/document";
import { countWhile } from "../../../syntax/span";
import { atMargin, ELISION, END, NAME } from "../../../syntax/token";
import { atClause, loneClause } from "./clauses";
import { ANYWHERE, TOP } from "./context";
import { atDeclaration } from "./declarations";
import { atExpression } from "./expressions";
import { INTEGER, TYPE_NAME } from "./lexer";
import { atReveal, skipTypeArguments } from "./lookahead";
import { isInfix } from "./operators";
import type { Parser } from "./parser";
import { statement } from "./statements";
import { type Expression, isExpression, type Item, type Let, type Pattern, type Statement } from "./tree";

// `var`, `assert`, `if`, `match`, `forall`, `{` and a call can each begin a statement or an expression. At the top level,
// whatever can be read as an expression is one.

/** These begin nothing but a statement. */
const STATEMENTS = new Set([
  "while",
  "for",
  "print",
  "return",
  "yield",
  "break",
  "continue",
  "label",
  "modify",
]);
/** These begin a statement that may also lead into an expression. */
const LEADS = new Set(["var", "ghost", "assert", "assume", "expect", "calc", ":-"]);
const EITHER = new Set(["if", "match", "forall", "{"]);
const ASSIGNERS = new Set([":=", ":|", ":-"]);
const IN_TARGETS = new Set([NAME, INTEGER, TYPE_NAME, "this", "old", ".", ",", "@", "#"]);

/** More leading statements than this are too many for one expression. */
const MAX_LEADS = MAX_NESTING - 10;

/** Reads the statements, clauses and bare expressions of one document. */
export class TopLevelCode {
  private routines: Map<string, string> | undefined;
  /** What begins before this token is known to be a statement. */
  private statementsUntil = 0;

  constructor(private readonly p: Parser) {}

  atKeyword(): boolean {
    const { p } = this;
    if (atClause(p) || STATEMENTS.has(p.token.type)) return true;
    return LEADS.has(p.token.type) && p.token.layout !== "inline";
  }

  read(): Item {
    const { p } = this;
    if (atClause(p)) return loneClause(p);
    const isStatement =
      p.index < this.statementsUntil || (this.atLead() ? !this.leadsIntoExpression() : this.atStatement());
    return isStatement ? statement(p) : p.expression(ANYWHERE | TOP);
  }

  private atLead(): boolean {
    const { p } = this;
    if (LEADS.has(p.token.type) || atReveal(p)) return true;
    if (p.at("forall")) return this.firstError(() => statement(p)) === Infinity;
    const end = this.endOfTargets();
    return p.tokenAt(end).type === ";" && p.tokenAt(end - 1).type === ")";
  }

  /** For what is no lead. */
  private atStatement(): boolean {
    const { p } = this;
    const next = p.peek().type;
    if (STATEMENTS.has(p.token.type) || (p.at("new") && next === ";")) return true;
    if (p.atWord("opaque") && ["{", "ensures", "modifies"].includes(next)) return true;
    if (EITHER.has(p.token.type)) {
      const asExpression = this.firstError(() => this.wholeExpression());
      return asExpression < Infinity && this.firstError(() => statement(p)) > asExpression;
    }
    const end = this.endOfTargets();
    const after = p.tokenAt(end);
    if (end === p.index || (atMargin(after) && after.type === ":-")) return false;
    return (
      ASSIGNERS.has(after.type) || after.type === "by" || (after.type === "=" && this.lineEndsStatement(end))
    );
  }

  /** Leading statements that end in an expression are part of it. Below them, only a sound expression counts. */
  private leadsIntoExpression(): boolean {
    const { p } = this;
    const start = p.index;
    return p.lookAhead(() => {
      let count = 0;
      for (; this.atLead(); count++) {
        const index = p.index;
        const standsAlone = p.token.layout !== "inline";
        const node = statement(p);
        // Some patterns can be written only in an expression.
        if (p.lost) return index === start || !standsAlone || this.endRun(index);
        if (!this.canLead(node)) return this.endRun(p.index);
      }
      const isBelow = p.token.layout !== "inline";
      if (p.at(END) || atClause(p) || atDeclaration(p) || (p.at(ELISION) && isBelow) || this.atStatement())
        return this.endRun(p.index);
      if (isBelow && (count > MAX_LEADS || !atExpression(p))) return this.endRun(p.index);
      const end = p.index;
      const problems = p.problems.length;
      const last = p.expression(ANYWHERE | TOP);
      const isBroken = isBelow && p.problems.slice(problems).some(isError);
      return isBroken || this.routineCalled(last) ? this.endRun(end) : true;
    });
  }

  private endRun(index: number): false {
    this.statementsUntil = index;
    return false;
  }

  private canLead(node: Statement): boolean {
    switch (node.kind) {
      case "variables": {
        if (!node.initializer) return false;
        const { values, binder, keyword, proof } = node.initializer;
        const [first] = values;
        const hasSeveralResults =
          binder !== ":|" && first?.kind === "call" && values.length < node.variables.length;
        const needsStatement = (value: Expression): boolean =>
          ["new array", "new object", "wildcard"].includes(value.kind) ||
          this.routineCalled(value) !== undefined;
        return !keyword && !proof && !hasSeveralResults && !values.some(needsStatement);
      }
      case "assignment":
        return !node.keyword && !node.values.some((value) => this.routineCalled(value));
      case "call statement":
        return this.routineCalled(node.call) !== "method";
      case "forall statement":
        return node.clauses.length > 0 || node.body?.statements[0]?.kind !== "assignment";
      default:
        return true;
    }
  }

  /** `method` or `lemma`, if the text declares one with the callee's name, and no function. */
  private routineCalled(node: Expression): string | undefined {
    if (node.kind !== "call" || (node.callee.kind !== "name" && node.callee.kind !== "member"))
      return undefined;
    this.routines ??= declaredRoutines(this.p);
    const keyword = this.routines.get(node.callee.name.text);
    return keyword === "function" ? undefined : keyword;
  }

  private wholeExpression(): void {
    const { p } = this;
    p.expression(ANYWHERE | TOP);
    if (!p.at(END) && !atMargin(p.token) && !atClause(p) && !atDeclaration(p)) p.expected("an operator");
  }

  /** Where a reading goes wrong, or infinity. */
  private firstError(read: () => unknown): number {
    const { p } = this;
    return p.lookAhead(() => {
      const before = p.problems.length;
      read();
      return p.problems.slice(before).find(isError)?.start ?? (p.lost ? p.end : Infinity);
    });
  }

  /** The index of the token after what may be the targets of an assignment, or a call. */
  private endOfTargets(): number {
    const { p } = this;
    let depth = 0;
    for (let index = p.index; ; index++) {
      const token = p.tokenAt(index);
      const closes = [")", "]", "}"].includes(token.type);
      if (token.type === END || (index > p.index && atMargin(token) && !closes && !this.continues(index)))
        return index;
      if (depth === 0 && token.type === "<") {
        const end = skipTypeArguments(p, index);
        if (end < 0 || p.tokenAt(end).type !== "(") return index;
        index = end - 1;
      } else if (token.type === "(" || token.type === "[" || (depth > 0 && token.type.startsWith("{")))
        depth++;
      else if (depth === 0 && !IN_TARGETS.has(token.type)) return index;
      else if (closes) depth--;
    }
  }

  private continues(index: number): boolean {
    return [",", "(", "."].includes(this.p.tokenAt(index - 1).type) && index - this.p.index < MAX_NESTING;
  }

  private lineEndsStatement(from: number): boolean {
    let index = from;
    while (
      this.p.tokenAt(index + 1).layout === "inline" &&
      this.p.tokenAt(index + 1).type !== END &&
      this.p.tokenAt(index).type !== ";"
    )
      index++;
    return this.p.tokenAt(index).type === ";";
  }
}

/** The keyword of each name that is declared as a routine, wherever in the text. A function goes first. */
function declaredRoutines(p: Parser): Map<string, string> {
  const routines = new Map([["MoveNext", "method"]]);
  let keyword: string | undefined;
  let inAttribute = false;
  for (const { type, text } of p.tokens) {
    if (inAttribute || type === "{:") inAttribute = type !== "}";
    else if (type === "function" || type === "predicate") keyword = "function";
    else if (type === "method" || type === "lemma") keyword ??= type;
    else {
      if (keyword && type === NAME && routines.get(text) !== "function") routines.set(text, keyword);
      keyword = undefined;
    }
  }
  return routines;
}

const CLAUSE_ROLES: Record<string, Role | undefined> = {
  requires: "assumption",
  ensures: "clause",
  invariant: "clause",
  decreases: "clause",
};

export function stepsOf(item: Item, p: Parser): Step[] {
  if (item.kind === "clause") {
    const role = CLAUSE_ROLES[item.name.type];
    return role
      ? item.expressions.filter(({ kind }) => kind !== "wildcard").map((node) => ({ role, node }))
      : [];
  }
  if (item.kind === "assertion")
    return [{ role: item.name.type === "assume" ? "assumption" : "assertion", node: item.condition }];
  if (!isExpression(item)) return [{ role: "statement", node: item }];
  const { lets, body } = leadingLets(item);
  const isBelow = p.tokens[countWhile(p.tokens, ({ start }) => start < body.start)]?.layout !== "inline";
  const bindings = isBelow
    ? lets.map(({ patterns }): Step => ({ role: "statement", node: patterns[0] as Pattern }))
    : [];
  return [{ role: "expression", node: item }, ...bindings];
}

/** The lets among the statements that lead into an expression, and what they lead into. */
export function leadingLets(root: Expression): { lets: Let[]; body: Expression } {
  const lets: Let[] = [];
  for (let body = root; ;) {
    if (body.kind === "let" && body.binder !== ":-" && body.patterns.length > 0) lets.push(body);
    if (body.kind === "let" || body.kind === "statement expression") body = body.body;
    else if (body.kind === "binary" && isInfix(body.operator, "afterLemma")) body = body.right;
    else return { lets, body };
  }
}
