// Where the user was: in the address, for links; in the tab's history, for a reload; and in
// localStorage, for the next visit. The browser may refuse any of them.

const SESSION_KEY = 'catparse:session';

// Chromium refuses an address of twice this length.
const LONGEST_LINK = 1e6;

const bareAddress = () => location.href.replace(/#.*/s, '');

// Null if it would be too long.
async function linkTo(state) {
  const link = bareAddress() + await writeFragment(state);
  return link.length <= LONGEST_LINK ? link : null;
}

function replaceHistory(session, address) {
  try {
    history.replaceState(session, '', address);
  } catch {
    // Some frames have no address of their own, and Safari allows only so many changes a minute.
  }
}

let latestState = null;

// A reload goes by the history, unless the storage lacks the grammar. A link takes a moment to
// make, and a reload in that moment must not find the old one.
async function remember(state, shelf) {
  const session = { id: state.grammar.id, input: state.input, options: state.options };
  withStorage(storage => storage.setItem(SESSION_KEY, JSON.stringify(session)));
  const forReload = shelf.isStored(session.id) ? session : null;
  if (forReload) replaceHistory(forReload, bareAddress());
  const address = location.href;
  latestState = state;
  const link = await linkTo(state);
  if (state === latestState && address === location.href) replaceHistory(forReload, link ?? bareAddress());
}

// Null unless the session's grammar is still there. It may come from another version of the page.
function stateOfSession(session, shelf) {
  const grammar = findShipped(session?.id) ?? shelf.find(session?.id);
  if (!grammar) return null;
  const options = Object.entries(session.options ?? {}).filter(([name, value]) => isOptionValue(name, value));
  return { grammar, input: String(session.input), options: { ...DEFAULT_OPTIONS, ...Object.fromEntries(options) } };
}

// A lexicon from a link goes beside the user's own, and never in their place.
async function stateOfLink(fragment, shelf) {
  const state = await readFragment(fragment);
  if (state.grammar.kind === 'shipped') return state;
  const known = shelf.all.find(grammar => haveSameContent(grammar, state.grammar));
  return { ...state, grammar: known ?? shelf.add(state.grammar, 'linked') };
}

async function recall(shelf) {
  const reloaded = stateOfSession(history.state, shelf);
  if (reloaded) return reloaded;
  try {
    if (location.hash.length > 1) return await stateOfLink(location.hash, shelf);
  } catch (error) {
    if (!(error instanceof DamagedLink)) throw error;
    notify(`This link is damaged, and was not opened: ${error.message}. It may have been cut short.`);
  }
  const english = findShipped('english');
  return stateOfSession(withStorage(storage => JSON.parse(storage.getItem(SESSION_KEY))), shelf) ??
    { grammar: english, input: english.input, options: DEFAULT_OPTIONS };
}
