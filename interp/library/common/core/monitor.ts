// The internal calls of System.Threading.Monitor.
import type { Steps } from "../../../execute/steps.ts";
import { forever } from "../interruptions.ts";
import { internalCalls } from "../native-tables.ts";

export const monitor = internalCalls("System.Threading.Monitor", (rt) => {
  const { u8 } = rt.memory;
  const { monitors } = rt.library;
  function* contend(object: number, timeout: number, taken: number): Steps {
    u8[taken] = Number(yield* monitors.contend(object, timeout));
  }
  return {
    Enter: (object: number) => (monitors.tryEnter(object) ? undefined : monitors.contend(object, forever)),
    try_enter_with_atomic_var: (object: number, timeout: number, taken: number) =>
      monitors.tryEnter(object) ? void (u8[taken] = 1) : contend(object, timeout, taken),
    Exit: (object: number) => monitors.exit(object),
    Monitor_test_owner: (object: number) => monitors.isOwned(object),
    Monitor_test_synchronised: (object: number) => monitors.isOwned(object),
    Monitor_wait: (object: number, timeout: number) => monitors.wait(object, timeout),
    Monitor_pulse: (object: number) => monitors.pulse(object, false),
    Monitor_pulse_all: (object: number) => monitors.pulse(object, true),
  };
});
