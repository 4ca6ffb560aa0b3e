import { defineHastPlugin, type HastNode } from 'satteri';

function forbidsLinks(node: HastNode): boolean {
  if (node.type === 'element') return /^(a|h\d)$/.test(node.tagName);
  return node.type === 'mdxJsxTextElement' && node.name === 'Ref';
}

/** Tells `InlineCode` where it must not become a link. */
export const plainCode = defineHastPlugin({
  name: 'plain-code',
  element: {
    filter: ['code'],
    visit(node, context): void {
      let ancestor: HastNode | undefined = context.parent(node);
      while (ancestor && !forbidsLinks(ancestor)) ancestor = context.parent(ancestor);
      if (ancestor) context.setProperty(node, 'plain', 'true');
    },
  },
});
