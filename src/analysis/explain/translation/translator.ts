import type { Concept } from "../../../languages/guide";
import type { Idiom, Phrases, Quantification, TypeOf } from "../../../languages/phrasebook";
import { foldTree } from "../../../syntax/fold";
import { childrenOf, type Parenthesized, type SyntaxNode } from "../../../syntax/node";
import { excerpt, type Span } from "../../../syntax/span";
import { truthValues } from "../subject";
import { guardsOf, type Inequality, mapGuarded, operatorsOf, termsOf } from "./guards";
import { Membership, partsOfChoice } from "./membership";
import { keyIn, type Names } from "./names";
import { guardedBody, mentions, writeQuantifier } from "./quantifiers";
import { Sequences } from "./sequences";
import {
  atLeast,
  ATOMIC,
  atom,
  bracketed,
  closed,
  conceptOf,
  NotCarried,
  type Translatable,
  type Writer,
  type Written,
} from "./writer";

export interface Original {
  frontEnd: Translatable;
  source: string;
  typeOf: TypeOf;
}

/** What a node needs written first, and how it is written then. */
interface Plan {
  parts: SyntaxNode[];
  write: (written: (part: SyntaxNode) => Written) => Written;
}

/** Some forms repeat an operand, so nested ones could grow without measure. */
const MAX_GROWTH = { times: 20, plus: 1000 };

/** Writes expressions in another language: operators token for token, and other forms by their meaning. */
export class Translator {
  /** What a reader must know about the new text. Code stands between backticks. */
  readonly notes = new Set<string>();
  private readonly phrases: Phrases;
  private readonly sequences: Sequences;

  /** @param keepsGrouping Adds the parentheses that make the other language group as the original does. */
  constructor(
    private readonly original: Original,
    private readonly writer: Writer,
    private readonly names: Names,
    private readonly keepsGrouping = false,
  ) {
    this.phrases = writer.language.phrases;
    this.sequences = new Sequences(original.frontEnd, writer, this.notes);
  }

  /** Throws `NotCarried`. */
  translate(root: SyntaxNode): string {
    const limit = MAX_GROWTH.times * (root.end - root.start) + MAX_GROWTH.plus;
    return foldTree<Plan, Written>(this.plan(root), {
      operands: ({ parts }) => parts.map((part) => this.plan(part)),
      combine: ({ parts, write }, results) => {
        const byPart = new Map(parts.map((part, index) => [part, results[index]]));
        const written = write((part) => byPart.get(part) as Written);
        if (written.text.length > limit) throw new NotCarried("It would be too long there");
        return written;
      },
    }).text;
  }

  private plan(node: SyntaxNode): Plan {
    const { frontEnd, typeOf } = this.original;
    const idiom = frontEnd.idiomOf(node, typeOf);
    if (idiom) return this.planIdiom(node, idiom);
    if (node.kind === "parenthesized") {
      const { inner } = node as Parenthesized<SyntaxNode>;
      return { parts: [inner], write: (written) => this.parenthesized(inner, written(inner)) };
    }
    if (operatorsOf(node).length === 0) return { parts: [], write: () => this.leaf(node) };
    const parts = childrenOf(node).map((child) => child.node);
    const concepts = operatorsOf(node).map(
      (operator) => conceptOf(frontEnd.guide, operator) ?? this.refuse(operator.symbol),
    );
    return { parts, write: (written) => this.operation(node, concepts, parts.map(written)) };
  }

  private planIdiom(node: SyntaxNode, idiom: Idiom): Plan {
    switch (idiom.is) {
      case "call":
        return {
          parts: idiom.arguments,
          write: (written) =>
            atom(this.phrases.call(this.name(idiom.name), listed(idiom.arguments.map(written)))),
        };
      case "sequence":
        return {
          parts: idiom.items,
          write: (written) => atom(this.sequences.phrases().display(listed(idiom.items.map(written)))),
        };
      case "index":
        return {
          parts: [idiom.sequence, idiom.index],
          write: (written) => this.sequences.index(written(idiom.sequence), written(idiom.index)),
        };
      case "length":
        return {
          parts: [idiom.sequence],
          write: (written) => this.sequences.length(written(idiom.sequence)),
        };
      case "first index":
        return {
          parts: [idiom.sequence],
          write: (written) => this.sequences.firstIndex(written(idiom.sequence)),
        };
      case "last index":
        return {
          parts: [idiom.sequence],
          write: (written) => this.writer.minusOne(this.sequences.endIndex(written(idiom.sequence))),
        };
      case "conditional":
        return this.planConditional(idiom);
      case "quantifier":
        return this.planQuantifier(idiom);
      case "group":
        return { parts: [idiom.inner], write: (written) => ({ ...written(idiom.inner), isRewritten: true }) };
      case "slice":
        return this.planSlice(idiom);
      case "membership":
      case "among":
        return this.planMembership(idiom);
      case "unshared":
        return this.refuse(excerpt(this.original.source, node, 30));
      case "overloaded":
        return this.refuse(node.operator?.symbol ?? "", "on collections ");
    }
  }

