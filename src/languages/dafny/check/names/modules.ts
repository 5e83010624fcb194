import type { Token } from "../../../../syntax/token";
import { type Declaration, hasModifier, type Import, type Module } from "../../syntax/tree";
import { refine } from "../declarations/refinement";
import type { Model } from "../model";
import { defineSymbols } from "./definitions";
import { checkExports, viewOf } from "./exports";
import { noteMissingLibrary } from "./missing-library";
import type { ModuleSymbol, ModuleView } from "./symbols";

/** Gives each module its names. A module is filled when it is first needed, because imports may look ahead. */
export class ModuleBuilder {
  private readonly state = new Map<ModuleSymbol, "filling" | "filled">();
  private readonly children = new Map<ModuleSymbol, Map<string, ModuleSymbol>>();
  /** An import that a refining module inherits is still looked up from where it was written. */
  private readonly homes = new Map<Import, ModuleSymbol>();
  private readonly views = new Map<Import, ModuleView | "resolving">();
  private readonly dependencies = new Map<ModuleSymbol, [ModuleSymbol, Token][]>();
  private hasIncludes = false;

  constructor(private readonly model: Model) {}

  build(declarations: Declaration[]): ModuleSymbol {
    const root = this.create("", undefined);
    this.adopt(root, declarations);
    for (const module of this.model.modules) this.fill(module);
    for (const module of this.model.modules) {
      this.addImports(module);
      checkExports(this.model, module);
    }
    this.checkCycles(root, new Map());
    return root;
  }

  private create(name: string, parent: ModuleSymbol | undefined): ModuleSymbol {
    const path = parent?.path ? `${parent.path}.${name}` : name;
    const module: ModuleSymbol = {
      name,
      path,
      parent,
      declarations: [],
      entities: new Map(),
      constructors: new Map(),
      opened: [],
      incomplete: false,
      elided: false,
    };
    this.model.modules.push(module);
    this.children.set(module, new Map());
    this.dependencies.set(module, []);
    return module;
  }

  private adopt(module: ModuleSymbol, declarations: Declaration[]): void {
    module.declarations = declarations;
    for (const declaration of declarations) {
      if (declaration.kind === "module") this.addSubmodule(module, declaration);
      else if (declaration.kind === "import") this.homes.set(declaration, module);
      else if (declaration.kind === "error" || (declaration.kind === "elision" && module.parent))
        module.incomplete = true;
      else if (declaration.kind === "elision") module.elided = true;
      else if (declaration.kind === "include") {
        if (!this.hasIncludes)
          this.model.unsupported(declaration, {
            message: "Fixity cannot read included files",
            note: "What they declare goes unchecked.",
          });
        this.hasIncludes = true;
        module.incomplete = true;
      }
    }
  }

  private addSubmodule(around: ModuleSymbol, node: Module): void {
    const child = (parent: ModuleSymbol, name: Token): ModuleSymbol => {
      const siblings = this.children.get(parent);
      const existing = siblings?.get(name.text);
      if (existing && !(existing.node && name === node.name)) return existing;
      const module = this.create(name.text, parent);
      if (existing) this.model.error(name, `There is already a module named \`${name.text}\``);
      else siblings?.set(name.text, module);
      this.dependencies.get(parent)?.push([module, name]);
      return module;
    };
    const module = [...node.outer, node.name].reduce(child, around);
    module.node = node;
    this.adopt(module, node.declarations);
  }

  private fill(module: ModuleSymbol): void {
    if (this.state.has(module)) return;
    this.state.set(module, "filling");
    const path = module.node?.refines;
    const refined = path && module.parent && this.find(module.parent, path, module);
    if (path && refined) this.inherit(module, refined, path[0] as Token);
    else if (path) module.incomplete = true;
    for (const [name, child] of this.children.get(module) ?? [])
      module.entities.set(name, viewOf(this.model, child, []));
    defineSymbols(this.model, module);
    this.state.set(module, "filled");
  }

  private inherit(module: ModuleSymbol, refined: ModuleSymbol, at: Token): void {
    this.dependencies.get(module)?.push([refined, at]);
    this.fill(refined);
    module.incomplete ||= refined.incomplete || this.state.get(refined) !== "filled";
    const isRefined = this.model.isolate(module.node ?? at, () => {
      module.declarations = refine(this.model, refined.declarations, module.declarations);
    });
    module.incomplete ||= !isRefined;
    const own = this.children.get(module);
    for (const [name, child] of this.children.get(refined) ?? []) {
      if (!own?.has(name) && !importNamed(module, name)) own?.set(name, child);
    }
  }

