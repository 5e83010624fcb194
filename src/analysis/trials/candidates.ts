import type { Shape } from "../../languages/shape";
import { Fault } from "../../machine/fault";
import type { Constants } from "./constants";
import { Generator } from "./generator";
import type { Random } from "./random";
import { everyPart, isWellFormed, keyOf, numberOf, type Sample, withPart } from "./samples";
import { ordered, randomStyle, type Style } from "./style";

type Inputs = readonly Sample[];

/** After this many repeats in a row, there are probably no more inputs of that size. */
const MAX_REPEATS = 60;
const MAX_NEAR_MISSES = 8;

/**
 * Proposes inputs, never the same twice. The more of them the precondition refuses, the more it varies those that got
 * furthest instead of starting afresh.
 */
export class Candidates {
  private readonly seen = new Set<string>();
  private readonly accepted: Inputs[] = [];
  /** Those that met most conjuncts of the precondition, while none meets them all. */
  private nearMisses: Inputs[] = [];
  private bestProgress = 0;
  private refused = 0;

  constructor(
    private readonly shapes: readonly Shape[],
    private readonly constants: Constants,
    private readonly random: Random,
  ) {}

  /** Nothing if it finds no new ones. Throws a `Fault` if it cannot make any. */
  next(size: number, overrides: Partial<Style> = {}): Inputs | undefined {
    for (let repeats = 0; repeats < MAX_REPEATS; repeats++) {
      try {
        const inputs = this.propose({
          ...randomStyle(this.random, size + (repeats >> 3)),
          reach: 1 << (repeats >> 2),
          ...overrides,
        });
        if (this.isNew(inputs)) return inputs;
      } catch (thrown) {
        // One form of a type may have no values while another has some.
        if (!(thrown instanceof Fault) || (this.seen.size === 0 && repeats === MAX_REPEATS - 1)) throw thrown;
      }
    }
    return undefined;
  }

  isNew(inputs: Inputs): boolean {
    const key = keyOf(inputs);
    if (this.seen.has(key) || !isWellFormed(inputs)) return false;
    this.seen.add(key);
    return true;
  }

  accept(inputs: Inputs): void {
    this.accepted.push(inputs);
  }

  /** @param progress How many conjuncts of the precondition they met. */
  refuse(inputs: Inputs, progress: number): void {
    this.refused++;
    if (progress < this.bestProgress || progress <= 0) return;
    const peers = progress > this.bestProgress ? [] : this.nearMisses.slice(1 - MAX_NEAR_MISSES);
    this.nearMisses = [...peers, inputs];
    this.bestProgress = progress;
  }

  private propose(style: Style): Inputs {
    const { random, accepted, refused } = this;
    const generator = new Generator(random, this.constants, style);
    const parents = accepted.length > 0 && random.chance(85) ? accepted : this.nearMisses;
    const refusedPercent = (100 * refused) / (refused + accepted.length + 10);
    if (parents.length === 0 || !random.chance(15 + 0.6 * refusedPercent))
      return generator.inputs(this.shapes);
    let inputs = random.pick(parents);
    generator.observe(everyPart(inputs));
    for (let changes = random.pick([1, 1, 1, 2, 3]); changes > 0; changes--)
      inputs = this.mutated(inputs, generator, style);
    return inputs;
  }

  private mutated(inputs: Inputs, generator: Generator, style: Style): Inputs {
    const { random } = this;
    const parts = everyPart(inputs);
    // The inputs themselves are few among their parts, but matter most.
    const index = random.chance(40) ? parts.indexOf(random.pick(inputs)) : random.below(parts.length);
    const part = parts[index];
    return part
      ? withPart(
          inputs,
          index,
          random.chance(50) ? generator.input(part.shape) : this.tweaked(part, generator, style),
        )
      : inputs;
  }

  private tweaked(sample: Sample, generator: Generator, style: Style): Sample {
    const { random } = this;
    const { shape, choice, parts } = sample;
    if (shape.kind === "number")
      return numberOf(shape, choice + BigInt(random.pick([-2, -1, 1, 2])) * (shape.scale ?? 1n));
    if (shape.kind !== "list") return ordered(sample, style.order);
    const place = random.below(parts.length + 1);
    const inserted = random.chance(65) ? [generator.input(shape.element)] : [];
    return ordered(
      { ...sample, parts: parts.toSpliced(place, inserted.length > 0 ? 0 : 1, ...inserted) },
      style.order,
    );
  }
}
