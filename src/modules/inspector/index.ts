import { followNewApps, surveyPage } from './page/apps.ts';
import { nearestComponent } from './page/components.ts';
import { scopeOf } from './page/scopes.ts';
import { Panel } from './panel/panel.ts';
import { Recording } from './recording/recording.ts';

function nodeOf(target: unknown, method: string): Node {
  const given = target as Partial<Node & ArrayLike<Node>> | null | undefined;
  const node = given?.nodeType ? (given as Node) : given?.[0];
  if (node?.nodeType) return node.nodeType === node.DOCUMENT_NODE ? (node as Document).documentElement : node;
  throw new TypeError(`angular.inspector.${method} needs an element, such as document.querySelector('main').`);
}

let panel: Panel | undefined;

const inspector = {
  record() {
    const recording = new Recording();
    return { stop: () => recording.stop() };
  },
  describe(target: unknown) {
    const node = nodeOf(target, 'describe');
    return { scope: scopeOf(node), component: nearestComponent(node)?.name ?? null };
  },
  open(target?: unknown): void {
    const node = target === undefined ? undefined : nodeOf(target, 'open');
    (panel ??= new Panel(inspector.close)).show(node);
  },
  close(): void {
    panel?.remove();
    panel = undefined;
  },
};

if (typeof angular === 'undefined' || angular.version.codeName !== 'gradian') {
  throw new Error("The inspector needs Gradian's angular.js. Load that first.");
}
if (!('inspector' in angular)) {
  Object.assign(angular, { inspector });
  followNewApps();
  surveyPage();
}
