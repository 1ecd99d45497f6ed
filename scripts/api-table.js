// Writes docs/api-table.md: each function of Mono's public headers, as offered or with the reason why not.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { root, toolchain } from "./paths.js";

export const headers = join(toolchain, "usr/include/mono-2.0/mono");
export const tablePath = join(root, "docs/api-table.md");

/** The first that matches a name, without its "mono_", applies. */
const reasons = [
  [
    /^domain_(create|unload|try_unload|is_unloading|from_appdomain|finalize|free|set_internal)|^context_set$/,
    "A runtime has one domain and one context. Start another runtime instead.",
  ],
  [/remote_field|bridge/, "There are no remoting proxies, and no bridge to another collector."],
  [
    /aot|llvm|_chaining$|^image_fixup_vtable$|vtable_slot$|^lookup_icall_symbol$|^type_to_unmanaged$/,
    "There is no native code.",
  ],
  [/^dl_fallback/, "`mono_dl_register_library` gives libraries to DllImport."],
  [/^error_|_checked$/, "Errors are thrown, so there is no `MonoError`. Use the function without it."],
  [/^declsec_|^security_/, "Code access security is not enforced. `cilvm/metadata` reads the permission sets."],
  [/debugger|^set_break_policy$/, "There is no debugger."],
  [
    /^debug_|^disasm_|^type_get_modifiers$|^image_lookup_resource$/,
    "Not built on these handles. `cilvm/metadata` reads symbols, IL, modifiers and PE sections.",
  ],
  [/^counters?_|^runtime_resource_/, "Counters are in the log profiler, and limits are options of `mono_jit_init`."],
  [/^trace_set_/, "`MONO_LOG_LEVEL` and the `stdout` and `stderr` options do this."],
  [
    /^threads?_(?!init|cleanup)|^jit_thread_attach$/,
    "The host has one thread. Managed threads are handled through `System.Threading.Thread`.",
  ],
  [/^free$|^set_allocator_vtable$/, "Results are JavaScript values, which need no freeing."],
  [
    /_init$|_cleanup$|^runtime_(quit|\w+_shutting_down)$|corlib|test_only$|^gc_finalize_notify$/,
    "A step of starting or ending a runtime, which `mono_jit_init` and `mono_jit_cleanup` take themselves.",
  ],
  [
    /^gc_wbarrier_|^monitor_enter_v4$|_alloc$|_name_cache$|^get_inflated_method$|^class_from_generic_parameter$/,
    "It works on the insides of Mono's C structures, which do not exist here.",
  ],
  [/^reflection_\w*type/, "`mono_reflection_type_from_name` does all of this."],
  [
    /^reflection_get_custom|type_resolve$|unhandled_exception/,
    "Reached through the class library: `CustomAttributeData`, and the events of `AppDomain`.",
  ],
  [/machine_config$|server_mode$|^native_getrootdir$/, "Only the `dllmap` entries of a configuration have an effect."],
  [/^method_can_access_/, "The runtime does not check access."],
  [/^context_get_desc$|^get_runtime_build_info$/, "Not built."],
];

/** Where the functions come from that no public header declares. The first that matches applies. */
const origins = [
  [
    /^[^_]*$|_async$|_get_context$|^mono_object_get_address$/,
    "cilvm's own: see [Embedding](embedding.md#beyond-mono).",
  ],
  [/^mono_profiler_/, "The [legacy profiler API](profiling.md#the-legacy-api)."],
  [/^/, "Mono's macros, its older documentation and its private headers."],
];

function functionsOf(header) {
  const source = readFileSync(join(headers, header), "utf8")
    .replace(/\/\*.*?\*\//gs, "")
    .replace(/^#.*/gm, "");
  const declared = [...source.matchAll(/MONO_API\b[^;(]*?\b(mono_\w+)\s*\(/g)].map(([, name]) => name);
  const events = [...source.matchAll(/MONO_PROFILER_EVENT_\d\((\w+)/g)].map(
    ([, name]) => `mono_profiler_set_${name}_callback`,
  );
  return [...new Set([...declared, ...events])].sort();
}

export function apiTable(api) {
  const quoted = (names) => names.map((name) => `\`${name}\``).join(", ");
  const counts = { offered: 0, all: 0 };
  const declared = new Set();
  const files = readdirSync(headers, { recursive: true }).filter((path) => path.endsWith(".h"));
  const sections = files.sort().flatMap((header) => {
    const groups = new Map([["Offered.", []]]);
    for (const name of functionsOf(header)) {
      const reason = name in api ? "Offered." : reasons.find(([pattern]) => pattern.test(name.slice(5)))?.[1];
      if (!reason) throw new Error(`${name} is neither exported nor given a reason in scripts/api-table.js`);
      groups.set(reason, [...(groups.get(reason) ?? []), name]);
      counts.all++;
      declared.add(name);
      if (name in api) counts.offered++;
    }
    const rows = [...groups]
      .filter(([, names]) => names.length > 0)
      .map(
        ([reason, names]) =>
          `| ${reason === "Offered." ? reason : `**Not offered.** ${reason}`} | ${quoted(names)} |\n`,
      );
    return rows.length > 0 ? [`\n## ${header}\n\n| status | functions |\n| --- | --- |\n${rows.join("")}`] : [];
  });
  const others = Object.keys(api).filter((name) => /^[a-z]/.test(name) && !declared.has(name));
  const originOf = (name) => origins.find(([pattern]) => pattern.test(name));
  const beyond = origins.map(
    (origin) => `| ${origin[1]} | ${quoted(others.filter((name) => originOf(name) === origin))} |\n`,
  );
  sections.push(`\n## In none of those headers\n\n| origin | functions |\n| --- | --- |\n${beyond.join("")}`);
  const summary = `cilvm offers ${counts.offered} of the ${counts.all} functions in the public headers of Mono 6.8.`;
  return `# Mono's functions\n\n${summary} [Embedding](embedding.md) gives\ntheir conventions. \`node scripts/api-table.js\` writes this page.\n${sections.join("")}`;
}

if (import.meta.url === pathToFileURL(process.argv[1]).href)
  writeFileSync(tablePath, apiTable(await import("../dist/index.js")));
