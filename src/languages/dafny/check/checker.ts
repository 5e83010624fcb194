import { replacement, type Wording } from "../../../syntax/diagnostic";
import type { SyntaxNode } from "../../../syntax/node";
import type { Span } from "../../../syntax/span";
import { Scopes } from "../../scopes";
import type { Expression, TypeNode, Variable } from "../syntax/tree";
import { infer } from "./expressions";
import type { Model } from "./model";
import { isElided, type Local, type Member, type ModuleSymbol, type TypeSymbol } from "./names/symbols";
import { resolveType, type TypeScope } from "./names/type-names";
import type { StepScope } from "./top-level/step-scope";
import {
  base,
  BOOL,
  hasShape,
  isFree,
  isOneOf,
  type Known,
  markFree,
  shape,
  type Type,
  wasFree,
} from "./types";
import { Inference } from "./types/inference";
import { quoted } from "./types/text";

export interface Place {
  module: ModuleSymbol;
  owner?: TypeSymbol;
  member?: Member;
  /** Whether `this` exists. */
  hasReceiver: boolean;
}

/** A loop or a labelled statement around the one being checked. */
interface Enclosing {
  node: SyntaxNode;
  label?: string;
}

/** What a guess rests on. */
export type GuessBasis = "member" | "index" | "operator" | "last";

/** The state of checking one declaration, or one step of the top level. */
export class Checker implements TypeScope {
  readonly module: ModuleSymbol;
  readonly typeParameters: TypeSymbol[];
  readonly inference = new Inference();
  /** Whether there is an earlier heap for `old` to mean. */
  twoState = false;
  /** What `return` assigns to. */
  results: Local[] = [];
  enclosing: Enclosing[] = [];
  /** The labels that have been passed on every way here. */
  readonly labels = new Scopes<SyntaxNode>();
  /** At the top level, what undeclared names mean. */
  step?: StepScope;
  /** Something has been left out that may declare names. */
  afterElision: boolean;
  /** The operands of bitwise operators. A free variable among them is no `int`, whatever literals it meets. */
  readonly bitVectors: Type[] = [];
  private readonly scopes = new Scopes<Local>();
  /** What to take for a type that nothing determines, the most telling first. */
  readonly guesses: Record<GuessBasis, [Type, Known][]> = { member: [], index: [], operator: [], last: [] };
  private readonly undetermined: [Type, Span, string][] = [];

  constructor(
    readonly model: Model,
    readonly place: Place,
  ) {
    this.module = place.module;
    this.typeParameters = [...(place.owner?.parameters ?? []), ...(place.member?.typeParameters ?? [])];
    const node = place.member?.node;
    this.afterElision =
      place.module.elided ||
      isElided(place.owner) ||
      (node !== undefined && "elision" in node && node.elision !== undefined);
  }

  /** Takes note of an undeclared name that no input can supply. Returns false where that is an error. */
  lacks(name: string): boolean {
    this.step?.facts.footprint.lack(name);
    return this.step !== undefined;
  }

  /**
   * Whether a type comes only from what a free name was used with, and the name may be of another class, or of a
   * newtype. If so, the step cannot be typed without its input.
   */
  mayDiffer(type: Type): boolean {
    if (
      !this.step ||
      this.model.errorSink ||
      !wasFree(type) ||
      shape(type).tag === "any" ||
      shape(type).symbol?.constructors.length
    )
      return false;
    this.step.facts.isUntyped = true;
    return true;
  }

  /** What waits for a free name's type is as open as that is. */
  dependOn(source: Type, ...types: Type[]): void {
    if (isFree(source)) for (const type of types) markFree(type);
  }

  omitted(count: number): Type[] {
    return Array.from({ length: count }, () => this.fresh());
  }

  noteUse(used: Member | TypeSymbol): void {
    const user = this.place.member ?? this.place.owner;
    if (user) this.model.uses.set(user, (this.model.uses.get(user) ?? new Set()).add(used));
  }

  fresh(): Type {
    return this.inference.fresh();
  }

  /** The type of a literal, a display or a comparison, which a newtype may claim. */
  literalOf(type: Known): Type {
    return this.model.hasGeneralNewtypes ? this.inference.fresh(type) : type;
  }

  resolve(node: TypeNode): Type {
    return resolveType(this, node);
  }

  error(at: Span, wording: string | Wording): Known {
    return this.model.error(at, wording);
  }

