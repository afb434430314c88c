// catparse.h for JavaScript. `wasm` is Emscripten's module.

class Library {
  #wasm;
  #writer;
  #channels = [];
  #written = [];

  constructor(wasm) {
    this.#wasm = wasm;
    this.#writer = wasm.addFunction((context, channel, bytes, length) => {
      this.#channels[channel](this.#text(bytes, length));
      return true;
    }, 'iiiii');
    wasm.FS.mkdir('/grammar');
    wasm.FS.chdir('/grammar');
  }

  get heapBytes() {
    return this.#wasm.HEAPU8.length;
  }

  #text(bytes, length) {
    return new TextDecoder().decode(this.#wasm.HEAPU8.subarray(bytes, bytes + length));
  }

  // Gives `use` a function that copies a text or bytes to the heap, for as long as `use` runs.
  #withCopies(use) {
    const blocks = [];
    const result = use(data => {
      const bytes = typeof data === 'string' ? new TextEncoder().encode(data + '\0') : data;
      const block = allocated(this.#wasm._malloc(bytes.length));
      this.#wasm.HEAPU8.set(bytes, block);
      blocks.push(block);
      return block;
    });
    blocks.forEach(block => this.#wasm._free(block));
    return result;
  }

  // `values` has numbers and texts under the names of the settings, such as VIEW.
  #withSettings(values, use) {
    const wasm = this.#wasm;
    const settings = allocated(wasm._catparse_settings_new());
    for (const [name, value] of Object.entries(values)) {
      const isSet = name in CATPARSE && (typeof value === 'string'
        ? this.#withCopies(copy => wasm._catparse_set_text(settings, CATPARSE[name], copy(value)))
        : wasm._catparse_set(settings, CATPARSE[name], BigInt(value)));
      if (!isSet) throw new Error(`the setting ${name} cannot be ${value}`);
    }
    const result = use(settings);
    wasm._catparse_settings_free(settings);
    return result;
  }

  // Replaces all files by those of a Map from paths to texts.
  writeFiles(files) {
    const { FS } = this.#wasm;
    this.#written.splice(0).reverse().forEach(remove => remove());
    for (const [path, text] of files) {
      for (const { index } of path.matchAll(/(?!^)\//g)) {
        const folder = path.slice(0, index);
        if (FS.analyzePath(folder).exists) continue;
        FS.mkdir(folder);
        this.#written.push(() => FS.rmdir(folder));
      }
      if (!FS.analyzePath(path).exists) this.#written.push(() => FS.unlink(path));
      FS.writeFile(path, new TextEncoder().encode(text));
    }
  }

  loadGrammar(paths, values) {
    const wasm = this.#wasm;
    const handle = allocated(this.#withSettings(values, settings => this.#withCopies(copy => {
      const list = new Uint8Array(Uint32Array.from(paths, copy).buffer);
      return wasm._catparse_load_files(copy(list), paths.length, settings);
    })));
    return {
      handle,
      isUsable: Boolean(wasm._catparse_grammar_is_usable(handle)),
      messages: wasm.UTF8ToString(wasm._catparse_grammar_messages(handle)),
      free: () => wasm._catparse_grammar_free(handle),
    };
  }

  // Reports one line as the command would. `grammar` may be null.
  report(grammar, values, kind, line, onResults, onMessages) {
    const wasm = this.#wasm;
    const parser = allocated(this.#withSettings(
      values, settings => wasm._catparse_parser_new(grammar?.handle ?? 0, settings)));
    this.#channels[CATPARSE.RESULTS] = onResults;
    this.#channels[CATPARSE.MESSAGES] = onMessages;
    wasm._catparse_write_to(parser, this.#writer, 0);
    const length = new TextEncoder().encode(line).length;
    const status = this.#withCopies(copy => {
      wasm._catparse_begin_document(parser, 0);
      return wasm._catparse_report_line(parser, kind, 0, 1, copy(line), length);
    });
    const isComplete = Boolean(wasm._catparse_complete(parser));
    const message = wasm.UTF8ToString(wasm._catparse_message(parser));
    wasm._catparse_end_document(parser);
    wasm._catparse_parser_free(parser);
    return { status, isComplete, message };
  }

  // A file in any encoding, as { text, warning } or { failure }.
  decode(bytes) {
    const wasm = this.#wasm;
    wasm.FS.writeFile('/opened', bytes);
    const stream = wasm.FS.open('/opened', 'r');
    const lines = allocated(wasm._catparse_lines_new(stream.fd));
    const result = this.#withCopies(copy => this.#readLines(lines, copy(new Uint8Array(8))));
    wasm._catparse_lines_free(lines);
    wasm.FS.close(stream);
    wasm.FS.unlink('/opened');
    return result;
  }

  // `out` has room for a pointer and a length.
  #readLines(lines, out) {
    const wasm = this.#wasm;
    for (let text = '', warning = ''; ;) {
      const read = wasm._catparse_lines_next(lines, out, out + 4);
      if (read === CATPARSE.READ_END) return { text, warning };
      const line = this.#text(wasm.HEAPU32[out / 4], wasm.HEAPU32[out / 4 + 1]);
      if (read === CATPARSE.READ_OVERLONG)
        return { failure: `line ${wasm._catparse_lines_number(lines)} is too long` };
      if (read !== CATPARSE.READ_LINE) return { failure: line };
      text += line + '\n';
      warning ||= wasm.UTF8ToString(wasm._catparse_lines_warning(lines));
    }
  }
}

// One that the library cannot report itself. It unwinds through C, so the worker must be replaced.
class Limit extends Error {}

const OUT_OF_MEMORY = 'the browser is out of memory';

function allocated(pointer) {
  if (!pointer) throw new Limit(OUT_OF_MEMORY);
  return pointer;
}
