import { defineHastPlugin } from 'satteri';

export const sections = defineHastPlugin({
  name: 'sections',
  element: {
    filter: ['h2', 'h3', 'h4'],
    visit(node, context): void {
      context.setProperty(node, 'depth', node.tagName.slice(1));
    },
  },
});
