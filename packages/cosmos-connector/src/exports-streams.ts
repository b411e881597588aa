export { cosmosChangeFeed } from "./change-feed-source.js";
