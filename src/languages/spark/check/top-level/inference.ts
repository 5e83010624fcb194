import type { SyntaxNode } from "../../../../syntax/node";
import type { Span } from "../../../../syntax/span";
import type { Token } from "../../../../syntax/token";
import { fault, type IrNode, read, type Variable } from "../../ir/nodes";
import {
  isComposite,
  isSpecific,
  isUnknown,
  plain,
  type Subtype,
  type Type,
  UNDECIDED,
  UNKNOWN,
} from "../../ir/types";
import { printersNamed } from "../../library/text-io";
import { type Expression, keyOf } from "../../syntax/tree";
import type { Checker } from "../checker";
import { type Meaning, meaningOf } from "../names";
import {
  type Basis,
  type FreeName,
  type Implicit,
  isUndeclarable,
  newFreeName,
  type Undecided,
} from "./free-names";
import { guessedType, typeOfInput } from "./shapes";

const MAX_ROUNDS = 12;

/** An undeclared variable of a step. */
interface Inferred {
  variable: Variable;
  basis: Basis;
}

/**
 * Infers the types of a step's undeclared names, by checking it repeatedly. Each round learns from the types that the
 * names' contexts expect. When that brings nothing new, the inputs decide, and then the rest is guessed.
 */
export class Inference {
  /** The variables of earlier statements that the step names. */
  readonly inherited = new Set<Implicit>();
  private readonly names = new Map<string, FreeName>();
  private prints = false;
  private settled = false;
  private learned = false;
  /** The weakest ground of anything decided so far, and so of whatever is learnt from now on. */
  private basis: Basis = "use";
  /** In this round, a name whose type has one of these grounds has no type. */
  private doubted: Basis[] = [];

  constructor(
    private readonly c: Checker,
    readonly step: SyntaxNode,
    private readonly inputOf: (name: string) => Expression | undefined,
  ) {}

  get hasNames(): boolean {
    return this.names.size > 0 || this.inherited.size > 0 || this.prints;
  }

  /** Whether some types may still be unknown. */
  get isOpen(): boolean {
    return !this.settled && this.names.size > 0;
  }

  /** In source order. */
  get variables(): Inferred[] {
    return [...this.names.values()]
      .filter((name) => !isUndeclarable(name))
      .flatMap(({ variables, basis }) => [...variables.values()].map((entry) => ({ ...entry, basis })))
      .sort((a, b) => a.start - b.start);
  }

  /** The types and subprograms. */
  get undeclared(): string[] {
    const names = [...this.names.values()].filter(isUndeclarable);
    return names.flatMap(({ variables }) => [...variables.values()].map(({ variable }) => variable.name));
  }

  variableNamed(node: Expression): Variable | undefined {
    if (node.kind !== "name" || this.c.scope.lookUp(keyOf(node.name)).length > 0) return undefined;
    const key = keyOf(node.name);
    return (
      this.c.freeNames.visibleAt(key, node)?.variable ?? this.names.get(key)?.variables.get(key)?.variable
    );
  }

  /** Whether a name begins with an undeclared one. */
  namesAny(node: Expression): boolean {
    while ("prefix" in node) node = node.prefix;
    return this.variableNamed(node) !== undefined;
  }

  hasInput(name: string): boolean {
    return this.inputOf(name) !== undefined;
  }

  /** An undeclared `Put` is that of `Ada.Text_IO`, where that takes its arguments. */
  printers(name: Token): Meaning {
    this.prints = true;
    const missing = `Fixity cannot tell which \`${name.text}\` this is`;
    return { is: "overloads", candidates: printersNamed(keyOf(name)), missing };
  }

  /** @param like For `X'Old`: the subtype of `X`, or its name if that is undeclared too. */
  meaning(name: string, at: Span, like: Subtype | string = name): Meaning {
    const key = name.toLowerCase();
    const unknown = (): IrNode =>
      fault(
        "unknown",
        this.hasInput(name) || this.inherited.size > 0
          ? `Fixity cannot tell the type of \`${name}\``
          : `\`${name}\` has no value`,
        at,
      );
    const typed = (variable: Variable, basis: Basis): Meaning =>
      meaningOf(
        isUnknown(variable.subtype.type) || this.doubted.includes(basis) ? unknown() : read(variable, at),
      );
    const implicit = this.c.freeNames.visibleAt(key, at);
    if (implicit) {
      this.inherited.add(implicit);
      this.weaken(implicit.basis);
      return typed(implicit.variable, implicit.basis);
    }
    const entry = this.entryFor(typeof like === "string" ? like.toLowerCase() : key);
    if (typeof like !== "string") entry.subtype = like;
    const own = entry.variables.get(key) ?? {
      variable: { name, subtype: entry.subtype, depth: 0, free: true },
      start: at.start,
    };
    own.start = Math.min(own.start, at.start);
    entry.variables.set(key, own);
    return entry.subtype.type === UNDECIDED
      ? this.undecided(entry, unknown)
      : typed(own.variable, entry.basis);
  }

