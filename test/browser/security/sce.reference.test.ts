import { same } from '../../support/twins.ts';

same('$sce treats odd arguments alike', ({ probe, start }) => {
  const sce = start().get('$sce');
  probe(
    () => [
      angular.equals(sce.trustAsHtml('a'), sce.trustAsHtml('b')),
      angular.toJson(sce.trustAsHtml('a')),
      sce.getTrustedHtml(angular.copy(sce.trustAsHtml('a'))),
      sce.valueOf(5),
      sce.trustAsHtml('a') + '',
    ],
    () => sce.trustAsHtml(sce.trustAsHtml('a')),
    () => sce.getTrustedUrl(5),
    () => sce.getTrustedHtml(0),
    () => sce.getTrustedUrl('sms:1'),
  );
});
