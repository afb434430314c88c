// node tests/web/fuzz.js CONSTANTS SECONDS: gives the reader of links damaged ones, from a fixed seed.
// Each must be refused as damaged, or give a state that is written and read back as itself.
const assert = require('node:assert/strict');
const fs = require('node:fs');
const vm = require('node:vm');
const zlib = require('node:zlib');

const [constants, seconds] = process.argv.slice(2);
const shipped = { id: 'toy', kind: 'shipped', input: 'it' };
globalThis.SHIPPED_FILES = new Map([['toy.lex', 'it : S']]);
globalThis.findShipped = id => id === shipped.id ? shipped : undefined;
const sources = [constants, ...['bytes', 'options', 'grammar', 'link'].map(name => `src/web/page/${name}.js`)];
const page = vm.runInThisContext(`(() => {${sources.map(path => fs.readFileSync(path, 'utf8')).join('\n')}
  return { readFragment, writeFragment, DamagedLink, pathsOf };})()`);

let seed = 1;
const below = bound => (seed = seed * 48271 % 0x7FFFFFFF) % bound;
const oneOf = items => items[below(items.length)];

const PIECES = ['&', '=', '%', '%00', '%ED%A0%80', '+', '#', '"', '\\', '\\ud800', '[', ']', '{}', ',', ':', 'null', '1', '猫',
  '__proto__', 'constructor', 'view', 'links', 'yes', 'timeout', 'grammar', 'toy.lex', '../', '\\n%include '];

function damaged(text) {
  for (let edits = below(4); edits > 0; edits--) {
    const at = below(text.length + 1), from = below(text.length + 1);
    const piece = oneOf(['', oneOf(PIECES), text.slice(from, from + below(20))]);
    text = text.slice(0, at) + piece + text.slice(at + oneOf([0, below(8)]));
  }
  return text;
}

const LEXICON = JSON.stringify(
  { name: 'a', roots: ['a.lex'], files: [['a.lex', '%include "b/c.lex"'], ['b/c.lex', '猫 : N']] });

function randomLink() {
  const fields = 'view=natural&curried=yes&timeout=60&acg-lexicon=A&input=every+man';
  const lexicon = `lexicon=${zlib.deflateSync(damaged(LEXICON)).toString('base64url')}`;
  return '#' + oneOf([damaged(`${fields}&grammar=toy`), damaged(`${fields}&${lexicon}`), `${fields}&${lexicon}`]);
}

async function isRead(link) {
  let state;
  try {
    state = await page.readFragment(link);
  } catch (error) {
    assert.ok(error instanceof page.DamagedLink, `${link}: ${error.stack}`);
    return false;
  }
  if (state.grammar !== shipped) assert.ok(page.pathsOf(state.grammar).length > 0, link);
  assert.deepEqual(await page.readFragment(await page.writeFragment(state)), state, link);
  return true;
}

async function main() {
  let runs = 0, read = 0;
  for (const end = Date.now() + seconds * 1000; Date.now() < end; runs++) read += await isRead(randomLink());
  assert.ok(read > 0 && read < runs);
  console.log(`${runs} links, of which ${read} were read`);
}

main();
