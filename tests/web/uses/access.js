// The page by keyboard, with a screen reader, on a phone and in the dark.
const assert = require('node:assert/strict');

const focused = tab => tab.run(() => {
  const { id, name, innerText } = document.activeElement;
  return id || name || innerText;
});

// In the page: the least contrast, as WCAG defines it, of any text with the page's background.
function leastContrast() {
  const luminance = colour => {
    const [r, g, b] = colour.match(/[\d.]+/g).map(value => ((value / 255 + 0.055) / 1.055) ** 2.4);
    return 0.2126 * r + 0.7152 * g + 0.0722 * b + 0.05;
  };
  const paper = luminance(getComputedStyle(document.body).backgroundColor);
  const inks = $$('body *').filter(one => one.checkVisibility()).map(one => luminance(getComputedStyle(one).color));
  return Math.min(...inks.map(ink => Math.max(ink / paper, paper / ink)));
}

exports.places = ['file'];
exports.checks = {
  async 'Tab reaches each control in the order of the page, and keys work them'({ tab, url }) {
    await tab.visit(url);
    for (const name of ['link', 'grammar', 'toggle', 'new', 'open', 'file', 'save', 'text', 'input', 'examples', 'view']) {
      await tab.press('Tab');
      assert.equal(await focused(tab), name);
      if (name === 'examples') await tab.press('ArrowDown');
    }
    await tab.press('ArrowRight');
    await tab.settled();
    assert.equal(await tab.value('[name=view]:checked'), 'natural');
    assert.notEqual(await tab.value('#input'), 'everyone loves someone');
    for (const name of [/^Options/, /^Reading 1/, /^LaTeX/]) {
      await tab.press('Tab');
      assert.match(await focused(tab), name);
    }
    await tab.press('Enter');
    await tab.until(() => document.activeElement.id === 'copy-text');
    await tab.press('Escape');
    assert.equal(await focused(tab), 'LaTeX');
  },

  async 'every control has a name, and the verdict is announced'({ tab, url }) {
    await tab.visit(url);
    await tab.click('#options summary');
    const { nodes } = await tab.send('Accessibility.getFullAXTree');
    const controls = nodes.filter(({ role }) => /^(button|combobox|textbox|checkbox|radio)$/.test(role?.value));
    assert.ok(controls.length > 25);
    assert.deepEqual(controls.filter(({ name }) => !name.value.trim()), []);
    const announced = () => tab.run(() => $('#parser [role=status]').textContent);
    assert.match(await announced(), /^2 readings/);
    await tab.parse('John wlaks');
    assert.match(await announced(), /unknown word/);
  },

  async 'the page and its figures fit a phone, also after it is turned'({ tab, url }) {
    await tab.resize(740, 360, true);
    await tab.visit(url);
    await tab.parse('every man who loves a woman thinks that Mary walks');
    await tab.resize(360, 740, true);
    const overflowing = () => $$('html, #report .figure:not(:has(table))').filter(one => one.scrollWidth > one.clientWidth + 1).length;
    await tab.until(`() => (${overflowing})() === 0`);
    await tab.click('#toggle');
    await tab.click('#options summary');
    for (const view of ['natural', 'links', 'compare', 'sequent']) {
      await tab.view(view);
      assert.equal(await tab.run(overflowing), 0, view);
      assert.equal(await tab.run(() => innerWidth), 360);
    }
  },

  async 'all text can be read, in the light and in the dark'({ tab, url }) {
    const papers = new Set();
    for (const value of ['light', 'dark']) {
      await tab.send('Emulation.setEmulatedMedia', { features: [{ name: 'prefers-color-scheme', value }] });
      for (const fields of ['view=sequent', 'view=natural', 'view=links', 'input=John+walk', 'input=wlaks']) {
        await tab.visit(`${url}#${fields}&grammar=english`);
        assert.ok(await tab.run(leastContrast) >= 4.5, `${value}, ${fields}`);
      }
      papers.add(await tab.run(() => getComputedStyle(document.body).backgroundColor));
    }
    assert.equal(papers.size, 2);
  },
};
