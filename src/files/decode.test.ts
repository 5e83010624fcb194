import { expect, test } from "vitest";
import { decodeFile } from "./decode";
import { languageOfFile } from "./extension";

const TEXT = "// “é” costs 5 €\n\t1 + 2";
const utf16 = (text) => Buffer.from(text, "utf16le");

test.each([
  ["UTF-8", Buffer.from(TEXT)],
  ["UTF-8 with a mark", Buffer.from(`\ufeff${TEXT}`)],
  ["UTF-16LE with a mark", utf16(`\ufeff${TEXT}`)],
  ["UTF-16BE with a mark", utf16(`\ufeff${TEXT}`).swap16()],
  ["UTF-16LE", utf16(TEXT)],
  ["UTF-16BE", utf16(TEXT).swap16()],
  ["CRLF", Buffer.from(TEXT.replace("\n", "\r\n"))],
  ["CR", Buffer.from(TEXT.replace("\n", "\r"))],
])("%s reads like a clean file", (_, bytes) => {
  expect(decodeFile("a.dfy", bytes)).toEqual({ text: TEXT });
});

test("Windows-1252 is a guess, and says so", () => {
  const bytes = Buffer.from("// \x93\xe9\x94 costs 5 \x80\n\t1 + 2", "latin1");
  expect(decodeFile("a.dfy", bytes)).toEqual({
    text: TEXT,
    warning: expect.stringContaining("Windows-1252"),
  });
});

test.each([
  ["UTF-32", Buffer.from([0xff, 0xfe, 0, 0, 0x31, 0, 0, 0]), "is not text"],
  ["half a UTF-16 unit", utf16("\ufeff12").subarray(0, 5), "cut off"],
])("%s is refused", (_, bytes, cause) => {
  expect(() => decodeFile("a.dfy", bytes)).toThrow(cause);
});

test("the extension picks the language, in either case", () => {
  const languages = [{ extensions: [".dfy"] }, { extensions: [".ads", ".adb"] }];
  expect(languageOfFile("main.dfy.ADB", languages)).toBe(languages[1]);
  expect(() => languageOfFile("dfy", languages)).toThrow("It opens .dfy, .ads, .adb files");
});
