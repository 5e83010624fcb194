import { charge } from "../../../../machine/limits";
import { error, type Problem, replacement, warning, type Wording } from "../../../../syntax/diagnostic";
import { countWhile, type Span } from "../../../../syntax/span";
import type { Token } from "../../../../syntax/token";
import { Allowance } from "../../../isolation";
import { isLibraryModule, isUnsupported, libraryDeclaration } from "../../library";
import { UPPER_NAME } from "../../syntax/lexer";
import {
  childrenIn,
  type ClassDeclaration,
  type ConstantType,
  type Declared,
  elidesChildren,
  has,
  isClass,
  isElision,
  type Item,
  qualified,
} from "../../syntax/tree";
import { type ClassType, type Type, typeOfClass } from "../types";
import { Class, CLASS_STEPS } from "./classes";
import { define, type Entity } from "./definitions";
import { Scope } from "./scope";

/** All that one document declares, and as much of the library as it has asked for. */
export class Environment {
  readonly allowance = new Allowance();
  problems: Problem[] = [];
  /** The document's own declarations, in source order. */
  readonly entities: Entity[] = [];
  /** The library's classes that the document extends. */
  readonly extended = new Set<Class>();
  /** The undeclared names that are no mistake, because they stand at the top level or may be left out. */
  readonly toleratedNames = new Set<Token>();
  /** Each `A::T` in the document. They are checked last, when all classes know their members. */
  readonly constantTypes = new Map<ConstantType, Scope>();
  /** What each name that was looked for has turned out to mean. */
  readonly resolved = new Map<Token, Entity>();
  /** By name with module, such as `M.f`. */
  private readonly declared = new Map<string, Entity>();
  private readonly library = new Map<string, Entity | undefined>();
  private readonly modules = new Map<string, string>();
  /** Each top-level item, with the scope that it stands in. */
  private readonly placed: { item: Item; scope: Scope }[] = [];
  /** Which of the names that are not declared may be among what the text leaves out. */
  private readonly elided: "all" | "classes" | "none";
  private reported = new Set<string>();
  private concrete: Map<Class, Class[]> | undefined;

  constructor(items: readonly Item[]) {
    if (items.some(isElision)) this.elided = "all";
    else this.elided = items.some(elidesChildren) ? "classes" : "none";
    let scope = new Scope(this, "", false);
    for (const item of items) {
      if (item.kind === "module") this.modules.set(item.name.text, item.name.text);
      if (item.kind === "module alias") this.modules.set(item.name.text, item.module.text);
      if (item.kind === "module" || item.kind === "module end")
        scope = new Scope(this, item.kind === "module" ? item.name.text : "", false);
      this.placed.push({ item, scope });
      if (item.kind === "function" || item.kind === "constant" || item.kind === "type")
        this.declare(item, scope, define(item, scope));
      else if (isClass(item) && !has(item, "extension")) this.declareClass(item, scope);
    }
    for (const { item, scope: where } of this.placed)
      if (isClass(item) && has(item, "extension")) this.extend(item, where);
  }

  /** The scope of the top-level item around a place. */
  scopeAt({ start }: Span): Scope {
    const around = this.placed[countWhile(this.placed, ({ item }) => item.start <= start) - 1];
    return around?.scope ?? new Scope(this, "", false);
  }

  /** Runs a check, and gives what it reports instead of keeping it. */
  collect(check: (found: Problem[]) => void): Problem[] {
    const { problems, reported } = this;
    const found: Problem[] = [];
    this.problems = found;
    this.reported = new Set();
    try {
      check(found);
      return found;
    } finally {
      this.problems = problems;
      this.reported = reported;
    }
  }

  /** The library has no mistakes that a user could mend, and its places are not in the document. */
  report(scope: Scope, at: Span, wording: string | Wording): void {
    this.add(scope, error("type", at, wording));
  }

  /** Says that something goes unchecked. */
  warn(scope: Scope, at: Span, wording: string | Wording): void {
    this.add(scope, warning("unsupported", at, wording));
  }

  builtIn(name: string): Class {
    return this.fromLibrary(name) as Class;
  }

  /** The type of one of the library's classes. */
  type(name: string, types: Type[] = []): ClassType {
    return typeOfClass(this.builtIn(name), types);
  }

  isModule(name: string): boolean {
    return this.modules.has(name) || isLibraryModule(name);
  }

  /** @param module Given for a qualified name, and empty for one with a leading dot. */
  find(scope: Scope, name: string, module?: string): Entity | undefined {
    const within = module === undefined ? scope.module : this.moduleNamed(scope, module);
    const names =
      module === undefined && within ? [qualified(within, name), name] : [qualified(within, name)];
    for (const full of names) {
      const entity = (scope.inLibrary ? undefined : this.declared.get(full)) ?? this.fromLibrary(full);
      if (entity && (scope.inLibrary || !entity.scope.inLibrary || !has(entity.node, "private")))
        return entity;
    }
    return undefined;
  }

