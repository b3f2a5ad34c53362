export const scriptTags = (...paths) => paths.map((path) => `<script src="${path}"></script>`).join('');

/** The page of an app with ngRoute. `setUp` is source text that is chained to its module. */
export const routedPage = (body, setUp = '') => `<!doctype html><base href="/">
  ${scriptTags('/dist/angular.js', '/dist/angular-route.js')}
  <script>angular.module('app', ['ngRoute'])${setUp}</script><body ng-app="app">${body}`;
