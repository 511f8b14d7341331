const SPELLINGS = {
  '&#34;': '&quot;',
  '&#x22;': '&quot;',
  '&#x27;': '&#39;',
  '&apos;': '&#39;',
  '&nbsp;': ' ',
  '&#160;': ' ',
  '\uFEFF': '',
};

/** The content of each `<output>` of a page, without what correct renderers may write differently. */
export function outputs(page) {
  return [...page.matchAll(/<output\b[^>]*>(.*?)<\/output>/gs)].map(([, markup]) =>
    markup
      .replace(/&#?\w+;|\uFEFF/g, (text) => SPELLINGS[text] ?? text)
      .replace(/<span class="oe_currency_value">(.*?)<\/span>/g, '$1')
      .replace(
        /<(\w+)((?:\s+[\w:-]+="[^"]*")*)\s*\/?>/g,
        (_, tag, attributes) => `<${[tag, ...ownAttributes(attributes)].join(' ')}>`,
      )
      .replace(/\s+/g, ' ')
      .replace(/ (?=<)|(?<=>) /g, '')
      .trim(),
  );
}

function ownAttributes(text) {
  return (text.match(/[\w:-]+="[^"]*"/g) ?? []).filter((attribute) => !attribute.startsWith('data-oe-')).sort();
}