  /** Like `find`, but it reports a name that is missing or private. */
  resolve(scope: Scope, name: Token, module: string | undefined, what: string): Entity | undefined {
    const entity = this.find(scope, name.text, module);
    const text = qualified(module ?? "", name.text);
    if (entity && has(entity.node, "private") && !entity.node.global && entity.scope.module !== scope.module)
      this.report(scope, name, `\`${text}\` is private to the module \`${entity.scope.module}\``);
    if (entity) {
      this.resolved.set(name, entity);
      return entity;
    }
    const within = module ? this.moduleNamed(scope, module) : "";
    if (isLibraryModule(within) || isUnsupported(within || name.text))
      this.warn(scope, name, `Fixity's library for Skip has no \`${text}\``);
    else if (this.isModule(text))
      this.report(scope, name, `\`${text}\` is a module, so \`.\` and a name must follow it`);
    else this.noteUndeclared(scope, name, text, what);
    return undefined;
  }

  /** The concrete classes below a class. Nothing, where there may be more of them than Fixity knows. */
  concreteBelow(base: Class): Class[] | undefined {
    if (base.sort === "concrete") return [base];
    if (base.elidesChildren) return undefined;
    const listed = base.scope.inLibrary
      ? childrenIn(base.node).map((child) => this.builtIn(nameOf(child, base.scope)))
      : [];
    if (base.scope.inLibrary && listed.length === 0) return undefined;
    this.concrete ??= this.concreteByAncestor();
    const below = [...listed, ...(this.concrete.get(base) ?? [])];
    charge(CLASS_STEPS * below.length);
    return below;
  }

  /** The module that a name or an alias stands for. The document's aliases mean nothing in the library. */
  private moduleNamed(scope: Scope, name: string): string {
    return (scope.inLibrary ? undefined : this.modules.get(name)) ?? name;
  }

  private concreteByAncestor(): Map<Class, Class[]> {
    const below = new Map<Class, Class[]>();
    for (const one of this.entities) {
      if (one.kind !== "class" || one.sort !== "concrete") continue;
      for (const ancestor of one.ancestors) {
        const classes = below.get(ancestor) ?? [];
        classes.push(one);
        below.set(ancestor, classes);
      }
    }
    return below;
  }

  private noteUndeclared(scope: Scope, name: Token, text: string, what: string): void {
    const meant = RENAMED.get(text);
    const wording = {
      message: `There is no ${what} \`${text}\``,
      fixes: meant ? [replacement(name, meant)] : [],
    };
    const mayBeElided = this.elided === "all" || (this.elided === "classes" && name.type === UPPER_NAME);
    if (!scope.undeclared && !mayBeElided) return this.report(scope, name, wording);
    scope.undeclared?.add(text);
    this.toleratedNames.add(name);
    if (meant) this.add(scope, warning("type", name, wording));
  }

  private add(scope: Scope, problem: Problem): void {
    const key = `${problem.start} ${problem.end} ${problem.message}`;
    if (!scope.inLibrary && !this.reported.has(key)) this.problems.push(problem);
    this.reported.add(key);
  }

  private declare(node: Declared, scope: Scope, entity: Entity): void {
    const name = nameOf(node, scope);
    const first = this.declared.get(name);
    if (first)
      this.report(scope, node.name, { message: `\`${name}\` is declared twice`, related: [first.node.name] });
    else this.declared.set(name, entity);
    if (has(node, "private") && !scope.module)
      this.report(scope, node.name, "Only a declaration in a module can be private");
    this.entities.push(entity);
  }

  private declareClass(node: ClassDeclaration, scope: Scope, family?: Class): void {
    const declared = new Class(nameOf(node, scope), node, scope, family);
    this.declare(node, scope, declared);
    for (const child of childrenIn(node)) this.declareClass(child, scope, declared);
  }

  private extend(node: ClassDeclaration, scope: Scope): void {
    const entity = this.resolve(scope, node.name, node.global ? "" : undefined, "class");
    if (!entity) return;
    if (entity.kind !== "class") return this.report(scope, node.name, `\`${node.name.text}\` is not a class`);
    entity.extend(node, scope);
    if (entity.scope.inLibrary) this.extended.add(entity);
    for (const child of childrenIn(node)) this.declareClass(child, scope, entity);
  }

  private fromLibrary(name: string): Entity | undefined {
    if (!this.library.has(name)) {
      const { node, module = "", family } = libraryDeclaration(name) ?? {};
      const scope = new Scope(this, module, true);
      const base = family ? this.builtIn(family) : undefined;
      this.library.set(
        name,
        node && (isClass(node) ? new Class(name, node, scope, base) : define(node, scope)),
      );
    }
    return this.library.get(name);
  }
}

/** Names from the published spec that the library has since dropped. */
const RENAMED = new Map(Object.entries({ Dict: "Map", Boolean: "Bool" }));

function nameOf({ name, global }: Declared, scope: Scope): string {
  return qualified(global ? "" : scope.module, name.text);
}
