/** False in the minified build, which therefore drops whatever this guards. */
declare const DEV: boolean;

/** The version in package.json. */
declare const VERSION: string;
