// Each way in which apps import AngularJS and its libraries.
import angular from 'angular';
import * as namespace from 'angular';
import 'angular/angular';
import 'angular/angular-csp.css';
import ngRoute from 'angular-route';
import ngMaterial from 'angular-material';
import translate from 'angular-translate';
import ngExtras from 'angular/extras';
import required from './required.cjs';
import './shop.js';

window.areAllOne = [required, window.angular].every((each) => each === angular) && namespace.module === angular.module;
angular.bootstrap(document.body, [ngRoute, ngMaterial, translate, ngExtras, 'shop'], { strictDi: true });
