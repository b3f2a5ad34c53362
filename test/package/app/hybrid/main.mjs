// AngularJS holds an Angular component, which holds an AngularJS one. Decorators are called, to need no compiler.
import 'zone.js';
import '@angular/compiler';
import { Component, Directive, ElementRef, EventEmitter, Injector, NgModule, inject } from '@angular/core';
import { BrowserModule } from '@angular/platform-browser';
import { platformBrowserDynamic } from '@angular/platform-browser-dynamic';
import { UpgradeComponent, UpgradeModule, downgradeComponent, setAngularJSGlobal } from '@angular/upgrade/static';
import angular from 'angular';

class OldBadge extends UpgradeComponent {
  constructor() {
    super('oldBadge', inject(ElementRef), inject(Injector));
  }
}
Directive({ selector: 'old-badge', inputs: ['name'], standalone: false })(OldBadge);

class NewRating {
  rated = new EventEmitter();
  engine = inject('$injector').get('engine');
}
Component({
  selector: 'new-rating',
  inputs: ['name'],
  outputs: ['rated'],
  template: '<old-badge [name]="name" /> on {{engine}} <button (click)="rated.emit(5)">Rate</button>',
  standalone: false,
})(NewRating);

angular
  .module('hybrid', [])
  .value('engine', angular.version.codeName)
  .component('oldBadge', { bindings: { name: '<' }, template: 'Hello, {{$ctrl.name}}' })
  .directive('newRating', downgradeComponent({ component: NewRating }));

class App {
  upgrade = inject(UpgradeModule);

  ngDoBootstrap() {
    this.upgrade.bootstrap(document.getElementById('app'), ['hybrid'], { strictDi: true });
  }
}
NgModule({ imports: [BrowserModule, UpgradeModule], declarations: [OldBadge, NewRating] })(App);

setAngularJSGlobal(angular);
platformBrowserDynamic().bootstrapModule(App);
