import { cannotTell, fail } from "../../../../machine/fault";
import { charge } from "../../../../machine/limits";
import { Sequence } from "../../../../machine/sequence";
import { Incomparable, type Value } from "../../../../machine/value";
import { countWhile, type Span } from "../../../../syntax/span";
import type { Member, TypeSymbol } from "../../check/names/symbols";
import type { Known } from "../../check/types";
import { Collection, Lost } from "./data";
import type { Measure } from "./decreases";

/** A field, or an index into an array's elements. */
export type Cell = Member | number;

/** An object or an array. */
export class Instance {
  private static count = 0;
  /** Orders objects by age, even those of one time. */
  readonly serial = Instance.count++;
  readonly fields = new Map<Member, Value>();
  elements: Value[] = [];
  dimensions: number[] = [];
  /** The default values of its class's `(0)` type parameters. */
  defaults?: Map<TypeSymbol, Value>;
  /** Overwritten values, each with the last snapshot that still sees it. */
  history?: Map<Cell, { until: number; value: Value }[]>;

  constructor(
    readonly type: Known,
    public born: number,
  ) {
    charge(100, 600);
  }

  current(cell: Cell): Value {
    return typeof cell === "number" ? this.elements[cell] : this.fields.get(cell);
  }
}

/** What a `reads` or `modifies` clause allows. */
export interface FrameCondition {
  /** Objects or collections of them, each perhaps for one field only. */
  items: { value: Value; field?: Member }[];
  /** Anything allocated from then on is allowed too. */
  since: number;
  /** Completes "… of", as in "`Push`". */
  owner: string;
  at: Span;
  outer?: FrameCondition;
}

/** What depends on where the run is. It is saved and restored as a whole. */
export interface RunContext {
  /** The snapshot that `old` has switched to. */
  view?: number;
  reads?: FrameCondition;
  modifies?: FrameCondition;
  /** The `decreases` values of the call under way. */
  measure?: Measure & { member: Member };
}

/** An access is checked against this many enclosing frames, so deep recursion stays linear. */
const FRAMES_CHECKED = 16;

/** Earlier heaps are not copied: a snapshot is a time, and a write keeps the value that it replaces. */
export class Heap {
  context: RunContext = {};
  /** Ghost fields that skipped code may have changed. */
  readonly lost = new Set<Member | "all">();
  private clock = 0;
  private lastSnapshot = 0;
  private lastBirth = 0;

  /** @param leftOut Hears of a frame that an access was not checked against. */
  constructor(private readonly leftOut: (at: Span, reason: string) => void) {}

  /** Goes on in a copy of the context. To spread it would take ten times as long. */
  forkContext(): RunContext {
    const { view, reads, modifies, measure } = this.context;
    this.context = { view, reads, modifies, measure };
    return this.context;
  }

  /**
   * A frame that names the same objects as the one around it takes its place, so plain recursion piles up none. If it is
   * the same clause and no object is newer, nothing changes at all.
   */
  enterFrame(
    keyword: "reads" | "modifies",
    { items, owner, at }: Pick<FrameCondition, "items" | "owner" | "at">,
  ): void {
    const around = this.context[keyword];
    const repeats =
      around?.items.length === items.length &&
      around.items.every(
        ({ value, field }, index) => value === items[index]?.value && field === items[index]?.field,
      );
    charge(8 + 2 * items.length, 0);
    if (repeats && around.at === at && this.lastBirth < around.since) return;
    charge(8, 200 + 60 * items.length);
    this.forkContext()[keyword] = {
      items,
      owner,
      at,
      since: this.tick(),
      outer: repeats ? around.outer : around,
    };
  }

  /** A time that separates what exists from what is still to be allocated. */
  private tick(): number {
    return ++this.clock;
  }

  /** A time at which the heap can be read later. */
  snapshot(): number {
    this.lastSnapshot = this.tick();
    return this.lastSnapshot;
  }

  allocate(type: Known): Instance {
    this.lastBirth = this.clock;
    return new Instance(type, this.clock);
  }

  read(object: Instance, cell: Cell): Value {
    const { view, reads } = this.context;
    if (view === undefined && reads) this.checkFrame(reads, "reads", object, cell);
    return this.readAt(view, object, cell);
  }

  readAt(time: number | undefined, object: Instance, cell: Cell): Value {
    if (typeof cell !== "number" && cell.ghost && (this.lost.has(cell) || this.lost.has("all")))
      cannotTell(new Lost().reason);
    if (time === undefined) return object.current(cell);
    if (object.born >= time) fail("This object did not exist yet in the earlier state");
    charge(10, 0);
    const entries = object.history?.get(cell) ?? [];
    const entry = entries[countWhile(entries, ({ until }) => until < time)];
    return entry ? entry.value : object.current(cell);
  }

  write(object: Instance, cell: Cell, value: Value): undefined {
    const { modifies } = this.context;
    if (modifies) this.checkFrame(modifies, "modifies", object, cell);
    if (object.born < this.lastSnapshot) this.remember(object, cell);
    if (typeof cell === "number") object.elements[cell] = value;
    else object.fields.set(cell, value);
  }

  private remember(object: Instance, cell: Cell): void {
    const entries = object.history?.get(cell) ?? [];
    if (entries.at(-1)?.until === this.lastSnapshot) return;
    charge(40, 100);
    entries.push({ until: this.lastSnapshot, value: object.current(cell) });
    object.history ??= new Map();
    object.history.set(cell, entries);
  }

  private checkFrame(innermost: FrameCondition, clause: string, object: Instance, cell: Cell): void {
    let frame: FrameCondition | undefined = innermost;
    for (let depth = 0; frame && object.born < frame.since; depth++, frame = frame.outer) {
      if (depth === FRAMES_CHECKED)
        return this.leftOut(
          frame.at,
          `An access is checked only against the ${FRAMES_CHECKED} innermost \`${clause}\` clauses`,
        );
      charge(2);
      if (frame.items.some(({ value, field }) => (!field || field === cell) && covers(value, object)))
        continue;
      if (frame.items.some(({ value }) => value instanceof Incomparable)) {
        this.leftOut(frame.at, "Fixity cannot list the objects of this frame");
        continue;
      }
      const what = typeof cell === "number" ? "This array" : `The field \`${cell.name}\` of this object`;
      fail(`${what} is not in the \`${clause}\` clause of ${frame.owner}`);
    }
  }
}

function covers(value: Value, object: Instance): boolean {
  if (value instanceof Collection) return value.entries.has(object);
  return value instanceof Sequence ? value.toArray().includes(object) : value === object;
}

/** The objects that an expression in a frame stands for. */
export function objectsOf(value: Value): (Instance | null)[] {
  if (value instanceof Instance || value === null) return [value];
  if (value instanceof Sequence) return value.toArray() as Instance[];
  return value instanceof Collection
    ? ([...value.entries.keys()] as Instance[])
    : cannotTell("These objects cannot be listed");
}
