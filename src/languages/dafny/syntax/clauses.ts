import { attributes, leadingAttributes, leadingAttributesLength } from "./attributes";
import { BEFORE_SEMICOLON, type Context, IN_CLAUSE, LEMMA } from "./context";
import { atNameBefore } from "./lookahead";
import type { Parser } from "./parser";
import type { Clause, Expression } from "./tree";

interface ClauseRules {
  /** Completes "… has no `modifies` clause". */
  owner: string;
  allowed: string[];
  /** The clauses that may be `*`. */
  wild: string[];
  context: Context;
}

const RULES = {
  function: {
    owner: "A function",
    allowed: ["requires", "ensures", "reads", "decreases"],
    wild: ["reads"],
    context: IN_CLAUSE,
  },
  method: {
    owner: "A method",
    allowed: ["requires", "ensures", "reads", "modifies", "decreases"],
    wild: ["reads", "decreases"],
    context: IN_CLAUSE,
  },
  iterator: {
    owner: "An iterator",
    allowed: ["requires", "ensures", "reads", "modifies", "decreases", "yield"],
    wild: [],
    context: IN_CLAUSE,
  },
  loop: {
    owner: "A loop",
    allowed: ["invariant", "modifies", "decreases"],
    wild: ["decreases"],
    context: BEFORE_SEMICOLON,
  },
  forall: { owner: "A `forall` statement", allowed: ["ensures"], wild: [], context: BEFORE_SEMICOLON },
  top: { owner: "A clause", allowed: [], wild: ["reads", "decreases"], context: BEFORE_SEMICOLON },
  opaque: { owner: "An `opaque` block", allowed: ["ensures", "modifies"], wild: [], context: IN_CLAUSE },
} satisfies Record<string, ClauseRules>;

const KEYWORDS = new Set(["requires", "ensures", "reads", "modifies", "decreases", "invariant"]);

export function clauses(p: Parser, place: keyof typeof RULES): Clause[] {
  const rules: ClauseRules = RULES[place];
  const all: Clause[] = [];
  for (;;) {
    const { type } = p.peek(leadingAttributesLength(p));
    if (p.atElision() && (KEYWORDS.has(p.peek().type) || p.peek().type === "{")) {
      all.push(elidedClause(p, place === "loop" ? "invariant" : "ensures"));
      continue;
    }
    if (!KEYWORDS.has(type) && !rules.allowed.includes(type)) break;
    const next = clause(p, rules);
    if (!rules.allowed.includes(type)) p.report(next.name, `${rules.owner} has no \`${type}\` clause`);
    all.push(next);
    p.accept(";");
  }
  checkReads(p, all);
  return all;
}

function elidedClause(p: Parser, keyword: string): Clause {
  const name = { ...p.token, type: keyword };
  const gap = p.elision();
  return { ...gap, kind: "clause", name, yields: false, attributes: [], expressions: [gap] };
}

export function atClause(p: Parser): boolean {
  return KEYWORDS.has(p.token.type) || (p.at("yield") && KEYWORDS.has(p.peek().type));
}

/** A clause that has been taken from its routine or loop. */
export function loneClause(p: Parser): Clause {
  const node = clause(p, RULES.top);
  p.accept(";");
  return { ...node, end: p.end };
}

export function lambdaClauses(p: Parser): Clause[] {
  const all: Clause[] = [];
  while (p.at("requires") || p.at("reads")) {
    const context = p.at("reads") ? IN_CLAUSE | LEMMA : IN_CLAUSE;
    all.push(clause(p, { owner: "A lambda", allowed: [], wild: ["reads"], context }));
  }
  checkReads(p, all);
  return all;
}

function clause(p: Parser, rules: ClauseRules): Clause {
  const first = p.token;
  const leading = leadingAttributes(p);
  const yields = p.accept("yield");
  if (yields && !p.at("requires") && !p.at("ensures")) p.expected("`requires` or `ensures` after `yield`");
  const name = p.advance();
  const attached = [...leading, ...attributes(p)];
  const label =
    name.type === "requires" && !yields && atNameBefore(p, ":") ? p.declared(p.advance()) : undefined;
  if (label) p.advance();

  const context = rules.context | p.top;
  const item = (): Expression => {
    if (!p.at("*")) return name.type === "decreases" ? p.expression(context) : frame(p, context);
    if (!rules.wild.includes(name.type)) p.report(p.token, `${rules.owner} cannot have \`${name.text} *\``);
    const star = wildcard(p);
    return name.type === "reads" && p.accept("*") ? { ...star, end: p.end } : star;
  };
  const expressions = ["reads", "modifies", "decreases"].includes(name.type)
    ? p.list(item)
    : [p.expression(context)];
  return { kind: "clause", ...p.from(first), name, yields, attributes: attached, label, expressions };
}

function checkReads(p: Parser, all: Clause[]): void {
  const frames = all.filter(({ name }) => name.type === "reads").flatMap(({ expressions }) => expressions);
  const everything = frames.find(({ kind }) => kind === "wildcard");
  if (everything && frames.length > 1)
    p.report(everything, "`reads *` already covers everything, so it must stand alone");
}

export function wildcard(p: Parser): Expression {
  return { kind: "wildcard", ...p.from(p.advance()) };
}

/** An object or a set of them, perhaps narrowed to one field. */
export function frame(p: Parser, context: Context): Expression {
  const first = p.token;
  const target = p.at("`") ? undefined : p.expression(context);
  if (!p.accept("`") && target) return target;
  const name = p.nameOrDigits("a field's name");
  return { kind: "frame", ...p.from(first), target, name };
}
