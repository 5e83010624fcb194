import { append } from "./multimap";

/** Names in nested scopes. Looking one up takes the same time at any depth. */
export class Scopes<T> {
  /** The meanings of each name, innermost last. */
  private readonly meanings = new Map<string, T[]>();
  private readonly scopes = [new Set<string>()];

  open(): void {
    this.scopes.push(new Set());
  }

  close(): void {
    for (const name of this.scopes.pop() ?? []) this.meanings.get(name)?.pop();
  }

  get(name: string): T | undefined {
    return this.meanings.get(name)?.at(-1);
  }

  isInInnermost(name: string): boolean {
    return this.scopes.at(-1)?.has(name) ?? false;
  }

  set(name: string, meaning: T): void {
    if (this.isInInnermost(name)) this.meanings.get(name)?.pop();
    append(this.meanings, name, meaning);
    this.scopes.at(-1)?.add(name);
  }
}
