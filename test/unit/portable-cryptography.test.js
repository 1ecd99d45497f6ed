// What a browser's host computes in JavaScript, against Node's OpenSSL.
import { createHash, createHmac, pbkdf2Sync } from "node:crypto";
import { expect, test } from "vitest";
import { memoryHost } from "../../src/host/memory.ts";

const algorithms = memoryHost().loadCryptography();
const data = Uint8Array.from({ length: 300 }, (_, i) => i);
const hex = (bytes) => Buffer.from(bytes).toString("hex");

function finish(state) {
  state.update(data);
  return hex(state.digest());
}

test.each(["md5", "sha1", "sha256", "sha384", "sha512", "sha3-256", "sha3-384", "sha3-512"])("%s agrees", (name) => {
  expect(finish(algorithms.digest(name).clone())).toBe(finish(createHash(name)));
  expect(finish(algorithms.hmac(name, data).clone())).toBe(finish(createHmac(name, data)));
  expect(hex(algorithms.pbkdf2(name, data, new Uint8Array(0), 3, 70))).toBe(hex(pbkdf2Sync(data, "", 3, 70, name)));
});