  private addImports(module: ModuleSymbol): void {
    for (const node of module.declarations) {
      if (node.kind !== "import") continue;
      const view = this.resolve(node);
      const existing = module.entities.get(node.name.text);
      const opensOwn = existing?.is === "module" && existing.module === view.module && node.opened;
      if (existing && !opensOwn)
        this.model.error(node.name, `\`${node.name.text}\` is already declared in this module`);
      else module.entities.set(node.name.text, view);
      if (
        node.abstract &&
        !isAbstract(module) &&
        this.homes.get(node) === module &&
        module.node &&
        !hasModifier(module.node, "replaceable")
      )
        this.model.error(node.name, "Only an abstract module can have an import with `:`");
      if (node.opened) module.opened.push(view);
      module.incomplete ||= node.opened && view.module.incomplete;
      for (
        let used: ModuleSymbol | undefined = view.module;
        used && !encloses(used, module);
        used = used.parent
      ) {
        this.dependencies.get(module)?.push([used, node.name]);
      }
      if (encloses(view.module, module)) this.dependencies.get(module)?.push([view.module, node.name]);
      if (
        isAbstract(view.module) &&
        !isAbstract(module) &&
        !node.abstract &&
        module.parent &&
        this.homes.get(node) === module
      ) {
        this.model.error(
          node.name,
          `Only an abstract module can import the abstract module \`${view.module.name}\``,
        );
      }
    }
  }

  private resolve(node: Import): ModuleView {
    const known = this.views.get(node);
    if (known && known !== "resolving") return known;
    if (known) this.model.error(node.name, `The import of \`${node.name.text}\` leads back to itself`);
    this.views.set(node, "resolving");
    const home = this.homes.get(node);
    const module = known || !home ? undefined : this.find(home, node.path, node);
    if (module) this.fill(module);
    const direct = module?.name === node.path.at(-1)?.text;
    const view = module
      ? viewOf(this.model, module, node.exports, direct ? node.name : undefined)
      : unknownModule(node.name.text);
    this.views.set(node, view);
    return view;
  }

  /** @param asker The import or refining module itself, which its own path cannot mean. */
  private find(
    from: ModuleSymbol,
    [first, ...rest]: Token[],
    asker: Import | ModuleSymbol,
  ): ModuleSymbol | undefined {
    if (!first || first.text === "") return undefined;
    let module: ModuleSymbol | undefined;
    let blind = false;
    for (let scope: ModuleSymbol | undefined = from; scope && !module; scope = scope.parent) {
      module = this.childOf(scope, first.text, asker);
      blind ||= scope.incomplete || scope.elided;
    }
    if (!module && !blind) this.model.error(first, `There is no module named \`${first.text}\``);
    if (module) this.model.pathNames.set(first, { is: "module", module });
    for (const name of rest) {
      if (!module) return undefined;
      const outer: ModuleSymbol = module;
      this.fill(outer);
      module = this.childOf(outer, name.text, asker);
      if (module) this.model.pathNames.set(name, { is: "module", module });
      else noteMissingLibrary(this.model, outer, name);
      if (!module && name.text && !outer.incomplete)
        this.model.error(name, `\`${outer.name}\` has no module named \`${name.text}\``);
    }
    return module;
  }

  private childOf(scope: ModuleSymbol, name: string, asker: Import | ModuleSymbol): ModuleSymbol | undefined {
    const child = this.children.get(scope)?.get(name);
    if (child && child !== asker) return child;
    const alias = importNamed(scope, name);
    return alias && alias !== asker ? this.resolve(alias).module : undefined;
  }

  private checkCycles(module: ModuleSymbol, open: Map<ModuleSymbol, boolean>): void {
    open.set(module, true);
    for (const [next, at] of this.dependencies.get(module) ?? []) {
      if (open.get(next))
        this.model.error(at, `The modules \`${module.name}\` and \`${next.name}\` depend on each other`);
      else if (!open.has(next)) this.checkCycles(next, open);
    }
    open.set(module, false);
  }
}

function encloses(outer: ModuleSymbol, inner: ModuleSymbol | undefined): boolean {
  return inner !== undefined && (inner === outer || encloses(outer, inner.parent));
}

function importNamed({ declarations }: ModuleSymbol, name: string): Import | undefined {
  return declarations.find((node): node is Import => node.kind === "import" && node.name.text === name);
}

export function isAbstract(module: ModuleSymbol | undefined): boolean {
  return (
    module !== undefined &&
    ((module.node !== undefined && hasModifier(module.node, "abstract")) || isAbstract(module.parent))
  );
}

function unknownModule(name: string): ModuleView {
  const module = {
    name,
    path: name,
    declarations: [],
    entities: new Map(),
    constructors: new Map(),
    opened: [],
    incomplete: true,
    elided: false,
  };
  return { is: "module", module };
}
