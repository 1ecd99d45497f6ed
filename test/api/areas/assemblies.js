import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, test } from "vitest";
import { withTemporaryFolder } from "../../support/index.js";
import { byLibrary, coreName } from "../recording.js";
import {
  className,
  helperPath,
  mono,
  oddPath,
  plain,
  property,
  subjectPath,
  thrownBy,
  withPart,
  withSubject,
} from "../support.js";

const nameOf = (assembly) => mono.mono_assembly_name_get_name(mono.mono_assembly_get_name(assembly));
const named = (text) => mono.mono_assembly_name_new(text);

function callIn(assembly, name) {
  const method = mono.mono_method_desc_search_in_image(
    mono.mono_method_desc_new(name, false),
    mono.mono_assembly_get_image(assembly),
  );
  return plain(mono.mono_runtime_invoke(method, null, null, null));
}

function fromBytes(path) {
  const bytes = readFileSync(path);
  return mono.mono_assembly_load_from(mono.mono_image_open_from_data(bytes, bytes.length, true, null), "", null);
}

async function inRuntime(work) {
  const domain = mono.mono_jit_init("assemblies");
  try {
    await work(domain);
  } finally {
    mono.mono_jit_cleanup(domain);
  }
}

describe("assemblies", () => {
  test("are opened and loaded, with a status for each failure", () =>
    inRuntime((domain) => {
      const status = {};
      expect([mono.mono_assembly_open("none.dll", status), status.value]).toEqual([null, mono.MONO_IMAGE_ERROR_ERRNO]);
      expect([mono.mono_assembly_open("LICENSE", status), mono.mono_image_strerror(status.value)]).toEqual([
        null,
        "File does not contain a valid CIL image",
      ]);
      expect([mono.mono_domain_assembly_open(domain, "LICENSE", status), status.value.reason]).toEqual([
        null,
        "not-pe",
      ]);
      expect([
        mono.mono_assembly_loaded(named("Helper")),
        mono.mono_assembly_load(named("Helper"), null, status),
      ]).toEqual([null, null]);
      const helper = mono.mono_assembly_load(named("Helper"), dirname(helperPath), status);
      expect([nameOf(helper), status.value]).toEqual(["Helper", mono.MONO_IMAGE_OK]);
      mono.mono_assembly_close(helper);
      for (const same of [
        mono.mono_assembly_loaded(named("helper")),
        mono.mono_assembly_invoke_search_hook(named("Helper")),
        mono.mono_assembly_open(helperPath),
        fromBytes(helperPath),
      ])
        expect(same).toBe(helper);
      mono.mono_set_assemblies_path(`/none:${dirname(oddPath)}`);
      mono.mono_assembly_load_with_partial_name("Odd, Version=9.9", status);
      const names = [];
      mono.mono_assembly_foreach((assembly, list) => list.push(nameOf(assembly)), names);
      expect(names).toEqual([coreName(), "Helper", "Odd"]);
      mono.mono_assembly_set_main(helper);
      expect(mono.mono_assembly_get_main()).toBe(helper);
    }));

  test("come from bundles before the disk, with their symbols", () => {
    const bundle = (name, path) => ({ name, data: readFileSync(path) });
    mono.mono_register_bundled_assemblies([
      bundle("Bundled.exe", subjectPath),
      bundle("Helper.dll", helperPath),
      bundle("Subject.exe", oddPath),
      null,
    ]);
    mono.mono_register_symfile_for_assembly("Bundled.exe", readFileSync(`${subjectPath}.mdb`));
    mono.mono_debug_init(mono.MONO_DEBUG_FORMAT_MONO);
    return inRuntime((domain) => {
      const bundled = mono.mono_domain_assembly_open(domain, "Bundled.exe");
      expect([callIn(bundled, "Calls:Helped"), callIn(bundled, "Calls:Where")]).toEqual([
        "helper",
        expect.stringMatching(/Subject\.cs$/),
      ]);
      expect(nameOf(mono.mono_assembly_open(subjectPath))).toBe("Odd");
    });
  });

  test("come from hooks, which are asked in order", () => {
    const asked = [];
    const hook = (aname, ...rest) => void asked.push(`${rest.at(-1)} ${mono.mono_assembly_name_get_name(aname)}`);
    mono.mono_install_assembly_postload_search_hook(hook, "postload");
    mono.mono_install_assembly_preload_hook(hook, "preload");
    mono.mono_install_assembly_search_hook(hook, "search");
    mono.mono_install_assembly_load_hook((assembly, word) => asked.push(`${word} ${nameOf(assembly)}`), "load");
    return inRuntime(() => {
      const subject = fromBytes(subjectPath);
      const [image, status] = [mono.mono_assembly_get_image(subject), {}];
      mono.mono_assembly_load_references(image, status);
      expect(status.value).toBe(mono.MONO_IMAGE_MISSING_ASSEMBLYREF);
      const start = [`load ${coreName()}`, "load Subject"];
      const facade = byLibrary([], ["search mscorlib", "preload mscorlib", "load mscorlib"]);
      const expected = [...start, ...facade, "search Helper", "preload Helper", "postload Helper"];
      expect(asked.splice(0).slice(0, expected.length)).toEqual(expected);
      mono.mono_install_assembly_preload_hook(() => fromBytes(helperPath));
      for (const index of [0, 1]) mono.mono_assembly_load_reference(image, index);
      mono.mono_assembly_invoke_load_hook(subject);
      expect(asked).toEqual(["search Helper", "load Helper", "load Subject"]);
      expect(callIn(subject, "Calls:Helped")).toBe("helper");
    });
  });

  test("that are loaded for reflection only stay apart, and cannot run", () =>
    inRuntime(() => {
      const asked = [];
      mono.mono_install_assembly_refonly_search_hook(() => void asked.push("search"));
      mono.mono_install_assembly_refonly_preload_hook(() => void asked.push("preload"));
      mono.mono_install_assembly_postload_refonly_search_hook(
        () => (asked.push("postload"), mono.mono_assembly_open_full(helperPath, null, true)),
      );
      const helper = mono.mono_assembly_load_full(named("Helper"), null, null, true);
      expect(asked).toEqual(["search", "preload", "postload"]);
      expect(mono.mono_assembly_loaded_full(named("Helper"), true)).toBe(helper);
      expect(mono.mono_assembly_loaded_full(named("Helper"), false)).toBe(null);
      expect(thrownBy(() => callIn(helper, "Helper:Name")).className).toBe("System.InvalidOperationException");
      const image = mono.mono_image_open_full(helperPath, null, true);
      for (const same of [
        mono.mono_image_loaded_full("Helper", true),
        mono.mono_image_loaded_by_guid_full(mono.mono_image_get_guid(image), true),
        mono.mono_assembly_get_image(helper),
      ])
        expect(same).toBe(image);
      const bytes = readFileSync(oddPath);
      expect(
        nameOf(
          mono.mono_assembly_load_from_full(
            mono.mono_image_open_from_data_full(bytes, bytes.length, true, null, true),
            "",
            null,
            true,
          ),
        ),
      ).toBe("Odd");
    }));

  test("have modules and files", () =>
    withTemporaryFolder(async (folder) => {
      const path = await withPart(folder);
      await inRuntime((domain) => {
        const assembly = mono.mono_assembly_open(path);
        const image = mono.mono_assembly_get_image(assembly);
        const part = mono.mono_assembly_load_module(assembly, 1);
        expect(mono.mono_class_get_image(mono.mono_class_from_name(image, "", "InPart"))).toBe(part);
        expect(mono.mono_image_load_file_for_image(image, 1)).toBe(part);
        copyFileSync(oddPath, join(folder, "Odd.dll"));
        const odd = mono.mono_assembly_get_image(mono.mono_assembly_open(join(folder, "Odd.dll")));
        expect(mono.mono_image_get_filename(mono.mono_image_load_module(odd, 1))).toBe(join(folder, "Part.dll"));
        expect([mono.mono_assembly_load_module(assembly, 2), mono.mono_assembly_fill_assembly_name(part)]).toEqual([
          null,
          null,
        ]);
        expect(mono.mono_module_file_get_object(domain, image, 0)).toBe(mono.mono_module_get_object(domain, part));
        const notes = mono.mono_module_file_get_object(domain, odd, 0);
        expect([className(notes), property(notes, "Name")]).toEqual(["RuntimeModule", "notes.txt"]);
      });
    }));

  test("have names", () => {
    const full = "A, Version=1.2.3.4, Culture=de, PublicKeyToken=b77a5c561934e089";
    const [name, minor, build, revision] = [mono.mono_assembly_name_parse(full), {}, {}, {}];
    expect([
      mono.mono_assembly_name_get_version(name, minor, build, revision),
      minor.value,
      build.value,
      revision.value,
    ]).toEqual([1, 2, 3, 4]);
    expect([
      mono.mono_assembly_name_get_culture(name),
      mono.mono_assembly_name_get_pubkeytoken(name),
      mono.mono_stringify_assembly_name(name),
    ]).toEqual(["de", "b77a5c561934e089", full]);
    expect(["A", "A, Version=2.0", "B"].map((other) => mono.mono_assembly_names_equal(name, named(other)))).toEqual([
      true,
      false,
      false,
    ]);
    expect(named("A, Version=x")).toBe(null);
    mono.mono_assembly_name_free(name);
    expect(() => mono.mono_assembly_name_get_name(name)).toThrow("aname has been freed");
  });
});

