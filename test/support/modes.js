/** The ways of running a program that must all give the same result, and cilvm's options for each. */
export const modes = {
  tiered: [],
  interpreter: ["--interpreter"],
  compile: ["--stress=compile"],
  suspend: ["--stress=compile,suspend"],
  gc: ["--stress=gc"],
};

/** The modes in which every program, however short, must run as WebAssembly. */
export const compilingModes = ["compile", "suspend"];
