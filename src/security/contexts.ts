export const CONTEXTS = {
  HTML: 'html',
  CSS: 'css',
  MEDIA_URL: 'mediaUrl',
  URL: 'url',
  RESOURCE_URL: 'resourceUrl',
  JS: 'js',
} as const;

export type Context = (typeof CONTEXTS)[keyof typeof CONTEXTS];
