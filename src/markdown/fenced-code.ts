import { defineMdastPlugin } from 'satteri';

/** Hands fenced blocks to the `Code` component, which colours them like the live records. */
export const fencedCode = defineMdastPlugin({
  name: 'fenced-code',
  code(node, context): void {
    context.replaceNode(node, {
      type: 'mdxJsxFlowElement',
      name: 'Code',
      attributes: [
        { type: 'mdxJsxAttribute', name: 'code', value: node.value },
        { type: 'mdxJsxAttribute', name: 'lang', value: node.lang ?? 'text' },
      ],
      children: [],
    });
  },
});
