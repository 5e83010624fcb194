import type { Footprint, Use } from "./front-end";

/** Gathers the footprint of one step, while a checker goes through it. */
export class FootprintBuilder implements Footprint {
  mutates = false;
  returns = false;
  private readonly bySymbol = new Map<object, Use>();
  private readonly names = new Set<string>();

  get uses(): Use[] {
    return [...this.bySymbol.values()];
  }

  get undeclared(): string[] {
    return [...this.names];
  }

  use(symbol: object, name: string, how: Partial<Pick<Use, "assigned" | "reference" | "preset">> = {}): void {
    const known = this.bySymbol.get(symbol);
    this.bySymbol.set(symbol, {
      symbol,
      name,
      assigned: how.assigned === true || known?.assigned === true,
      reference: how.reference === true || known?.reference === true,
      preset: how.preset ?? known?.preset,
    });
  }

  lack(name: string): void {
    this.names.add(name);
  }
}
