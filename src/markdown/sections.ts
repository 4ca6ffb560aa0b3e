import { relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { defineHastPlugin } from 'satteri';

const ANCHOR = /^[a-z0-9]+(-[a-z0-9]+)*$/;

/** Refuses a heading without a hand-written anchor, and tells the `Heading` component its depth. */
export const sections = defineHastPlugin({
  name: 'sections',
  element: {
    filter: ['h2', 'h3', 'h4'],
    visit(node, context): void {
      if (!ANCHOR.test(String(node.properties.id ?? ''))) {
        const file = context.fileURL ? relative('.', fileURLToPath(context.fileURL)) : 'Markdown';
        const title = context.textContent(node);
        throw new Error(
          `${file}: Die Überschrift „${title}“ braucht einen Anker aus a–z, 0–9 und Bindestrichen: ${title} {#mein-anker}`,
        );
      }
      context.setProperty(node, 'depth', node.tagName.slice(1));
    },
  },
});
