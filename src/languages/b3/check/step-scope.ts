import type { FunctionSymbol, Local, StepFacts } from "./model";

/** What the names mean that one step of the top level does not declare itself. */
export class StepScope {
  private readonly variables = new Map<string, Local>();
  private readonly functions = new Map<string, FunctionSymbol>();

  /** @param visible The top-level variables. A statement adds its free names to them. */
  constructor(
    readonly facts: StepFacts,
    private readonly visible: Map<string, Local>,
    private readonly isStatement: boolean,
  ) {}

  variable(name: string): Local {
    return this.find(name, {});
  }

  /** `old x` is a free variable of the type of `x`. */
  old(name: string): Local {
    const current = this.visible.get(name) ?? this.variables.get(name);
    return this.find(`old ${name}`, current?.type ?? {});
  }

  freeFunction(name: string, arity: number): FunctionSymbol {
    const parameters = Array.from({ length: arity }, () => ({}));
    const symbol = this.functions.get(name) ?? { name, role: "function", parameters, result: {} };
    this.functions.set(name, symbol);
    return symbol;
  }

  /** Makes a variable visible below. Without a value it is free. */
  publish(local: Local, hasValue: boolean): void {
    this.visible.set(local.name, local);
    this.facts.footprint.use(local, local.name, { assigned: hasValue });
    if (!hasValue) this.facts.free.set(local, undefined);
  }

  isVisible(local: Local): boolean {
    return this.visible.get(local.name) === local;
  }

  noteAssigned(local: Local): void {
    if (this.isVisible(local)) this.facts.footprint.use(local, local.name, { assigned: true });
  }

  /** The statements that are left out may assign any variable. */
  noteElision(): void {
    for (const local of this.visible.values()) if (local.mutable) this.noteAssigned(local);
  }

  private find(name: string, type: Local["type"]): Local {
    const shared = this.visible.get(name);
    if (shared) this.facts.footprint.use(shared, name);
    const known = shared ?? this.variables.get(name);
    if (known) return known;
    const old = this.visible.get(`old ${name}`) ?? this.variables.get(`old ${name}`);
    const local = { name, type: old?.type ?? type, mutable: true };
    this.facts.free.set(local, undefined);
    if (this.isStatement) this.publish(local, false);
    else this.variables.set(name, local);
    return local;
  }
}
