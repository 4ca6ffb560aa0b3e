import { type MdastNode, mdxToMdast } from 'satteri';

export interface Slip {
  line: number;
  message: string;
}

const ANGLE = 'Spitze Klammern im Text schreiben Sie als \\< oder in `Code`: Jugendamt \\<Graz>.';
const BRACE = 'Geschweifte Klammern im Text schreiben Sie als \\{ oder in `Code`.';
const ANCHOR = /\{#[a-z0-9]+(-[a-z0-9]+)*\}\s*$/;
const COMMENT_OR_BLANK = /^\s*(\/\*.*\*\/|(['"])\s*\2)?\s*$/s;

function explain(reason: string, components: readonly string[]): string {
  const [, slash, name = ''] = /`<(\/?)([^`>]+)>`/.exec(reason) ?? [];
  if (name && !components.includes(name) && /^\P{Ll}/u.test(name)) return unknown(name);
  if (slash) return `</${name}> schließt nichts, was an dieser Stelle offen ist.`;
  if (name) return `<${name}> wird nicht geschlossen. Ergänzen Sie </${name}>, bei einem Satz noch im selben Absatz.`;
  if (reason.includes('`!`')) return 'Einen Kommentar schreiben Sie als {/* Text */}.';
  if (reason.includes('esm')) return 'Ein Absatz darf nicht mit „import“ oder „export“ beginnen.';
  if (reason.includes('expression')) return BRACE;
  return `Nach „<“ folgt kein gültiger Baustein; dessen Angaben stehen in "…". ${ANGLE}`;
}

function unknown(name: string): string {
  return `Einen Baustein <${name}> gibt es nicht. ${ANGLE}`;
}

function faultOf(node: MdastNode, line: string, components: readonly string[]): string | undefined {
  switch (node.type) {
    case 'mdxJsxFlowElement':
    case 'mdxJsxTextElement':
      return node.name && /^\p{Lu}/u.test(node.name) && !components.includes(node.name)
        ? unknown(node.name)
        : undefined;
    case 'mdxFlowExpression':
    case 'mdxTextExpression':
      return COMMENT_OR_BLANK.test(node.value) ? undefined : BRACE;
    case 'heading': {
      if (node.depth < 2 || node.depth > 4 || ANCHOR.test(line)) return undefined;
      const title = line.replace(/^#+|\{.*/g, '').trim();
      return `Die Überschrift „${title}“ braucht einen Anker aus a–z, 0–9 und Bindestrichen: ${title} {#mein-anker}`;
    }
    default:
      return undefined;
  }
}

/** What would stop the build in an MDX text that may use `components`. */
export function findSlips(mdx: string, components: readonly string[]): Slip[] {
  const lines = mdx.split('\n');
  function slipsIn(node: MdastNode): Slip[] {
    const line = node.position?.start.line ?? 1;
    const message = faultOf(node, lines[line - 1] ?? '', components);
    const children: readonly MdastNode[] = 'children' in node ? node.children : [];
    return [...(message ? [{ line, message }] : []), ...children.flatMap(slipsIn)];
  }

  let tree: MdastNode;
  try {
    tree = mdxToMdast(mdx, { features: { headingAttributes: true, frontmatter: true } });
  } catch (error) {
    const [, line, reason] = /^(\d+):\d+: (.*)/s.exec(error instanceof Error ? error.message : '') ?? [];
    return [{ line: Number(line ?? 1), message: reason ? explain(reason, components) : String(error) }];
  }
  return slipsIn(tree);
}