  private entryFor(key: string): FreeName {
    const entry = this.names.get(key) ?? newFreeName();
    this.names.set(key, entry);
    return entry;
  }

  private undecided(entry: FreeName, unknown: () => IrNode): Undecided {
    return {
      is: "undecided",
      decide: (expected) => {
        if (isSpecific(expected) && entry.subtype.type === UNDECIDED)
          this.decide(entry, expected, this.basis);
        else if (!isUnknown(expected) && (entry.hint ?? UNDECIDED) === UNDECIDED) entry.hint = expected;
        return unknown();
      },
      note: (usage) => {
        entry.usages.add(usage);
        return unknown();
      },
      element: (count) => {
        entry.element ??= { name: newFreeName(), count };
        const { subtype } = entry.element.name;
        return subtype.type === UNDECIDED
          ? this.undecided(entry.element.name, unknown)
          : meaningOf(unknown());
      },
    };
  }

  /** @param build Checks the step once. */
  check(build: () => IrNode): IrNode {
    const { c } = this;
    const { types } = c;
    const { undo, hasErrors } = c.checkpoint();
    const round = (doubted: Basis[] = []): IrNode => {
      undo();
      c.types = new Map();
      this.doubted = doubted;
      this.learned = false;
      return c.within({ inference: this, library: undefined }, build);
    };
    try {
      const first = round();
      return this.hasNames ? this.infer(round, hasErrors) : first;
    } finally {
      for (const [node, type] of c.types) types.set(node, type);
      c.types = types;
    }
  }

  private infer(round: (doubted?: Basis[]) => IrNode, hasErrors: () => boolean): IrNode {
    let ir = this.settle(round, true);
    // An input that does not suit the text is blamed itself, once the text has chosen its type.
    if (hasErrors() && this.restsOn("input")) {
      this.forget();
      round();
      ir = this.settle(round, false);
    }
    if (hasErrors()) {
      for (const entry of this.names.values())
        if (entry.basis !== "use") this.decide(entry, UNKNOWN, "guess");
      return round(["input", "guess"]);
    }
    if (!this.restsOn("guess")) return ir;
    round(["guess"]);
    const certain = this.c.types;
    ir = round();
    for (const [node, type] of this.c.types) if (certain.get(node) !== type) this.c.guessed.add(node);
    return ir;
  }

  private restsOn(basis: Basis): boolean {
    const typed = [...this.names.values()].filter(({ subtype }) => !isUnknown(subtype.type));
    return [...typed, ...this.inherited].some((entry) => entry.basis === basis);
  }

  private forget(): void {
    this.names.clear();
    this.basis = "use";
    this.settled = false;
  }

  private settle(round: () => IrNode, heedsInputs: boolean): IrNode {
    for (let count = 0; count < MAX_ROUNDS && (this.learned || this.guess(heedsInputs, false)); count++)
      round();
    this.guess(heedsInputs, true);
    this.settled = true;
    return round();
  }

  private weaken(basis: Basis): void {
    if (basis !== "use" && this.basis !== "guess") this.basis = basis;
  }

  private decide(entry: FreeName, type: Type, basis: Basis): void {
    entry.subtype = plain(type);
    entry.basis = basis;
    for (const { variable } of entry.variables.values()) variable.subtype = entry.subtype;
    if (!isUnknown(type)) this.weaken(basis);
    this.learned = true;
  }

  /** Returns whether it has decided anything. Names that suggest no type in particular wait for `all`. */
  private guess(heedsInputs: boolean, all: boolean): boolean {
    const open = (): FreeName[] =>
      [...this.names.values()].filter(({ subtype }) => subtype.type === UNDECIDED);
    for (const entry of heedsInputs ? open() : []) {
      const type = this.enteredType(entry);
      if (!isUnknown(type)) this.decide(entry, type, "input");
    }
    if (this.learned && !all) return true;
    for (const entry of open()) {
      const type = guessedType(this.c, entry);
      const isWeak = isUnknown(type) || (entry.hint === UNDECIDED && !isComposite(type));
      if (all || !isWeak) this.decide(entry, type, "guess");
    }
    return this.learned;
  }

  private enteredType(entry: FreeName): Type {
    const inputs = [...entry.variables.values()].flatMap(({ variable }) => this.inputOf(variable.name) ?? []);
    const types = this.c.within({ inference: undefined }, () =>
      inputs.map((input) => typeOfInput(this.c, input, entry.element)),
    );
    return (isUndeclarable(entry) ? undefined : types.find((type) => !isUnknown(type))) ?? UNKNOWN;
  }
}
