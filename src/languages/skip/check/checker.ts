import { Map as PersistentMap } from "immutable";
import { replacement, type Wording } from "../../../syntax/diagnostic";
import type { SyntaxNode } from "../../../syntax/node";
import { excerpt, type Span } from "../../../syntax/span";
import type { Token } from "../../../syntax/token";
import { type Expression, has, type Lambda, type Loop, type TypeNode } from "../syntax/tree";
import type { Class } from "./names/classes";
import type { Entity, Member } from "./names/definitions";
import type { Environment } from "./names/environment";
import type { Scope } from "./names/scope";
import type { StepScope } from "./top-level/step-scope";
import { type ClassType, known, type Type, type TypeVariable, UNKNOWN } from "./types";
import { conversionHint, describeNeed } from "./types/mismatch";
import { substitute } from "./types/substitution";
import { subtype } from "./types/subtyping";
import { typeText } from "./types/text";

/** A variable, a parameter, `this`, a free variable or the name of a macro. */
export interface Local {
  kind: "local";
  name: Token;
  type: Type;
  body: Body;
  used: boolean;
  assigned: boolean;
  /** A lambda or an `async` block uses it. */
  captured: boolean;
  /** It lives on from one step of the top level to the next. */
  isTopLevel?: boolean;
  /** A bare expression binds it, which is no part of a block, so the name may be bound again. */
  mayBeHidden?: boolean;
  /** What would stand in the place of its name if it were unused. Missing where no single edit does that. */
  ignoredAs?: string;
}

/** Closures capture values, so a variable that they share and that changes lives in a cell. */
export function isShared({ assigned, captured }: Local): boolean {
  return assigned && captured;
}

/** A function, a lambda, an `async` block, the value of a constant or the top level. */
export interface Body {
  outer?: Body;
  /** What `return` gives. Missing where there is nothing to return from. */
  result?: Type;
  /** What `yield` gives. */
  yields?: Type;
  async?: boolean;
  untracked?: boolean;
  /** What to call it, if it may capture nothing that changes. */
  pure?: string;
}

/** It is never changed in place, so that a lambda can keep it until its body is checked. */
export interface Context {
  scope: Scope;
  locals: PersistentMap<string, Local>;
  body: Body;
  loop?: { node: Loop; result: Type };
  /** The type of what is to the left of the `=.` around. */
  current?: Type;
  /** The declaration or step around, and where its last elision so far starts. */
  piece: { lastElision?: number };
  /** The step of the top level around, if any. */
  step?: StepScope;
  /** Something that is left out may have bound more names. */
  afterElision?: boolean;
  /** In a guard, the locals from outside it. */
  beforeGuard?: PersistentMap<string, Local>;
  /** Right at the top of a step, where a binding makes a top-level variable. */
  standsAlone?: boolean;
}

/** The state of checking one document, and what the compiler needs to know afterwards. */
export class Checker {
  readonly types = new Map<SyntaxNode, Type>();
  /** What a name means. A name that declares a local is known by its token. */
  readonly bindings = new Map<SyntaxNode | Token, Local | Entity>();
  /** Expressions whose class the checker had to take on trust. */
  readonly unverified = new Map<SyntaxNode, Class>();
  readonly checked = new Set<Member>();
  /** The `this` of each declaration that has one. */
  readonly receivers = new Map<Member, Local>();
  /** Lambdas whose bodies may still be waiting. */
  readonly waiting = new Map<Lambda, () => void>();
  /** Checks that need all of a declaration to have been seen. */
  private readonly postponed: (() => void)[] = [];
  /** Free variables that are operands, and so are taken to be `Int` unless something says otherwise. */
  readonly likelyInts: TypeVariable[] = [];
  /** Where the document uses a part of the library whose results may differ slightly from Skip's own. */
  readonly inexact: (Span & { name: string })[] = [];
  context!: Context;
  /** The names with a leading `_` in the piece being checked, which a repair must not bind again. */
  private readonly underscored = new Set<string>();

  /** @param guesses Whether an operator, a member or a pattern is taken to tell the type of a free variable. */
  constructor(
    readonly environment: Environment,
    private readonly source: string,
    private readonly guesses = false,
  ) {}

  /** Checks a piece that has no locals around it. */
  inFreshContext(scope: Scope, more: Partial<Context>, check: () => void): void {
    try {
      this.within({ scope, locals: PersistentMap(), body: {}, piece: {}, ...more }, () => {
        check();
        this.finish();
      });
    } finally {
      this.abandon();
    }
  }

  /** What a crash leaves undone must not fall to the next piece. */
  abandon(): void {
    this.waiting.clear();
    this.postponed.length = 0;
  }

