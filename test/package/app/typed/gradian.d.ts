import 'angular';
