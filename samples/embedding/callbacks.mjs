import * as mono from "cilvm";

mono.mono_add_internal_call("Shapes.Report::FetchRadius", async (name) => {
  await new Promise((resolve) => setTimeout(resolve, 10));
  return mono.mono_string_to_utf8(name).length;
});
mono.mono_dl_register_library("__Internal", { print: (line) => console.log(line) });

const runtime = mono.createRuntime();
await runtime.load(process.argv[2]).type("Shapes.Report").Print.async("sun");
runtime.dispose();
