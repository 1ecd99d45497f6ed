import { expect, test } from "vitest";
import { compileText, runCilvm } from "../support/index.js";

test("spoiled memory gets one line and the managed stack", async () => {
  const source = `unsafe class Vandal {
    static void Main() {
      var bytes = new byte[1];
      fixed (byte* first = bytes) ((int*)first)[-4] = 4096;
      Use(bytes);
    }
    static void Use(object value) => value.ToString();
  }`;
  const { status, stderr } = await runCilvm([await compileText("vandal.cs", source, { options: ["-unsafe"] })]);
  expect(stderr).toMatch(/^cilvm: internal fault: [^\n]+\n {2}at Vandal:Use\n {2}at Vandal:Main\n$/);
  expect(status).toBe(70);
});

test("an entry point with the wrong signature is named", async () => {
  const source = `.assembly extern mscorlib {} .assembly odd {}
    .method static void Start(float64 x) { .entrypoint ret }`;
  const { status, stderr } = await runCilvm([await compileText("odd.il", source)]);
  expect(stderr).toMatch(/^[^\n]*Start cannot be an entry point[^\n]+\n$/);
  expect(status).toBe(1);
});
