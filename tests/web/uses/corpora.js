// Every example of every shipped grammar gives in the page what its corpus gives in the command.
const assert = require('node:assert/strict');
const fs = require('node:fs');
const { catparse } = require('../command.js');

// In the page: the readings of each section with their figures, its reasons, and its verdict.
function digest(html) {
  const root = html ? new DOMParser().parseFromString(html, 'text/html') : $('#report').cloneNode(true);
  root.querySelectorAll('button').forEach(button => button.remove());
  return Array.from(root.querySelectorAll('section'), section => {
    const [verdict, ...reasons] = Array.from(section.querySelectorAll('.remark'), remark => remark.textContent);
    const readings = Array.from(section.querySelectorAll(':scope > details, :scope > .reading'), one => one.innerHTML);
    return { readings, reasons, verdict };
  });
}

const compare = (name, view) => async ({ tab, url }) => {
  await tab.visit(`${url}#view=${view}&grammar=${name}`);
  const source = fs.existsSync(`lexicons/${name}.corpus`) ? ['--corpus', name] : ['--tagged', `lexicons/${name}.tagged`];
  const width = String(await tab.run(() => columnsOnScreen()));
  const run = listing => tab.run(digest, catparse(
    name, ...source, listing, '10', '--view', view, '--width', width, '--explain', '--timeout', '10', '--format', 'html'));
  const ranked = await run('--best');
  const isRefused = ({ verdict }) => verdict.includes('cannot rank');
  const unranked = ranked.some(isRefused) ? await run('--max') : [];
  assert.ok(ranked.some(({ readings }, i) => (unranked[i]?.readings ?? readings).length > 0));
  assert.equal(await tab.run(() => $$('#examples option').length - 1), ranked.length);
  for (const [i, best] of ranked.entries()) {
    const expected = isRefused(best) ? unranked[i] : best;
    await tab.run(index => {
      $('#examples').selectedIndex = index;
      $('#examples').dispatchEvent(new Event('change'));
    }, i + 1);
    await tab.settled();
    const [found] = await tab.run(digest);
    const summary = async ({ readings, reasons, verdict }) =>
      ({ input: await tab.value('#input'), readings, reasons, isRejected: verdict === 'no reading' });
    assert.deepEqual(await summary(found), await summary(expected));
  }
};

const names = fs.readdirSync('lexicons').flatMap(file => file.match(/^(.*)\.(?:lex|acg)$/)?.[1] ?? []);
const views = name => name === 'english' ? ['sequent'] : ['sequent', 'natural', 'links'];

exports.places = ['file'];
exports.checks = Object.fromEntries(
  names.flatMap(name => views(name).map(view => [`${name} in the view ${view}`, compare(name, view)])));
