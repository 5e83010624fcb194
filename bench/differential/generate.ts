import type { Case } from "./model";

/**
 * A way to write an expression of some type. In the template, `$int` is a hole for an expression of the type `int`,
 * `$int^6` one that needs at least precedence level 6, and `$int<i,j>` one in which `i` and `j` are bound.
 * Without `^`, a hole that begins the template needs the form's level, one that ends it the next, and others none.
 */
export interface Form {
  type: string;
  level: number;
  template: string;
}

export interface Grammar {
  prelude: string;
  forms: Form[];
  /** The types that a deliberate mistake draws from. */
  types: string[];
  /** The type of each variable that a form may bind. */
  variables: Record<string, string>;
  /** Makes a document of a generated text. */
  frame(text: string, type: string): Pick<Case, "declarations" | "expression" | "type">;
}

/** The level of forms that take in everything to their right. */
export const ENDLESS = 0;
/** The level of forms that never need parentheses. */
export const PRIMARY = 20;
/** The type of forms that break a rule on purpose. No hole has it. */
export const ILLEGAL = "illegal";

const HOLE = /\$([A-Za-z][A-Za-z0-9_]*)(?:\^(\d+))?(?:<([\w,]+)>)?/g;
const MAX_DEPTH = 3;
const CHANCE = {
  mistypedCase: 0.15,
  mistypedHole: 0.4,
  earlyLeaf: 0.35,
  variable: 0.6,
  missingParentheses: 0.12,
  needlessParentheses: 0.02,
};

export const forms = (type: string, level: number, ...templates: string[]): Form[] =>
  templates.map((template) => ({ type, level, template }));

/** A form for each of the operators, which are separated by spaces. */
export const infix = (type: string, level: number, operators: string, left = type, right = left): Form[] =>
  forms(type, level, ...operators.split(" ").map((operator) => `$${left} ${operator} $${right}`));

export const nameOf = ({ type, template }: Form): string => `${type}: ${template}`;

type Phrase = Pick<Form, "level"> & { text: string };

/** A 32-bit linear congruential generator, of which only the high bits count. */
function randomNumbers(seed: number): () => number {
  let state = seed;
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
}

class Generator {
  private readonly choices = new Map<string, { leaves: Form[]; all: Form[] }>();
  private used = new Set<string>();
  private owesMistake = false;

  constructor(
    private readonly grammar: Grammar,
    private readonly random: () => number,
  ) {
    for (const form of grammar.forms) {
      const choice = this.choices.get(form.type) ?? { leaves: [], all: [] };
      choice.all.push(form);
      if (!form.template.includes("$")) choice.leaves.push(form);
      this.choices.set(form.type, choice);
    }
  }

  caseOf(id: string, root: Form, depth: number): Case {
    this.used = new Set();
    this.owesMistake = depth > 1 && this.happens(CHANCE.mistypedCase);
    const { text } = this.expand(root, depth, []);
    return {
      id,
      prelude: this.grammar.prelude,
      ...this.grammar.frame(text, root.type),
      forms: [...this.used],
    };
  }

  private expand(form: Form, depth: number, scope: string[]): Phrase {
    this.used.add(nameOf(form));
    let level = form.level;
    const fill = (hole: string, type: string, least?: string, bound?: string, offset = 0): string => {
      const inner = this.phrase(type, depth - 1, [...scope, ...(bound?.split(",") ?? [])]);
      const isLast = offset + hole.length === form.template.length;
      if (isLast && inner.level === ENDLESS) {
        level = ENDLESS;
        return inner.text;
      }
      const byPosition = offset === 0 ? form.level : isLast ? form.level + 1 : ENDLESS;
      return this.enclose(inner, least === undefined ? byPosition : Number(least));
    };
    const text = form.template.replace(HOLE, fill);
    return { text, level };
  }

  /** Now and then leaves out needed parentheses: both sides must then regroup the text alike, or refuse it. */
  private enclose({ text, level }: Phrase, least: number): string {
    const encloses =
      level < least ? !this.happens(CHANCE.missingParentheses) : this.happens(CHANCE.needlessParentheses);
    return encloses ? `(${text})` : text;
  }

  private phrase(wanted: string, depth: number, scope: string[]): Phrase {
    const type = this.perhapsMistaken(wanted);
    const choice = this.choices.get(type);
    if (!choice) throw new Error(`No form has the type ${type}.`);
    if (depth > 0 && !this.happens(CHANCE.earlyLeaf)) return this.expand(this.pick(choice.all), depth, scope);
    const variables = scope.filter((name) => this.grammar.variables[name] === type);
    if (variables.length > 0 && this.happens(CHANCE.variable))
      return { text: this.pick(variables), level: PRIMARY };
    return this.expand(this.pick(choice.leaves), 0, scope);
  }

  private perhapsMistaken(type: string): string {
    if (!this.owesMistake || !this.happens(CHANCE.mistypedHole)) return type;
    this.owesMistake = false;
    return this.pick(this.grammar.types.filter((other) => other !== type));
  }

  private happens(chance: number): boolean {
    return this.random() < chance;
  }

  private pick<T>(items: T[]): T {
    const item = items[Math.floor(this.random() * items.length)];
    if (item === undefined) throw new Error("Each type needs a form without holes.");
    return item;
  }
}

/**
 * The forms take turns at the root, so none is left to chance. The first round is the shallowest, and so shows
 * most differences at their smallest. Forms without holes have only that turn.
 */
export function generate(grammar: Grammar, count: number, seed: number): Case[] {
  const generator = new Generator(grammar, randomNumbers(seed));
  const compound = grammar.forms.filter(({ template }) => template.includes("$"));
  const cases: Case[] = [];
  for (let round = 0; cases.length < count; round++) {
    const depth = round === 0 ? 1 : 2 + ((round - 1) % (MAX_DEPTH - 1));
    for (const root of (round === 0 ? grammar.forms : compound).slice(0, count - cases.length))
      cases.push(generator.caseOf(`${seed}/${cases.length}`, root, depth));
  }
  return cases;
}
