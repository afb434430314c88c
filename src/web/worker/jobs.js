// The worker. Its first message is the compiled library, and each later one is a job. For a job it
// posts any number of { piece }, and then { result } or { crash }.

// Of the stack as base/budget.h measures it. docs/browser.md says how this was chosen.
const STACK_BYTES = 352 << 10;

// WebAssembly never gives memory back, so a worker that has grown so large is not kept.
const MOST_IDLE_BYTES = 128 << 20;

// Laying out more would freeze the page, where nothing could stop it.
const MOST_CHARACTERS = 8e6;

let loaded = { key: null, grammar: null };

function grammarOf(library, source) {
  if (source.key !== loaded.key) {
    loaded.grammar?.free();
    library.writeFiles(source.files);
    const grammar = source.roots.length ? library.loadGrammar(source.roots, { STACK_BYTES }) : null;
    loaded = { key: source.key, grammar };
  }
  return loaded.grammar;
}

const JOBS = {
  report(library, { source, settings, kind, line }) {
    let posted = 0;
    const post = name => text => {
      posted += text.length;
      if (posted > MOST_CHARACTERS) throw new Limit('the results are too large for a page');
      postMessage({ piece: { [name]: text } });
    };
    const grammar = grammarOf(library, source);
    post('grammarMessages')(grammar?.messages ?? '');
    if (grammar && !grammar.isUsable) return { isUnusable: true };
    if (!line.trim()) return {};
    return library.report(
      grammar, { ...settings, STACK_BYTES }, kind, line, post('results'), post('messages'));
  },

  decode: (library, { bytes }) => library.decode(bytes),
};

// Chromium and Safari throw a RangeError when the stack runs out, and Firefox an InternalError.
function describeCrash(error) {
  if (/call stack|too much recursion/i.test(error.message))
    return { isLimit: true, text: 'the limit on the depth of a proof or term was reached' };
  if (error instanceof RangeError) return { isLimit: true, text: OUT_OF_MEMORY };
  return { isLimit: error instanceof Limit, text: String(error.message ?? error) };
}

async function start(packed) {
  const stream = new Blob([packed]).stream().pipeThrough(new DecompressionStream('gzip'));
  return new Library(await instantiate({ wasmBinary: await new Response(stream).arrayBuffer() }));
}

onmessage = ({ data: packed }) => {
  const starting = start(packed);
  onmessage = async ({ data: job }) => {
    try {
      const library = await starting;
      const result = JOBS[job.name](library, job);
      postMessage({ result, isSpent: library.heapBytes > MOST_IDLE_BYTES });
    } catch (error) {
      postMessage({ crash: describeCrash(error), isSpent: true });
    }
  };
};