  /** Requires that the value of `node` can go where `wanted` is. @param what Names the place, as in "The result". */
  assign(node: SyntaxNode, wanted: Type, what: string): void {
    const actual = this.model.typeOf(node);
    if (this.inference.fits(actual, wanted)) return;
    if (node.kind === "lambda" && node.mark && isOneOf(wanted, "bool")) {
      this.error(node.mark, {
        message: "`=>` makes a function. Dafny writes `==>` for implication",
        fixes: [replacement(node.mark, "==>")],
      });
      return;
    }
    this.error(node, `${what} must be ${quoted(wanted)}, but ${this.model.code(node)} is ${quoted(actual)}`);
  }

  infer(node: Expression): Type {
    return infer(this, node);
  }

  expect(node: Expression, wanted: Type, what: string): void {
    infer(this, node);
    this.assign(node, wanted, what);
  }

  condition(node: Expression, what = "A condition"): void {
    infer(this, node);
    this.requireKind(node, BOOL, what, "`bool`", "bool");
  }

  /** Requires one of some kinds of type. If nothing else decides which, it is `usual`. */
  requireKind(node: SyntaxNode, usual: Known, what: string, wanted: string, ...tags: Known["tag"][]): void {
    const type = this.model.typeOf(node);
    if (base(type).tag === "unknown")
      this.inference.fits(usual.tag === "bool" ? this.literalOf(usual) : this.inference.fresh(usual), type);
    this.inference.atEnd(() => {
      if (!isOneOf(type, ...tags))
        this.error(node, `${what} must be ${wanted}, but ${this.model.code(node)} is ${quoted(type)}`);
    });
  }

  /** The type that `then` gives once `type` is known, which may be later. */
  once(type: Type, at: SyntaxNode, then: () => Type): Type {
    const found = base(type);
    if (found.tag !== "unknown" || hasShape(found)) return then();
    const result = this.fresh();
    this.dependOn(type, result);
    this.mustDetermine(type, at, `the type of ${this.model.code(at)}`);
    this.inference.when([type], () => {
      const actual = then();
      if (!this.inference.comparable(actual, result)) {
        this.error(
          at,
          `What is taken from ${this.model.code(at)} is ${quoted(actual)}, but it is used as ${quoted(result)}`,
        );
      }
    });
    return result;
  }

  /** What to take if nothing determines a type. Only the top level is so forgiving. */
  guess(type: Type, usual: Known, basis: GuessBasis = usual.tag === "int" ? "last" : "operator"): void {
    if (this.step) this.guesses[basis].push([type, usual]);
  }

  mustDetermine(type: Type, at: Span, what: string): void {
    if (!this.step) this.undetermined.push([type, at, what]);
  }

  /** Ends the inference of a declaration. Returns the types that had to be determined. */
  finish(): [Type, Span, string][] {
    this.inference.settleLiterals("all");
    this.inference.runChecks();
    return this.afterElision ? [] : this.undetermined;
  }

  /** For code that may not run, so that what follows sees neither its variables nor its labels. */
  scoped<T>(check: () => T): T {
    const close = this.openScope();
    return close(check());
  }

  /** The same in two halves. Returns what closes the scope, and passes a result through. */
  openScope(): <T>(result: T) => T {
    this.labels.open();
    this.scopes.open();
    return (result) => {
      this.scopes.close();
      this.labels.close();
      return result;
    };
  }

  /** For code that sees no earlier heap, if `applies`. */
  inOneState<T>(applies: boolean, check: () => T): T {
    const { twoState } = this;
    this.twoState &&= !applies;
    const result = check();
    this.twoState = twoState;
    return result;
  }

  inBlock<T>(check: () => T): T {
    this.scopes.open();
    const result = check();
    this.scopes.close();
    return result;
  }

  lookup(name: string): Local | undefined {
    return this.scopes.get(name);
  }

  declare(local: Local): void {
    if (local.name === "_" || local.name === "") return;
    if (this.isDeclaredHere(local.name)) this.error(local.at, `\`${local.name}\` is already declared here`);
    this.scopes.set(local.name, local);
  }

  isDeclaredHere(name: string): boolean {
    return this.scopes.isInInnermost(name);
  }

  /** Makes the variable, but does not bring it into scope. */
  variable(node: Variable, details: Partial<Local> = {}): Local {
    const type = node.type ? this.resolve(node.type) : this.fresh();
    const local = { name: node.name.text, at: node.name, type, ghost: false, mutable: false, ...details };
    this.model.locals.set(node, local);
    this.model.types.set(node, type);
    this.mustDetermine(type, node.name, `the type of \`${local.name}\``);
    return local;
  }
}
