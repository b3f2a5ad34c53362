module.exports = {
  mode: 'production',
  entry: './shop/entry.mjs',
  output: { path: `${__dirname}/built/webpack` },
  module: { rules: [{ test: /\.css$/, type: 'asset/source' }] },
  optimization: { minimize: false },
};
