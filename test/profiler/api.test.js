// The areas run in one process, so that the last test can tell which functions none of them called.
import { expect, test } from "vitest";
import { servesProfilers, uncalled } from "../api/recording.js";
import "./areas/callbacks.js";
import "./areas/events.js";
import "./areas/flags.js";
import "./areas/legacy.js";

test("every exported function that serves profilers has been called", () => {
  expect(uncalled().filter(servesProfilers)).toEqual([]);
});
