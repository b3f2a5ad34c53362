import { csp, type ContentPolicy } from '../dom/page.ts';
import type { Elements } from '../dom/types.ts';

export interface Sniffer {
  history: boolean;
  csp: ContentPolicy;
  transitions: boolean;
  animations: boolean;
  android: number;
  hasEvent(type: string): boolean;
}

/** `$sniffer`, which libraries ask about the browser. */
export const snifferFactory = [
  '$window',
  '$document',
  (window: Window, page: Elements<Document>): Sniffer => {
    const style = page[0]?.body?.style ?? {};
    return {
      history: Boolean(window.history?.pushState),
      csp: csp(),
      transitions: 'transition' in style,
      animations: 'animation' in style,
      android: parseInt(/android (\d+)/i.exec(window.navigator?.userAgent)?.[1] ?? ''),
      hasEvent: (type) => `on${type}` in page[0].createElement('div'),
    };
  },
];
