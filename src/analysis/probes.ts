import type { Probe } from "../machine/code";
import type { Value } from "../machine/value";
import type { SyntaxNode } from "../syntax/node";

/** One node's evaluation, just finished. */
export interface Visit {
  node: SyntaxNode;
  value: string;
  /** The same object throughout one call of a function. */
  call: object;
  depth: number;
  callee: string;
}

/** Hears of every visit, inside functions too, and asks for those that it wants. */
export type Watcher = (visit: () => Visit, node: SyntaxNode) => void;

/** What the nodes of a tree were last worth. */
export class Probes {
  private readonly all = new Map<SyntaxNode, Probe>();
  private readonly frozen = new Map<SyntaxNode, { visits: number; text: string }>();
  private unfrozen: SyntaxNode[] = [];

  constructor(
    private readonly show: (value: Value, node: SyntaxNode) => string,
    private readonly watcher?: Watcher,
  ) {}

  /** Nothing for a node that no compiled code reports on. */
  get(node: SyntaxNode): Probe | undefined {
    return this.all.get(node);
  }

  attach(node: SyntaxNode): Probe {
    const known = this.all.get(node);
    if (known) return known;
    const { watcher } = this;
    const watch: Probe["watch"] = (call, depth) =>
      watcher?.(() => ({ node, value: this.preview(node), call, depth, callee: call.code.name }), node);
    const probe: Probe = { value: undefined, visits: 0, watch: watcher && watch };
    this.all.set(node, probe);
    this.unfrozen.push(node);
    return probe;
  }

  /** The node's last value, shortened. */
  preview(node: SyntaxNode): string {
    const probe = this.all.get(node);
    const frozen = this.frozen.get(node);
    return frozen && frozen.visits === probe?.visits ? frozen.text : this.show(probe?.value, node);
  }

  /** Keeps the values as they look now, before something changes them in place. */
  freeze(): void {
    for (const node of this.unfrozen) {
      const visits = this.all.get(node)?.visits ?? 0;
      if (visits > 0) this.frozen.set(node, { visits, text: this.preview(node) });
    }
    this.unfrozen = [];
  }
}
