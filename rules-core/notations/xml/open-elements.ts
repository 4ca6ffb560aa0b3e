const MARKUP = /<!--.*?-->|<!\[CDATA\[|\]\]>|<(\/?)([\w.:-]+)(?=[\s/>])[^<>]*>/gs;
const CDATA_END = ']]>';

/** What closes all that is open at the end of a piece of XML, such as the head of a file. */
export function closingTags(xml: string): string {
  const closers: string[] = [];
  for (const [markup, slash, name] of xml.matchAll(MARKUP)) {
    if (markup === '<![CDATA[') closers.push(CDATA_END);
    else if (name && !slash && !markup.endsWith('/>')) closers.push(`</${name}>`);
    else if (closers.at(-1) === (slash ? `</${name}>` : markup)) closers.pop();
  }
  return closers.reverse().join('');
}
