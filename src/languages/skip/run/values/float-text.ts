const PRECISION = 17;

/** C's `%.17g`, with `.0` added to bare digits. */
export function floatText(value: number): string {
  if (Number.isNaN(value)) return "nan";
  if (!Number.isFinite(value)) return value > 0 ? "inf" : "-inf";
  const sign = value < 0 || Object.is(value, -0) ? "-" : "";
  const { digits, exponent } = significantDigits(Math.abs(value));
  if (exponent < -4 || exponent >= PRECISION) {
    const power = `${exponent < 0 ? "-" : "+"}${String(Math.abs(exponent)).padStart(2, "0")}`;
    return `${sign}${digits.charAt(0)}${digits.length > 1 ? "." : ""}${digits.slice(1)}e${power}`;
  }
  if (exponent < 0) return `${sign}0.${"0".repeat(-exponent - 1)}${digits}`;
  return `${sign}${digits.slice(0, exponent + 1).padEnd(exponent + 1, "0")}.${digits.slice(exponent + 1) || "0"}`;
}

/** JavaScript rounds an exact tie up, and C to the even digit. */
function significantDigits(value: number): { digits: string; exponent: number } {
  const exact = value.toExponential(100);
  const isEvenTie = /^\d\.\d{15}[02468]50*e/.test(exact);
  const [mantissa = "", power] = (isEvenTie ? exact : value.toExponential(PRECISION - 1)).split("e");
  return {
    digits: mantissa
      .replace(".", "")
      .slice(0, PRECISION)
      .replace(/(?<=.)0+$/, ""),
    exponent: Number(power),
  };
}