describe("images", () => {
  test("are read with no runtime, and count their references", () =>
    withTemporaryFolder((folder) => {
      const image = mono.mono_image_open(subjectPath, null);
      expect(mono.mono_stringify_assembly_name(mono.mono_assembly_fill_assembly_name(image))).toBe(
        "Subject, Version=1.2.3.4, Culture=neutral, PublicKeyToken=null",
      );
      expect([
        mono.mono_image_get_filename(image),
        mono.mono_image_get_assembly(image),
        mono.mono_image_is_dynamic(image),
        mono.mono_image_has_authenticode_entry(image),
      ]).toEqual([subjectPath, null, false, false]);
      expect(Buffer.from(mono.mono_image_get_resource(image, 0, null)).toString()).toMatch(/^MIT License/);
      for (const same of [
        mono.mono_image_loaded(subjectPath),
        mono.mono_image_loaded_by_guid(mono.mono_image_get_guid(image)),
      ])
        expect(same).toBe(image);
      mono.mono_image_addref(image);
      mono.mono_image_close(image);
      expect(mono.mono_image_get_name(image)).toBe("Subject");
      mono.mono_image_close(image);
      expect(() => mono.mono_image_get_name(image)).toThrow("image has been freed");
      const bytes = readFileSync(subjectPath);
      expect(
        mono.mono_image_get_filename(
          mono.mono_image_open_from_data_with_name(bytes, bytes.length, true, null, false, "given"),
        ),
      ).toBe("given");
      // Without its CLI directory, a PE32 file is a native one.
      const directory = bytes.readUInt32LE(0x3c) + 24 + 96 + 14 * 8;
      writeFileSync(join(folder, "native.exe"), bytes.fill(0, directory, directory + 8));
      const native = mono.mono_pe_file_open(join(folder, "native.exe"), null);
      expect([
        mono.mono_image_ensure_section(native, ".text"),
        mono.mono_image_ensure_section_idx(native, 9),
        mono.mono_cli_rva_image_map(native, 0x2000),
      ]).toEqual([true, false, bytes.readUInt32LE(bytes.indexOf(".text") + 20)]);
      expect(() => mono.mono_image_get_table_rows(native, 0)).toThrow(/native executable/);
      mono.mono_jit_cleanup(mono.mono_jit_init("closes the images"));
    }));

  test("have strong names", () =>
    withSubject({}, ({ image }) => {
      const [corlib, size] = [mono.mono_get_corlib(), {}];
      expect([
        mono.mono_image_get_public_key(corlib).length,
        mono.mono_image_get_public_key(image),
        mono.mono_image_get_strong_name(image),
      ]).toEqual([byLibrary(16, 160), null, null]);
      const start = mono.mono_image_strong_name_position(corlib, size);
      const stored = readFileSync(mono.mono_image_get_filename(corlib)).subarray(start, start + size.value);
      expect([size.value, ...mono.mono_image_get_strong_name(corlib)]).toEqual([128, ...stored]);
    }));
});
