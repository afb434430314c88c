// Editing, keeping, opening and saving lexicons.
const assert = require('node:assert/strict');
const fs = require('node:fs');
const path = require('node:path');
const { setTimeout: sleep } = require('node:timers/promises');
const { termsOf } = require('../command.js');

const DUTCH_ENTRIES = 'Zoë : N : z\r\nslaapt : N\\S : sleep\r\n';

const markedLines = (tab, severity) =>
  tab.run(severity => $$(`#margin .${severity}`).map(row => row.textContent), severity);

const textAtCursor = tab => tab.run(() => document.activeElement.value.slice(document.activeElement.selectionStart));

async function addName(tab) {
  await tab.choose('#file', 'english/names.lex');
  await tab.type('#text', '%name(Zork, z, m)\n', { appends: true });
  await tab.parse('Zork walks');
  assert.deepEqual(await tab.terms(), ['walk(z)']);
}

exports.checks = {
  async 'an edit to an included file is used, and survives a reload and a new visit'({ tab, url }) {
    await tab.visit(url);
    await addName(tab);
    await tab.reload();
    assert.deepEqual(await tab.terms(), ['walk(z)']);
    await tab.visit(url);
    assert.deepEqual(await tab.terms(), ['walk(z)']);
    assert.deepEqual(await tab.grammars('Your lexicons'), ['english (edited)']);
    assert.deepEqual(tab.dialogs, []);
  },

  async 'choosing and editing a shipped grammar leaves an earlier edit alone'({ tab, url }) {
    await tab.visit(url);
    await addName(tab);
    await tab.choose('#grammar', 'english');
    assert.match(await tab.text('#about'), /your own version/);
    await tab.parse('Zork walks');
    assert.match(await tab.text('#messages'), /unknown word 'Zork'/);
    await tab.type('#text', 'it : S');
    await tab.reload();
    assert.deepEqual(await tab.grammars('Your lexicons'), ['english (edited)', 'english (edited) 2']);
    await tab.choose('#grammar', 'english (edited)');
    await tab.parse('Zork walks');
    assert.deepEqual(await tab.terms(), ['walk(z)']);
  },

  async 'two tabs do not undo each other\'s edits'({ tab, url, newTab }) {
    await tab.visit(url);
    await tab.click('#new');
    const other = await newTab();
    await other.visit(url);
    await other.type('#text', 'Ada : N : a\n', { appends: true });
    await tab.until(() => $('#text').value.includes('Ada'));
    await tab.type('#text', 'Ben : N : b\n', { appends: true });
    await tab.reload();
    await tab.parse('Ada loves Ben');
    assert.deepEqual(await tab.terms(), ['love(a, b)']);
  },

  async 'a deletion can be undone'({ tab, url }) {
    await tab.visit(url);
    await addName(tab);
    await tab.click('#delete');
    assert.deepEqual(await tab.grammars('Your lexicons'), []);
    await tab.press('Enter');
    await tab.reload();
    assert.deepEqual(await tab.terms(), ['walk(z)']);
    await tab.click('#delete');
    await tab.reload();
    assert.deepEqual(await tab.grammars('Your lexicons'), []);
  },

  async 'errors and warnings are marked, and lead to their place'({ tab, url }) {
    await tab.visit(url);
    await tab.click('#new');
    await tab.type('#text', 'John : N\n"🙂" : N/)S\n\nwalks : N\\S : \\x. walk(X)\n');
    await tab.parse('John walks');
    assert.deepEqual(await markedLines(tab, 'error'), ['2']);
    assert.equal(await tab.text('#badge'), '1 error');
    assert.deepEqual(await tab.terms(), []);
    await tab.click('#toggle');
    await tab.click('#messages .place');
    assert.match(await textAtCursor(tab), /^\)S\n/);
    await tab.type('#text', 'John : N\n\nwalks : N\\S : \\x. walk(X)\n');
    await tab.settled();
    assert.deepEqual([await markedLines(tab, 'error'), await markedLines(tab, 'warning')], [[], ['3']]);
    await tab.click('#problems .place');
    assert.equal(await textAtCursor(tab), 'X)\n');
  },

  async 'an error far down an included file is brought into sight'({ tab, url }) {
    await tab.visit(url);
    await tab.choose('#file', 'english/verbs.lex');
    await tab.type('#text', 'zorks : )\n', { appends: true });
    await tab.choose('#file', 'english.lex');
    await tab.click('#problems .place');
    assert.equal(await textAtCursor(tab), ')\n');
    await tab.until(() => $('#margin .error'));
    const line = fs.readFileSync('lexicons/english/verbs.lex', 'utf8').split('\n').length;
    assert.deepEqual(await markedLines(tab, 'error'), [String(line)]);
  },

  async 'a file is opened in any encoding'({ tab, url, write }) {
    await tab.visit(url);
    const utf16 = Buffer.from(`\uFEFF${DUTCH_ENTRIES}`, 'utf16le');
    const files = {
      'marked.lex': `\uFEFF${DUTCH_ENTRIES}`,
      'little.txt': utf16,
      'big.lex': Buffer.from(utf16).swap16(),
      'unmarked.lex': utf16.subarray(2),
      'sheet.csv': 'form;type;term\rZoë;N;z\rslaapt;N\\S;sleep\r',
      'windows.lex': Buffer.from(DUTCH_ENTRIES, 'latin1'),
    };
    for (const [name, contents] of Object.entries(files)) {
      await tab.openFiles(write(name, contents));
      await tab.parse('Zoë slaapt');
      assert.deepEqual([await tab.value('#file'), await tab.terms()], [name, ['sleep(z)']]);
      assert.match(await tab.value('#text'), /^(Zoë|form)/);
    }
    assert.match(await tab.text('#notice'), /Windows-1252/);
    await tab.openFiles(write('essay.docx', 'PK\x03\x04\0\0'));
    assert.match(await tab.text('#notice'), /essay.docx: this is not a text file/);
    await tab.openFiles(write('huge.lex', Buffer.alloc(17 << 20, '\n')));
    assert.match(await tab.text('#notice'), /at most 16 MiB/);
    assert.equal(await tab.value('#file'), 'windows.lex');
  },

  async 'a file is opened in any format'({ tab, url }) {
    await tab.visit(url);
    for (const [file, sentence, goal] of [['tests/data/boats.ccg', 'Ada rows the boat', 'S'],
                                          ['tests/data/grail.pl', 'Ada rows', 's'],
                                          ['lexicons/anbncndn.acg', 'a b c d', 'S']]) {
      await tab.openFiles(path.resolve(file));
      await tab.parse(`${sentence} : ${goal}`);
      assert.notDeepEqual(await tab.terms(), []);
      assert.deepEqual(await tab.terms(), termsOf(file, sentence, goal));
    }
  },

  async 'files that are opened together include one another, and the shipped ones'({ tab, url, write }) {
    await tab.visit(url);
    const top = write('top.lex', '%include "english.lex"\n%include "parts/zork.lex"\n');
    await tab.openFiles(top);
    assert.match(await tab.text('#messages'), /cannot include 'parts\/zork.lex'/);
    await tab.openFiles(write('zork.lex', '%name(Zork, z, m)\n'), top);
    await tab.parse('Zork walks');
    assert.deepEqual(await tab.terms(), ['walk(z)']);
  },

  async 'what is saved is what was typed'({ tab, url, folder }) {
    await tab.visit(url);
    await tab.click('#new');
    const text = 'Þóra : N : þ\nsefur : N\\S : λx.sleep(x)\n';
    await tab.type('#text', text);
    await tab.click('#save');
    const saved = path.join(folder, 'my.lex');
    for (let tries = 0; tries < 1000 && !fs.statSync(saved, { throwIfNoEntry: false })?.size; tries++) await sleep(20);
    assert.equal(fs.readFileSync(saved, 'utf8'), text);
  },
};
