/** Calls `visit` with each node of a syntax tree. */
function walk(node, visit) {
  if (node?.type) visit(node);
  if (Array.isArray(node) || node?.type) Object.values(node).forEach((inner) => walk(inner, visit));
}

/** Applies `[start, end, text]` edits that do not overlap. */
function splice(code, edits) {
  const lastFirst = edits.toSorted((a, b) => b[0] - a[0]);
  return lastFirst.reduce((result, [start, end, text]) => result.slice(0, start) + text + result.slice(end), code);
}

/** Each takes one stretch of a template, between two of its expressions. */
const SQUEEZERS = {
  glsl: (text) =>
    text
      .replace(/\/\/.*/g, '')
      .replace(/\s+/g, ' ')
      .replace(/ ?([{}()[\];,=<>*/?:&|]) ?/g, '$1')
      .replace(/(?<=[\w)]) ([+-]) (?=[\w(])/g, '$1'),
  css: (text) =>
    text
      .replace(/\/\*[^]*?\*\//g, '')
      .replace(/("[^"]*"|'[^']*')|\s+/g, (_, quoted) => quoted ?? ' ')
      .replace(/("[^"]*"|'[^']*')| ?([{};,>]) ?|(:) /g, (_, quoted, mark, colon) => quoted ?? mark ?? colon)
      .replaceAll(';}', '}'),
  // A space between inline elements shows, so one stays.
  html: (text) => text.replace(/\s*\n\s*(\/?>)/g, '$1').replace(/\s*\n\s*/g, ' '),
};

function languageOf(node) {
  if (node.type === 'TaggedTemplateExpression')
    return [{ css: 'css', html: 'html', svg: 'html', glsl: 'glsl' }[node.tag.name], node.quasi];
  const isShader = node.type === 'Property' && ['vertex', 'fragment'].includes(node.key.name);
  return isShader && node.value.type === 'TemplateLiteral' ? ['glsl', node.value] : [];
}

/** Takes the comments and indentation out of our shaders and Lit templates. It must follow the TypeScript plug-in. */
export function squeezeTemplates() {
  return {
    name: 'squeeze-templates',
    transform(code, id) {
      if (!id.endsWith('.ts') || !/(css|html|svg|glsl|vertex: )`/.test(code)) return null;
      const edits = [];
      walk(this.parse(code), (node) => {
        const [language, template] = languageOf(node);
        for (const { start, end } of language ? template.quasis : []) {
          const text = code.slice(start, end);
          // White space is content in these, and a line of GLSL's preprocessor needs its end.
          const isSensitive = language === 'glsl' ? text.includes('#') : /<(pre|textarea)\b/.test(text);
          if (!isSensitive) edits.push([start, end, SQUEEZERS[language](text)]);
        }
      });
      return splice(code, edits);
    },
  };
}
