// Gives a demo page its header and, if it has an element with the id "example", a listing of that element's source.

const PAGES = {
  '': 'Explorer',
  'examples/embed.html': 'Embed',
  'examples/data-source.html': 'Data source',
  'examples/database.html': 'Database',
  'examples/stream.html': 'Live stream',
  'examples/algorithm.html': 'Algorithm',
  'examples/templates.html': 'Templates',
  'examples/gallery.html': 'Style gallery',
  'examples/editing.html': 'Editing',
  'examples/groups.html': 'Groups',
  'examples/dependencies.html': 'Dependencies',
  'examples/state-machine.html': 'State machine',
  'examples/org-chart.html': 'Org chart',
  'examples/article.html': 'Article',
};

function element(tag, properties, ...children) {
  const created = Object.assign(document.createElement(tag), properties);
  created.append(...children);
  return created;
}

function link([path, title]) {
  const anchor = element('a', { href: new URL(`./${path}`, import.meta.url) }, title);
  if (anchor.pathname === location.pathname.replace(/index\.html$/, '')) anchor.ariaCurrent = 'page';
  return anchor;
}

/** The page is read again, since the live one has been changed by its own script. */
async function exampleSource() {
  const page = await (await fetch(location.pathname)).text();
  const [, indent, source] = /^( *)<section id="example".*\n([^]*?)\n\1<\/section>/m.exec(page);
  return source.replace(new RegExp(`^${indent}  `, 'gm'), '');
}

const home = element('a', { href: new URL('.', import.meta.url) }, '<graph-viewer>');
document.body.prepend(element('header', {}, home, element('nav', {}, ...Object.entries(PAGES).map(link))));

if (document.querySelector('#example')) {
  const listing = element('pre', { tabIndex: 0 }, element('code', {}, await exampleSource()));
  document.querySelector('main').append(element('h2', {}, 'Source'), listing);
}
