import { internalCalls } from "../../common/native-tables.ts";

export const shutdown = internalCalls("System.Environment", (rt) => ({
  Exit: (code: number) => rt.library.shutdown.exit(code),
  get_HasShutdownStarted: () => rt.library.shutdown.hasStarted,
}));
