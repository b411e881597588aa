/** The module that the workers import. This file is at the top so that the path holds in the bundle too. */
export const FEED_MODULE = new URL("./change-feed/feed-module.js", import.meta.url);
