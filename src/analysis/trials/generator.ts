import type {
  Form,
  ListShape,
  NumberShape,
  ReferenceShape,
  Shape,
  VariantShape,
} from "../../languages/shape";
import { cannotTell } from "../../machine/fault";
import type { Constants } from "./constants";
import type { Random } from "./random";
import { distinctParts, numberOf, originOf, type Sample } from "./samples";
import { ordered, type Style } from "./style";

/** Far enough out to cross the usual word sizes. */
const FAR = [100n, 255n, 256n, 1000n, 2n ** 16n, 2n ** 31n, 2n ** 32n, 2n ** 64n];
const MAX_MENTIONED_LENGTH = 300n;
const MAX_DEPTH = 40;
const MAX_PARTS = 5000;

/** Makes up the inputs of one run. */
export class Generator {
  /** The quantities and lengths so far, which later numbers are likely to be compared with. */
  private readonly quantities: bigint[] = [];
  private readonly lengths: number[] = [];
  private readonly characters: bigint[] = [];
  private readonly references = new Map<string, number>();
  private parts = 0;

  constructor(
    private readonly random: Random,
    private readonly constants: Constants,
    private readonly style: Style,
  ) {}

  /** The plain numbers come last, so that they can be indices and elements of the rest. */
  inputs(shapes: readonly Shape[]): Sample[] {
    const others = shapes.map((shape) => (shape.kind === "number" ? undefined : this.input(shape)));
    return shapes.map((shape, index) => others[index] ?? this.input(shape));
  }

  /** Takes note of what the other inputs hold, before one part of them is made anew. */
  observe(parts: readonly Sample[]): void {
    for (const { shape, choice, parts: own } of parts) {
      if (shape.kind === "number") this.remember(shape, choice);
      if (shape.kind === "list") this.lengths.push(own.length);
      if (shape.kind === "reference" && choice === 0n) this.count(shape);
    }
  }

  input(shape: Shape): Sample {
    const { random, style } = this;
    return ordered(this.sample(shape, style.size, 0), random.chance(85) ? style.order : "any");
  }

  /** @param room How much may still nest inside. At 0 it takes the shortest way out. */
  private sample(shape: Shape, room: number, depth: number): Sample {
    if (depth > MAX_DEPTH || ++this.parts > MAX_PARTS)
      cannotTell("Fixity finds no value of its inputs' types that is small enough");
    switch (shape.kind) {
      case "number":
        return this.number(shape);
      case "list":
        return this.list(shape, room, depth);
      case "variant":
        return this.variant(shape, room, depth);
      case "reference":
        return this.reference(shape, room, depth);
    }
  }

  private number(shape: NumberShape): Sample {
    const sample = numberOf(shape, this.value(shape));
    this.remember(shape, sample.choice);
    return sample;
  }

  private remember({ meaning, scale = 1n }: NumberShape, value: bigint): void {
    if (meaning === "quantity") this.quantities.push(value / scale);
    if (meaning === "character") this.characters.push(value);
  }

  private value(shape: NumberShape): bigint {
    const { random, style } = this;
    const { low = 0n, high = 0n, meaning } = shape;
    if (meaning === "choice") return low + BigInt(random.below(Number(high - low) + 1));
    if (style.isAtEdges && meaning === "quantity") return random.pick(edgesOf(shape));
    if (random.chance(style.extremes)) return this.extreme(shape);
    return meaning === "character" ? this.character(shape) : this.quantity(shape);
  }

  private extreme({ low, high, meaning, scale = 1n }: NumberShape): bigint {
    const { random } = this;
    if (meaning === "character") return BigInt(random.pick([0, 10, 32, 48, 57, 65, 90, 122, 126, 233]));
    const isLow = random.chance(40) && this.style.least === undefined;
    const bound = isLow ? low : high;
    if (bound === undefined || random.chance(20))
      return random.pick(FAR) * (isLow ? -scale : scale) + this.nudge();
    return random.chance(75) ? bound + this.nudge() : bound / 2n + this.nudge();
  }

  private character(shape: NumberShape): bigint {
    const { random, style, constants } = this;
    if (this.characters.length > 0 && random.chance(style.repeats)) return random.pick(this.characters);
    const prefersConstants = random.chance(style.most === undefined ? 35 : 100);
    if (constants.characters.length > 0 && prefersConstants)
      return random.pick(constants.characters) + (random.chance(15) ? this.nudge() : 0n);
    return originOf(shape) + BigInt(random.below(style.size + 2));
  }

