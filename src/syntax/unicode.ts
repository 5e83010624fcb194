/** Whether a number is the code of a character. The surrogates are not. */
export function isScalarValue(code: number | bigint): boolean {
  return code >= 0 && code <= 0x10ffff && (code < 0xd800 || code > 0xdfff);
}
