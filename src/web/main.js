// The state, and what each control does to it. The state is { grammar, input, options }.

const TYPING_MILLISECONDS = 250;

const NEW_LEXICON = `# An entry is  form : type : meaning
%goal S

John     : N         : j
Mary     : N         : m
walks    : N\\S       : walk
loves    : (N\\S)/N   : \\y x. love x y
everyone : (S↑N)↓S   : \\P. all x. P x
someone  : (S↑N)↓S   : \\P. exists x. P x

# ↑ and ↓ may be typed as up and down.
`;

let state = null;
// The last input under each grammar, by its id.
const inputs = new Map();

const shelf = new Shelf(followOtherTab);
const editor = new Editor(edit);
// For jobs that should not stop the search.
const errands = new Runner();
const search = new Search(editor, (...what) => copyLatex(...what, errands));

function settle() {
  settleSoon.cancel();
  search.start(state);
  remember(state, shelf);
}

const settleSoon = debounced(TYPING_MILLISECONDS, settle);

// What `isTyped` waits for a pause. After `isEdit`, the editor keeps its place even in a new grammar.
function change(changes, { isTyped = false, isEdit = false } = {}) {
  const before = state;
  state = { ...state, ...changes };
  const isSame = state.grammar.id === before?.grammar.id;
  if (changes.grammar) {
    showGrammars(state.grammar, shelf);
    editor.show(state.grammar, isSame || isEdit);
    if (!isSame) showExamples(relativeOf(state.grammar)?.examples ?? []);
  }
  if (changes.options) showOptions(state.options);
  if (byId('input').value !== state.input) byId('input').value = state.input;
  state.input = byId('input').value;
  inputs.set(state.grammar.id, state.input);
  markExample(state.input);
  search.abandon();
  if (isTyped && isSame) settleSoon();
  else settle();
}

function choose(grammar, input = inputs.get(grammar.id) ?? relativeOf(grammar)?.input ?? '') {
  change({ grammar, input });
}

// Editing a grammar that is not the user's own makes a copy that is.
function edit(path, text) {
  const { grammar } = state;
  const edited = { ...grammar, files: new Map(grammar.files).set(path, text) };
  const own = grammar.kind === 'own'
    ? shelf.put(edited)
    : shelf.add({ ...edited, name: `${grammar.name} (edited)` }, 'own');
  change({ grammar: own }, { isTyped: true, isEdit: true });
}

// A grammar that another tab has deleted stays here for as long as it is shown.
function followOtherTab(id) {
  if (id !== state.grammar.id) showGrammars(state.grammar, shelf);
  else change({ grammar: shelf.find(id) ?? shelf.put(state.grammar) }, { isTyped: true });
}

function addAndEdit(content, input) {
  const known = shelf.all.find(one => one.kind === 'own' && haveSameContent(one, content));
  editor.setOpen(true);
  choose(known ?? shelf.add(content, 'own'), input);
}

async function openChosen(files) {
  clearNotice();
  try {
    const { content, warnings } = await openFiles(files, errands);
    addAndEdit(content, state.grammar.kind === 'shipped' ? relativeOf(content)?.input ?? '' : state.input);
    if (warnings.length > 0) notify(warnings.join('. '));
  } catch (error) {
    notify(`The file was not opened: ${error.message}.`);
  }
}

function deleteGrammar() {
  const { grammar } = state;
  shelf.remove(grammar.id);
  choose(relativeOf(grammar) ?? findShipped('english'));
  const undo = button('Undo', () => {
    clearNotice();
    choose(shelf.put(grammar));
    byId('grammar').focus();
  });
  notify(`“${grammar.name}” was deleted.`, undo);
  undo.focus();
}

async function copyLink() {
  openCopyDialog('A link to this');
  const link = await linkTo(state);
  const reach = location.protocol === 'file:'
    ? ' This page is a file on your computer, so for others the part before # must be that of their own copy.'
    : '';
  showInCopyDialog(link ?? '', element('p', {}, link
    ? `It holds the grammar, the input and the options.${reach}`
    : 'This lexicon is too large for a link. Save it, and send the file.'));
}

function connectControls() {
  buildControls((name, value) => change({ options: { ...state.options, [name]: value } }));
  byId('grammar').onchange = ({ target }) => choose(findShipped(target.value) ?? shelf.find(target.value));
  byId('examples').onchange = ({ target }) => target.value && change({ input: target.value });
  byId('input').oninput = ({ target }) => change({ input: target.value }, { isTyped: true });
  byId('input').onkeydown = ({ key, isComposing }) => void (key === 'Enter' && !isComposing && settle());
  byId('new').onclick = () => addAndEdit(
    { name: 'my.lex', roots: ['my.lex'], files: new Map([['my.lex', NEW_LEXICON]]) }, 'John loves someone');
  byId('open').onclick = () => byId('chooser').click();
  byId('chooser').onchange = ({ target }) => {
    if (target.files.length > 0) openChosen([...target.files]);
    target.value = '';
  };
  byId('save').onclick = () => saveFile(editor.path, textOf(state.grammar, editor.path));
  byId('delete').onclick = deleteGrammar;
  byId('link').onclick = copyLink;
  addEventListener('keydown', ({ key }) => key === 'Escape' && !byId('copy').open && search.stop());
  addEventListener('beforeunload', event => shelf.hasUnstoredWork && event.preventDefault());
  addEventListener('hashchange', async () => {
    clearNotice();
    change(await recall(shelf));
  });
}

async function startPage() {
  if (!globalThis.WebAssembly || !globalThis.DecompressionStream) {
    notify('This browser cannot run catparse, which needs WebAssembly and a browser of 2023 or later.');
    return;
  }
  editor.setOpen(matchMedia('(min-width: 70rem)').matches);
  const first = await recall(shelf);
  connectControls();
  change(first);
}

startPage();