  private quantity(shape: NumberShape): bigint {
    const { random, style, constants, quantities, lengths } = this;
    const { scale = 1n } = shape;
    const { least, most } = style;
    if (most !== undefined) return BigInt(random.between(Number(least), Number(most))) * scale;
    let value: bigint;
    if (lengths.length > 0 && random.chance(style.repeats / 2 + 10)) {
      const length = random.pick(lengths);
      value = BigInt(random.chance(50) ? length : random.below(length)) * scale;
    } else if (quantities.length > 0 && random.chance(style.repeats)) {
      value = (random.pick(quantities) + (random.chance(30) ? this.nudge() : 0n)) * scale;
    } else if (random.chance(style.mentioned) && constants.numbers.length > 0) {
      const { whole, thousandths } = random.pick(constants.numbers);
      value = (whole * scale + (thousandths * scale) / 1000n + this.nudge()) * (random.chance(10) ? -1n : 1n);
    } else value = this.small(shape);
    return least !== undefined && value < least * scale ? least * scale - value : value;
  }

  /** Near the origin, on a side where the type has room. */
  private small(shape: NumberShape): bigint {
    const { random, style } = this;
    const { low, high, scale = 1n } = shape;
    const origin = originOf(shape);
    const quarters = scale > 1n && random.chance(40) ? random.below(4) : 0;
    const distance =
      BigInt(random.below((2 * style.size + 2) * style.reach)) * scale + (BigInt(quarters) * scale) / 4n;
    const goesDown = origin === high || (origin !== low && random.chance(25));
    const value = goesDown ? origin - distance : origin + distance;
    return low !== undefined && high !== undefined && value > high
      ? low + ((value - low) % (high - low + 1n))
      : value;
  }

  private nudge(): bigint {
    return BigInt(this.random.pick([-1, 0, 0, 1]));
  }

  private list(shape: ListShape, room: number, depth: number): Sample {
    const { element, minLength = 0, maxLength = Infinity } = shape;
    const known = this.knownString(element);
    const length = Math.max(minLength, Math.min(maxLength, known?.length ?? this.length(room)));
    const inner = element.kind === "number" ? 0 : Math.floor(room / 2);
    const parts = Array.from(
      { length },
      (_, index) => known?.[index] ?? this.sample(element, inner, depth + 1),
    );
    this.lengths.push(length);
    return { shape, choice: 0n, parts: distinctParts({ shape, choice: 0n, parts }) };
  }

  private length(room: number): number {
    const { random, style, constants } = this;
    if (room === 0 && style.size > 1) return 0;
    if (style.length !== undefined) return Math.min(style.length, 2 * room + 1);
    const mentioned =
      random.chance(style.mentioned / 2) && constants.numbers.length > 0 && room === style.size
        ? random.pick(constants.numbers).whole + this.nudge()
        : undefined;
    return mentioned !== undefined && mentioned <= MAX_MENTIONED_LENGTH
      ? Number(mentioned)
      : random.below(room + 2);
  }

  private knownString(element: Shape): Sample[] | undefined {
    const { random, constants } = this;
    if (element.kind !== "number" || element.meaning !== "character" || constants.strings.length === 0)
      return undefined;
    return random.chance(12)
      ? random.pick(constants.strings).map((code) => numberOf(element, code))
      : undefined;
  }

  private variant(shape: VariantShape, room: number, depth: number): Sample {
    const forms = shape.forms();
    const index = this.formIndex(shape, room);
    const { fields } = forms[index] as Form;
    // A record or an optional part only wraps what it holds.
    const wraps = (forms.length === 1 || shape.isOptional === true) && depth < MAX_DEPTH / 4;
    const branches = fields.filter(({ kind }) => kind !== "number").length;
    const inner = wraps ? room : Math.max(0, branches > 1 ? Math.floor(room / 2) : room - 1);
    return {
      shape,
      choice: BigInt(index),
      parts: fields.map((field) => this.sample(field, inner, depth + 1)),
    };
  }

  private formIndex(shape: VariantShape, room: number): number {
    const { random } = this;
    const forms = shape.forms();
    if (forms.length === 0) cannotTell("Fixity finds no value of one of its inputs' types");
    if (shape.isOptional)
      return room === 0 || random.chance(this.style.untouched) ? 0 : random.between(1, forms.length - 1);
    const flat = forms.flatMap(({ fields }, index) =>
      fields.every(({ kind }) => kind === "number") ? [index] : [],
    );
    if (room === 0) return flat.length > 0 ? random.pick(flat) : 0;
    // A second draw keeps recursive values from ending at once too often.
    const index = random.below(forms.length);
    return flat.includes(index) && flat.length < forms.length ? random.below(forms.length) : index;
  }

  private reference(shape: ReferenceShape, room: number, depth: number): Sample {
    const { random } = this;
    const made = this.references.get(shape.type) ?? 0;
    if (made > 0 && random.chance(room === 0 ? 60 : 25))
      return { shape, choice: BigInt(random.between(1, made)), parts: [] };
    const target = this.sample(shape.target, room, depth + 1);
    this.count(shape);
    return { shape, choice: 0n, parts: [target] };
  }

  private count({ type }: ReferenceShape): void {
    this.references.set(type, (this.references.get(type) ?? 0) + 1);
  }
}

function edgesOf({ low, high, scale = 1n }: NumberShape): bigint[] {
  return [low, -scale, 0n, scale, high].filter((edge) => edge !== undefined);
}
