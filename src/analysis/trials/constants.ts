import type { Token } from "../../syntax/token";

/** What a text mentions. Its behaviour is most likely to change there. */
export interface Constants {
  numbers: { whole: bigint; thousandths: bigint }[];
  characters: bigint[];
  strings: bigint[][];
}

const MAX_LENGTH = 40;

/** Reads the literals that all four languages write alike. */
export function constantsIn(tokens: readonly Token[]): Constants {
  const texts = [...new Set(tokens.map(({ text }) => text))].filter(({ length }) => length <= MAX_LENGTH);
  const strings = texts.flatMap((text) => {
    const content = /^(["'])([^\\"]+)\1$/.exec(text)?.[2];
    return content ? [Array.from(content, (character) => BigInt(character.codePointAt(0) ?? 0))] : [];
  });
  const numbers = texts.flatMap((text) => {
    const [, whole, fraction = ""] = /^(0x[\da-f]+|\d+)(?:\.(\d+))?$/i.exec(text.replaceAll("_", "")) ?? [];
    return whole ? [{ whole: BigInt(whole), thousandths: BigInt(fraction.padEnd(3, "0").slice(0, 3)) }] : [];
  });
  return { numbers, characters: [...new Set(strings.flat())], strings };
}
