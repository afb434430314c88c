// Typing an input, and what is shown for it.
const assert = require('node:assert/strict');
const fs = require('node:fs');
const { catparse, termsOf } = require('../command.js');

const FOUR_QUANTIFIERS = 'everyone loves someone in a park with a telescope';

exports.checks = {
  async 'a first visit shows the readings of a sentence, in surface scope first'({ tab, url }) {
    await tab.visit(url);
    assert.equal(await tab.value('#input'), 'everyone loves someone');
    assert.deepEqual((await tab.terms()).map(term => term[0]), ['∀', '∃']);
    assert.match(await tab.text('#report'), /2 readings/);
    assert.match(await tab.text('#report .figure'), /↓L/);
  },

  async 'each shipped grammar comes with an input that it derives'({ tab, url }) {
    await tab.visit(url);
    const names = await tab.run(() => $$('#grammar option').map(option => option.text));
    assert.equal(names.length, fs.readdirSync('lexicons').filter(file => /\.(lex|acg)$/.test(file)).length + 1);
    for (const name of names) {
      await tab.choose('#grammar', name);
      assert.notDeepEqual(await tab.terms(), [], name);
      assert.match(await tab.text('#about'), /^[A-Z].{20,300}\.$/, name);
      assert.equal(await tab.text('#messages'), '', name);
    }
  },

  async 'results follow the typing, with no key to press'({ tab, url }) {
    await tab.visit(url);
    await tab.type('#input', 'John');
    await tab.type('#input', ' walks', { appends: true });
    await tab.settled();
    assert.deepEqual(await tab.terms(), ['walk(j)']);
    await tab.parse(' ');
    assert.match(await tab.text('#results'), /^Type a sentence[^\n]*$/);
    await tab.parse('# John walks');
    assert.match(await tab.text('#results'), /comment/);
  },

  async 'sequents are proved, with a lexicon and with none'({ tab, url }) {
    await tab.visit(url);
    await tab.parse('S/S, S => S');
    assert.deepEqual(await tab.terms(), ['a(b)']);
    await tab.choose('#grammar', 'none (only sequents)');
    await tab.parse('A/B, B/C => A/C');
    assert.deepEqual(await tab.terms(), ['λx.a(b(x))']);
    await tab.click('#options summary');
    await tab.choose('[name=calculus]', 'NL: non-associative');
    assert.match(await tab.text('#report'), /not derivable/);
  },

  async 'a failure has its reasons, and an error its place'({ tab, url }) {
    await tab.visit(url);
    await tab.parse('John walk');
    const { reasons } = JSON.parse(catparse('english', 'John walk', '--format', 'json'));
    assert.ok(reasons.length > 0);
    assert.match(await tab.text('#report'), /no reading/);
    assert.equal(await tab.run(() => $$('#report .remark').length), 1 + reasons.length);
    await tab.parse('John wlaks');
    assert.match(await tab.text('#messages'), /did you mean 'walks'[^]*John wlaks\n {5}\^/);
    assert.equal(await tab.text('#report'), '');
    await tab.parse('*John walks');
    assert.match(await tab.text('#messages'), /^error: expected no reading/);
    assert.match(await tab.copied('#report .latex'), /prooftree/);
  },

  async 'ten readings come first, and more on request'({ tab, url }) {
    await tab.visit(url);
    await tab.parse(FOUR_QUANTIFIERS);
    const best = termsOf('english', FOUR_QUANTIFIERS, '--best', '30');
    assert.equal(best.length, 30);
    assert.deepEqual(await tab.terms(), best.slice(0, 10));
    await tab.click('#more');
    await tab.settled();
    assert.deepEqual(await tab.terms(), best);
    assert.match(await tab.run(() => document.activeElement.textContent), /^Reading 11/);
    await tab.parse('John walks');
    assert.equal(await tab.text('#more'), null);
  },

  async 'the views and the switches change the figure'({ tab, url }) {
    await tab.visit(url);
    await tab.parse('every man walks');
    await tab.click('#options summary');
    const toggled = async name => {
      await tab.click(`[name=${name}]`);
      await tab.settled();
      return tab.text('#report .figure');
    };
    const short = await tab.text('#report .figure');
    assert.ok((await toggled('full-sequents')).length > short.length);
    assert.match(short, /sg/);
    assert.doesNotMatch(await toggled('no-features'), /sg/);
    await tab.view('natural');
    assert.match(await tab.text('#report .figure'), /λ[^]*↓E|↓E[^]*λ/);
    const plain = await toggled('no-meanings');
    assert.doesNotMatch(plain, /λ/);
    assert.notEqual(await toggled('type-names'), plain);
    assert.match(await tab.text('#options summary'), /4 set/);
    await tab.view('links');
    assert.ok(await tab.run(() => $$('#report svg path').length >= 3));
  },

  async 'the disciplines are compared'({ tab, url }) {
    await tab.visit(`${url}#grammar=displacement`);
    await tab.parse('everyone loves someone');
    await tab.view('compare');
    const rows = await tab.run(() => $$('#report tbody tr').map(row => row.innerText.split(/\s+/).slice(0, 4)));
    const lines = catparse('displacement', 'everyone loves someone', '--compare').split('\n');
    assert.equal(rows.length, 5);
    for (const row of rows) assert.ok(lines.some(line => line.trim().replace(/ +/g, ' ').startsWith(row.join(' '))), row);
    assert.match(await tab.copied('#report button'), /tabular/);
  },

  async 'the LaTeX of one reading is the command\'s, and its preamble is the manual\'s'({ tab, url }) {
    await tab.visit(`${url}#view=natural&grammar=english`);
    const latex = await tab.copied('[aria-label$="reading 2"]');
    assert.equal(latex, catparse('english', 'everyone loves someone', '--best', '2', '--reading', '2',
                                 '--view', 'natural', '--format', 'latex', '--fragment', '--bare'));
    assert.match(latex, /\\exists/);
    const preamble = await tab.text('#copy-notes pre');
    assert.match(preamble, /ebproof/);
    for (const line of preamble.split('\n')) assert.ok(fs.readFileSync('docs/latex.md', 'utf8').includes(line), line);
    assert.match(await tab.text('#copy-status'), /Copied/);
    await tab.press('Escape');
    await tab.click('#new');
    await tab.type('#text', '');
    await tab.paste();
    assert.equal(await tab.value('#text'), latex);
  },

  async 'a reading with no figure has LaTeX too'({ tab, url }) {
    await tab.visit(`${url}#grammar=seeks`);
    assert.match(await tab.copied('[aria-label$="reading 3"]'), /Reading 3/);
    await tab.visit(`${url}#realize=yes&input=WISE+WOMAN&grammar=seeks`);
    assert.match(await tab.copied('#report .latex'), /wise woman/);
  },
};
