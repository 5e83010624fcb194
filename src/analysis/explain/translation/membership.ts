import type { Choice } from "../../../languages/phrasebook";
import type { SyntaxNode } from "../../../syntax/node";
import { mentions } from "./quantifiers";
import type { Sequences } from "./sequences";
import { atLeast, ATOMIC, atom, closed, type Writer, type Written } from "./writer";

export function partsOfChoice(choice: Choice): SyntaxNode[] {
  if (choice.is === "range") return [choice.low, choice.high];
  return [choice.is === "value" ? choice.value : choice.sequence];
}

/** Writes tests of membership. */
export class Membership {
  constructor(
    private readonly writer: Writer,
    private readonly sequences: Sequences,
  ) {}

  inSequence(element: Written, sequence: Written): Written {
    const { membership, quantifier } = this.sequences.phrases();
    const prefix = this.sequences.prefix(sequence);
    if (membership) return closed(membership(atLeast(ATOMIC, element).text, prefix));
    let name = "Item";
    const inAnyCase = atom(`${element.text} ${sequence.text}`.toLowerCase());
    while (mentions(inAnyCase, name.toLowerCase())) name += "_1";
    return closed(quantifier(false, name, prefix, this.writer.apply("equal", atom(name), element).text));
  }

  among(element: Written, choices: Choice[], written: (part: SyntaxNode) => Written): Written {
    const { writer, sequences } = this;
    const between = (low: Written, high: Written, includesHigh: boolean): Written =>
      writer.apply(
        "and",
        writer.apply("at most", low, element),
        writer.apply(includesHigh ? "at most" : "less", element, high),
      );
    const tests = choices.map((choice) => {
      if (choice.is === "value") return writer.apply("equal", element, written(choice.value));
      if (choice.is === "range")
        return between(written(choice.low), written(choice.high), choice.includesHigh);
      const sequence = written(choice.sequence);
      return between(sequences.firstIndex(sequence), sequences.endIndex(sequence), false);
    });
    return writer.apply("or", ...tests);
  }
}
