// The areas run in one process, so that the last test can tell which functions none of them called.
import { expect, test } from "vitest";
import { servesProfilers, uncalled } from "./recording.js";
import "./areas/assemblies.js";
import "./areas/asynchronous.js";
import "./areas/classes.js";
import "./areas/high-level.js";
import "./areas/host-calls.js";
import "./areas/metadata.js";
import "./areas/misuse.js";
import "./areas/objects.js";
import "./areas/runtimes.js";

test("every exported function that does not serve profilers has been called", () => {
  expect(uncalled().filter((name) => !servesProfilers(name))).toEqual([]);
});