  private leaf(node: SyntaxNode): Written {
    const text = this.text(node);
    const { frontEnd } = this.original;
    if (truthValues(frontEnd).some((word) => keyIn(frontEnd, word) === keyIn(frontEnd, text)))
      return atom(text.toLowerCase());
    if (/^\d[\d_]*$/.test(text)) return atom(String(BigInt(text.replaceAll("_", ""))));
    if (/^-\d[\d_]*$/.test(text))
      return this.operation(node, ["negate"], [this.leaf({ ...node, start: node.start + 1 })]);
    if (/^\d+\.\d+$/.test(text)) return this.real(text);
    if (/^-\d+\.\d+$/.test(text)) return this.operation(node, ["negate"], [this.real(text.slice(1))]);
    if (node.kind === "error") throw new NotCarried("The expression has a syntax error");
    return node.kind === "name"
      ? atom(this.name(node))
      : this.refuse(excerpt(this.original.source, node, 30));
  }

  private real(text: string): Written {
    const { reals } = this.phrases;
    if (!reals) throw new NotCarried(`${this.writer.language.table.language} has no built-in reals`);
    this.notes.add(reals);
    return atom(text);
  }

  private name(span: Span): string {
    const text = this.text(span);
    return /^[\p{L}_][\p{L}\d_'?]*$/u.test(text)
      ? this.names.of(text)
      : this.refuse(excerpt(this.original.source, span, 30));
  }

  /** Where parentheses are part of a form, they neither carry over nor are doubled. */
  private parenthesized(inner: SyntaxNode, written: Written): Written {
    const belongToForm = inner.operator?.level.bracketed === true;
    const hasItsOwn = written.rank === ATOMIC && written.isRewritten;
    return belongToForm || hasItsOwn ? { ...written, isRewritten: true } : bracketed(written);
  }

  private operation(node: SyntaxNode, concepts: Concept[], operands: Written[]): Written {
    const { writer } = this;
    const operators = concepts.flatMap((concept) => writer.operator(concept) ?? []);
    if (operators.length < concepts.length) return this.logic(node, concepts[0], operands);
    if (!this.keepsGrouping) return writer.row(operators, operands);
    if (node.kind !== "chain" || operators[0]?.associativity === "chaining")
      return writer.row(
        operators,
        operands.map((operand) => atLeast(ATOMIC, operand)),
      );
    const pairs = concepts.map((concept, index) =>
      writer.apply(concept, ...operands.slice(index, index + 2)),
    );
    return writer.apply("and", ...pairs);
  }

  /** For a language without the arrows. */
  private logic(node: SyntaxNode, concept: Concept | undefined, operands: Written[]): Written {
    if (node.kind !== "binary")
      throw new NotCarried("This mix has no grouping, so it has no meaning to carry over");
    const [left, right] = operands as [Written, Written];
    if (concept === "equivalent")
      return this.writer.apply("equal", atLeast(ATOMIC, left), atLeast(ATOMIC, right));
    return concept === "implies" ? this.writer.implies(left, right) : this.writer.implies(right, left);
  }

  private planSlice({ sequence, low, high, includesHigh }: Extract<Idiom, { is: "slice" }>): Plan {
    return {
      parts: [sequence, low, high].filter((part) => part !== undefined),
      write: (written) => {
        const last = high && written(high);
        const end = last && includesHigh ? this.writer.plusOne(last) : last;
        return this.sequences.slice(written(sequence), low && written(low), end);
      },
    };
  }

  private planMembership(idiom: Extract<Idiom, { is: "membership" | "among" }>): Plan {
    const membership = new Membership(this.writer, this.sequences);
    const { element } = idiom;
    return {
      parts: [element, ...(idiom.is === "among" ? idiom.choices.flatMap(partsOfChoice) : [idiom.sequence])],
      write: (written) => {
        const test =
          idiom.is === "among"
            ? membership.among(written(element), idiom.choices, written)
            : membership.inSequence(written(element), written(idiom.sequence));
        return idiom.isNegated ? this.writer.apply("not", test) : test;
      },
    };
  }

  private planConditional({ branches, otherwise }: Extract<Idiom, { is: "conditional" }>): Plan {
    const parts = branches.flatMap(({ condition, body }) => [condition, body]);
    return {
      parts: otherwise ? [...parts, otherwise] : parts,
      write: (written) => {
        let rest = otherwise && written(otherwise);
        for (const { condition, body } of branches.toReversed()) {
          const [test, then] = [written(condition), written(body)];
          rest = rest
            ? this.writer.form(this.phrases.conditional(test.text, then.text, rest.text))
            : this.writer.implies(test, then);
        }
        const form = rest as Written;
        // An `if` that was open-ended stays so.
        return { ...form, isRewritten: form.rank === ATOMIC };
      },
    };
  }

  private planQuantifier(quantifier: Quantification): Plan {
    const { frontEnd, typeOf, source } = this.original;
    const { all, variables } = quantifier;
    const guarded = guardsOf(quantifier, frontEnd, typeOf, source);
    const domainParts = variables.flatMap(({ domain }) => {
      if (domain.is === "range") return [domain.low, domain.high];
      return "sequence" in domain ? [domain.sequence] : [];
    });
    const write: Plan["write"] = (written) => {
      const parts = mapGuarded(guarded, written);
      const names = variables.map(({ name }) => this.name(name));
      const [first] = variables;
      const sequence =
        first?.domain.is === "elements" ? written(first.domain.sequence) : parts.membership?.sequence;
      const [name = "", second] = names;
      if (sequence && !second && first?.domain.is !== "naturals" && !mentions(sequence, name)) {
        const text = this.sequences
          .phrases()
          .quantifier(all, name, this.sequences.prefix(sequence), guardedBody(this.writer, all, parts).text);
        return "bounded" in this.phrases.quantifier ? closed(text) : this.writer.form(text);
      }
      if (sequence) throw new NotCarried("Fixity does not carry this quantifier over");
      const bounds = variables.flatMap((variable) => this.boundsOf(variable, written));
      const isImplied = ({ high }: Inequality<Written>): boolean =>
        parts.inequalities.some((other) => other.high.text === high.text && /^\d+$/.test(other.low.text));
      const inequalities = [...bounds.filter((bound) => !isImplied(bound)), ...parts.inequalities];
      return writeQuantifier(this.writer, { ...parts, all, names, inequalities });
    };
    return { parts: [...domainParts, ...termsOf(guarded)], write };
  }

  private boundsOf(
    { name, domain }: Quantification["variables"][number],
    written: (part: SyntaxNode) => Written,
  ): Inequality<Written>[] {
    const variable = atom(this.name(name));
    const between = (low: Written, high: Written, isStrict: boolean): Inequality<Written>[] => {
      if (mentions(low, variable.text) || mentions(high, variable.text))
        throw new NotCarried(`The range of \`${this.text(name)}\` uses another \`${this.text(name)}\``);
      return [
        { low, high: variable, isStrict: false },
        { low: variable, high, isStrict },
      ];
    };
    switch (domain.is) {
      case "integers":
        return [];
      case "naturals":
        return [{ low: atom("0"), high: variable, isStrict: false }];
      case "range":
        return between(written(domain.low), written(domain.high), !domain.includesHigh);
      case "indices":
        return between(
          this.sequences.firstIndex(written(domain.sequence)),
          this.sequences.endIndex(written(domain.sequence)),
          true,
        );
      default:
        throw new NotCarried(`Fixity does not carry the domain of \`${this.text(name)}\` over`);
    }
  }

  private text({ start, end }: Span): string {
    return this.original.source.slice(start, end);
  }

  /** The other language may well have it, so this claims no more than that Fixity does not write it. */
  private refuse(what: string, where = ""): never {
    throw new NotCarried(`Fixity does not carry \`${what}\` ${where}over`);
  }
}

function listed(items: Written[]): string {
  return items.map(({ text }) => text).join(", ");
}
