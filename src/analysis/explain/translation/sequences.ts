import type { Phrases } from "../../../languages/phrasebook";
import { atLeast, ATOMIC, atom, NotCarried, type Translatable, type Writer, type Written } from "./writer";

export const UNTYPED_ARRAY = "An array needs a name or a declared type there";

/** Writes indices and lengths, minding where each language's indices start. */
export class Sequences {
  /** @param notes Gets what a reader must know about that. */
  constructor(
    private readonly from: Translatable,
    private readonly writer: Writer,
    private readonly notes: Set<string>,
  ) {}

  index(sequence: Written, index: Written): Written {
    return atom(this.phrases().index(this.prefix(sequence), this.position(sequence, index).text));
  }

  /** @param end One past the last. A bound that is missing is that of the whole. */
  slice(sequence: Written, start: Written | undefined, end: Written | undefined): Written {
    if (!start && !end) return sequence;
    const { firstIndex, slice } = this.phrases();
    const low = start ? this.position(sequence, start) : this.firstIndex(sequence);
    const past = end ? this.position(sequence, end) : this.endIndex(sequence);
    const high = firstIndex ? this.writer.minusOne(past) : past;
    return atom(slice(this.prefix(sequence), low.text, high.text));
  }

  length(sequence: Written): Written {
    return atom(this.phrases().length(this.prefix(sequence)));
  }

  firstIndex(sequence: Written): Written {
    const { firstIndex } = this.phrases();
    if (firstIndex) return atom(firstIndex(this.prefix(sequence)));
    this.noteBase();
    return atom("0");
  }

  /** One past the last. */
  endIndex(sequence: Written): Written {
    const first = this.firstIndex(sequence);
    return first.text === "0"
      ? this.length(sequence)
      : this.writer.apply("add", first, this.length(sequence));
  }

  /** An index of the original, as one of this language. */
  private position(sequence: Written, index: Written): Written {
    const { firstIndex } = this.phrases();
    if (this.from.phrases.sequences?.firstIndex) this.noteBase();
    if (!firstIndex) return index;
    const first = atom(firstIndex(this.prefix(sequence)));
    this.notes.add("An array need not start at 0 here, so each index counts from its first.");
    return index.text === "0" ? first : this.writer.apply("add", first, index);
  }

  private noteBase(): void {
    this.notes.add("Indices start at 0 here, so this may differ unless the original array starts at 0 too.");
  }

  /** A sequence, fit to take a suffix. */
  prefix(sequence: Written): string {
    if (this.phrases().firstIndex && !/^\w/.test(sequence.text)) throw new NotCarried(UNTYPED_ARRAY);
    return atLeast(ATOMIC, sequence).text;
  }

  phrases(): NonNullable<Phrases["sequences"]> {
    const { sequences } = this.writer.language.phrases;
    if (sequences) return sequences;
    throw new NotCarried(`${this.writer.language.table.language} has no built-in sequences or arrays`);
  }
}
