/** A number's parts, without underscores. */
interface Numeral {
  base: number;
  whole: string;
  /** Only a real has one. */
  fraction: string | undefined;
  exponent: string;
}

const DECIMAL = /^(?<whole>\d+)(?:\.(?<fraction>\d+))?(?:e(?<exponent>[-+]?\d+))?$/i;
const BASED = /^(?<base>\d+)#(?<whole>\w+)(?:\.(?<fraction>\w+))?#(?:e(?<exponent>[-+]?\d+))?$/i;

export function readNumeral(text: string): Numeral | undefined {
  const plain = text.replaceAll("_", "");
  const parts = (DECIMAL.exec(plain) ?? BASED.exec(plain))?.groups;
  if (!parts) return undefined;
  const { base = "10", whole = "", fraction, exponent = "0" } = parts;
  return { base: Number(base), whole, fraction, exponent };
}

export function numeralFault(text: string): { message: string; repair?: string } | undefined {
  if (/^\d+(?:\.\d+)?$/.test(text)) return undefined;
  if (/^\.|^\d+\.$/.test(text)) {
    const repair = text.startsWith(".") ? `0${text}` : `${text}0`;
    return { message: "A real number needs digits on both sides of the point", repair };
  }
  if (/^0x[\da-f]+$/i.test(text))
    return { message: "Ada writes a base before the digits", repair: `16#${text.slice(2)}#` };
  const numeral = readNumeral(text);
  if (!numeral) {
    if (!/^\d+#[\w.]+$/.test(text)) return { message: `\`${text.slice(0, 30)}\` is not a number` };
    return { message: "This number has no closing `#`", repair: `${text}#` };
  }
  const stray = text.includes("#") ? /(?<![\da-z])_|_(?![\da-z])/gi : /(?<!\d)_|_(?!\d)/g;
  if (text.search(stray) >= 0) {
    const repair = text.replace(/_+/g, "_").replace(stray, "");
    return { message: "In a number, each `_` stands between two digits", repair };
  }
  const { base, whole, fraction, exponent } = numeral;
  if (base < 2 || base > 16) return { message: `A base lies between 2 and 16, but this one is ${base}` };
  const digit = new RegExp(`[^${"0123456789abcdef".slice(0, base)}]`, "i").exec(whole + (fraction ?? ""));
  if (digit) return { message: `\`${digit[0]}\` is not a digit in base ${base}` };
  if (fraction !== undefined || !exponent.startsWith("-")) return undefined;
  return { message: "An integer cannot have a negative exponent", repair: text.replace(/#?e-/i, ".0$&") };
}
