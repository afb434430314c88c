// Run at the end of a page: tries it as a reader would, and leaves what it found in the title.
const all = selector => [...document.querySelectorAll(selector)];
const box = element => element.getBoundingClientRect();
const faults = new Set();
const require = (holds, fault) => holds || faults.add(fault);

all('details').forEach(details => details.open = true);
const page = document.documentElement;
require(page.scrollWidth <= page.clientWidth, 'the page scrolls sideways');
require(all('script').length === 1, 'a script got in');
require(all('[src],[href]').length === 0, 'something would be fetched');
require(all('section section, section ~ .step, section ~ details').length === 0, 'bad nesting');

for (const step of all('.step')) {
    const premises = step.querySelector(':scope > .premises');
    const conclusion = step.querySelector(':scope > .conclusion, :scope > .leaf');
    require(conclusion, 'a step was flattened');
    require(!premises || box(premises).bottom <= box(conclusion).top + 1, 'premises overlap');
    require(box(conclusion).left >= box(step.closest('.figure')).left, 'a proof is cut off');
}

for (const rule of all('.figure > .step > label').slice(0, 5)) {
    const premise = rule.parentNode.querySelector('.premises > .step');
    rule.click();
    require(box(premise).height === 0, 'a proof does not fold');
    rule.click();
    require(box(premise).height > 0, 'a proof does not unfold');
}

// What holds a figure may clip it or scroll, so it is measured by what is in it.
const WIDEST = 1280;
const tooWide = new Set();
let widest = 0, smallest = Infinity;
for (const figure of all('.figure')) {
    let left = Infinity, right = -Infinity;
    let scrolls = figure.scrollWidth > figure.clientWidth + 1;
    const texts = document.createTreeWalker(figure, NodeFilter.SHOW_TEXT);
    const range = document.createRange();
    while (texts.nextNode()) {
        range.selectNode(texts.currentNode);
        if (box(range).width === 0)
            continue;
        left = Math.min(left, box(range).left);
        right = Math.max(right, box(range).right);
        const element = texts.currentNode.parentElement;
        const scale = element.getScreenCTM ? element.getScreenCTM().a : 1;
        if (!element.closest('sub, sup, tspan, .rule'))
            smallest = Math.min(smallest, parseFloat(getComputedStyle(element).fontSize) * scale);
    }
    for (const part of figure.querySelectorAll('div'))
        scrolls ||= getComputedStyle(part).overflowX !== 'visible' && part.scrollWidth > part.clientWidth + 1;
    widest = Math.max(widest, right - left);
    if (scrolls || left < 0 || right > WIDEST)
        tooWide.add(figure.closest('section').querySelector('h2').textContent);
}
require(window.innerWidth === WIDEST, 'the window has another width');

const drawn = selector => all(selector).filter(element => box(element).width > 0).length;
document.title = `faults: [${[...faults]}] inputs=${drawn('section')} steps=${drawn('.step')} ` +
    `arcs=${drawn('svg g:first-child path')} bars=${drawn('.bar rect')} ` +
    `figures=${drawn('.figure')} widest=${Math.ceil(widest)} smallest=${smallest.toFixed(1)} ` +
    `too wide: [${[...tooWide].slice(0, 3)}] .`;
