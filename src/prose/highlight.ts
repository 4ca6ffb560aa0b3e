import { createHighlighter, type LanguageRegistration, type ThemedToken, type ThemeRegistration } from 'shiki';

const TAG = { match: '^\\d{3}\\b', name: 'entity.name.tag' };

const gkd: LanguageRegistration = {
  name: 'gkd',
  scopeName: 'source.gkd',
  repository: {},
  patterns: [TAG, { match: '![^!\\s]*!', name: 'markup.link' }, { match: '(?<= )/(?= )|[<>]', name: 'keyword.mark' }],
};

const swd: LanguageRegistration = {
  name: 'swd',
  scopeName: 'source.swd',
  repository: {},
  patterns: [TAG, { match: '\\|\\w\\||(?<= )/(?= )|[<>]', name: 'keyword.mark' }],
};

/** The variables are those that colour the live records, so both follow light and dark alike. */
const theme = {
  name: 'records',
  fg: 'var(--token-value)',
  bg: 'transparent',
  settings: [
    { scope: 'entity.name.tag', settings: { foreground: 'var(--token-tag)' } },
    { scope: ['keyword.mark', 'entity.other.attribute-name'], settings: { foreground: 'var(--token-mark)' } },
    { scope: 'string', settings: { foreground: 'var(--token-code)' } },
    { scope: 'markup.link', settings: { foreground: 'var(--token-link)' } },
    { scope: ['comment', 'punctuation.definition.tag'], settings: { foreground: 'var(--muted)' } },
  ],
} satisfies ThemeRegistration;

const highlighter = await createHighlighter({ langs: [gkd, swd, 'xml', 'html'], themes: [theme] });

/** The coloured pieces of each line. Code in a language without a grammar stays plain. */
export function highlight(code: string, language: string): ThemedToken[][] {
  const lang = highlighter.getLoadedLanguages().includes(language) ? language : 'text';
  return highlighter.codeToTokensBase(code, { lang: lang as 'text', theme: theme.name as 'none' });
}
