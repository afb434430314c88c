// The menus of grammars and of examples, and the line about the grammar.

const GRAMMAR_GROUPS = { own: 'Your lexicons', linked: 'From links', shipped: 'Shipped with catparse' };

function describeGrammar(grammar, shelf) {
  if (grammar.kind === 'shipped') {
    const hasCopy = shelf.all.some(one => one.kind === 'own' && one.roots[0] === grammar.roots[0]);
    return grammar.about + (hasCopy ? ' This is the original; your own version is in the menu.' : '');
  }
  if (grammar.kind === 'linked') return 'This lexicon came with a link. If you edit it, it is kept as one of yours.';
  return shelf.isStored(grammar.id)
    ? 'Your lexicon. This browser keeps it as you type; save it to have a file.'
    : 'Your lexicon. This browser will not keep it, so save it or copy a link before you leave.';
}

function showGrammars(grammar, shelf) {
  const all = [...shelf.all, ...SHIPPED_GRAMMARS];
  const groups = Object.entries(GRAMMAR_GROUPS).map(([kind, label]) => element(
    'optgroup', { label }, ...all.filter(one => one.kind === kind).map(one => new Option(one.name, one.id))));
  byId('grammar').replaceChildren(...groups.filter(group => group.children.length > 0));
  byId('grammar').value = grammar.id;
  byId('about').textContent = describeGrammar(grammar, shelf);
  byId('about').className = grammar.kind === 'own' && !shelf.isStored(grammar.id) ? 'warning' : '';
  byId('delete').hidden = grammar.kind === 'shipped';
}

function showExamples(examples) {
  const menu = byId('examples');
  menu.replaceChildren(new Option('Examples…', ''));
  let parent = menu;
  for (const { topic, label, input } of examples) {
    if (topic && topic !== parent.label) parent = menu.appendChild(element('optgroup', { label: topic }));
    parent.append(new Option(label, input));
  }
  menu.hidden = examples.length === 0;
}

// The menu names the input while that is an example, so that the arrow keys can walk through them.
function markExample(input) {
  const menu = byId('examples');
  if (menu.value !== input) menu.value = input;
  if (menu.selectedIndex < 0) menu.selectedIndex = 0;
}
