// The controls for the options: a row of tabs for the view, and a panel for the rest.

function controlFor(name, option) {
  if (option.switch) {
    const box = element('input', { type: 'checkbox', name });
    return element('label', { className: 'switch' }, box, option.label);
  }
  const field = option.text
    ? element('input', { type: 'text', name, spellcheck: false, autocapitalize: 'off' })
    : element('select', { name },
              ...Object.entries(option.choices).map(([value, [label]]) => new Option(label, value)));
  return element('label', {}, option.label, field);
}

// A page that the browser has saved may already have some.
function buildControls(onChange) {
  const { view, ...others } = OPTIONS;
  for (const id of ['switches', 'choices']) byId(id).replaceChildren();
  byId('views').replaceChildren(...Object.entries(view.choices).map(([value, [label]]) =>
    element('label', {}, element('input', { type: 'radio', name: 'view', value }),
            element('span', {}, label))));
  for (const [name, option] of Object.entries(others))
    byId(option.switch ? 'switches' : 'choices').append(controlFor(name, option));
  byId('controls').addEventListener('change', ({ target }) => {
    const value = target.type !== 'checkbox' ? target.value : target.checked ? ON : '';
    onChange(target.name, value);
  });
}

function showOptions(options) {
  for (const control of byId('controls').querySelectorAll('[name]')) {
    const value = options[control.name];
    if (control.type === 'radio') control.checked = control.value === value;
    else if (control.type === 'checkbox') control.checked = value === ON;
    else control.value = value;
  }
  const changed = Object.keys(options).filter(
    name => name !== 'view' && options[name] !== DEFAULT_OPTIONS[name]);
  byId('options-changed').textContent = changed.length ? ` (${changed.length} set)` : '';
}
