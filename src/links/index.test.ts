import fc from "fast-check";
import { inflateRawSync } from "node:zlib";
import { expect, test } from "vitest";
import { decodeLink, encodeLink, LinkError, plainFragment, SIZE_LIMIT } from ".";

const linkTo = (source, extras = {}) => ({ language: "dafny", source, extras });
const anyText = fc.oneof(
  fc.string({ unit: "binary" }),
  fc.string({ unit: fc.constantFrom(..."%41&src=+ #\n\ufeff") }),
);

test.each([encodeLink, plainFragment])("any text survives %o and an address bar", async (write) => {
  const survives = async (source, prelude) => {
    const link = linkTo(source, { prelude });
    expect(await decodeLink(new URL(await write(link), "http://host/").hash)).toMatchObject(link);
  };
  await fc.assert(fc.asyncProperty(anyText, anyText, survives), { seed: 1 });
});

test("the data is raw deflate in base64url", async () => {
  const data = new URLSearchParams(await encodeLink(linkTo("é + 1"))).get("z");
  expect(inflateRawSync(Buffer.from(data, "base64url")).toString()).toBe("é + 1");
});

test("no cut and no wrong character opens as another text", async () => {
  const source = "false && true ==> true && false\n-7 / 2";
  const fragment = await encodeLink(linkTo(source));
  for (let at = 2; at < fragment.length; at++) {
    for (const broken of [fragment.slice(0, at), `${fragment.slice(0, at)}Q${fragment.slice(at + 1)}`]) {
      const outcome = await decodeLink(broken).catch((error) => error);
      if (!(outcome instanceof LinkError)) expect(outcome.source).toBe(source);
    }
  }
});

test.each([
  ["1+2", "1+2"],
  ["a&&b&lang=skip&src=c", "a&&b&lang=skip&src=c"],
  ["7%4 + 7 % x + 7%", "7%4 + 7 % x + 7%"],
  ["100%2542", "100%42"],
  ["%E2%89%A4%0A%09%3C", "≤\n\t<"],
  ["x%80 + y%ff + %E2%89 + %C0%80", "x%80 + y%ff + %E2%89 + %C0%80"],
])("src=%s is read without a warning", async (typed, source) => {
  expect(await decodeLink(`#lang=dafny&src=${typed}`)).toEqual(linkTo(source));
});

test.each([
  ["100%42", "`%42` was read as `B`"],
  ["100%31", "`%31` was read as `1`"],
  ["100%10", "`%10` was read as a control character"],
])("src=%s gets a warning", async (typed, warning) => {
  expect((await decodeLink(`#lang=dafny&src=${typed}`)).warning).toContain(warning);
});

test.each(["", "#", "#section-2", "#mysrc=1"])("%j is no link", async (fragment) => {
  expect(await decodeLink(fragment)).toBeUndefined();
});

test.each([
  ["#v=2&lang=dafny&other=format", "newer version"],
  ["#v=1&lang=dafny&z=!!", "damaged"],
  ["#v=1&lang=dafny", "cut off"],
  ["#src=1", "which language"],
])("%s is refused", async (fragment, cause) => {
  await expect(decodeLink(fragment)).rejects.toThrow(cause);
});

test("what can be written can be read, up to the limit", async () => {
  const largest = linkTo(" ".repeat(SIZE_LIMIT));
  expect((await decodeLink(await encodeLink(largest))).source).toHaveLength(SIZE_LIMIT);
  await expect(encodeLink(linkTo(`${largest.source} `))).rejects.toThrow("larger than 4 MB");
});
