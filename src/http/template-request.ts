import type { QPromise } from '../async/promise.ts';
import type { Q } from '../async/q.ts';
import { markReported } from '../async/rejections.ts';
import type { Cache } from '../browser/cache.ts';
import type { Sce } from '../security/sce.ts';
import { toList } from '../util/collections.ts';
import { codedError } from '../util/errors.ts';
import { withoutByteOrderMark } from '../util/json.ts';
import { isString } from '../util/kinds.ts';
import { withAccessors } from '../util/settings.ts';
import type { ExceptionHandler } from '../util/types.ts';
import { parseJsonResponse } from './transforms.ts';
import type { Http, HttpResponse } from './types.ts';

export type TemplateRequest = (url: unknown, ignoreError?: boolean) => QPromise<string>;

export function templateRequestProvider() {
  const settings = { httpOptions: undefined as object | undefined };

  function create(cache: Cache, http: Http, q: Q, sce: Sce, onError: ExceptionHandler): TemplateRequest {
    function $templateRequest(source: unknown, ignoreError?: boolean): QPromise<string> {
      // What the app itself has put in the cache needs no other trust.
      const url = isString(source) && cache.get(source) !== undefined ? source : sce.getTrustedResourceUrl(source);
      // A template that starts with a brace is not JSON.
      const others = toList(http.defaults?.transformResponse ?? []).filter((each) => each !== parseJsonResponse);

      const keep = ({ data }: HttpResponse): string =>
        cache.put(url, isString(data) ? withoutByteOrderMark(data) : data) as string;
      const fail = (response: HttpResponse): QPromise<never> => {
        if (ignoreError) return q.reject(response);
        const error = codedError(
          '$templateRequest:tpload',
          `The template ${url} did not load (HTTP ${response.status} ${response.statusText})`,
          DEV && 'Check the address, which is relative to the page, or put the template in $templateCache.',
        );
        onError(error);
        return q.reject(markReported(error));
      };

      $templateRequest.totalPendingRequests++;
      return http
        .get(url, { cache, transformResponse: others, ...settings.httpOptions })
        .finally(() => void $templateRequest.totalPendingRequests--)
        .then(keep, fail);
    }
    $templateRequest.totalPendingRequests = 0;
    return $templateRequest;
  }

  return withAccessors(settings, { $get: ['$templateCache', '$http', '$q', '$sce', '$exceptionHandler', create] });
}
