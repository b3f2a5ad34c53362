import type { Feature } from '../setup.ts';

export const wrappedText: Feature = {
  // It is a style sheet that relies on the spans, which cannot be seen.
  advice: false,
  install: ({ plugIn }) =>
    plugIn('prepareRoots', (nodes) => {
      for (let index = 0; index < nodes.length; index++) {
        const node = nodes[index];
        if (node.nodeType !== node.TEXT_NODE || !node.nodeValue!.trim()) continue;
        const span = (nodes[index] = document.createElement('span'));
        node.parentNode?.replaceChild(span, node);
        span.append(node);
      }
    }),
};
