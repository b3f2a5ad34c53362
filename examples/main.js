import app from './app/module.js';

function hasModule(name) {
  try {
    return Boolean(angular.module(name));
  } catch {
    return false;
  }
}

// Everything in app/ also runs on AngularJS 1.8.3. The plug-ins need Gradian.
const modules = [app.name];
if (hasModule('ngExtras')) modules.push((await import('./plugins/module.js')).default.name);

angular.bootstrap(document.body, modules, { strictDi: true });