  postpone(check: () => void): void {
    const { context } = this;
    this.postponed.push(() => this.within(context, check));
  }

  finish(): void {
    for (const force of this.waiting.values()) force();
    for (const postponed of this.postponed.splice(0)) postponed();
    this.underscored.clear();
  }

  within<T>(context: Context, check: () => T): T {
    const outer = this.context;
    this.context = context;
    try {
      return check();
    } finally {
      this.context = outer;
    }
  }

  /** What `check` binds is forgotten afterwards. */
  nested<T>(check: () => T, more: Partial<Context> = {}): T {
    return this.within({ ...this.context, standsAlone: false, ...more }, check);
  }

  /** The type of a free variable of which nothing is known yet, if it may be guessed. */
  guessable(type: Type): TypeVariable | undefined {
    return this.guesses && type.kind === "variable" && type.free && !type.lower ? type : undefined;
  }

  /** What is left out may use any name that is bound before it. */
  noteElision({ start }: Span): void {
    const { piece } = this.context;
    piece.lastElision = Math.max(piece.lastElision ?? 0, start);
  }

  /** From here to the end of the block or branch, a name may have been bound by something that is left out. */
  allowElidedNames(): void {
    this.context = { ...this.context, afterElision: true };
  }

  error(at: Span, wording: string | Wording): Type {
    this.environment.report(this.context.scope, at, wording);
    return UNKNOWN;
  }

  /** Notes a use of a member for which Fixity's library may give another result than Skip's. */
  noteUse(at: Span, { node, scope }: Member): void {
    if (!scope.inLibrary || this.context.scope.inLibrary) return;
    const name = node.name?.text ?? "";
    if (has(node, "@inexact")) this.inexact.push({ start: at.start, end: at.end, name });
    if (has(node, "@unspecified"))
      this.environment.warn(
        this.context.scope,
        at,
        `\`${name}\` gives another number in Fixity than in Skip's own library`,
      );
  }

  /** Source text in backticks. */
  quote(span: Span): string {
    return `\`${excerpt(this.source, span)}\``;
  }

  builtIn(name: string, ...types: Type[]): ClassType {
    return this.environment.type(name, types);
  }

  /** A type from a signature as seen inside its class. */
  inside(type: Type): Type {
    return substitute(type, { generics: new Map(), this: this.context.scope.owner?.type });
  }

  resolveType(node: TypeNode): Type {
    return this.inside(this.context.scope.type(node));
  }

  /** @param mustBeUsed Skip refuses a name that is never read, unless it starts with `_`. */
  declare(name: Token, type: Type, mustBeUsed = true): Local {
    const { body, locals, piece, step, standsAlone } = this.context;
    const local: Local = { kind: "local", name, type, body, used: false, assigned: false, captured: false };
    local.isTopLevel = standsAlone && name.text !== "_";
    local.mayBeHidden = standsAlone && step?.step.role !== "statement";
    local.ignoredAs = `_${name.text}`;
    if (name.text.startsWith("_")) this.underscored.add(name.text);
    this.bindings.set(name, local);
    if (name.text !== "_") this.context = { ...this.context, locals: locals.set(name.text, local) };
    if (mustBeUsed && !name.text.startsWith("_")) {
      this.postpone(() => {
        if (local.used || (piece.lastElision ?? -1) > name.start) return;
        const note = "Skip refuses an unused name unless it starts with `_`.";
        this.error(name, {
          message: `\`${name.text}\` is never used`,
          note,
          fixes:
            local.ignoredAs && !this.underscored.has(local.ignoredAs)
              ? [replacement(name, local.ignoredAs)]
              : [],
        });
      });
    }
    return local;
  }

  /** Like `declare`, for a name that may not hide another. */
  declareNew(name: Token, type: Type, mustBeUsed = true): Local {
    const visible = this.context.locals.get(name.text);
    const first = visible?.mayBeHidden ? undefined : visible;
    if (first) {
      first.used = true;
      const note = `A name cannot hide another. To assign to it, write \`!${name.text} = …\`.`;
      this.error(name, { message: `\`${name.text}\` is already bound`, note, related: [first.name] });
    }
    return this.declare(name, type, mustBeUsed && !first);
  }

  /** @param purpose Completes "but `T` is needed …". */
  expect(node: Expression | Token, actual: Type, expected: Type, purpose = "here"): void {
    if (subtype(actual, expected)) {
      if (known(actual).kind === "unknown" && expected.kind === "class" && "kind" in node)
        this.unverified.set(node, expected.class);
      return;
    }
    const message = `${this.quote(node)} has the type \`${typeText(actual)}\`, but ${describeNeed(actual, expected)} is needed ${purpose}`;
    this.error(node, { message, ...conversionHint(node, actual, expected) });
  }
}
